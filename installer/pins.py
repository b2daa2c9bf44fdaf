"""The exact versions from which the packages are built."""

from collections.abc import Iterable
from importlib.metadata import Distribution
from pathlib import Path

from packaging.utils import canonicalize_name

PINS = Path(__file__).resolve().parent / "pins.txt"


def pinned() -> dict[str, str]:
    pairs = (line.split("==") for line in PINS.read_text("utf-8").splitlines() if line and not line.startswith("#"))
    return {canonicalize_name(name): version for name, version in pairs}


def strays(packages: Iterable[Distribution]) -> list[str]:
    """The packages that have no pin, or another version than theirs."""
    pins = pinned()
    return [
        f"{each.name} {each.version}" for each in packages if pins.get(canonicalize_name(each.name)) != each.version
    ]
