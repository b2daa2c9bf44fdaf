"""A cell's value as text, and the way back."""

import json
import re
from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from loadplanner.files.cells.cell import CellError
from loadplanner.files.cells.numbers import Mark, read_amount
from loadplanner.files.cells.values import in_model, read_count, read_flag
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.labels import choice_text
from loadplanner.model.language import tr
from loadplanner.model.quantities import Measure, Quantity
from loadplanner.model.validation import Path
from loadplanner.model.wording import number_text
from loadplanner.ui.tables.columns import FieldColumn, columns_of
from loadplanner.ui.tables.records import IncompleteError, with_values

_PAIR = tuple[str, str]
# The dangerous-goods classes that have divisions, and so never stand alone.
_DIVISION = re.compile(r"(?<![\d.])([12456]),([1-6])(?![\d.])")


def shown_text(column: FieldColumn, value: Any) -> str:
    if value is None or column.kind == "flag":
        return ""
    if column.kind == "list":
        return tr("1 entry…") if len(value) == 1 else tr("{count} entries…", count=len(value)) if value else ""
    if column.quantity:
        return number_text(value / _scale(column, column.quantity), 4 if "per" in column.quantity.measure.value else 3)
    return exact_text(column, value)


def exact_text(column: FieldColumn, value: Any) -> str:
    """What editing starts from and copying gives; `parse` turns it back into the same value."""
    if value is None:
        return ""
    if column.kind == "flag":
        return tr("yes") if value else tr("no")
    if column.kind == "words":
        return ", ".join(value)
    if column.kind == "list":
        return list_text([[exact_text(part, part.value(entry)) for part in entry_columns(column)] for entry in value])
    if column.quantity:
        measure = column.quantity.measure
        number = column.units.to_user(measure, value * 100 if measure is Measure.SHARE else value)
        return format(number, "f").replace(".", _decimal_mark())
    return choice_text(value) if column.kind == "choice" else value


def parse(column: FieldColumn, text: str) -> Any:
    """The value, or None for an empty cell. Raises InputError."""
    text = text.strip()
    if not text or column.kind == "text":
        return text or None
    if column.kind == "words":
        return read_words(text)
    try:
        if column.quantity:
            return _quantity(column, column.quantity, text)
        if column.kind == "flag":
            return read_flag(text)
    except CellError as error:
        raise InputError(str(error)) from None
    return _entries(column, list_rows(text)) if column.kind == "list" else _choice(column, text)


def read_words(text: str) -> tuple[str, ...]:
    """Classes, parted by commas or semicolons. "6,1" is the one class 6.1, as a decimal comma writes it."""
    words = (word.strip() for word in re.split("[,;，、]", _DIVISION.sub(r"\1.\2", text)))
    return tuple(dict.fromkeys("food" if word.casefold() == "food" else word for word in words if word))


def entry_columns(column: FieldColumn) -> tuple[FieldColumn, ...]:
    if column.entry == _PAIR:
        return tuple(FieldColumn((place,), "text", tr("Class")) for place in (0, 1))
    return columns_of(column.entry, Job(units=column.units))


def list_text(rows: Sequence[Sequence[str]]) -> str:
    return json.dumps(rows, ensure_ascii=False) if rows else ""


def list_rows(text: str) -> list[list[str]]:
    try:
        rows = json.loads(text or "[]")
    except (ValueError, RecursionError):
        rows = None
    if not isinstance(rows, list) or not all(isinstance(row, list) for row in rows):
        raise InputError(tr("This cell holds a list. Double-click it to fill that in."))
    return [[str(cell) for cell in row] for row in rows]


def _entries(column: FieldColumn, rows: list[list[str]]) -> tuple[Any, ...]:
    parts, entries = entry_columns(column), []
    for number, row in enumerate(rows, 1):
        values: dict[Path, Any] = {part.path: parse(part, text) for part, text in zip(parts, row, strict=False)}
        try:
            entries.append(with_values(column.entry, None, values))
        except IncompleteError as error:
            names = ", ".join(part.label for part in parts if {part.path, part.path[:1]} & set(error.paths))
            raise InputError(tr("Row {number} still needs: {names}.", number=number, names=names)) from None
    return tuple(entries)


def _scale(column: FieldColumn, quantity: Quantity) -> Fraction:
    return Fraction(1, 100) if quantity.measure is Measure.SHARE else column.units.scale(quantity.measure)


def _quantity(column: FieldColumn, quantity: Quantity, text: str) -> int | Fraction:
    amount = (read_count if quantity.measure is Measure.COUNT else read_amount)(text, _decimal_mark())
    return in_model(amount, text, quantity, column.units, "%" if quantity.measure is Measure.SHARE else None)


def _choice(column: FieldColumn, text: str) -> str:
    for choice in column.choices:
        if text.casefold() in (choice, choice_text(choice).casefold()):
            return choice
    raise InputError(
        tr(
            "“{text}” is not one of: {choices}.",
            text=text,
            choices=", ".join(choice_text(choice) for choice in column.choices if choice),
        )
    )


def _decimal_mark() -> Mark:
    return "," if "," in number_text(0.5) else "."
