"""Opens an order file by what it holds, whatever its name says."""

import io
import os
import zipfile
from pathlib import Path

from loadplanner.files.tables.book import MAX_BYTES, MAX_SHEETS, MAX_UNPACKED_BYTES, Book, Progress, Sheet
from loadplanner.files.tables.encodings import decode
from loadplanner.files.tables.text import text_book
from loadplanner.model.collector import uncollected
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


@uncollected()
def load_book(
    path: str | os.PathLike[str], encoding: str | None = None, separator: str | None = None, progress: Progress = float
) -> Book:
    """`encoding` and `separator` are for text, and are found out when not given."""
    source = str(path)
    content = _content(source)
    if content.startswith((_ZIP, _COMPOUND_FILE)):
        return Book(source, _workbook(content, source, progress))
    text, encoding, guessed = decode(content, source, encoding)
    if 0 < (nuls := text.rstrip("\0").count("\0")) <= len(text) // 100 + 1:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(tr("{file}, line {line}: holds a NUL character. Remove it.", file=source, line=line))
    if nuls or text.lstrip().lower().startswith(("%pdf", "<?xml", "<html", "<!doctype", "<table")):
        raise InputError(
            tr(
                "{file}: is neither a workbook nor a table in plain text. "
                "Open it in a spreadsheet program and save it as .xlsx or CSV.",
                file=source,
            )
        )
    book = text_book(text, source, separator)
    book.encoding, book.encoding_guessed = encoding, guessed
    return book


def _content(source: str) -> bytes:
    try:
        with Path(source).open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except OSError as error:
        message = tr(
            "{file}: cannot be opened ({why}). Check the name and the folder.", file=source, why=error.strerror
        )
        raise InputError(message) from error
    if len(content) > MAX_BYTES:
        megabytes = MAX_BYTES // 2**20
        raise InputError(
            tr("{file}: is over the {size} MB limit for an order file. Split it.", file=source, size=megabytes)
        )
    return content


def _workbook(content: bytes, source: str, progress: Progress) -> list[Sheet]:
    try:
        if content.startswith(_ZIP):
            return _zipped(content, source, progress)
        from loadplanner.files.tables.xls import read_xls

        return read_xls(content, source)
    except (InputError, MemoryError):
        raise
    except BaseException as error:
        # Damaged files make the libraries raise almost anything, and calamine's panics are no `Exception`.
        if not isinstance(error, Exception) and type(error).__name__ != "PanicException":
            raise
        raise InputError(
            tr(
                "{file}: is cut off, damaged, protected by a password or not a workbook. "
                "Open it in a spreadsheet program and save it as .xlsx without a password.",
                file=source,
            )
        ) from error


def _zipped(content: bytes, source: str, progress: Progress) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    from loadplanner.files.tables import ods, xlsx

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            megabytes = MAX_UNPACKED_BYTES // 2**20
            raise InputError(tr("{file}: unpacks to over the {size} MB limit. Split it.", file=source, size=megabytes))
        surveys = (ods if "content.xml" in archive.namelist() else xlsx).survey(archive, source)
    if len(surveys) > MAX_SHEETS:
        raise InputError(tr("{file}: has over the limit of {count} sheets. Split it.", file=source, count=MAX_SHEETS))
    sheets = []
    with CalamineWorkbook.from_filelike(io.BytesIO(content)) as workbook:
        for index, (about, survey) in enumerate(zip(workbook.sheets_metadata, surveys, strict=True)):
            progress((index + 0.5) / len(surveys))
            if about.typ == SheetTypeEnum.WorkSheet:
                rows = workbook.get_sheet_by_index(index).to_python(skip_empty_area=False)
                hidden = about.visible != SheetVisibleEnum.Visible
                sheets.append(survey.applied_to(Sheet(about.name, list(map(list, rows)), hidden=hidden)))
    return sheets
