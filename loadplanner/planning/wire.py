"""Packs values for the pipe from a worker.

A load that the receiver still holds arrives as that very object. A stream of large plans then costs the window
only the loads that changed: to unpack, to price and to check.
"""

import dataclasses
import hashlib
import io
import pickle
import threading
from typing import Any
from weakref import WeakValueDictionary

from loadplanner.model.plan import Load, Piece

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
        rows = [(piece.at, piece.size, piece.item, piece.pallet, piece.locked, piece.loaded) for piece in value.pieces]
        return _load, (pickle.dumps((_fields_of(value), rows), pickle.HIGHEST_PROTOCOL),)


def _fields_of(load: Load) -> dict[str, Any]:
    return {field.name: getattr(load, field.name) for field in dataclasses.fields(load) if field.name != "pieces"}


def _load(fields: bytes) -> Load:
    key = hashlib.sha256(fields).digest()
    with _receiving:
        load = _received.get(key)
        if load is None:
            own, rows = pickle.loads(fields)
            load = _received[key] = Load(pieces=tuple([Piece(*row) for row in rows]), **own)
            # Counted here, off the window's thread.
            load.tally  # noqa: B018
    return load
