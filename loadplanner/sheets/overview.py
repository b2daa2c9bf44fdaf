"""The views of a whole vehicle, and the list of its goods."""

from loadplanner.model.language import tr
from loadplanner.model.wording import number_text, size_text, weight_text
from loadplanner.sheets.book import Book, PageColumn
from loadplanner.sheets.camera import View
from loadplanner.sheets.goods import customer_name, handling
from loadplanner.sheets.lettering import SMALL
from loadplanner.sheets.marked_load import MarkedLoad
from loadplanner.sheets.vehicle_views import draw_vehicle
from loadplanner.sheets.views import view_height


def draw_views(book: Book, load: MarkedLoad) -> None:
    size, boxes = load.vehicle.size, load.drawn
    for view, caption in (
        (View.TOP, tr("From above; the left wall is at the bottom")),
        (View.SIDE, tr("From the left side")),
    ):
        height = min(view_height(view, load.vehicle.room, book.width - 12), 150)
        draw_vehicle(book.area(height), view, load, boxes, caption, weights=True)
        book.space(4)
    corner, door = book.area(165).columns(5, 2)
    view = View.ISO_LONG if size[0] > 3 * size[1] else View.ISO
    draw_vehicle(corner, view, load, boxes, tr("From the left, with the door on the right"))
    draw_vehicle(door, View.DOOR, load, boxes, tr("From the door, fully loaded"), weights=True)
    legend = [tr("Left and right are as seen from the door."), *load.block_legend]
    if load.mass.centre:
        legend.append(tr("The quartered disc is the centre of gravity."))
    if load.vehicle.axles:
        legend.append(tr("Triangles mark the axles or the kingpin."))
    if load.vehicle.obstacles:
        legend.append(tr("Crossed boxes are parts of the vehicle."))
    book.paragraph(" ".join(legend), SMALL, gap=8)


def draw_goods(book: Book, load: MarkedLoad) -> None:
    job, units = load.job, load.units
    groups = load.by_goods(range(len(load.pieces)))
    several = len({cargo.customer for cargo, _ in groups}) > 1
    sizes = [job.item_by_id[cargo.item].size if cargo.item else None for cargo, _ in groups]
    # Each column with its cells and its total. One with no cells is left out.
    table = [
        (
            PageColumn(tr("No.") if load.numbered else tr("Mark"), 1.5 if load.numbered else 0.8, bold=True),
            [load.group_mark(group) for _, group in groups],
            "",
        ),
        (PageColumn(tr("Goods"), 4.6), [load.group_name(group) for _, group in groups], tr("Total")),
        (PageColumn(tr("Customer"), 2.2), [customer_name(job, cargo.customer) for cargo, _ in groups if several], ""),
        (PageColumn(tr("Stop"), 0.7, "right"), [str(cargo.stop) for cargo, _ in groups if load.stops[1:]], ""),
        (
            PageColumn(tr("Pieces"), 0.9, "right", bold=True),
            [number_text(len(group)) for _, group in groups],
            number_text(len(load.pieces)),
        ),
        (
            PageColumn(tr("Size of one"), 2.7, "right"),
            [
                size_text(size or load.pieces[group[0]].size, units)
                for size, (_, group) in zip(sizes, groups, strict=True)
            ],
            "",
        ),
        (
            PageColumn(tr("Weight"), 1.6, "right"),
            [weight_text(cargo.weight * len(group), units) for cargo, group in groups],
            weight_text(load.mass.weight, units),
        ),
        (PageColumn(tr("Handling"), 3.6), [handling(job, cargo) for cargo, _ in groups], ""),
    ]
    if groups:
        columns, cells, total = zip(*(entry for entry in table if any(entry[1])), strict=True)
        book.heading(tr("Goods to bring to the dock"))
        book.table(columns, zip(*cells, strict=True), ticks=True, total=total, size=8)
