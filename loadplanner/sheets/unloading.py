"""What comes out at each stop, nearest the door first."""

from loadplanner.model.language import tr
from loadplanner.model.wording import length_text, number_text, weight_text
from loadplanner.sheets.book import Book, Column
from loadplanner.sheets.camera import View
from loadplanner.sheets.marked_load import MarkedLoad, customer_name, customer_names
from loadplanner.sheets.vehicle_views import draw_vehicle
from loadplanner.sheets.views import view_height


def draw_unloading(book: Book, load: MarkedLoad) -> None:
    stops = load.stops
    height = min(view_height(View.TOP, load.vehicle.size, book.width - 12), 125) if len(stops) > 1 else 0
    for stop in stops:
        indices = [index for index, cargo in enumerate(load.cargo) if cargo.stop == stop]
        names = customer_names(load.job, (load.cargo[index] for index in indices))
        title = tr("Unloading at stop {stop}", stop=stop)
        book.heading(f"{title} · {names}" if names else title, keep=height + 140)
        if height:
            aboard = zip(load.boxes, load.cargo, strict=True)
            boxes = [box._replace(faint=cargo.stop > stop) for box, cargo in aboard if cargo.stop >= stop]
            draw_vehicle(book.area(height), View.TOP, load, boxes, tr("From above; faint pieces stay aboard"))
            book.space(4)
        _list(book, load, indices)


def _list(book: Book, load: MarkedLoad, indices: list[int]) -> None:
    units, length = load.units, load.vehicle.length
    columns = [
        Column(tr("No.") if load.numbered else tr("Mark"), 2 if load.numbered else 0.9, bold=True),
        Column(tr("Goods"), 4),
        Column(tr("Pieces"), 0.9, "right", bold=True),
        Column(tr("Weight"), 1.7, "right"),
        Column(tr("Distance from the door"), 2.5, "right"),
        Column(tr("Customer"), 2.2),
    ]
    rows = []
    for cargo, group in load.by_goods(reversed(indices)):
        start, end = load.span(group)
        rows.append(
            (
                load.group_mark(group),
                load.group_name(group),
                number_text(len(group)),
                weight_text(cargo.weight * len(group), units),
                f"{length_text(length - end, units)} – {length_text(length - start, units)}",
                customer_name(load.job, cargo.customer),
            )
        )
    weight = weight_text(sum(load.cargo[index].weight for index in indices), units)
    total = ("", tr("Total"), number_text(len(indices)), weight, "", "")
    shown = len(columns) - (len({row[-1] for row in rows}) == 1)
    signed = [tr("Received by (name)"), tr("Signature"), tr("Date and time"), tr("Missing or damaged")]
    book.table(columns[:shown], [row[:shown] for row in rows], ticks=True, total=total[:shown], signed=signed)
