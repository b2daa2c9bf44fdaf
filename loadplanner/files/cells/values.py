"""A cell as a value of the model. For pasted cells, `numbers.decimal_mark` of the whole block gives `mark`."""

import contextlib
import re
import typing
from fractions import Fraction
from typing import Any, Literal

from loadplanner.files.cells.cell import Cell, CellError, quoted, refuse_broken, text_of
from loadplanner.files.cells.numbers import AmbiguousNumber, Amount, Mark, is_number, read_amount, read_amounts
from loadplanner.files.vocabulary import meaning, words_of
from loadplanner.model.language import tr
from loadplanner.model.quantities import (
    CM,
    INCH,
    LENGTH_UNITS,
    POUND,
    VOLUME_UNITS,
    WEIGHT_UNITS,
    Measure,
    Quantity,
    Units,
)
from loadplanner.model.record import quantity_of
from loadplanner.model.validation import range_fault

# Beside the units that a job is kept in, files use a few more.
UNIT_SIZES: dict[Measure, dict[str, int]] = {
    Measure.LENGTH: LENGTH_UNITS | {"dm": 10 * CM},
    Measure.WEIGHT: WEIGHT_UNITS | {"oz": POUND // 16},
    Measure.VOLUME: VOLUME_UNITS | {"cm3": CM**3, "in3": INCH**3},
}
DIAMETER = re.compile(r"[øØ⌀∅Φφ]|\bdia\b\.?|\bdia(?=\d)", re.IGNORECASE)
_SHOWN = "{cell}"
_SIDE_LETTERS = {"l": "length", "w": "width", "b": "width", "h": "height"}


def read_value(cell: Cell, hint: Any, units: Units, mark: Mark | None = None, unit: str | None = None) -> Any:
    """The value for a field with this hint. A number is in its own unit, else in `unit`, else in `units`.

    Raises CellError.
    """
    refuse_broken(cell)
    if hint is str:
        return text_of(cell)
    origin, options = typing.get_origin(hint), typing.get_args(hint)
    if quantity := quantity_of(hint):
        amount = read_count(cell, mark) if quantity.measure is Measure.COUNT else read_amount(cell, mark)
        return in_model(amount, cell, quantity, units, unit)
    if hint is bool:
        return read_flag(cell)
    if origin is Literal:
        return _choice(cell, options)
    if origin is tuple and typing.get_origin(options[0]) is Literal:
        return _choices(cell, typing.get_args(options[0]))
    if origin is tuple and (quantity := quantity_of(options[0])):
        return tuple(in_model(amount, cell, quantity, units, unit) for amount in read_three(cell, mark))
    raise TypeError(f"No cell holds a {hint}")


def read_flag(cell: Cell) -> bool:
    refuse_broken(cell)
    if isinstance(cell, bool):
        return cell
    text = text_of(cell)
    answer = None if text.startswith("-") else meaning("cells", text)
    if answer not in ("yes", "no"):
        raise CellError(tr("{cell} is neither yes nor no. Type one of the two.", cell=quoted(cell)))
    return answer == "yes"


def is_flag(cell: Cell) -> bool:
    """Yes or no, other than as 1 or 0."""
    return isinstance(cell, bool) or (
        isinstance(cell, str) and not is_number(cell) and meaning("cells", cell) in ("yes", "no")
    )


def read_count(cell: Cell, mark: Mark | None = None) -> Amount:
    """As `read_amount`, but "1.200" pieces can only be 1200."""
    with contextlib.suppress(AmbiguousNumber):
        return read_amount(cell, mark)
    small, large = sorted(read_amount(cell, either) for either in typing.get_args(Mark))
    return read_amount(cell) if small.number.denominator == 1 else large


def read_three(cell: Cell, mark: Mark | None = None) -> list[Amount]:
    refuse_broken(cell)
    try:
        if len(amounts := read_amounts(cell, mark)) == 3:
            return amounts
    except AmbiguousNumber:
        raise
    except CellError:
        pass
    raise CellError(tr("{cell} is not three sizes. Write them as 60 × 40 × 30.", cell=quoted(cell)))


def read_round(cell: Cell, mark: Mark | None = None) -> list[Amount] | None:
    """ "Ø58 × 88" as the diameter twice and the height. None for a cell that names no diameter."""
    if not isinstance(cell, str) or not (sign := DIAMETER.search(cell)):
        return None
    amounts = read_amounts(DIAMETER.sub(" ", cell).strip(), mark)
    if len(amounts) != 2:
        raise CellError(tr("{cell} is not a diameter and a height. Write them as Ø58 × 88.", cell=quoted(cell)))
    first = not re.search(r"[x×*]", cell[: sign.start()], re.IGNORECASE)
    return [amounts[0], amounts[0], amounts[1]] if first else [amounts[1], amounts[1], amounts[0]]


def in_model(amount: Amount, cell: Cell, quantity: Quantity, units: Units, unit: str | None = None) -> int | Fraction:
    measure, number = quantity.measure, amount.number
    unit = amount.unit or unit
    value: int | Fraction
    if measure is Measure.COUNT and unit in (None, "pieces"):
        if number.denominator != 1:
            raise CellError(tr("{cell} is not a whole number. Correct it.", cell=quoted(cell)))
        value = number.numerator
    elif unit is None:
        value = units.to_model(measure, number)
    elif size := UNIT_SIZES.get(measure, {}).get(unit):
        value = (2 * number.numerator * size + number.denominator) // (2 * number.denominator)
    elif measure is Measure.SHARE and unit == "%":
        value = number / 100
    elif size := UNIT_SIZES.get(rated_measure(measure) or measure, {}).get(unit):
        value = number / size
    else:
        raise CellError(tr("{cell} has a unit that does not belong here. Correct it.", cell=quoted(cell)))
    if fault := range_fault(quantity, value, _SHOWN):
        raise CellError(fault.replace(_SHOWN, quoted(cell)))
    return value


def rated_measure(measure: Measure) -> Measure | None:
    """WEIGHT for a price per weight, and so on."""
    return next((base for base in UNIT_SIZES if measure.value == f"per {base.value}"), None)


def measure_of_unit(unit: str | None) -> Measure | None:
    return next((measure for measure, sizes in UNIT_SIZES.items() if unit in sizes), None)


def _choice(cell: Cell, options: tuple[str, ...]) -> str:
    text = text_of(cell)
    meanings = (meaning("headings", text), meaning("units", text), _SIDE_LETTERS.get(text.lower()))
    for option in options:
        if words_of(option) == words_of(text) or option in meanings:
            return option
    raise CellError(tr("{cell} is not known here. Choose from {list}.", cell=quoted(cell), list=", ".join(options)))


def _choices(cell: Cell, options: tuple[str, ...]) -> tuple[str, ...]:
    text = text_of(cell)
    if meaning("cells", text) == "all":
        return options
    if meaning("headings", text) == "upright" and "height" in options:
        return ("height",)
    parts = list(text) if re.fullmatch("(?i)[lwbh]+", text) else re.split(r"[\s,;/+|、]+", text)
    return tuple(_choice(part, options) for part in parts if part)
