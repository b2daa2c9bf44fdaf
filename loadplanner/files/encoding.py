"""From the model's records to what `json_text.write` takes."""

import dataclasses
import functools
import typing
from collections.abc import Container, Mapping, Sequence
from fractions import Fraction
from json.encoder import encode_basestring
from operator import attrgetter
from typing import Any

from loadplanner.files.decoding import misspelt
from loadplanner.files.json_text import Verbatim, write
from loadplanner.model.items import Item
from loadplanner.model.plan import BuiltPallet, Load, Lot, PackedCarton, Piece
from loadplanner.model.quantities import Measure, Units
from loadplanner.model.record import Field, fields_of, quantity_of, set_fields
from loadplanner.model.validation import LONG_LIST

# Defaults are left out, but for these, which other programs read without looking first.
_ALWAYS: dict[type, tuple[str, ...]] = {
    Units: ("length", "weight", "volume"),
    Item: ("weight", "quantity"),
    Load: ("pieces",),
    BuiltPallet: ("pieces",),
    PackedCarton: ("contents",),
    Lot: ("quantity",),
}
_LENGTH_PLACES = 7


class Encoder:
    """`lengths_exact` turns false when a length has no short decimal in these units, as 1 mm has none in inches.

    `version` rises to that of the newest field that is written.
    """

    def __init__(self, units: Units, version: int = 1) -> None:
        self.units = units
        self.version = version
        self.lengths_exact = True
        self.has_own_keys = False
        self.number = functools.cache(self._number)
        self._length = functools.cache(functools.partial(self._number, Measure.LENGTH))
        self._text = functools.cache(write)

    def encode(self, value: Any, hint: Any = None) -> Any:
        if isinstance(value, (str, bool)):
            return value
        if isinstance(value, Piece) and not value.extra and not value.locked:
            return self._plain_piece(value)
        if quantity := quantity_of(hint):
            return self.number(quantity.measure, value)
        if dataclasses.is_dataclass(value):
            return self._record(value)
        if isinstance(value, Mapping):
            return {key: self.encode(entry, typing.get_args(hint)[1]) for key, entry in value.items()}
        inner = typing.get_args(hint)[0]
        if inner is Item and len(value) >= LONG_LIST:
            return self._long_list(value)
        return [self.encode(entry, inner) for entry in value]

    def _long_list(self, items: Sequence[Item]) -> list[Any]:
        """The same as `_record` gives for each, but written field by field, which is several times quicker."""
        entries = (self._entries(field, list(map(attrgetter(field.name), items))) for field in fields_of(Item))
        lines = (", ".join(filter(None, parts)) for parts in zip(*filter(None, entries), strict=True))
        return [
            self._record(item) if item.extra or "\n" in line else Verbatim(f"{{{line}}}")
            for item, line in zip(items, lines, strict=True)
        ]

    def _entries(self, field: Field, values: list[Any]) -> list[str]:
        """One field of each order line as text, with "" for a default. Empty if all have the default."""
        always, key = field.name in _ALWAYS[Item], f'"{field.name}": '
        if not always and values.count(field.default) == len(values):
            return []
        if not field.since.harmless:
            self.version = max(self.version, field.since.version)
        if field.hint in (str, Mapping[str, str]):
            return [key + _plain_json(value) if value != field.default else "" for value in values]
        written = set(values) - (set() if always else {field.default})
        if quantity := field.quantity:
            texts = {value: key + self._number(quantity.measure, value) for value in written}
        else:
            texts = {value: key + write(self.encode(value, field.hint), " ") for value in written}
        return [texts.get(value, "") for value in values]

    def _record(self, record: Any) -> dict[str, Any]:
        kind: type = type(record)
        always = () if isinstance(record, Lot) and record.pallet is not None else _ALWAYS.get(kind, ())
        entries = {}
        for field, value in set_fields(record, always):
            if value != field.default or field.name in always or getattr(value, "extra", None):
                plain = field.quantity and self.number(field.quantity.measure, value)
                entries[field.name] = plain or self.encode(value, field.hint)
                if field.since.version > self.version and not field.since.harmless:
                    self.version = field.since.version
        if extra := getattr(record, "extra", None):
            self.has_own_keys = True
            entries |= {self._own_key(key, kind, entries, extra): entry for key, entry in extra.items()}
        return entries

    def _own_key(self, key: str, kind: type, entries: Container[str], extra: Container[str]) -> str:
        """A key of the user's own that this version would take for one of its own is set apart by a prefix."""
        newer = tuple(field.name for field in fields_of(kind) if 1 < field.since.version <= self.version)
        if not misspelt(key, newer) and (key not in entries or key == "units"):
            return key
        while (key := f"own_{key}") in extra:
            pass
        return key

    def _plain_piece(self, piece: Piece) -> Verbatim:
        """Plans hold up to a million of these, so they skip the general route."""
        key, name = ("item", piece.item) if piece.item is not None else ("pallet", piece.pallet)
        at, size = ", ".join(map(self._length, piece.at)), ", ".join(map(self._length, piece.size))
        return Verbatim(f'{{"{key}": {self._text(name)}, "at": [{at}], "size": [{size}]}}')

    def _number(self, measure: Measure, value: int | Fraction) -> Verbatim:
        if (
            measure is Measure.LENGTH
            and self.units.length in ("in", "ft")
            and value * 10**_LENGTH_PLACES % self.units.scale(measure).numerator
        ):
            self.lengths_exact = False
        return Verbatim(format(self.units.to_user(measure, value), "f"))


def _plain_json(value: str | Mapping[str, str]) -> str:
    if isinstance(value, str):
        return encode_basestring(value)
    return (
        "{" + ", ".join([f"{encode_basestring(key)}: {encode_basestring(text)}" for key, text in value.items()]) + "}"
    )
