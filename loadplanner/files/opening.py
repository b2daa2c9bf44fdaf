"""Reading and saving a job, whichever kind of file holds it."""

import logging
import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from loadplanner.files.jobfile import SUFFIX, read_job_file, save_job_file
from loadplanner.files.presets import with_vehicles
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan

ORDER_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt")
TABLE_SUFFIXES = (".xlsx", ".csv")

log = logging.getLogger(__name__)


def read(
    path: str | os.PathLike[str],
    *,
    length_unit: str | None = None,
    weight_unit: str | None = None,
    vehicles: Iterable[str] = (),
    on_message: Callable[[str], None] = log.warning,
    answers: Mapping[str, str] | None = None,
    practice: bool = True,
) -> tuple[Job, Plan | None]:
    """The job in a job file, workbook or CSV file, and its plan if it has one. Raises InputError.

    The units are for figures of an order file that name none, and `vehicles` adds presets such as "40HC".
    `on_message` gets each warning about an order file, and `answers` are to its questions, as `--answer` takes them.
    With `practice`, the job of an order file starts with good practice on, unless it has a Rules sheet.
    """
    if is_job_file(path):
        job, plan = read_job_file(path)
    else:
        from loadplanner.files.orders.corrections import Corrections
        from loadplanner.files.orders.importer import read_orders
        from loadplanner.files.tables.loading import load_book

        said = Corrections(length_unit=length_unit, weight_unit=weight_unit, answers=answers or {})
        reading = read_orders(load_book(path), said, practice=practice)
        for message in reading.messages("warning"):
            on_message(message)
        job, plan = reading.accepted(), None
    return with_vehicles(job, [vehicles] if isinstance(vehicles, str) else vehicles), plan


def save(path: str | os.PathLike[str], job: Job, plan: Plan | None = None) -> None:
    """Writes a job file, or a workbook or CSV file if the name ends in .xlsx or .csv. Raises InputError.

    A save that fails leaves the old file whole.
    """
    suffix = Path(path).suffix.lower()
    if suffix in TABLE_SUFFIXES:
        from loadplanner.files.workbook.export import write_csv, write_workbook

        (write_csv if suffix == ".csv" else write_workbook)(path, job, plan)
    else:
        check_name(path)
        save_job_file(path, job, plan)


def check_name(path: str | os.PathLike[str]) -> None:
    """Refuses a name that promises a kind of file which `save` does not write."""
    if Path(path).suffix.lower() in (".xls", ".xlsm", ".ods", ".pdf"):
        raise InputError(tr("{file}: give a name that ends in .loadplan, .xlsx or .csv.", file=path))


def is_job_file(path: str | os.PathLike[str]) -> bool:
    """By its name or, failing that, by its first character. Raises InputError for a file that cannot be opened."""
    try:
        with Path(path).open("rb") as file:
            if Path(path).suffix.lower() in (SUFFIX, ".json"):
                return True
            return file.read(256).lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n").startswith(b"{")
    except OSError as error:
        message = tr("{file}: cannot be opened ({why}). Check the name and the folder.", file=path, why=error.strerror)
        raise InputError(message) from error
