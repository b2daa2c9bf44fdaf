"""Keeps CBC off the standard output. It prints its linear programs whatever `verbose` says."""

import contextlib
import ctypes
import functools
import os
import sys
import threading
from collections.abc import Iterator

_lock = threading.Lock()
_solving = 0
_saved: int | None = None


@contextlib.contextmanager
def silenced() -> Iterator[None]:
    """Threads may overlap here: the first to come diverts the output, and the last to go restores it."""
    global _solving, _saved
    with _lock:
        if not _solving:
            _saved = _divert()
        _solving += 1
    try:
        yield
    finally:
        with _lock:
            _solving -= 1
            if not _solving and _saved is not None:
                ctypes.CDLL(None).fflush(None)
                os.dup2(_saved, 1)
                os.close(_saved)


def _divert() -> int | None:
    """A copy of the standard output, if it has to be restored."""
    if sys.platform == "win32":
        _mute_msvcrt()
        return None
    try:
        if sys.stdout:
            sys.stdout.flush()
        saved = os.dup(1)
    except (OSError, ValueError):
        return None
    with open(os.devnull, "wb") as sink:
        os.dup2(sink.fileno(), 1)
    return saved


class _Stream(ctypes.Structure):
    """FILE, as msvcrt's stdio.h declares it."""

    _fields_ = (
        ("ptr", ctypes.c_void_p),
        ("cnt", ctypes.c_int),
        ("base", ctypes.c_void_p),
        ("flag", ctypes.c_int),
        ("file", ctypes.c_int),
        ("charbuf", ctypes.c_int),
        ("bufsiz", ctypes.c_int),
        ("tmpfname", ctypes.c_void_p),
    )


@functools.cache
def _mute_msvcrt() -> None:
    """On Windows CBC prints through msvcrt, a C runtime that Python does not use, so it can stay muted.

    Its stream is pointed elsewhere, since dup2 would close the handle that both runtimes share.
    """
    runtime = ctypes.CDLL("msvcrt")
    streams = runtime["__iob_func"]
    streams.restype = ctypes.POINTER(_Stream)
    streams()[1].file = runtime._open(b"NUL", os.O_WRONLY)
