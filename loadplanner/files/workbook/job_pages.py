"""A job as tables: one for each of its lists, one for its rules, and one for its name and units."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from loadplanner.files.workbook.leaf_cells import Written, written
from loadplanner.files.workbook.schema import FORMAT, SECTIONS, Leaf, Row, leaves, rows_of, sheet_name
from loadplanner.model.job import Job
from loadplanner.model.quantities import Units

_FIRST = ("id", "name", "customer", "quantity", "length", "width", "height", "weight")


@dataclass(frozen=True)
class Page:
    name: str
    headings: Sequence[str]
    rows: Iterable[Sequence[Written]]


def job_pages(job: Job) -> list[Page]:
    pages = [
        _section(section, getattr(job, section), job.units)
        for section in SECTIONS
        if section == "items" or getattr(job, section)
    ]
    (settings,) = rows_of(job)
    lines = {
        leaf: (
            leaf.heading(job.units),
            written(leaf, settings[leaf.place], job.units) if leaf.place in settings else "",
        )
        for leaf in _keyed(Job, [settings])
        if leaf.form != "record" or leaf.place in settings
    }
    rules = Page("Rules", ("Rule", "Value"), [line for leaf, line in lines.items() if leaf.path[0] == "rules"])
    own = [line for leaf, line in lines.items() if leaf.path[0] != "rules"]
    return [*pages, rules, Page("Job", ("Setting", "Value"), [FORMAT, *own])]


def in_order(kind: type) -> list[Leaf]:
    """The columns that everyone needs come first."""
    first: dict[tuple[str, ...], int] = {(name,): place for place, name in enumerate(_FIRST)}
    return sorted(leaves(kind), key=lambda leaf: first.get(leaf.path, len(first)))


def _keyed(kind: type, rows: Sequence[Row]) -> list[Leaf]:
    """The columns, with one for each key that a mapping has."""
    columns = []
    for leaf in in_order(kind):
        if leaf.form == "mapping":
            keys = dict.fromkeys(place[-1] for row in rows for place in row if place[:-1] == leaf.path)
            columns += [replace(leaf, key=key) for key in keys]
        else:
            columns.append(leaf)
    return columns


def _section(section: str, records: Sequence[Any], units: Units) -> Page:
    """A column in which all have the default is left out, unless it is all that shows that a part is there."""
    rows = [row | {("id",): record.id} for record in records for row in rows_of(record)]
    columns = _keyed(SECTIONS[section], rows)
    needed = {leaf for leaf in columns if any(row.get(leaf.place, leaf.default) != leaf.default for row in rows)}
    for leaf in columns:
        basic = len(leaf.path) == 1 and leaf.path[0] in _FIRST[3:] and section == "items"
        if basic or leaf.path == ("id",) or _shows_a_part(leaf, needed, rows):
            needed.add(leaf)
    columns = [leaf for leaf in columns if leaf in needed]
    cells = ([written(leaf, row[leaf.place], units) if leaf.place in row else "" for leaf in columns] for row in rows)
    return Page(sheet_name(section), [leaf.heading(units) for leaf in columns], cells)


def _shows_a_part(leaf: Leaf, needed: set[Leaf], rows: Sequence[Row]) -> bool:
    """As a rate of 0 shows that a customer has an LTL tariff at all."""
    fellows = [each.place for each in needed if each.path[:-1] == leaf.path[:-1]]
    return len(leaf.path) > 1 and any(leaf.place in row and not any(each in row for each in fellows) for row in rows)
