"""The base of every saved value, and the description of its fields."""

import dataclasses
import functools
import types
import typing
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from loadplanner.model.quantities import Quantity


@dataclass(frozen=True, slots=True)
class Record:
    """`extra` holds the keys of the file that this version does not know, so that a save keeps them."""

    extra: Mapping[str, Any] | None = field(default=None, kw_only=True, compare=False, repr=False)


@dataclass(frozen=True)
class Field:
    """One field of a record. Its name is its key in the job file."""

    name: str
    hint: Any
    default: Any
    required: bool
    quantity: Quantity | None


@functools.cache
def fields_of(kind: type) -> tuple[Field, ...]:
    """The fields of a record type, with `| None` taken off each hint."""
    hints = typing.get_type_hints(kind, include_extras=True)
    described = []
    for entry in dataclasses.fields(kind):
        if entry.name != "extra":
            default = entry.default if entry.default_factory is dataclasses.MISSING else entry.default_factory()
            required = default is dataclasses.MISSING
            hint = _without_none(hints[entry.name])
            described.append(Field(entry.name, hint, default, required, quantity_of(hint)))
    return tuple(described)


def quantity_of(hint: Any) -> Quantity | None:
    return next((note for note in getattr(hint, "__metadata__", ()) if isinstance(note, Quantity)), None)


def _without_none(hint: Any) -> Any:
    if typing.get_origin(hint) in (typing.Union, types.UnionType):
        (hint,) = (option for option in typing.get_args(hint) if option is not type(None))
    return hint
