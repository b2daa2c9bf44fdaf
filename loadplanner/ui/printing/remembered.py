"""The print options that carry over from one job to the next."""

import base64
import binascii
import json
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any, get_args

import platformdirs

from loadplanner.files.atomic import replacing
from loadplanner.securing.forces import RANGES, TRANSPORTS, Assumptions
from loadplanner.sheets.options import PARTS, Labelled, Options, Paper

_VERSION = 1
_KEPT = ("paper", "company", "colour", "prices", "labels", *PARTS)
_CHOICES = {"paper": get_args(Paper), "labels": get_args(Labelled)}


def options_path() -> Path:
    return platformdirs.user_config_path("LoadPlanner", appauthor=False) / "printing.json"


def recall() -> Options:
    """What cannot be read falls back to its default: the preview shows the outcome before anything is printed."""
    options, saved = Options(), _saved()
    for name in _KEPT:
        value = saved.get(name)
        if type(value) is type(getattr(options, name)) and value in _CHOICES.get(name, (value,)):
            options = replace(options, **{name: saved[name]})
    options = replace(options, securing=_assumptions(saved.get("securing")))
    try:
        return replace(options, logo=base64.b64decode(saved.get("logo", ""), validate=True))
    except (binascii.Error, TypeError, ValueError):
        return options


def remember(options: Options) -> None:
    """Keys that a later version wrote are kept."""
    values = {name: getattr(options, name) for name in _KEPT} | {"logo": base64.b64encode(options.logo).decode()}
    content = {"version": _VERSION} | _saved() | values | {"securing": asdict(options.securing)}
    options_path().parent.mkdir(parents=True, exist_ok=True)
    with replacing(options_path()) as scratch:
        scratch.write_text(json.dumps(content, indent=1), "utf-8")


def _assumptions(saved: object) -> Assumptions:
    assumptions, values = Assumptions(), saved if isinstance(saved, dict) else {}
    for name, (least, most) in RANGES.items():
        if type(values.get(name)) is type(getattr(assumptions, name)) and least <= values[name] <= most:
            assumptions = replace(assumptions, **{name: values[name]})
    if values.get("transport") in list(TRANSPORTS):
        assumptions = replace(assumptions, transport=values["transport"])
    return assumptions


def _saved() -> dict[str, Any]:
    try:
        content = json.loads(options_path().read_text("utf-8"))
    except (OSError, ValueError):
        return {}
    return content if isinstance(content, dict) else {}
