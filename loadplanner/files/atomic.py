"""Writing a file so that a failure leaves the old one whole."""

import contextlib
import os
import re
import secrets
import shutil
import time
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeVar

from loadplanner.model.errors import InputError
from loadplanner.model.language import tr

_SCRATCH = re.compile(r"\.([0-9a-f]{8})-[0-9a-f]{12}\.saving(\.[^.]*)?")
_ABANDONED_SECONDS = 24 * 3600
# A virus scanner or a search index opens each new file for a moment, and Windows then refuses to replace it.
_RETRY_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.75, 1.0)
_LARGEST_TRIAL = 4 * 2**20

Result = TypeVar("Result")


def write_whole(path: str | os.PathLike[str], content: bytes) -> None:
    with replacing(path) as scratch, _patiently(lambda: scratch.open("wb")) as file:
        file.write(content)


@contextlib.contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Yields a scratch path beside `path`, and puts it in `path`'s place once it is safely on disk."""
    target = Path(os.path.realpath(path))
    with _scratch_for(path) as scratch:
        yield scratch
        with _patiently(lambda: scratch.open("r+b")) as file:
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, scratch)
        _patiently(lambda: scratch.replace(target))


def check_writable(path: str | os.PathLike[str], size: int = 1) -> None:
    """Finds out before long work, by trying, that the folder is closed, the disk is full or the file is in use."""
    with _scratch_for(path) as scratch:
        with scratch.open("wb") as file:
            file.write(bytes(min(size, _LARGEST_TRIAL)))
            file.flush()
            os.fsync(file.fileno())
        if os.path.exists(path):
            _patiently(lambda: Path(path).open("r+b")).close()  # noqa: SIM115


@contextlib.contextmanager
def _scratch_for(path: str | os.PathLike[str]) -> Iterator[Path]:
    _check_replaceable(path)
    target = Path(os.path.realpath(path))
    mark = f"{zlib.crc32(os.fsencode(target.name)):08x}"
    scratch = target.parent / f".{mark}-{secrets.token_hex(6)}.saving{target.suffix}"
    try:
        _sweep(target.parent, mark)
        scratch.touch(exist_ok=False)
        yield scratch
    except OSError as error:
        message = tr(
            "{file} cannot be saved ({reason}). Nothing was overwritten. "
            "Check the folder, free some space, or close the program that has it open.",
            file=path,
            reason=error.strerror or error,
        )
        raise InputError(message) from error
    finally:
        with contextlib.suppress(OSError):
            scratch.unlink()


def _patiently(attempt: Callable[[], Result]) -> Result:
    for pause in _RETRY_PAUSES:
        try:
            return attempt()
        except PermissionError:
            time.sleep(pause)
    return attempt()


def _check_replaceable(path: str | os.PathLike[str]) -> None:
    if os.path.exists(path) and not os.path.isfile(path):
        raise InputError(tr("{file} cannot be saved, as it is not an ordinary file. Choose another name.", file=path))
    # Replacing needs only the folder's permission, and would go straight past the file's own.
    if os.path.exists(path) and not os.access(path, os.W_OK):
        raise InputError(tr("{file} is read-only. Save under another name.", file=path))


def _sweep(folder: Path, mark: str) -> None:
    """Removes what killed saves left: all for this file, and for other files what is too old to be in use."""
    with contextlib.suppress(OSError):
        for name in os.listdir(folder):
            if match := _SCRATCH.fullmatch(name):
                with contextlib.suppress(OSError):
                    if match[1] == mark or time.time() - (folder / name).stat().st_mtime > _ABANDONED_SECONDS:
                        (folder / name).unlink()
