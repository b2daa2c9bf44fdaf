"""The driver's manifest: each customer in the order of the stops, with its address and a line to sign on."""

from loadplanner.model.language import tr
from loadplanner.model.wording import count_text, length_text, weight_text
from loadplanner.sheets.blocks import joined
from loadplanner.sheets.book import Book, PageColumn
from loadplanner.sheets.camera import View
from loadplanner.sheets.goods import address_of, customer_name
from loadplanner.sheets.marked_load import MarkedLoad
from loadplanner.sheets.table import Table
from loadplanner.sheets.vehicle_views import draw_vehicle
from loadplanner.sheets.views import view_height

_SIGNING = 31.0


def draw_manifest(book: Book, load: MarkedLoad) -> None:
    job, several = load.job, len(load.stops) > 1
    drops: dict[str | None, list[int]] = {}
    for index in sorted(range(len(load.pieces)), key=lambda index: (load.cargo[index].stop, -index)):
        drops.setdefault(load.cargo[index].customer, []).append(index)
    routes = ", ".join(dict.fromkeys(filter(None, (job.customer(name).route for name in drops))))
    facts = [
        (tr("Route"), routes),
        (tr("Customers"), count_text(len(drops))),
        (tr("Pieces"), count_text(len(load.pieces))),
        (tr("Weight of the goods"), weight_text(load.mass.weight, load.units)),
        (tr("Seal no."), load.planned.seal),
    ]
    book.facts([fact for fact in facts if fact[1]], across=5)
    if len(drops) > 1:
        _draw_places(book, load)
    columns = [
        PageColumn(tr("Stop"), 0.6, "right", bold=True),
        PageColumn(tr("Customer and address"), 3.3, bold=True),
        PageColumn(tr("Goods"), 3.2),
        PageColumn(tr("Pieces"), 0.8, "right", bold=True),
        PageColumn(tr("Weight"), 1.4, "right"),
        PageColumn(tr("Received by: name, signature, time, damage"), 3.8),
    ]
    table = Table(columns[not several :], book.width, size=8, least=_SIGNING)
    rows = [row for name, indices in drops.items() for row in table.rows(_drop(load, name, indices)[not several :])]
    book.table_rows(table, rows)


def _draw_places(book: Book, load: MarkedLoad) -> None:
    if load.numbered:
        boxes, caption = load.boxes, tr("From above")
    else:
        stops = zip(load.boxes, load.cargo, strict=True)
        boxes = joined((box._replace(label=str(cargo.stop)) for box, cargo in stops), load.smallest)
        caption = tr("From above, with the stop of each piece")
    height = min(view_height(View.TOP, load.vehicle.room, book.width - 12), 115)
    draw_vehicle(book.area(height), View.TOP, load, boxes, caption)
    book.space(4)


def _drop(load: MarkedLoad, customer: str | None, indices: list[int]) -> list[str]:
    job, units = load.job, load.units
    pallets = [index for index in indices if load.cargo[index].pallet]
    goods = [", ".join(_with_number(load, [index], load.cargo[index].pallet or "") for index in pallets)]
    for cargo, group in load.by_goods(index for index in indices if load.cargo[index].item):
        name = f"{count_text(len(group))} × {load.group_name(group)}"
        goods.append(_with_number(load, group, name) if load.numbered else f"[{load.mark(cargo)}] {name}")
    if not load.numbered:
        start, end = (length_text(load.vehicle.length - x, units) for x in reversed(load.span(indices)))
        goods.append(tr("{start} to {end} from the door", start=start, end=end))
    return [
        str(job.customer(customer).stop),
        "\n".join(filter(None, (customer_name(job, customer), address_of(job, customer)))),
        "\n".join(filter(None, goods)),
        count_text(len(indices)),
        weight_text(sum(load.cargo[index].weight for index in indices), units),
        "",
    ]


def _with_number(load: MarkedLoad, indices: list[int], name: str) -> str:
    # A line must not break between a pallet and its number.
    return f"{name}\u00a0({load.pieces_text(indices).replace(' ', chr(0xA0))})" if load.numbered else name
