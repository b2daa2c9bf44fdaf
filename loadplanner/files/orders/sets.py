"""Lines that are the boxes of one product, as "Bed, box 1/2" and "Bed, box 2/2" are."""

import re
from collections import defaultdict
from dataclasses import replace

from loadplanner.files.cells.cell import quoted
from loadplanner.files.orders.lines import Lines
from loadplanner.files.orders.table import Table
from loadplanner.model.language import tr

_ONE_OF = re.compile(r"(?:/|of|von|de|sur) ?[2-9]\)?$", re.IGNORECASE)
_PART = re.compile(r"(?:[^\W\d]+\.? ?)?\(?(?<!\d)([1-9]) ?(?:/|of|von|de|sur) ?([2-9])\)?$", re.IGNORECASE)


def offer_sets(table: Table, lines: Lines) -> None:
    if table.literal or table.first("set"):
        return
    products = defaultdict(list)
    for place, item in enumerate(lines.items):
        if _ONE_OF.search(item.name) and not item.set and (part := _PART.search(item.name[-40:])):
            name = item.name.removesuffix(part[0]).strip(" ,-–")
            products[name, item.customer, item.quantity, int(part[2])].append((int(part[1]), place))
    whole = {
        product: [place for _, place in parts]
        for product, parts in products.items()
        if product[0] and sorted(number for number, _ in parts) == list(range(1, product[3] + 1))
    }
    if not whole:
        return
    places = sorted(place for parts in whole.values() for place in parts)
    message = tr(
        "{name} is one of several boxes of a product. Keep them as sets, whole in each vehicle? Rows: {rows}.",
        name=quoted(lines.items[places[0]].name),
        rows=table.rows_text([lines.places[place] for place in places]),
    )
    choices = {"apply": tr("Apply"), "ignore": tr("Do not apply")}
    if table.found.ask("sets", message, choices, lines.rows[places[0]], default="ignore") == "apply":
        for (name, customer, _, _), parts in whole.items():
            for place in parts:
                lines.items[place] = replace(lines.items[place], set=f"{name}, {customer}" if customer else name)
