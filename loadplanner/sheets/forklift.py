"""One page for the forklift driver: the floor as seen on driving in, with the customer on each pallet."""

from collections.abc import Sequence
from itertools import pairwise

from loadplanner.model.language import tr
from loadplanner.model.plan import Piece
from loadplanner.model.quantities import CM
from loadplanner.model.wording import length_text, weight_text
from loadplanner.sheets.area import Area
from loadplanner.sheets.book import Book, PageColumn
from loadplanner.sheets.camera import View
from loadplanner.sheets.goods import customer_name, goods_name, handling
from loadplanner.sheets.lettering import SMALL, Style
from loadplanner.sheets.marked_load import MarkedLoad
from loadplanner.sheets.table import Table
from loadplanner.sheets.vehicle_views import obstacle_boxes
from loadplanner.sheets.views import draw_view

# A smaller piece has no room for a name in the picture.
_SMALLEST = 50 * CM
_HIGHEST_STACK = 3
_END = Style(8, bold=True)
_BELOW = 78.0
_LEAST_PICTURE = 330.0


def stacks_of(load: MarkedLoad) -> list[list[int]] | None:
    """The pieces by the stack that they stand in, bottom first. None unless a floor plan can show them all."""
    if not load.numbered or not load.pieces:
        return None
    stacks: list[list[int]] = []
    for index, piece in enumerate(load.pieces):
        if min(piece.size[:2]) < _SMALLEST:
            return None
        if not piece.at[2]:
            stacks.append([index])
        elif below := next((stack for stack in stacks if _stands_on(piece, load.pieces[stack[-1]])), None):
            below.append(index)
        else:
            return None
    return stacks if max(map(len, stacks)) <= _HIGHEST_STACK else None


def draw_forklift_plan(book: Book, load: MarkedLoad, stacks: Sequence[Sequence[int]]) -> None:
    legend = tr("Load in the order of the numbers. Positions are those of a piece's front left corner.")
    book.need(_LEAST_PICTURE + _BELOW)
    if any(len(stack) > 1 for stack in stacks):
        legend += " " + tr("In a stack, the lowest number is at the bottom.")
    book.paragraph(legend, SMALL)
    height = max(book.room - _BELOW + SMALL.leading * 2, _LEAST_PICTURE)
    width = min(max(View.PLAN.extent(load.vehicle.size)[0] * height / load.vehicle.length, 110), 190)
    columns, lines = _list(load, stacks)
    for size in (8.5, 7.5, 6.8):
        table = Table(columns, book.width - width - 10, ticks=True, size=size)
        rows = [row for line in lines for row in table.rows(line)]
        if table.head.height + sum(row.height for row in rows) <= height:
            break
    area = book.area(height)
    _draw_floor(area.part(0, 0, width, height), load, stacks)
    rest = table.draw(area.inset(left=width + 10), table.head)
    while rows and rows[0].height <= rest.height:
        rest = table.draw(rest, rows.pop(0))
    if rows:
        book.new_page()
        wide = Table(columns, book.width, ticks=True, size=size)
        first = len(lines) - sum(row.kind == "body" for row in rows)
        book.table_rows(wide, [row for line in lines[first:] for row in wide.rows(line)])


def _stands_on(upper: Piece, lower: Piece) -> bool:
    """Squarely enough that no position has to be read off a picture."""
    return 0 <= upper.at[2] - lower.end[2] <= CM and all(
        lower.at[axis] - 10 * CM <= upper.at[axis] and upper.end[axis] <= lower.end[axis] + 10 * CM for axis in (0, 1)
    )


def _draw_floor(area: Area, load: MarkedLoad, stacks: Sequence[Sequence[int]]) -> None:
    across, down = View.PLAN.extent(load.vehicle.size)
    area = area.part(0, 0, area.width, min(area.height, area.width * down / across + 2 * _END.leading))
    floor = area.text(tr("FRONT WALL"), _END, "centre").inset(bottom=_END.leading)
    area.inset(top=area.height - _END.leading).text(tr("DOOR"), _END, "centre")
    boxes = [load.boxes[stack[0]]._replace(label="", note="") for stack in stacks]
    camera = draw_view(floor, View.PLAN, load.vehicle.size, [*obstacle_boxes(load.vehicle), *boxes])
    for stack, box in zip(stacks, boxes, strict=True):
        corner = camera.point(*box.at)
        cell = Area(area.page, corner.x(), corner.y(), box.size[1] * camera.scale, box.size[0] * camera.scale)
        margin = 1.5 if box.axis is None else 0.12 * cell.width
        _name_stack(cell.inset(margin, margin, margin, margin), load, stack)


def _name_stack(cell: Area, load: MarkedLoad, stack: Sequence[int]) -> None:
    """The top piece is written uppermost."""
    height = cell.height / len(stack)
    for tier, index in enumerate(reversed(stack)):
        part, cargo = cell.part(0, tier * height, cell.width, height), load.cargo[index]
        if tier:
            part.line(0, 0, part.width, 0, 0.3)
        head = min(13, 0.45 * height)
        number = f"{index + 1} · {cargo.pallet}" if cargo.pallet else str(index + 1)
        size = min(head / 1.25, part.width / Style(1, True).width(number))
        part.part(0, 0, part.width + 0.1, head).fitted_text(number, Style(size, True), "centre")
        name = customer_name(load.job, cargo.customer) or ("" if cargo.pallet else load.boxes[index].note)
        # Smaller letters before a broken word.
        size = min(7.5, 0.98 * part.width / max(map(Style(1).width, name.split()), default=1))
        part.inset(top=head).fitted_text(name, Style(max(size, 4)), "centre")


def _list(load: MarkedLoad, stacks: Sequence[Sequence[int]]) -> tuple[list[PageColumn], list[list[str]]]:
    job, units = load.job, load.units
    below = {upper: lower for stack in stacks for lower, upper in pairwise(stack)}
    columns = [
        PageColumn(tr("No."), 0.6, "right", bold=True),
        PageColumn(tr("Goods"), 5),
        PageColumn(tr("Stop"), 0.7, "right"),
        PageColumn(tr("Weight"), 1.7, "right"),
        PageColumn(tr("From front"), 1.6, "right"),
        PageColumn(tr("From left"), 1.5, "right"),
    ]
    lines, told = [], set()
    for index, (piece, cargo) in enumerate(zip(load.pieces, load.cargo, strict=True)):
        # How to handle a line is said once. Where nothing is stacked, the picture says all about a pallet.
        notes = handling(job, cargo) if cargo.item not in told and (cargo.item or cargo.classes) else ""
        told.add(cargo.item or "")
        names = [cargo.pallet or goods_name(job, cargo), customer_name(job, cargo.customer), notes]
        place = [length_text(part, units) for part in piece.at[:2]]
        if index in below:
            place = [tr("on no. {number}", number=below[index] + 1), ""]
        weight = weight_text(cargo.weight, units)
        lines.append([str(index + 1), " · ".join(filter(None, names)), str(cargo.stop), weight, *place])
    if len(load.stops) > 1:
        return columns, lines
    return columns[:2] + columns[3:], [line[:2] + line[3:] for line in lines]
