"""One column for every value that a record can hold, however deeply it is nested."""

import dataclasses
import typing
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import chain
from typing import Any, Literal

from loadplanner.model.job import Job
from loadplanner.model.labels import describe
from loadplanner.model.language import tr
from loadplanner.model.quantities import Measure, Quantity, Units
from loadplanner.model.record import fields_of, quantity_of
from loadplanner.model.validation import Path
from loadplanner.model.wording import unit_symbol

Kind = Literal["text", "number", "flag", "choice", "words", "list"]

# The job's own lists have tables of their own.
LISTS = ("items", "customers", "vehicles", "pallets", "cartons", "carriers")
_FIRST = (
    *("id", "name", "quantity", "length", "width", "height", "weight"),
    *("payload", "cost", "available", "road_limit", "customer"),
)


@dataclass(frozen=True)
class FieldColumn:
    """`choices` are the values of a choice or suggestions for a text. `entry` is the type of a list's entries."""

    path: Path
    kind: Kind
    label: str
    explanation: str = ""
    units: Units = dataclasses.field(default_factory=Units)
    quantity: Quantity | None = None
    choices: tuple[str, ...] = ()
    entry: Any = None

    @property
    def unit(self) -> str:
        measure = self.quantity.measure if self.quantity else Measure.COUNT
        if measure is Measure.SHARE:
            return "%"
        if measure is Measure.LINE_LOAD:
            return f"{self.units.weight}/{self.units.long_length}"
        unit = unit_symbol(getattr(self.units, measure.value.removeprefix("per "), ""))
        return tr("per {unit}", unit=unit) if unit and measure.value.startswith("per ") else unit

    @property
    def title(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit else self.label

    def value(self, record: Any) -> Any:
        for step in self.path:
            if record is None:
                break
            if isinstance(record, tuple):
                record = record[step] if isinstance(step, int) else step in record
            else:
                record = record.get(step) if isinstance(record, Mapping) else getattr(record, str(step))
        return record


def columns_of(kind: type, job: Job) -> tuple[FieldColumn, ...]:
    fields = [field for field in fields_of(kind) if kind is not Job or field.name not in LISTS]
    if any(field.name == "id" for field in fields):
        fields.sort(key=lambda field: _FIRST.index(field.name) if field.name in _FIRST else len(_FIRST))
    return tuple(
        column for field in fields for column in _columns(kind, (field.name,), field.hint, job, field.default is None)
    )


def _columns(kind: type, path: Path, hint: Any, job: Job, optional: bool = False) -> Iterator[FieldColumn]:
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)

    def column(of: Kind, **details: Any) -> FieldColumn:
        return FieldColumn(path, of, *describe(kind, path), job.units, **details)

    if quantity := quantity_of(hint):
        yield column("number", quantity=quantity)
    elif hint is bool:
        yield column("flag")
    elif hint is str:
        yield column("text", choices=_suggestions(path, job))
    elif origin is Literal:
        yield column("choice", choices=("", *arguments) if optional else arguments)
    elif origin is Mapping and arguments[1] is str:
        for heading in dict.fromkeys(chain.from_iterable(item.columns for item in job.items)):
            yield FieldColumn((*path, heading), "text", heading, describe(kind, path)[1], job.units)
    elif origin is Mapping:
        explanation = tr("For this customer's lane. Empty means the vehicle's own price.")
        for vehicle in job.vehicles:
            label = tr("Price of {vehicle}", vehicle=vehicle.id)
            yield FieldColumn((*path, vehicle.id), "number", label, explanation, job.units, quantity_of(arguments[1]))
    elif origin is tuple and arguments[-1] is not ...:
        for place, part in enumerate(arguments):
            yield from _columns(kind, (*path, place), part, job)
    elif origin is tuple and typing.get_origin(arguments[0]) is Literal:
        for member in reversed(typing.get_args(arguments[0])):
            yield from _columns(kind, (*path, member), bool, job)
    elif origin is tuple and arguments[0] is str:
        yield column("words", choices=_suggestions(path, job))
    elif origin is tuple:
        yield column("list", entry=arguments[0])
    else:
        for field in fields_of(hint):
            yield from _columns(kind, (*path, field.name), field.hint, job, field.default is None)


def _suggestions(path: Path, job: Job) -> tuple[str, ...]:
    if path == ("classes",):
        return tuple(sorted({name for pair in job.rules.apart for name in pair}))
    if path == ("zone",):
        return tuple(dict.fromkeys(carton.zone for carton in job.cartons if carton.zone))
    return tuple({("customer",): job.customer_by_id, ("pallet",): job.pallet_by_id}.get(path, ()))  # type: ignore[arg-type]
