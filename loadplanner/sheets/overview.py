"""The first pages of a vehicle: its figures, three views, and the list of its goods."""

from collections.abc import Sequence

from loadplanner.model.language import tr
from loadplanner.model.quantities import METRE, Units
from loadplanner.model.weights import axle_loads
from loadplanner.model.wording import (
    Amount,
    axle_name,
    length_text,
    number_text,
    percent_text,
    size_text,
    volume_text,
    weight_text,
)
from loadplanner.rules.violation import Violation
from loadplanner.sheets.book import Book, Column
from loadplanner.sheets.camera import View
from loadplanner.sheets.lettering import BOLD, SMALL
from loadplanner.sheets.marked_load import MarkedLoad, customer_names, handling
from loadplanner.sheets.vehicle_views import draw_vehicle
from loadplanner.sheets.views import view_height

_MOST_LISTED = 30


def draw_overview(book: Book, load: MarkedLoad, violations: Sequence[Violation]) -> None:
    vehicle = load.vehicle
    inside = tr("Inside {size}", size=size_text(vehicle.size, load.units))
    book.paragraph(f"{vehicle.name or vehicle.id}   ·   {inside}", gap=2)
    _stops(book, load)
    book.space(4)
    book.facts(_figures(load))
    _axles(book, load)
    _views(book, load)
    draw_violations(book, violations)
    _goods(book, load)


def draw_violations(book: Book, violations: Sequence[Violation]) -> None:
    if violations:
        book.heading(tr("Broken rules"))
        for violation in violations[:_MOST_LISTED]:
            book.paragraph(f"• {violation}", gap=1)
        if len(violations) > _MOST_LISTED:
            book.paragraph(tr("Not listed here: {count} more.", count=number_text(len(violations) - _MOST_LISTED)))
        book.space()


def loading_metres(load: MarkedLoad) -> str:
    """The length of floor from the first piece to the last."""
    start, end = load.span(range(len(load.pieces)))
    return number_text((end - start) / METRE, 2)


def _figures(load: MarkedLoad) -> list[tuple[str, str]]:
    vehicle, units, mass = load.vehicle, load.units, load.mass
    volume, weight = sum(piece.volume for piece in load.pieces), weight_text(mass.weight, units)
    if vehicle.payload:
        weight = _against(mass.weight, vehicle.payload, units)
    figures = [
        (tr("Pieces"), number_text(len(load.pieces))),
        (tr("Weight of the goods"), weight),
        (tr("Volume"), f"{volume_text(volume, units)} ({percent_text(volume / vehicle.volume)})"),
        (tr("Loading metres"), loading_metres(load)),
    ]
    if mass.centre:
        captions = (
            tr("Centre of gravity: from front"),
            tr("Centre of gravity: from left"),
            tr("Centre of gravity: height"),
        )
        figures += [(caption, length_text(part, units)) for caption, part in zip(captions, mass.centre, strict=True)]
    return figures


def _stops(book: Book, load: MarkedLoad) -> None:
    stops = [
        tr("Stop {stop}: {customers}", stop=stop, customers=names)
        for stop in load.stops
        if (names := customer_names(load.job, (cargo for cargo in load.cargo if cargo.stop == stop)))
    ]
    if stops:
        book.paragraph("   ·   ".join(stops), BOLD, gap=2)


def _axles(book: Book, load: MarkedLoad) -> None:
    if load.vehicle.axles is None:
        return
    axles = axle_loads(load.vehicle.axles, load.mass)
    book.facts([(axle_name(axle.name), _against(axle.weight, axle.limit, load.units)) for axle in axles])


def _against(weight: Amount, limit: int, units: Units) -> str:
    texts = {"amount": weight_text(weight, units), "limit": weight_text(limit, units)}
    return tr("{amount}: OVER {limit}", **texts) if weight > limit else tr("{amount} of {limit}", **texts)


def _views(book: Book, load: MarkedLoad) -> None:
    size, boxes = load.vehicle.size, load.boxes
    for view, caption in (
        (View.TOP, tr("From above; the left wall is at the bottom")),
        (View.SIDE, tr("From the left side")),
    ):
        height = min(view_height(view, size, book.width - 12), 150)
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


def _goods(book: Book, load: MarkedLoad) -> None:
    job, units = load.job, load.units
    groups = load.by_goods(range(len(load.pieces)))
    notes = [handling(job, cargo) for cargo, _ in groups]
    columns = [
        Column(tr("No.") if load.numbered else tr("Mark"), 1.7 if load.numbered else 0.9, bold=True),
        Column(tr("Goods"), 3.6),
        Column(tr("Stop"), 0.7, "right"),
        Column(tr("Pieces"), 0.9, "right", bold=True),
        Column(tr("Size of one"), 3.2, "right"),
        Column(tr("Weight"), 1.75, "right"),
        Column(tr("Handling"), 2.8),
    ]
    rows = [
        (
            load.group_mark(indices),
            load.group_name(indices),
            str(cargo.stop),
            number_text(len(indices)),
            size_text((job.item_by_id[cargo.item].size if cargo.item else None) or load.pieces[indices[0]].size, units),
            weight_text(cargo.weight * len(indices), units),
            note,
        )
        for (cargo, indices), note in zip(groups, notes, strict=True)
    ]
    total = ("", tr("Total"), "", number_text(len(load.pieces)), "", weight_text(load.mass.weight, units), "")
    shown = len(columns) - (not any(notes))
    book.heading(tr("Goods to bring to the dock"))
    book.table(columns[:shown], [row[:shown] for row in rows], ticks=True, total=total[:shown])
