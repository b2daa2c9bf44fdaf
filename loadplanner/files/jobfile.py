"""The job file: one JSON file with a job and, once planned, its plan."""

import math
import os
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any

from loadplanner.files import json_text
from loadplanner.files.atomic import replacing
from loadplanner.files.decoding import VERSION, Decoder, TooManyFlawsError
from loadplanner.files.encoding import Encoder
from loadplanner.model.collector import uncollected
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.quantities import LENGTH_UNITS, Measure, Units
from loadplanner.model.validation import LONG_LIST, Flaw, mismatches, piece_flaws, plan_flaws
from loadplanner.model.wording import count_text

SUFFIX = ".loadplan"
MAX_BYTES = 256 * 2**20
_SHOWN_LENGTH = "shown_length"
_MOST_FLAWS = 50
_FIGURE_PLACES = 6


def read_job_file(path: str | os.PathLike[str]) -> tuple[Job, Plan | None]:
    try:
        with Path(path).open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except OSError as error:
        message = tr(
            "{file} cannot be opened ({reason}). Check the name and the folder.", file=path, reason=error.strerror
        )
        raise InputError(message) from error
    if len(content) > MAX_BYTES:
        limit = MAX_BYTES // 2**20
        raise InputError(
            tr("{file} is over the {limit} MB limit for a job file. Split the job.", file=path, limit=limit)
        )
    utf16 = content[:2] in (b"\xff\xfe", b"\xfe\xff")
    try:
        text = content.decode("utf-16" if utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        message = tr("{file}, line {line}: this is not UTF-8 text. Save the job file as UTF-8.", file=path, line=line)
        raise InputError(message) from None
    return parse_job(text, str(path))


@uncollected()
def parse_job(text: str, source: str) -> tuple[Job, Plan | None]:
    content = json_text.parse(text, source)
    version = _accepted_version(content, source)
    stated = content.get("units")
    if not isinstance(stated, dict) or not stated.get("length"):
        example = '"units": {"length": "cm", "weight": "kg"}'
        raise InputError(tr("{file} names no units. Add {example}, or your own.", file=source, example=example))
    decoder = Decoder(Units())
    units = decoder.read(Units, stated, ("units",))
    _refuse(source, decoder.flaws)

    _refuse(source, _early_flaws(content.get("items")))
    job, plan = _decoded(content, units, version, source)
    _refuse(source, mismatches(job) + (plan_flaws(job, plan) if plan else []), job)
    if not stated.get("weight") and any(item.weight for item in job.items):
        message = tr('{file} gives weights but no unit. Add "weight": "kg", or your own, to "units".', file=source)
        raise InputError(message)
    if (shown := stated.pop(_SHOWN_LENGTH, None)) in tuple(LENGTH_UNITS):
        job = replace(job, units=replace(units, length=shown))
    if other_units := {key: value for key, value in stated.items() if not hasattr(units, key)}:
        job = replace(job, extra={**(job.extra or {}), "units": other_units})
    if plan and plan.bound is not None and job.goal == "fill":
        plan = replace(plan, bound=plan.bound * units.scale(Measure.VOLUME))
    return job, plan


def save_job_file(path: str | os.PathLike[str], job: Job, plan: Plan | None = None) -> None:
    content = job_text(job, plan).encode("utf-8", "backslashreplace")
    with replacing(path) as scratch:
        scratch.write_bytes(content)


@uncollected()
def job_text(job: Job, plan: Plan | None = None) -> str:
    """In the oldest version that holds all that the job and the plan use."""
    encoder = Encoder(job.units)
    content = _content(encoder, job, plan)
    if encoder.version > 1 and encoder.has_own_keys:
        # Only now is it known which of the user's own keys would be misread.
        content = _content(encoder, job, plan)
    if not encoder.lengths_exact:
        # Rounded positions would overlap by a hair. Millimetres hold every length exactly.
        noted = {**(job.extra or {}).get("units", {}), _SHOWN_LENGTH: job.units.length}
        extra = {**(job.extra or {}), "units": noted}
        return job_text(replace(job, units=replace(job.units, length="mm"), extra=extra), plan)
    return json_text.write(content) + "\n"


def _content(encoder: Encoder, job: Job, plan: Plan | None) -> dict[str, Any]:
    content: dict[str, Any] = {"format": "loadplanner", "version": 1, "goal": job.goal, "units": {}}
    content |= encoder.encode(job)
    content["units"] = encoder.encode(job.units) | (job.extra or {}).get("units", {})
    if plan is not None:
        content["plan"] = encoder.encode(replace(plan, cost=None, bound=None)) | _figures(job, plan)
    return content | {"version": encoder.version}


def _early_flaws(items: Any) -> list[Flaw]:
    if not isinstance(items, list) or len(items) < LONG_LIST:
        return []
    quantities = (item.get("quantity", 1) if isinstance(item, dict) else 0 for item in items)
    return piece_flaws([quantity if type(quantity) is int else 0 for quantity in quantities])


def _decoded(content: dict[str, Any], units: Units, version: int, source: str) -> tuple[Job, Plan | None]:
    decoder, planned = Decoder(units, version), content.pop("plan", None)
    try:
        job: Job = decoder.read(Job, content)
        plan: Plan | None = None if planned is None else decoder.read(Plan, planned, ("plan",))
    except TooManyFlawsError:
        raise _refusal(source, decoder.flaws) from None
    _refuse(source, decoder.flaws, job if _has_ids(job, decoder.flaws) else None)
    return job, plan


def _figures(job: Job, plan: Plan) -> dict[str, Any]:
    """Cost and bound as short decimals. A bound is rounded to the side on which it stays true."""
    scale = 10**_FIGURE_PLACES

    def short(digits: int) -> Decimal:
        return job.units.to_user(Measure.MONEY, Fraction(digits, scale))

    figures: dict[str, Any] = {}
    if plan.cost is not None:
        figures["cost"] = short(math.floor(plan.cost * scale))
    if plan.bound is not None and job.goal == "fill":
        figures["bound"] = job.units.to_user(Measure.VOLUME, math.ceil(plan.bound))
    elif plan.bound is not None:
        figures["bound"] = short(math.floor(plan.bound * scale))
    return figures | {"optimal": plan.optimal}


def _accepted_version(content: Any, source: str) -> int:
    if not isinstance(content, dict) or content.pop("format", None) != "loadplanner":
        raise InputError(tr('{file} is not a LoadPlanner job file, which has "format": "loadplanner".', file=source))
    version = content.pop("version", None)
    if type(version) not in (int, Decimal) or version < 1:
        raise InputError(tr('{file} has no usable version. Write "version": {version}.', file=source, version=VERSION))
    if version > VERSION:
        message = tr(
            "{file} was saved by a newer LoadPlanner, in format version {version}; "
            "this one reads up to version {known}. Update LoadPlanner to open it.",
            file=source,
            version=version,
            known=VERSION,
        )
        raise InputError(message)
    return int(version)


def _has_ids(job: Job, flaws: list[Flaw]) -> bool:
    """Whether the entries at fault were read well enough to be called by their ids."""
    places = [flaw.path[:2] for flaw in flaws if len(flaw.path) > 1 and isinstance(flaw.path[1], int)]
    return all(getattr(getattr(job, str(section))[row], "id", None) for section, row in places)


def _refuse(source: str, flaws: list[Flaw], job: Job | None = None) -> None:
    if flaws:
        raise _refusal(source, flaws, job)


def _refusal(source: str, flaws: list[Flaw], job: Job | None = None) -> InputError:
    problems = [f"{source}: {flaw.sentence(job)}" for flaw in flaws[:_MOST_FLAWS]]
    if len(flaws) > _MOST_FLAWS:
        more = count_text(len(flaws) - _MOST_FLAWS)
        problems.append(tr("{file}: and at least {more} more.", file=source, more=more))
    return InputError(*problems)
