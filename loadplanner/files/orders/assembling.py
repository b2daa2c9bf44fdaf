"""Joins the order lines with the rest of the job."""

import unicodedata
from collections import Counter
from dataclasses import replace

from loadplanner.files.cells.cell import quoted, text_of
from loadplanner.files.orders.consignees import with_customers
from loadplanner.files.orders.hazards import kept_apart
from loadplanner.files.orders.headings import read_heading
from loadplanner.files.orders.lines import Lines
from loadplanner.files.orders.table import Table
from loadplanner.files.presets import presets
from loadplanner.files.tables.findings import Finding
from loadplanner.files.workbook.reading import Frame
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.pallets import Pallet
from loadplanner.model.validation import job_flaws


def assemble(table: Table, lines: Lines, frame: Frame, pallets: tuple[Pallet, ...]) -> Job:
    """`pallets` are those of the item master, which a line may name as it may a preset."""
    job = replace(frame.job, units=lines.units, items=tuple(lines.items))
    if not table.literal:
        job = _spelt_alike(table, _by_section(table, job, lines), lines)
        job = kept_apart(table, _with_pallets(with_customers(table, job, lines), pallets))
    # A record that could not be read would be missed here a second time.
    if not any(each.level == "problem" and each.sheet != table.found.sheet for each in table.found.all):
        _report_flaws(table, job, lines, frame)
    return job


def _by_section(table: Table, job: Job, lines: Lines) -> Job:
    """Rows such as "Customer: Acme" name the customer of the lines below them."""
    starts = {}
    for row in table.body.notes if not table.first("customer") else ():
        label, _, name = " ".join(map(text_of, table.cells.rows[row])).replace("：", ":").partition(":")
        if read_heading(label).terms == ("customer",) and name.strip() and ":" not in name:
            starts[row] = " ".join(name.split())
    if len(set(starts.values())) < 2:
        return job
    table.found.note(tr("The customers are read from the rows between the lines."))
    customers: dict[int, str | None] = {}
    current: str | None = None
    for row in sorted({*starts, *lines.rows}):
        customers[row] = current = starts.get(row, current)
    return replace(
        job,
        items=tuple(replace(item, customer=customers[row]) for item, row in zip(job.items, lines.rows, strict=True)),
    )


def _spelt_alike(table: Table, job: Job, lines: Lines) -> Job:
    """ "BROWN" and "Brown." are the customer Brown."""
    items = list(job.items)
    listed = {"customer": [*job.customer_by_id], "group": [], "set": [], "stack_code": []}
    for field, names in listed.items():
        used = Counter(name for item in items if (name := getattr(item, field)))
        changes = _respellings(used, names)
        for place, item in enumerate(items if changes else ()):
            if (name := getattr(item, field)) in changes:
                items[place] = replace(item, **{field: changes[name]})  # type: ignore[arg-type]
                message = tr("{name} is read as {other}.", name=quoted(name), other=quoted(changes[name]))
                table.found.note(message, lines.rows[place])
    return replace(job, items=tuple(items))


def _respellings(used: Counter[str], listed: list[str]) -> dict[str, str]:
    """The spelling that is listed wins, and else the most frequent."""
    spellings: dict[str, str] = {}
    changes = {}
    for name in (*listed, *(name for name, _ in used.most_common())):
        bare = " ".join(unicodedata.normalize("NFKC", name).casefold().split()).rstrip(".")
        if spellings.setdefault(bare, name) != name and name not in listed:
            changes[name] = spellings[bare]
    return changes


def _with_pallets(job: Job, others: tuple[Pallet, ...]) -> Job:
    offered = {pallet.id: pallet for pallet in (*presets().pallets, *others)}
    named = dict.fromkeys(item.pallet for item in job.items if item.pallet and item.pallet not in job.pallet_by_id)
    return replace(job, pallets=job.pallets + tuple(offered[name] for name in named if name in offered))


def _report_flaws(table: Table, job: Job, lines: Lines, frame: Frame) -> None:
    for flaw in job_flaws(job):
        section, place, name = (*flaw.path, None, None, None)[:3]
        if section == "items" and isinstance(place, int):
            column = table.first(str(name))
            table.found.problem(flaw.message, lines.rows[place], column.index if column else None)
        else:
            sheet, row = frame.places.get((str(section), place if isinstance(place, int) else -1), ("", None))
            table.found.all.append(Finding("problem", flaw.sentence(job), sheet, row))
