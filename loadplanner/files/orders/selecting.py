"""Cells that are left blank under their first row, and the part of a file that is wanted today."""

import re

from loadplanner.files.cells.cell import quoted
from loadplanner.files.orders.roles import CONSIGNEE
from loadplanner.files.orders.table import Table
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr

_MOST_NAMED = 8


def fill_down(table: Table) -> None:
    """A customer may be named on its first row only."""
    columns = table.used(*CONSIGNEE)
    lead = next((column for role in CONSIGNEE for column in columns if column.role == role), None)
    if lead is None or "" not in table.texts(lead):
        lead = table.first("order")
    if lead is None or table.literal or "" not in table.texts(lead):
        return
    texts = {column: table.texts(column) for column in (*columns, *table.used("order", "date"))}
    blanks: dict[int, int] = {}
    named = None
    for line, name in enumerate(texts[lead]):
        if name:
            named = line
        elif named is not None and all(texts[each][line] in ("", texts[each][named]) for each in columns):
            blanks[line] = named
        else:
            named = None
    if not blanks:
        return
    message = tr(
        "Do the blank cells in {column} repeat the one above? Rows: {rows}.",
        column=lead.name,
        rows=table.rows_text(list(blanks)),
    )
    choices = {"above": tr("They repeat it"), "empty": tr("They are empty")}
    # An order number sends no goods astray.
    default = "above" if lead.role == "order" else None
    if table.found.ask("blanks", message, choices, table.body.lines[min(blanks)], lead.index, default) != "empty":
        for column, own in texts.items():
            for line in (line for line in blanks if not own[line]):
                table.put(line, column, table.cells_of(column)[line - 1])


def select(table: Table) -> tuple[list[str], list[str]]:
    """Keeps the lines of the wanted date and routes, and those that name none. Gives all dates and routes."""
    wanted = table.corrections
    out: dict[int, str] = {}
    dated, routed = table.first("date"), table.first("route")
    days = table.texts(dated) if dated else []
    without_time = {text: re.sub(r"[ T]\d\d?:\d\d.*", "", text) for text in set(days)}
    days = [without_time[text] for text in days]
    tours = table.texts(routed) if routed else []
    dates, routes = (list(dict.fromkeys(filter(None, texts))) for texts in (days, tours))
    if wanted.date:
        day = _among(wanted.date, dates, tr("Delivery date"))
        out |= {line: tr("Another date") for line, text in enumerate(days) if text and text != day}
    elif dated and len(dates) > 1:
        message = tr("The lines are for several dates: {list}. All are read; you can take one.", list=_listed(dates))
        table.found.warn(message, column=dated.index, asks="date")
    if wanted.routes:
        taken = {_among(route, routes, tr("Route")) for route in wanted.routes}
        out |= {line: tr("Another route") for line, text in enumerate(tours) if text and text not in taken}
    elif routed and len(routes) > 1:
        message = tr("The lines are for several routes: {list}. All are read; you can take some.", list=_listed(routes))
        table.found.note(message, column=routed.index, asks="routes")
    if out:
        table.leave_out(out)
        table.partial = True
    return dates, routes


def _among(wanted: str, texts: list[str], what: str) -> str:
    """2026-12-28 also finds 28/12/2026, if no other date of the file has the same figures."""

    def figures(text: str) -> list[int]:
        return sorted(int(digits[:9]) for digits in re.findall(r"\d+", text))

    alike = [text for text in texts if text.casefold() == wanted.strip().casefold()]
    alike = alike or [text for text in texts if len(figures(text)) == 3 and figures(text) == figures(wanted)]
    if len(alike) != 1:
        message = tr(
            "{what}: no line has {value}. The file has: {list}.",
            what=what,
            value=quoted(wanted),
            list=_listed(texts) or "–",
        )
        raise InputError(message)
    return alike[0]


def _listed(texts: list[str]) -> str:
    return ", ".join(texts[:_MOST_NAMED]) + (", …" if len(texts) > _MOST_NAMED else "")
