"""From parsed JSON to the model's records, led by their field descriptions."""

import difflib
import functools
import typing
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any, Literal

from loadplanner.files import json_text
from loadplanner.model.quantities import Measure, Quantity, Units
from loadplanner.model.record import Record, fields_of, quantity_of
from loadplanner.model.validation import Flaw, Path, range_fault

Reader = Callable[[Any, Path], Any]


class Decoder:
    """Gathers every fault in `flaws`; what it returns is usable only while there are none."""

    def __init__(self, units: Units) -> None:
        self.units = units
        self.flaws: list[Flaw] = []
        self._readers: dict[Any, Reader] = {}

    def read(self, hint: Any, value: Any, path: Path = ()) -> Any:
        return self._reader(hint)(value, path)

    def _reader(self, hint: Any) -> Reader:
        if hint not in self._readers:
            self._readers[hint] = self._make_reader(hint)
        return self._readers[hint]

    def _make_reader(self, hint: Any) -> Reader:
        origin, arguments = typing.get_origin(hint), typing.get_args(hint)
        if quantity := quantity_of(hint):
            return functools.partial(self._number, quantity, {})
        if origin is Literal:
            return functools.partial(self._choice, arguments)
        if origin is tuple:
            length = None if arguments[-1] is ... else len(arguments)
            return functools.partial(self._list, self._reader(arguments[0]), length)
        if origin is Mapping:
            return functools.partial(self._mapping, self._reader(arguments[1]))
        if hint is str:
            return self._text
        if hint is bool:
            return self._flag
        readers = {field.name: self._reader(field.hint) for field in fields_of(hint)}
        required = [field.name for field in fields_of(hint) if field.required]
        return functools.partial(self._record, hint, readers, required)

    def _refuse(self, value: Any, path: Path, fault: str) -> Any:
        shown = "this" if isinstance(value, dict | list) else json_text.write(value)[:60]
        self.flaws.append(Flaw(path, f"{shown} {fault}."))

    def _number(self, quantity: Quantity, known: dict[Any, Any], value: Any, path: Path) -> Any:
        if type(value) is not int and type(value) is not Decimal:
            return self._refuse(value, path, "must be a number, written without quotes")
        if value not in known:
            if quantity.measure is Measure.COUNT and value != int(value):
                return self._refuse(value, path, "must be a whole number")
            exact = self.units.to_model(quantity.measure, value)
            if fault := range_fault(quantity, exact):
                return self._refuse(value, path, fault)
            known[value] = exact
        return known[value]

    def _choice(self, options: tuple[str, ...], value: Any, path: Path) -> Any:
        return value if value in options else self._refuse(value, path, f"must be one of {', '.join(options)}")

    def _text(self, value: Any, path: Path) -> Any:
        if type(value) is int:
            return str(value)
        return value if isinstance(value, str) else self._refuse(value, path, "must be text in quotes")

    def _flag(self, value: Any, path: Path) -> Any:
        return value if isinstance(value, bool) else self._refuse(value, path, "must be true or false")

    def _list(self, reader: Reader, length: int | None, value: Any, path: Path) -> Any:
        if not isinstance(value, list) or length not in (None, len(value)):
            return self._refuse(value, path, f"must be a list{f' of {length} numbers' if length else ''} in [ ]")
        return tuple([reader(entry, (*path, row)) for row, entry in enumerate(value)])

    def _mapping(self, reader: Reader, value: Any, path: Path) -> Any:
        if not isinstance(value, dict):
            return self._refuse(value, path, "must be an entry in { }")
        return {key: reader(entry, (*path, key)) for key, entry in value.items()}

    def _record(self, kind: type, readers: dict[str, Reader], required: list[str], value: Any, path: Path) -> Any:
        if not isinstance(value, dict):
            return self._refuse(value, path, "must be an entry in { }")
        known, extra = {}, {}
        for key, entry in value.items():
            if key not in readers:
                extra[key] = entry
            elif entry is not None:
                known[key] = readers[key](entry, (*path, key))
        missing = [name for name in required if name not in known]
        for name in missing:
            near = difflib.get_close_matches(name, extra, 1)
            self.flaws.append(
                Flaw((*path, name), f"is missing. {f'Is it spelt {near[0]} here?' if near else 'Add it.'}")
            )
        if extra and issubclass(kind, Record):
            known["extra"] = extra
        return None if missing else kind(**known)
