"""From parsed JSON to the model's records, led by their field descriptions."""

import difflib
import functools
import typing
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any, Literal

from loadplanner.files import json_text
from loadplanner.model.language import tr, translatable
from loadplanner.model.quantities import Measure, Quantity, Units
from loadplanner.model.record import Field, Record, fields_of, quantity_of
from loadplanner.model.validation import Flaw, Path, range_fault

Reader = Callable[[Any, Path], Any]

VERSION = 2
MAX_DEPTH = 50
_MOST_FLAWS = 1000
_NUMBERS = (int, Decimal)


class TooManyFlawsError(Exception):
    """Reading on would only fill the memory with complaints."""


class Decoder:
    """Gathers every fault in `flaws`; what it returns is usable only while there are none."""

    def __init__(self, units: Units, version: int = VERSION) -> None:
        self.units = units
        self.version = version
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
            entries = functools.partial(self._list, self._reader(arguments[0]), length)
            return functools.partial(self._triple, entries, {}) if length == 3 else entries
        if origin is Mapping:
            return functools.partial(self._mapping, self._reader(arguments[1]))
        if hint is str:
            return self._text
        if hint is bool:
            return self._flag
        readers = {field.name: self._reader(field.hint) for field in fields_of(hint) if self._knows(field)}
        early = {field.name: field for field in fields_of(hint) if field.since.harmless and not self._knows(field)}
        required = [field.name for field in fields_of(hint) if field.required]
        return functools.partial(self._record, hint, readers, required, early)

    def _knows(self, field: Field) -> bool:
        return field.since.version <= self.version

    def _flag_up(self, path: Path, message: str) -> None:
        self.flaws.append(Flaw(path, message))
        if len(self.flaws) >= _MOST_FLAWS:
            raise TooManyFlawsError

    def _refuse(self, value: Any, path: Path, sentence: str, **more: object) -> Any:
        self._flag_up(path, tr(sentence, value=_shown(value), **more))

    def _number(self, quantity: Quantity, known: dict[Any, Any], value: Any, path: Path) -> Any:
        if type(value) is not int and type(value) is not Decimal:
            return self._refuse(value, path, translatable("{value} must be a number, written without quotes."))
        if value not in known:
            if quantity.measure is Measure.COUNT and value != int(value):
                return self._refuse(value, path, translatable("{value} must be a whole number."))
            exact = self.units.to_model(quantity.measure, value)
            if fault := range_fault(quantity, exact, _shown(value)):
                return self._flag_up(path, fault)
            known[value] = exact
        return known[value]

    def _choice(self, options: tuple[str, ...], value: Any, path: Path) -> Any:
        if value in options:
            return value
        return self._refuse(value, path, translatable("{value} must be one of {options}."), options=", ".join(options))

    def _text(self, value: Any, path: Path) -> Any:
        if type(value) is int or isinstance(value, str):
            return str(value)
        return self._refuse(value, path, translatable("{value} must be text in quotes."))

    def _flag(self, value: Any, path: Path) -> Any:
        if isinstance(value, bool):
            return value
        return self._refuse(value, path, translatable("{value} must be true or false."))

    def _list(self, reader: Reader, length: int | None, value: Any, path: Path) -> Any:
        if length == 2 and (not isinstance(value, list) or len(value) != length):
            return self._refuse(value, path, translatable("{value} must be a pair, in square brackets."))
        if length and (not isinstance(value, list) or len(value) != length):
            return self._refuse(value, path, translatable("{value} must be a list of {count} numbers."), count=length)
        if not isinstance(value, list):
            return self._refuse(value, path, translatable("{value} must be a list, in square brackets."))
        return tuple([reader(entry, (*path, row)) for row, entry in enumerate(value)])

    def _triple(self, reader: Reader, known: dict[Any, Any], value: Any, path: Path) -> Any:
        """A large plan has a million places and sizes, made of few different numbers."""
        if type(value) is list and len(value) == 3:
            x, y, z = value
            if type(x) in _NUMBERS and type(y) in _NUMBERS and type(z) in _NUMBERS:
                if x in known and y in known and z in known:
                    return known[x], known[y], known[z]
                read = reader(value, path)
                known.update(pair for pair in zip(value, read, strict=True) if pair[1] is not None)
                return read
        return reader(value, path)

    def _mapping(self, reader: Reader, value: Any, path: Path) -> Any:
        if not isinstance(value, dict):
            return self._refuse(value, path, translatable("{value} must be an entry, in curly brackets."))
        return {key: reader(entry, (*path, key)) for key, entry in value.items()}

    def _if_it_suits(self, field: Field, value: Any) -> Any:
        """In an older file, a harmless field's name may also be a key of the user's own, with any value."""
        before = len(self.flaws)
        read = self._reader(field.hint)(value, ())
        suits = len(self.flaws) == before and read != field.default and (field.hint is not str or read is value)
        del self.flaws[before:]
        return read if suits else None

    def _record(
        self,
        kind: type,
        readers: dict[str, Reader],
        required: list[str],
        early: dict[str, Field],
        value: Any,
        path: Path,
    ) -> Any:
        if not isinstance(value, dict):
            return self._refuse(value, path, translatable("{value} must be an entry, in curly brackets."))
        known: dict[str, Any] = {}
        extra: dict[str, Any] = {}
        for key, entry in value.items():
            if key in early and (read := self._if_it_suits(early[key], entry)) is not None:
                known[key] = read
            elif key not in readers:
                extra[key] = entry
                if _depth(entry) > MAX_DEPTH:
                    self._flag_up((*path, key), tr("This is nested more than {most} levels deep.", most=MAX_DEPTH))
            elif entry is not None:
                known[key] = readers[key](entry, (*path, key))
        for key in extra:
            if (meant := misspelt(key, tuple(readers))) and meant not in known and meant not in required:
                self._flag_up((*path, key), tr('This key is not known. Write "{key}" if that is meant.', key=meant))
        missing = [name for name in required if name not in known]
        for name in missing:
            if near := difflib.get_close_matches(name, extra, 1):
                self._flag_up((*path, name), tr('This key is missing. Is it spelt "{key}" here?', key=near[0]))
            else:
                self._flag_up((*path, name), tr("This key is missing. Add it."))
        if extra and issubclass(kind, Record):
            known["extra"] = extra
        return None if missing else kind(**known)


@functools.lru_cache(maxsize=1000)
def misspelt(key: str, names: tuple[str, ...]) -> str | None:
    """The name that `key` is but for case, spacing or two swapped letters. Keeping it as unknown would drop a limit."""
    letters = "".join(filter(str.isalnum, key.casefold()))[:50]
    swaps = {letters[:at] + letters[at + 1] + letters[at] + letters[at + 2 :] for at in range(1, len(letters) - 1)}
    return next((name for name in names if name.replace("_", "") in {letters, *swaps}), None)


def _shown(value: Any) -> str:
    return tr("This") if isinstance(value, dict | list) else json_text.write(value)[:60]


def _depth(value: Any) -> int:
    depth, level = 0, [value]
    while nests := [each for each in level if isinstance(each, dict | list)]:
        depth += 1
        level = [entry for nest in nests for entry in (nest.values() if isinstance(nest, dict) else nest)]
    return depth
