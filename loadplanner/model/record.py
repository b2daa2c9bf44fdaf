"""The base of every saved value, and the description of its fields."""

import dataclasses
import functools
import operator
import types
import typing
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from itertools import compress
from typing import Annotated, Any

from loadplanner.model.about import About
from loadplanner.model.quantities import Quantity


@dataclass(frozen=True, slots=True)
class Record:
    """`extra` holds the keys of the file that this version does not know, so that a save keeps them."""

    extra: Mapping[str, Any] | None = field(default=None, kw_only=True, compare=False, repr=False)


@dataclass(frozen=True)
class Since:
    """The format version that brought a field. In an older file its name is a key of the user's own.

    A `harmless` field changes nothing if an older release ignores it, so it may stand in a file of any version.
    """

    version: int
    harmless: bool = False


V2 = Since(2)


@dataclass(frozen=True)
class Field:
    """One field of a record. Its name is its key in the job file."""

    name: str
    hint: Any
    default: Any
    required: bool
    quantity: Quantity | None
    since: Since
    about: About | None


@functools.cache
def fields_of(kind: type) -> tuple[Field, ...]:
    """The fields of a record type, with `| None` taken off each hint."""
    hints = typing.get_type_hints(kind, include_extras=True)
    described = []
    for entry in dataclasses.fields(kind):
        if entry.name != "extra":
            default = entry.default if entry.default_factory is dataclasses.MISSING else entry.default_factory()
            required = default is dataclasses.MISSING
            hint, notes = _split(hints[entry.name])
            since = notes.get(Since, Since(1))
            described.append(Field(entry.name, hint, default, required, quantity_of(hint), since, notes.get(About)))
    return tuple(described)


def set_fields(record: Any, always: tuple[str, ...] = ()) -> list[tuple[Field, Any]]:
    """The fields that may differ from their defaults, and those named `always`, with their values."""
    fields, values_of, defaults = _plan_of(type(record), always)  # type: ignore[arg-type]
    values = values_of(record)
    return list(compress(zip(fields, values, strict=False), map(operator.is_not, values, defaults)))


@functools.cache
def _plan_of(
    kind: type, always: tuple[str, ...]
) -> tuple[tuple[Field, ...], Callable[[Any], tuple[Any, ...]], list[Any]]:
    fields = fields_of(kind)
    # With one more name, even a record of one field gives a tuple.
    values_of = operator.attrgetter(*(each.name for each in fields), "__class__")
    return fields, values_of, [dataclasses.MISSING if each.name in always else each.default for each in fields]


def quantity_of(hint: Any) -> Quantity | None:
    return next((note for note in getattr(hint, "__metadata__", ()) if isinstance(note, Quantity)), None)


def _split(hint: Any) -> tuple[Any, dict[type, Any]]:
    """The hint with its quantity alone, and the other notes on it by their type."""
    notes = {type(note): note for note in getattr(hint, "__metadata__", ())}
    bare = _without_none(hint.__origin__ if notes else hint)
    return Annotated[bare, notes[Quantity]] if Quantity in notes else bare, notes


def _without_none(hint: Any) -> Any:
    if typing.get_origin(hint) in (typing.Union, types.UnionType):
        (hint,) = (option for option in typing.get_args(hint) if option is not type(None))
    return hint
