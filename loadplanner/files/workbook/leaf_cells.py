"""One value of a record as a cell, and back, without loss."""

import re
import typing
from decimal import Decimal
from fractions import Fraction
from typing import Any

from loadplanner.files import json_text
from loadplanner.files.cells.cell import Cell, CellError, is_blank, quoted, text_of
from loadplanner.files.cells.numbers import EXACT_FRACTIONS_FROM, Mark
from loadplanner.files.cells.values import read_flag, read_value
from loadplanner.files.decoding import Decoder
from loadplanner.files.encoding import Encoder
from loadplanner.files.workbook.schema import NAME_PAIRS, Leaf
from loadplanner.model.errors import InputError
from loadplanner.model.items import Item
from loadplanner.model.language import tr
from loadplanner.model.quantities import Measure, Units
from loadplanner.model.record import quantity_of

# Text stays text; a Decimal becomes a number.
Written = str | Decimal

_SPREADSHEET_DIGITS = 15


def written(leaf: Leaf, value: Any, units: Units) -> Written:
    if value is None:
        return "none"
    # Plain text under an order's classes is read as hazard classes, and a class may have any name.
    if leaf.is_names and value and leaf.kind is not Item:
        text = "; ".join(map(" / ".join, value)) if leaf.hint == NAME_PAIRS else ", ".join(value)
        if _names(leaf, text) == value and not is_blank(text) and text == text_of(text) and not text.startswith("["):
            return text
    if leaf.form == "json":
        return json_text.write(Encoder(units).encode(value, leaf.hint))
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    if quantity := quantity_of(leaf.hint):
        return written_number(quantity.measure, value, units)
    if quantity := quantity_of(typing.get_args(leaf.hint)[0]):
        return " × ".join(as_text(written_number(quantity.measure, each, units)) for each in value)
    return ", ".join(value)


def written_number(measure: Measure, value: int | Fraction, units: Units) -> Written:
    """As text where a spreadsheet's number would lose digits, and as a fraction where no decimal is exact."""
    number = units.to_user(measure, value)
    if units.to_model(measure, number) != value:
        exact = value / units.scale(measure)
        whole, part = divmod(abs(exact), 1)
        spread = EXACT_FRACTIONS_FROM if part.denominator < EXACT_FRACTIONS_FROM else 1
        return f"{'-' if exact < 0 else ''}{whole} {part.numerator * spread}/{part.denominator * spread}"
    return number if len(number.as_tuple().digits) <= _SPREADSHEET_DIGITS else as_text(number)


def as_text(cell: Written) -> str:
    """1.234 gets a fourth decimal place, so that nobody can take its point for a thousands mark."""
    if isinstance(cell, str):
        return cell
    text = format(cell, "f")
    return f"{text}0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text) else text


def is_unset(leaf: Leaf, cell: Cell, literal: bool) -> bool:
    """Whether the cell leaves the default. In an export, a dash or "none" is text like any other."""
    if leaf.hint is str and literal:
        return cell == ""
    if leaf.hint is str and leaf.path[-1] in ("id", "name", "customer", "zone"):
        return not text_of(cell).strip("-–—")
    return is_blank(cell) and not (leaf.optional and leaf.default is not None and text_of(cell))


def read_leaf(leaf: Leaf, cell: Cell, units: Units, mark: Mark | None, unit: str | None, literal: bool) -> Any:
    """The value of a cell that is not unset. Raises CellError."""
    if literal and leaf.hint is str and isinstance(cell, str):
        return cell
    if leaf.hint is not str and is_blank(cell):
        return None
    if leaf.form == "record":
        return read_flag(cell)
    if leaf.form != "json":
        return read_value(cell, leaf.hint, units, mark, unit)
    if leaf.is_names and not text_of(cell).startswith("["):
        names = _names(leaf, text_of(cell))
        if leaf.hint == NAME_PAIRS and any(len(pair) != 2 for pair in names):
            raise CellError(tr("{cell} is not pairs. Write them as 6.1 / food; 3 / 5.1.", cell=quoted(cell)))
        return names
    decoder = Decoder(units)
    try:
        value = decoder.read(leaf.hint, json_text.parse(text_of(cell), quoted(cell)))
    except InputError as error:
        raise CellError(str(error)) from None
    if decoder.flaws:
        raise CellError(decoder.flaws[0].sentence())
    return value


def _names(leaf: Leaf, text: str) -> tuple[Any, ...]:
    def parts(whole: str, marks: str) -> tuple[str, ...]:
        return tuple(filter(None, map(str.strip, re.split(marks, whole))))

    # Where the comma is the decimal mark, class 6.1 is typed as 6,1.
    entries = parts(re.sub(r"\b([12456]),([1-6])\b(?![.,]\d)", r"\1.\2", text), "[,;]")
    return tuple(parts(entry, "/") for entry in entries) if leaf.hint == NAME_PAIRS else entries
