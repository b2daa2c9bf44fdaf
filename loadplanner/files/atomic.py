"""Writing a file so that a failure leaves the old one whole."""

import contextlib
import os
import secrets
import shutil
from collections.abc import Iterator
from pathlib import Path

from loadplanner.model.errors import InputError
from loadplanner.model.language import tr


@contextlib.contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Yields a scratch path beside `path`, and puts it in `path`'s place once it is safely on disk."""
    target = Path(os.path.realpath(path))
    scratch = target.parent / f".{secrets.token_hex(6)}.saving{target.suffix}"
    try:
        if target.exists() and not target.is_file():
            raise InputError(
                tr("{file} cannot be saved, as it is not an ordinary file. Choose another name.", file=path)
            )
        # Replacing needs only the folder's permission, and would go straight past the file's own.
        if target.exists() and not os.access(target, os.W_OK):
            raise InputError(tr("{file} is read-only. Save under another name.", file=path))
        scratch.touch(exist_ok=False)
        yield scratch
        with scratch.open("r+b") as file:
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, scratch)
        scratch.replace(target)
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
