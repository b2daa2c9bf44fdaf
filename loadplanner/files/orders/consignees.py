"""Makes customers of what the lines say about where they go."""

import re
from dataclasses import replace
from typing import Any

from loadplanner.files.cells.cell import quoted
from loadplanner.files.orders.copying import changed
from loadplanner.files.orders.lines import Lines
from loadplanner.files.orders.table import Table
from loadplanner.model.customers import Customer
from loadplanner.model.job import Job
from loadplanner.model.language import tr

# In the order in which they tell two customers of one name apart.
_DETAILS = ("stop", "number", "postcode", "route", "address")
_BRITISH = re.compile(r"^([A-Z]{1,2}\d[A-Z\d]?)(\d[A-Z]{2})$")


def with_customers(table: Table, job: Job, lines: Lines) -> Job:
    """Customers that only the lines name are made up from them. One with two stops or addresses becomes two."""
    book = _Customers(table, job)
    items = list(job.items)
    names: dict[tuple[Any, ...], str | None] = {}
    for place, (item, details) in enumerate(zip(job.items, _details(table, lines), strict=True)):
        if (key := (item.customer, details)) not in names:
            given = {name: value for name, value in zip(_DETAILS, details, strict=True) if value not in (None, "")}
            names[key] = book.enter(item.customer, given, lines.rows[place])
        if names[key] != item.customer:
            items[place] = changed(item, customer=names[key])
    column = table.first("customer")
    nameless = [line for item, line in zip(items, lines.places, strict=True) if item.customer is None]
    if column and book.customers and nameless:
        message = tr("Lines that name no customer go to the first stop. Rows: {rows}.", rows=table.rows_text(nameless))
        table.warn(message, nameless[0], column)
    # A customer that is listed twice stays so, to be reported.
    twice = tuple(each for each in job.customers if each is not job.customer_by_id[each.id])
    return replace(job, items=tuple(items), customers=(*book.customers.values(), *twice))


class _Customers:
    def __init__(self, table: Table, job: Job) -> None:
        self.customers = dict(job.customer_by_id)
        self._table, self._listed = table, bool(job.customers)
        self._known: dict[str, dict[str, Any]] = {
            each.id: {"stop": each.stop} for each in job.customers if each.stop != 1
        }

    def enter(self, named: str | None, given: dict[str, Any], row: int) -> str | None:
        """The id of the customer with this name and these details."""
        name = named or _name_from(given)
        if name is None or (self._listed and named and name not in self.customers):
            return name
        while differing := [
            key for key, value in given.items() if _differs(self._known.get(name, {}).get(key, value), value)
        ]:
            if self._listed and named:
                if "stop" in differing:
                    message = tr("{name} has another stop elsewhere. Give it one stop.", name=quoted(name))
                    self._table.found.problem(message, row)
                return name
            value = given[differing[0]]
            name = (
                tr("{customer}, stop {stop}", customer=name, stop=value)
                if differing[0] == "stop"
                else f"{name}, {value}"
            )
        known = self._known[name] = given | self._known.get(name, {})
        self.customers[name] = replace(self.customers.get(name) or Customer(name), **known)
        return name


def _differs(one: object, other: object) -> bool:
    return "".join(str(one).casefold().split()) != "".join(str(other).casefold().split())


def _name_from(given: dict[str, Any]) -> str | None:
    name: str | None = given.get("number") or given.get("address") or given.get("postcode")
    return name or (tr("Stop {stop}", stop=given["stop"]) if "stop" in given else given.get("route"))


def _details(table: Table, lines: Lines) -> list[tuple[Any, ...]]:
    def texts(role: str) -> list[str]:
        own = table.texts(column) if (column := table.first(role)) else None
        return [own[line] for line in lines.places] if own else [""] * len(lines.places)

    routes, destinations = texts("route"), texts("destination")
    answer = _ask_destinations(table, destinations)
    if answer == "separate":
        routes = destinations
    parts = [texts("address"), texts("town"), *[destinations] * (answer != "text")]
    addresses = (
        [", ".join(dict.fromkeys(filter(None, each))) for each in zip(*parts, strict=True)]
        if any(map(any, parts))
        else parts[0]
    )
    routes = _spelt_alike(routes)
    return list(
        zip(lines.stops, texts("customer_number"), _postcodes(texts("postcode")), routes, addresses, strict=True)
    )


def _postcodes(texts: list[str]) -> list[str]:
    """As carriers write them: British ones with their space."""
    codes = {text: _BRITISH.sub(r"\1 \2", " ".join(text.upper().split())) for text in set(texts)}
    return [codes[text] for text in texts]


def _spelt_alike(routes: list[str]) -> list[str]:
    first: dict[str, str] = {}
    spellings = {route: first.setdefault(route.casefold(), route) for route in dict.fromkeys(routes)}
    return [spellings[route] for route in routes]


def _ask_destinations(table: Table, destinations: list[str]) -> str | None:
    """Goods for two ports do not share a container, while two towns may be drops of one truck."""
    column, places = table.first("destination"), list(dict.fromkeys(filter(None, destinations)))
    if not column or len(places) < 2 or table.first("route", "stop"):
        return "drops" if table.first("customer") or len(places) > 1 else "text"
    message = tr(
        "{column} names several places, such as {one} and {other}. May their goods share a vehicle?",
        column=column.name,
        one=quoted(places[0]),
        other=quoted(places[1]),
    )
    choices = {"drops": tr("Yes, as drops"), "separate": tr("No, keep them apart"), "text": tr("Keep as text")}
    return table.found.ask("destinations", message, choices, column=column.index)
