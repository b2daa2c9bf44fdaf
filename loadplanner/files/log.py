"""The local log, where the details of an unexpected error go."""

import contextlib
import logging
from collections.abc import Iterator
from logging.handlers import RotatingFileHandler
from pathlib import Path

from loadplanner.files.user_files import state_folder

log = logging.getLogger("loadplanner")


def log_path() -> Path:
    return state_folder() / "loadplanner.log"


@contextlib.contextmanager
def logging_to_file() -> Iterator[None]:
    try:
        log_path().parent.mkdir(parents=True, exist_ok=True)
        handler: logging.Handler = RotatingFileHandler(log_path(), maxBytes=2**20, backupCount=1, encoding="utf-8")
    except OSError:
        handler = logging.StreamHandler()
    handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(name)s: %(message)s"))
    log.addHandler(handler)
    try:
        yield
    finally:
        log.removeHandler(handler)
        handler.close()
