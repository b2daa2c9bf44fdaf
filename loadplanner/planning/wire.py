"""Packs values for the pipe from a worker.

A load that the receiver still holds arrives as that very object. A stream of large plans then costs the window
only the loads that changed: to unpack, to price and to check.
"""

import dataclasses
import hashlib
import io
import pickle
import threading
from operator import attrgetter
from typing import Any
from weakref import WeakValueDictionary

from loadplanner.model.collector import interned
from loadplanner.model.plan import Load, Piece

_COLUMNS = "size", "item", "pallet", "locked", "loaded"
_received: WeakValueDictionary[bytes, Load] = WeakValueDictionary()
_receiving = threading.Lock()


def packed(value: object) -> bytes:
    stream = io.BytesIO()
    _Packer(stream, pickle.HIGHEST_PROTOCOL).dump(value)
    return stream.getvalue()


def unpacked(message: bytes) -> Any:
    return pickle.loads(message)


class _Packer(pickle.Pickler):
    def reducer_override(self, value: object) -> Any:
        if not isinstance(value, Load) or any(piece.extra for piece in value.pieces):
            return NotImplemented
        starts = [[piece.at[axis] for piece in value.pieces] for axis in range(3)]
        columns = [list(map(attrgetter(name), value.pieces)) for name in _COLUMNS]
        return _load, (pickle.dumps((_fields_of(value), starts, columns), pickle.HIGHEST_PROTOCOL),)


def _fields_of(load: Load) -> dict[str, Any]:
    return {field.name: getattr(load, field.name) for field in dataclasses.fields(load) if field.name != "pieces"}


def _load(fields: bytes) -> Load:
    key = hashlib.sha256(fields).digest()
    with _receiving:
        load = _received.get(key)
        if load is None:
            own, starts, columns = pickle.loads(fields)
            corners = zip(*map(interned, starts), strict=True)
            load = _received[key] = Load(pieces=tuple(map(Piece, corners, *columns)), **own)
            # Counted here, off the window's thread.
            load.tally  # noqa: B018
    return load
