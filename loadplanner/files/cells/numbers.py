"""Numbers with decimal commas, thousands marks, fractions of an inch and units."""

import functools
import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple

from loadplanner.files.cells.cell import Cell, CellError, quoted, refuse_broken, text_of
from loadplanner.files.vocabulary import meaning
from loadplanner.model.language import tr

Mark = Literal[".", ","]

EXACT_FRACTIONS_FROM = 10**6
_LONGEST = 120
_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "‐": "-", "’": "'", "‘": "'", "′": "'", "´": "'", "”": '"', "“": '"', "″": '"', "⁄": "/"}
    | {"٫": ".", "。": "."}
    | {fraction: f" {fraction}" for fraction in "¼½¾⅛⅜⅝⅞⅓⅔"}
)
_CURRENCY = re.compile(r"(?:US|R)?[$€£¥]|\b(?:EUR|USD|GBP|BRL|CNY|RMB|CHF|MXN)\b|元")
_AMOUNT = re.compile(
    r"(?P<before>[^\d.,+-]*(?:[^\W\d]\.\s*)?)(?P<sign>[+-]?)\s*"
    r"(?:(?:(?P<whole>\d+)[ -]+)?(?P<over>\d+)/(?P<under>\d+)"
    r"|(?P<digits>[.,]?\d+(?:[.,]\d+|[ ']\d{3}(?!\d))*[.,]?)(?:[eE](?P<exponent>[+-]?\d{1,2}))?)"
    r"\s*(?P<after>(?:[^\d.,+-].*)?)"
)
_TWO_UNITS = re.compile(r"(\d+) ?(?:('|ft\.?|feet|foot)|lbs?\.?)[ -]*(\d.*)", re.IGNORECASE)
# By far the most frequent form, which takes a short cut everywhere.
PLAIN_DECIMAL = re.compile(r"(?![1-9]\d{0,2}[.,]\d{3}$)(\d{1,30})([.,])(\d{1,30})")
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_SYMBOL_UNITS = {'"': "in", "''": "in", "'": "ft", "%": "%", "#": "lb"}
_COUNTED = frozenset({"package", "pallet", "piece", "unit", "each"})
_TIMES = re.compile(r"\s*(?:[×*✕✖х]|(?<![^\W\d_m])[xX]|[xX](?=\s*\d)|\bby\b)\s*")
_SIDE_ORDER = {"L": 0, "长": 0, "D": 1, "T": 1, "P": 1, "W": 2, "B": 2, "宽": 2, "H": 3, "高": 3}
_SIDE = re.compile(r"\(?(?<![A-Za-z])([LDTPWBHldwbh长宽高])(?![A-Za-z])\)?[:=]?")
_SIDE_AHEAD = re.compile(r"[ ,;]+(?=[LDTPWBH长宽高][:= ]*\d)|(?<=[^ ,;])(?=[长宽高][:= ]*\d)")


class Amount(NamedTuple):
    """A number and the unit that its cell names. `mark` is the decimal mark that its spelling gives away."""

    number: Fraction
    unit: str | None = None
    mark: Mark | None = None


class AmbiguousNumber(CellError):
    """ "1.200" with nothing to tell which mark is the decimal one."""


def read_amount(cell: Cell, mark: Mark | None = None) -> Amount:
    """`mark` is the decimal mark, and counts only where the spelling allows both readings."""
    if type(cell) is int:
        return Amount(Fraction(cell))
    if isinstance(cell, float) and abs(cell) < 1e30:
        return Amount(Fraction(int(cell)) if cell.is_integer() else Fraction(Decimal(text_of(cell))))
    refuse_broken(cell)
    if not isinstance(cell, str | bool | float):
        raise CellError(
            tr("{cell} is a date or time. Format the column as numbers and type the value again.", cell=quoted(cell))
        )
    if isinstance(cell, str) and len(cell) <= _LONGEST and (amount := _parse(cell, mark)):
        return amount
    raise CellError(tr("{cell} is not a number. Type one number, with or without its unit.", cell=quoted(cell)))


def plain_number(cell: Cell) -> tuple[int, int] | None:
    """The numerator and denominator of a bare number that can be read in one way only."""
    if type(cell) is float:
        whole, _, decimals = f"{cell:.15g}".partition(".")
    elif type(cell) is str and (plain := PLAIN_DECIMAL.fullmatch(cell)):
        whole, _, decimals = plain.groups()
    else:
        return None
    return (int(digits), 10 ** len(decimals)) if (digits := whole + decimals).isdecimal() else None


def read_amounts(cell: Cell, mark: Mark | None = None) -> list[Amount]:
    """The numbers of "60 × 40 × 30 cm". A unit after the last one goes for those that have none."""
    if not isinstance(cell, str) or len(cell) > 3 * _LONGEST:
        return [read_amount(cell, mark)]
    refuse_broken(cell)
    amounts = [read_amount(part, mark) for part in _parts(cell)]
    return [amount._replace(unit=amount.unit or amounts[-1].unit) for amount in amounts]


def is_number(cell: Cell) -> bool:
    """Whether the cell holds a number or several, however it is meant."""
    if not isinstance(cell, str):
        return type(cell) is float or type(cell) is int
    return cell.isdecimal() or (len(cell) <= 3 * _LONGEST and _is_number(cell))


def decimal_mark(cells: Iterable[Cell]) -> Mark | None:
    """The decimal mark that these cells give away, or None when they show neither or both."""
    marks = marks_shown(cells)
    return marks.pop() if len(marks) == 1 else None


def marks_shown(cells: Iterable[Cell]) -> set[Mark]:
    texts = {cell for cell in set(cells) if type(cell) is str and not cell.isdigit() and len(cell) <= 3 * _LONGEST}
    plain = set(filter(PLAIN_DECIMAL.fullmatch, texts))
    marks: set[Mark] = {"." if "." in text else "," for text in plain}
    amounts = (_parse(part, ".") for text in texts - plain for part in _parts(text))
    return marks | {amount.mark for amount in amounts if amount and amount.mark}


@functools.lru_cache(maxsize=65536)
def _is_number(cell: str) -> bool:
    return any(map(str.isnumeric, cell)) and all(_parse(part, ".") for part in _parts(cell))


def _parts(cell: str) -> list[str]:
    """The cell cut into its sizes. Those marked as in "H30 L60 W40" are put in the order length, width, height."""
    if cell.replace(".", "").replace(",", "").isdecimal():
        return [cell]
    text = _plain(cell)
    if text.startswith("(") and text.endswith(")") and _TIMES.search(text):
        text = text[1:-1]
    parts = _TIMES.split(text)
    if len(parts) == 1 and text.count("/") == 2:
        parts = text.split("/")
    elif len(parts) == 1 and len(_SIDE_AHEAD.findall(text)) == 2:
        parts = _SIDE_AHEAD.split(text)
    marked = [_SIDE.search(part) for part in parts]
    # In the French "L × l × H" the small l is the width.
    order = _SIDE_ORDER | ({"l": 2} if any(side and side[1] == "L" for side in marked) else {})
    sides = {order.get(side[1]) or order[side[1].upper()]: _SIDE.sub(" ", side.string) for side in marked if side}
    return [sides[side] for side in sorted(sides)] if len(parts) == len(sides) == 3 else parts


def _plain(text: str) -> str:
    text = unicodedata.normalize("NFKC", text.translate(_SIGNS)).translate(_SIGNS)
    return " ".join(text_of(text).split())


@functools.lru_cache(maxsize=65536)
def _parse(cell: str, mark: Mark | None) -> Amount | None:
    if cell.isdecimal():
        return Amount(Fraction(int(cell)))
    if plain := PLAIN_DECIMAL.fullmatch(cell):
        return Amount(Fraction(int(plain[1] + plain[3]), 10 ** len(plain[3])), None, "." if "." in cell else ",")
    text = _CURRENCY.sub("", _plain(cell)).strip().removeprefix("'").removesuffix(",-")
    if text.startswith('="') and text.endswith('"'):
        text = text[2:-1]
    if (pair := _TWO_UNITS.fullmatch(text)) and not re.match(r"\d+'\d{3}", text):
        unit, parts = ("in", 12) if pair[2] else ("oz", 16)
        rest = _parse(pair[3], mark)
        return Amount(int(pair[1]) * parts + rest.number, unit) if rest and rest.unit in (None, unit) else None
    if not (match := _AMOUNT.fullmatch(text)):
        return None
    # "M-12" and "T100" are codes, not amounts with their unit in front.
    if match["before"][-1:].isalpha() and match["before"].isascii() and (match["sign"] or len(match["before"]) == 1):
        return None
    before, after = match["before"].strip(" ~≈"), match["after"].strip()
    units = [_unit(words) for words in (before, after) if words and meaning("cells", words) != "about"]
    if None in units or len(units) > 1:
        return None
    named = units[0] if units else None
    if match["under"]:
        number, shown = _fraction(int(match["whole"] or 0), int(match["over"]), int(match["under"])), None
    else:
        number, shown = _decimal(match["digits"], mark or ("." if named in ("lb", "in", "ft") else None), cell)
    if number is None:
        return None
    if match["exponent"]:
        number *= Fraction(10) ** int(match["exponent"])
    return Amount(-number if match["sign"] == "-" else number, named, shown)


def _unit(words: str) -> str | None:
    """A measure's unit, "%", or "pieces" for whatever is counted."""
    if words in _SYMBOL_UNITS:
        return _SYMBOL_UNITS[words]
    if re.search(r"[-+<>=?]|^\($|^\)$", words):
        return None
    counted = all(_COUNTED.intersection((meaning("headings", part) or "").split()) for part in words.split("/"))
    return meaning("units", words) or ("pieces" if counted or words in ("x", "×", "件") else None)


def _fraction(whole: int, over: int, under: int) -> Fraction | None:
    """Parts of an inch, and the exact rates of an export. "60/40" and "12/15" are two numbers and no fraction."""
    if 0 < over < under and (under in (2, 3, 4, 8, 16, 32, 64) or under >= EXACT_FRACTIONS_FROM):
        return whole + Fraction(over, under)
    return None


def _decimal(digits: str, mark: Mark | None, cell: str) -> tuple[Fraction | None, Mark | None]:
    """The number, and the decimal mark if the digits allow only one."""
    if _EITHER_WAY.fullmatch(digits):
        if mark is None:
            raise AmbiguousNumber(
                tr(
                    "{cell} may mean {small} or {large}. Say which mark is the decimal one, or write it another way.",
                    cell=quoted(cell),
                    small=f"{float(digits.replace(',', '.')):g}",
                    large=re.sub("[.,]", "", digits),
                )
            )
        return _with_mark(digits, mark), None
    with_point, with_comma = _with_mark(digits, "."), _with_mark(digits, ",")
    if with_point is not None and with_comma is not None:
        return with_point, None
    return (with_point, ".") if with_point is not None else (with_comma, ",")


def _with_mark(digits: str, mark: Mark) -> Fraction | None:
    whole, _, decimals = digits.partition(mark)
    first, *groups = re.split("[., ']", whole)
    # Thousands stand in threes, or in twos before the last three as in India.
    if groups and not (0 < len(first) <= 3 and int(first) and len(groups[-1]) == 3):
        return None
    if any(len(group) not in (2, 3) for group in groups) or (decimals and not decimals.isdecimal()):
        return None
    return Fraction(int(first + "".join(groups) + decimals), 10 ** len(decimals))
