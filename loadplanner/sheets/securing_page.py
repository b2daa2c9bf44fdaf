"""The securing page of a vehicle: what to fill and block, the straps for what is not, and what that rests on."""

from collections.abc import Sequence
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from loadplanner.model.language import tr, translatable
from loadplanner.model.wording import count_text, length_text, number_text, weight_text
from loadplanner.securing.forces import TRANSPORTS, Way, accelerations
from loadplanner.securing.gaps import PLAY
from loadplanner.securing.lashing import DIRECT_ANGLE, DIRECT_SPLAY, Leg, legs_of
from loadplanner.securing.marks import SecuringMark, Survey
from loadplanner.sheets.area import pen
from loadplanner.sheets.blocks import joined
from loadplanner.sheets.book import Book, PageColumn
from loadplanner.sheets.camera import Camera, View
from loadplanner.sheets.lettering import BOLD, SMALL, Style
from loadplanner.sheets.marked_load import MarkedLoad
from loadplanner.sheets.vehicle_views import draw_vehicle
from loadplanner.sheets.views import view_height

_WAYS: dict[Way, str] = {
    "forward": translatable("forward"),
    "rearward": translatable("rearward"),
    "sideways": translatable("sideways"),
}
_TAG = Style(6.5, bold=True)
_TABLE_SIZE = 8.0


def draw_securing(book: Book, load: MarkedLoad, survey: Survey) -> None:
    work, legs = survey.work, legs_of(survey.bodies, book.options.securing)
    book.paragraph(tr("This is advice, not a certificate. Whoever loads and whoever drives must check it."), BOLD)
    _pictures(book, load, survey, work)
    book.heading(tr("Fill and block"), keep=30)
    _work(book, load, work)
    for sentence in _warnings(load, survey, legs[0]):
        book.paragraph(f"• {sentence}", gap=1)
    book.space(6)
    _straps(book, load, legs[0])
    _later_legs(book, load, legs)
    book.paragraph(_assumptions(book, load), SMALL)


def _pictures(book: Book, load: MarkedLoad, survey: Survey, work: Sequence[SecuringMark]) -> None:
    at_risk = sorted({*survey.falling, *survey.tipping})
    stressed = joined(
        (load.boxes[index]._replace(label=f"{load.boxes[index].label}!") for index in at_risk), load.smallest
    )
    # The crew finds its way in a pallet load by the numbers, which faint boxes would not carry.
    rest = [box._replace(colour="#FFFFFF", faint=not load.numbered) for box in load.drawn]
    boxes = [box._replace(note="") for box in (*rest, *stressed)]
    views = [(View.TOP, tr("From above; the left wall is at the bottom"))]
    if any(piece.at[2] for piece in load.pieces):
        views.append((View.SIDE, tr("From the left side")))
    for view, caption in views:
        area = book.area(min(view_height(view, load.vehicle.room, book.width - 12), 125))
        camera = draw_vehicle(area, view, load, boxes, caption)
        area.paint(lambda painter, camera=camera: _paint_marks(painter, camera, work))  # type: ignore[misc]
    legend = tr(
        "Hatched: a void to fill. Black or dashed: a face to block, a chock or a bearer. With !: can tip or fall."
    )
    book.paragraph(legend, SMALL, gap=6)


def _paint_marks(painter: QPainter, camera: Camera, marks: Sequence[SecuringMark]) -> None:
    places = []
    for mark in marks:
        end = (start + side for start, side in zip(mark.at, mark.size, strict=True))
        places.append(place := QRectF(camera.point(*mark.at), camera.point(*end)).normalized())
        painter.setBrush(Qt.BrushStyle.NoBrush)
        if mark.kind == "void":
            painter.setPen(pen(0.7))
            painter.drawRect(place)
            _hatch(painter, place)
        elif mark.kind in ("face", "bearer") and min(place.width(), place.height()) > 4:
            # Seen square on, a black face or bearer would hide the load.
            painter.setPen(pen(1.1, dashed=True))
            painter.drawRect(place)
        else:
            painter.fillRect(place.adjusted(-0.7, -0.7, 0.7, 0.7), QColor("#000000"))
    tags: list[QRectF] = []
    for mark, place in zip(marks, places, strict=True):
        tag = QRectF(0, 0, _TAG.width(mark.label) + 3, _TAG.leading)
        for shift in (0, 1, -1, 2, -2):
            tag.moveCenter(place.center() + QPointF(0, shift * (_TAG.leading + 0.5)))
            if not any(tag.intersects(other) for other in tags):
                break
        tags.append(tag)
        painter.setPen(pen(0.5))
        painter.setBrush(QColor("#FFFFFF"))
        painter.drawRoundedRect(tag, 2, 2)
        _TAG.draw(painter, tag.x() + 1.5, tag.y() - 0.2, mark.label)


def _hatch(painter: QPainter, place: QRectF) -> None:
    """Drawn as lines, since a pattern brush comes out at each printer's own pitch."""
    painter.save()
    painter.setClipRect(place, Qt.ClipOperation.IntersectClip)
    painter.setPen(pen(0.4))
    for step in range(int((place.width() + place.height()) / 3) + 1):
        x = place.left() + 3 * step
        painter.drawLine(QLineF(x, place.top(), x - place.height(), place.bottom()))
    painter.restore()


def _work(book: Book, load: MarkedLoad, work: Sequence[SecuringMark]) -> None:
    if not work:
        book.paragraph(tr("No void is wider than {gap}.", gap=length_text(PLAY, load.units)))
        return
    columns = [
        PageColumn("", 0.6, bold=True),
        PageColumn(tr("What to do"), 4.4),
        PageColumn(tr("Steps"), 0.9, "right", bold=True),
        *(PageColumn(title, 1.9, "right") for title in (tr("From front"), tr("From left"), tr("Above floor"))),
    ]
    rows = [
        (
            mark.label,
            mark.text,
            load.steps_text(mark.pieces),
            *(load.extent_text(mark.at[axis], mark.at[axis] + mark.size[axis]) for axis in range(3)),
        )
        for mark in work
    ]
    book.table(columns, rows, ticks=True, size=_TABLE_SIZE)


def _warnings(load: MarkedLoad, survey: Survey, leg: Leg) -> list[str]:
    sentences, vehicle = [], load.vehicle
    if survey.falling:
        sentences.append(tr("Can fall until that is done: {pieces}.", pieces=load.pieces_text(survey.falling)))
    if survey.tipping:
        sentences.append(tr("Can tip, so hold them high up: {pieces}.", pieces=load.pieces_text(survey.tipping)))
    for axis, text in enumerate(
        (
            translatable("Smaller gaps add up to {gap} along the load. Pack tight or fill them, down to {play}."),
            translatable("Smaller gaps add up to {gap} across the load. Pack tight or fill them, down to {play}."),
        )
    ):
        if (gap := survey.small_gaps(axis)) > PLAY:
            sentences.append(tr(text, gap=length_text(gap, load.units), play=length_text(PLAY, load.units)))
    if vehicle.side_door:
        sentences.append(tr("The sides open, so they are not counted as blocking."))
    if leg.front_wall is not None and leg.on_front_wall > leg.front_wall:
        sentences.append(
            tr(
                "Braking puts {force} on the front wall, and a standard one is built for {limit}. "
                "Unless this one is certified for more, lash the load forward as well.",
                force=_force(leg.on_front_wall),
                limit=_force(leg.front_wall),
            )
        )
    if vehicle.is_container and vehicle.rear_loaded:
        sentences.append(tr("Hold the last wall back, so that nothing falls out when the doors are opened."))
    return sentences


def _straps(book: Book, load: MarkedLoad, leg: Leg) -> None:
    # The assumptions follow, and should not be all that is left for a second page.
    book.heading(tr("Straps for what is not blocked"), keep=85 + 14 * len(leg.rows))
    if not leg.rows:
        book.paragraph(tr("As loaded, nothing can slide."), gap=6)
        return
    text = tr("Blocking must take {forces}. Where it is left out, lash instead:", forces=_forces(leg))
    book.paragraph(text)
    columns = [
        PageColumn(tr("From front"), 2, "right"),
        PageColumn(tr("Goods"), 3),
        PageColumn(tr("Weight"), 1.4, "right"),
        PageColumn(tr("Can slide"), 2.7),
        PageColumn(tr("Straps over the top"), 1.8, "right", bold=True),
        PageColumn(tr("Or direct lashings"), 1.7, "right"),
    ]
    rows = [
        (
            load.extent_text(row.start, row.end),
            load.pieces_text(row.pieces),
            weight_text(row.weight, load.units),
            ", ".join(tr(_WAYS[way]) for way in row.ways),
            tr("{count} at {angle}°", count=count_text(row.straps), angle=row.angle),
            count_text(row.direct),
        )
        for row in leg.rows
    ]
    book.table(columns, rows, size=_TABLE_SIZE)


def _later_legs(book: Book, load: MarkedLoad, legs: Sequence[Leg]) -> None:
    if len(legs) < 2:
        return
    book.heading(tr("After each stop"), keep=30)
    columns = [
        PageColumn(tr("After stop"), 0.7, "right", bold=True),
        PageColumn(tr("Load ends at"), 1.2, "right"),
        PageColumn(tr("Blocking must take"), 5),
        PageColumn(tr("Or straps"), 0.8, "right", bold=True),
        PageColumn(tr("Straps, from the front wall"), 4.4),
    ]
    rows = [
        (
            str(before.stop),
            load.place_text(leg.face),
            _forces(leg),
            count_text(leg.straps),
            "; ".join(
                tr("{count} at {place}", count=row.straps, place=load.place_text((row.start + row.end) // 2))
                for row in leg.rows
            ),
        )
        for before, leg in pairwise(legs)
    ]
    book.table(columns, rows, size=_TABLE_SIZE - 0.5)


def _assumptions(book: Book, load: MarkedLoad) -> str:
    assumed = book.options.securing
    transport = assumed.transport_of(load.vehicle)
    forces = ", ".join(
        f"{tr(name)} {' / '.join(number_text(each.along) for each in accelerations(transport, way))} g"
        for way, name in _WAYS.items()
    )
    return tr(
        "Assumed, by EN 12195-1 and the CTU Code: {transport}; {forces}. Friction {pallet_friction} for pallets on a "
        "swept floor and {friction} for all else. Straps of STF {pretension} and LC {capacity}; direct lashings at "
        "{angle}° to the floor and {splay}° to the way that they hold. Each piece is rigid, with its weight at its "
        "middle, and bears a strap. The straps are counted against sliding, not tipping. Figures for sea, rail, "
        "walls and lashing points are typical values.",
        transport=tr(TRANSPORTS[transport]),
        forces=forces,
        pallet_friction=number_text(assumed.pallet_friction),
        friction=number_text(assumed.friction),
        pretension=_force(assumed.pretension),
        capacity=_force(assumed.capacity_in(load.vehicle)),
        angle=DIRECT_ANGLE,
        splay=DIRECT_SPLAY,
    )


def _forces(leg: Leg) -> str:
    return ", ".join(f"{_force(force)} {tr(_WAYS[way])}" for way, force in leg.forces.items()) or "–"


def _force(force: float) -> str:
    return f"{count_text(max(1, round(force)))}\u00a0daN"
