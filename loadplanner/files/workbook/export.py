"""Writes a job and its plan as a workbook or as CSV. Either imports back to the same job."""

import csv
import io
import os
import re
from itertools import chain, islice

from loadplanner.files.atomic import replacing
from loadplanner.files.tables.text import FORMULA_START
from loadplanner.files.workbook.job_pages import Page, job_pages
from loadplanner.files.workbook.leaf_cells import Written, as_text
from loadplanner.files.workbook.plan_pages import plan_pages
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan

_SAMPLE_ROWS = 100


def write_workbook(path: str | os.PathLike[str], job: Job, plan: Plan | None = None) -> None:
    from loadplanner.files.workbook.styling import body_cell, heading_cell, new_sheet
    from loadplanner.files.workbook.writing import new_workbook

    with new_workbook(path) as workbook:
        for page in _pages(job, plan):
            rows = iter(page.rows)
            sample = list(islice(rows, _SAMPLE_ROWS))
            sheet = new_sheet(workbook, page.name, page.headings, sample)
            sheet.append([heading_cell(sheet, heading) for heading in page.headings])
            for row in chain(sample, rows):
                sheet.append([body_cell(sheet, value) for value in row])


def write_csv(path: str | os.PathLike[str], job: Job, plan: Plan | None = None) -> None:
    """The sheets one under another, each after its name in square brackets. The byte-order mark is for Excel."""
    text = io.StringIO()
    writer = csv.writer(text)
    for page in _pages(job, plan):
        writer.writerows([[f"[{page.name}]"], page.headings])
        for row in page.rows:
            text.write(",".join(map(_csv_cell, row)) + "\r\n")
        writer.writerow([])
    with replacing(path) as scratch:
        scratch.write_bytes(text.getvalue().encode("utf-8-sig", "backslashreplace"))


def _pages(job: Job, plan: Plan | None) -> list[Page]:
    return [*(plan_pages(job, plan) if plan else ()), *job_pages(job)]


def _csv_cell(value: Written) -> str:
    """Text that a spreadsheet would run gets an apostrophe. Any separator is quoted, as each country has its own."""
    if not isinstance(value, str):
        return as_text(value)
    text = f"'{value}" if FORMULA_START.match(value) else value
    return '"' + text.replace('"', '""') + '"' if re.search(r'[,;|"\t\r\n]|^ | $', text) else text
