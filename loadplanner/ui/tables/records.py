"""Puts the values of cells back into a record. None stands for an emptied cell."""

import typing
from collections.abc import Mapping
from typing import Any

from loadplanner.model.record import fields_of
from loadplanner.model.validation import Path


class IncompleteError(ValueError):
    """`paths` are the fields that still need a value."""

    def __init__(self, paths: list[Path]) -> None:
        super().__init__(paths)
        self.paths = paths


def with_values(kind: type, record: Any, values: Mapping[Path, Any]) -> Any:
    """The record, or a new one in place of None, with these values in it."""
    missing: list[Path] = []
    changed = _merged(kind, record, values, (), missing)
    if missing:
        raise IncompleteError(missing)
    return changed


def _merged(hint: Any, current: Any, values: Mapping[Path, Any], path: Path, missing: list[Path]) -> Any:
    if () in values:
        return values[()]
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    if origin is Mapping:
        entries = dict(current) | {key: value for (key,), value in values.items()}
        return {key: value for key, value in entries.items() if value is not None}
    if origin is tuple and arguments[-1] is ...:
        return tuple(each for each in typing.get_args(arguments[0]) if values.get((each,), each in current))
    if origin is tuple:
        parts = tuple(values.get((place,), current and current[place]) for place in range(len(arguments)))
        missing += [(*path, place) for place, part in enumerate(parts) if part is None]
        return parts
    return _record(hint, current, values, path, missing)


def _record(kind: type, current: Any, values: Mapping[Path, Any], path: Path, missing: list[Path]) -> Any:
    parts, lacking, given = {}, [], False
    for field in fields_of(kind):
        blank = None if field.required else field.default
        part = blank if current is None else getattr(current, field.name)
        if inner := {key[1:]: value for key, value in values.items() if key[0] == field.name}:
            part = _merged(field.hint, part, inner, (*path, field.name), missing)
        parts[field.name] = blank if part is None else part
        given = given or parts[field.name] != blank
        if part is None and field.required:
            lacking.append((*path, field.name))
    # Emptying the last cell of a door, a tariff or the like takes it away; a typed 0 does not.
    if path and not given and all(value is None for value in values.values()):
        return None
    missing += lacking
    if getattr(current, "extra", None):
        parts["extra"] = current.extra
    return None if lacking else kind(**parts)
