"""Number formats that change what a cell says: 123 shown as 00123, or 50 shown as "50 lb"."""

import functools
import re
from collections.abc import Callable

from loadplanner.files.cells.cell import Cell, text_of
from loadplanner.files.vocabulary import meaning

# Gives the cell for a number.
Format = Callable[[float], Cell]

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].')
_DIGITS = re.compile(r"[0#?][0#?,. ]*")
_SHOWN = re.compile(r"([^\d]{0,12}?)\s*-?\d[\d.,\s']*([^\d]{0,12}3?)")
_SIGNS = {'"': "in", "''": "in", "″": "in", "'": "ft", "′": "ft"}


@functools.lru_cache(maxsize=1024)
def format_of(code: str) -> Format | None:
    """What an Excel format code does to a number, or None if it is only for the looks."""
    literals: list[str] = []

    def aside(match: re.Match[str]) -> str:
        literals.append(match[1] or match[2] or match[3] or "")
        return "\0"

    pattern = _LITERAL.sub(aside, code[:255].replace("General", "#").replace("Standard", "#")).split(";")[0]
    if not (digits := _DIGITS.search(pattern)) or "%" in pattern or digits[0].rstrip().endswith(","):
        return None
    texts = iter(literals)
    parts = [next(texts) if letter == "\0" else letter for letter in pattern]
    if unit := _unit("".join(parts[: digits.start()]), "".join(parts[digits.end() :])):
        return functools.partial(_with_unit, unit=unit)
    if re.fullmatch(r"[\0 -]*0[\0 0-]*", pattern) and pattern.count("0") > 1:
        places = {place for place, letter in enumerate(pattern) if letter == "0"}
        return functools.partial(_as_code, parts=parts, places=places)
    return None


def as_shown(number: float, shown: str) -> Cell:
    """The same from the text that an .ods file keeps beside each number."""
    if shown.startswith("0") and shown.replace("-", "").isdecimal() and int(shown.replace("-", "")[:30]) == number > 0:
        return shown
    match = None if shown[-1:].isdigit() and shown[:1].isdigit() and "m3" not in shown else _SHOWN.fullmatch(shown)
    return _with_unit(number, unit) if match and (unit := _unit(match[1], match[2])) else number


def _unit(before: str, after: str) -> str | None:
    text = after.strip() or before.strip()
    return _SIGNS.get(text) or meaning("units", text.partition("/")[0])


def _with_unit(number: float, unit: str) -> Cell:
    digits = text_of(float(number))
    # With three decimal places, the point might be taken for a thousands mark.
    return f"{digits}{'0' * (digits[-4:-3] == '.')} {unit}"


def _as_code(number: float, parts: list[str], places: set[int]) -> Cell:
    if number < 0 or not float(number).is_integer():
        return number
    digits = str(int(number)).zfill(len(places))
    extra = len(digits) - len(places)
    each = iter([digits[: extra + 1], *digits[extra + 1 :]])
    return "".join(next(each) if place in places else part for place, part in enumerate(parts)).strip()
