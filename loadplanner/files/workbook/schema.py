"""A record as columns, and back. All of it follows from the fields of the model."""

import dataclasses
import functools
import typing
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from loadplanner.files.cells.values import UNIT_SIZES, rated_measure
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.quantities import Measure, Units
from loadplanner.model.record import Field, fields_of, quantity_of

Path = tuple[str, ...]
Row = dict[Path, Any]
# "value" fits a cell; "record" is a yes or no for a part that may be there with no values; "mapping" has a column
# for each key; "list" has a row for each entry; "json" is whatever else, written as in the job file.
Form = Literal["value", "record", "mapping", "list", "json"]

NAME_PAIRS = tuple[tuple[str, str], ...]
FORMAT = ("Format", "LoadPlanner workbook 1")
SECTIONS: dict[str, type] = {
    field.name: typing.get_args(field.hint)[0]
    for field in sorted(fields_of(Job), key=lambda field: field.name != "items")
    if typing.get_origin(field.hint) is tuple and dataclasses.is_dataclass(typing.get_args(field.hint)[0])
}


@dataclass(frozen=True)
class Leaf:
    """One column. `listed` ones belong to the entries of a list, and `key` is that of a mapping's entry."""

    kind: type
    path: Path
    hint: Any = dataclasses.field(compare=False)
    form: Form
    default: Any = dataclasses.field(compare=False)
    optional: bool
    listed: bool = False
    key: str | None = None

    @property
    def place(self) -> Path:
        return self.path if self.key is None else (*self.path, self.key)

    @property
    def measure(self) -> Measure | None:
        """What its unit is one of: weight for a weight, and also for a price per weight."""
        quantity = quantity_of(self.hint) or next(map(quantity_of, typing.get_args(self.hint)), None)
        if quantity is None or self.form == "json":
            return None
        return quantity.measure if quantity.measure in UNIT_SIZES else rated_measure(quantity.measure)

    @property
    def is_line_load(self) -> bool:
        """Its unit is one of weight over one of length."""
        quantity = quantity_of(self.hint)
        return quantity is not None and quantity.measure is Measure.LINE_LOAD

    @property
    def is_names(self) -> bool:
        """A list of names, or of pairs of them, which a cell may hold as plain text."""
        return self.hint in (tuple[str, ...], NAME_PAIRS)

    def heading(self, units: Units) -> str:
        words = self.kind.__name__ if self.path == ("id",) else " ".join(self.path).removeprefix("rules ")
        text = words.replace("_", " ").capitalize().replace("Ltl", "LTL")
        if self.measure:
            unit, rate = getattr(units, self.measure.value), f"per {self.measure.value}"
            text = text.replace(rate, f"per {unit}") if text.endswith(rate) else f"{text} ({unit})"
        elif self.is_line_load:
            text = f"{text} ({units.weight}/{units.long_length})"
        return text if self.key is None else f"{text}: {self.key}"


def sheet_name(section: str) -> str:
    return "Orders" if section == "items" else section.replace("_", " ").capitalize()


@functools.cache
def leaves(kind: type) -> tuple[Leaf, ...]:
    """The columns of a section's sheet or, for `Job`, the settings. An order line keeps to one row."""
    found = _leaves(kind, kind, (), lists=kind not in (Item, Job))
    return tuple(leaf for leaf in found if kind is not Job or leaf.path[0] not in SECTIONS)


def rows_of(record: Any) -> list[Row]:
    """One row, or more for a record with a list. Values that are not set are left out."""
    kind: type = type(record)
    rows: list[Row] = [{}]
    for leaf in leaves(kind):
        for index, value in _values(record, leaf.path):
            rows.extend({} for _ in range(index + 1 - len(rows)))
            if leaf.form == "mapping":
                rows[index] |= {(*leaf.path, key): entry for key, entry in value.items()}
            elif leaf.form == "record":
                if value is not None and all(getattr(value, field.name) is None for field in fields_of(leaf.hint)):
                    rows[index][leaf.path] = True
                elif value is None and leaf.default is not None:
                    rows[index][leaf.path] = False
            elif value is not None or leaf.default is not None:
                rows[index][leaf.path] = value
    return rows


def record_of(kind: type, rows: Sequence[Row], missing: list[Path], prefix: Path = ()) -> Any:
    """The reverse of `rows_of`. Required values that are not there go into `missing`, and the result is then None."""
    values: dict[str, Any] = {}
    for field in fields_of(kind):
        path = (*prefix, field.name)
        given = [row[path] for row in rows if path in row]
        inner = [row for row in rows if any(place[: len(path)] == path and place != path for place in row)]
        if dataclasses.is_dataclass(field.hint) and (inner or given == [True]):
            values[field.name] = record_of(field.hint, inner, missing, path)  # type: ignore[arg-type]
        elif given:
            values[field.name] = None if dataclasses.is_dataclass(field.hint) and given == [False] else given[0]
        elif inner and typing.get_origin(field.hint) is Mapping:
            values[field.name] = {place[-1]: row[place] for row in inner for place in row if place[:-1] == path}
        elif inner:
            values[field.name] = tuple(record_of(typing.get_args(field.hint)[0], [row], missing, path) for row in inner)
        elif field.required:
            missing.append(path)
    return None if missing else kind(**values)


def _leaves(root: type, kind: type, prefix: Path, lists: bool) -> Iterator[Leaf]:
    hints = typing.get_type_hints(kind)
    for field in fields_of(kind):
        path, form = (*prefix, field.name), _form(field)
        if (form == "list" and not lists) or (root is Item and form != "value"):
            form = "json"
        if form == "list":
            entry = _leaves(root, typing.get_args(field.hint)[0], path, lists=False)
            yield from (dataclasses.replace(leaf, listed=True) for leaf in entry)
            continue
        hint = typing.get_args(field.hint)[1] if form == "mapping" else field.hint
        optional = type(None) in typing.get_args(hints[field.name])
        if form != "record" or optional:
            yield Leaf(root, path, hint, form, field.default, optional)
        if form == "record":
            yield from _leaves(root, hint, path, lists)


def _form(field: Field) -> Form:
    origin, arguments = typing.get_origin(field.hint), typing.get_args(field.hint)
    if _is_single(field.hint):
        return "value"
    if dataclasses.is_dataclass(field.hint):
        return "record"
    if origin is Mapping and _is_single(arguments[1]):
        return "mapping"
    if origin is tuple and dataclasses.is_dataclass(arguments[0]):
        return "list"
    three = origin is tuple and len(arguments) == 3 and quantity_of(arguments[0])
    return "value" if three or (origin is tuple and typing.get_origin(arguments[0]) is Literal) else "json"


def _is_single(hint: Any) -> bool:
    return hint in (str, bool) or quantity_of(hint) is not None or typing.get_origin(hint) is Literal


def _values(value: Any, path: Path, index: int = 0) -> Iterator[tuple[int, Any]]:
    """What stands at the path, with the row that it belongs on."""
    if not path:
        yield index, value
    elif isinstance(value, tuple):
        for row, entry in enumerate(value):
            yield from _values(entry, path, row)
    elif value is not None:
        yield from _values(getattr(value, path[0]), path[1:], index)
