"""A new workbook that is saved whole or not at all."""

import contextlib
import io
import os
from collections.abc import Iterator

from openpyxl import Workbook

from loadplanner.files.atomic import replacing


@contextlib.contextmanager
def new_workbook(path: str | os.PathLike[str]) -> Iterator[Workbook]:
    with replacing(path) as scratch, scratch.open("wb") as file:
        workbook, content = Workbook(write_only=True), io.BytesIO()
        try:
            yield workbook
            workbook.save(content)
        except OSError:
            _abandon(workbook)
            raise
        file.write(content.getvalue())


def _abandon(workbook: Workbook) -> None:
    """Each sheet streams to a temporary file, and on a full disk would print a traceback as it is collected."""
    for sheet in workbook.worksheets:
        for stream in ("_rows", "_writer"):
            with contextlib.suppress(Exception):
                getattr(sheet, stream).close()
