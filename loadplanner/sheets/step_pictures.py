"""The pictures of a step: the new pieces stressed, and those already loaded faint."""

from collections.abc import Iterable

from loadplanner.model.language import tr
from loadplanner.model.quantities import CM
from loadplanner.sheets.area import Area
from loadplanner.sheets.blocks import is_tiny, joined
from loadplanner.sheets.boxes import Box
from loadplanner.sheets.camera import View
from loadplanner.sheets.lettering import Style
from loadplanner.sheets.steps import Step
from loadplanner.sheets.stowage import Stowage
from loadplanner.sheets.vehicle_views import draw_vehicle, obstacle_boxes
from loadplanner.sheets.views import draw_view, view_height

# How much of the load behind a wall its corner view shows.
_BEHIND = 25 * CM


def draw_wall(door: Area, corner: Area, stowage: Stowage, step: Step) -> None:
    _, width, height = stowage.vehicle.size
    start, end = stowage.span(range(step.start, step.end))
    back, smallest = max(0, start - _BEHIND), stowage.smallest
    around = [*obstacle_boxes(stowage.vehicle), *_earlier(stowage, step, back)]
    new = stowage.boxes[step.start : step.end]
    cells = [box for box in _cells(stowage, step) if not is_tiny(box, smallest)]
    face = [*_cut(around, start, end, 0), *cells, *(box for box in new if is_tiny(box, smallest))]
    draw_view(door, View.DOOR, stowage.vehicle.size, joined(face, smallest), caption=tr("From the door"))
    slab = _cut([*around, *(box._replace(note="") for box in new)], back, end, back)
    caption = tr("From above left")
    draw_view(corner, View.ISO_DOOR, (end - back, width, height), joined(slab, smallest), caption=caption)


def layer_height(stowage: Stowage, width: float) -> float:
    return min(view_height(View.TOP, stowage.vehicle.size, width - 12), 190)


def draw_layer(area: Area, stowage: Stowage, step: Step) -> None:
    levels = {stowage.pieces[cell[0]].at[2] for cell in step.cells}
    caption = tr("From above, on the floor") if levels == {0} else tr("From above")
    draw_vehicle(area, View.TOP, stowage, [*_earlier(stowage, step, 0), *_cells(stowage, step)], caption)


def draw_locator(area: Area, stowage: Stowage, step: Step) -> None:
    """The vehicle's length as a bar, black where this step lies."""
    bar, word = area.columns(4, 1, gap=2)
    start, end = (
        min(max(x / stowage.vehicle.length, 0), 1) * bar.width for x in stowage.span(range(step.start, step.last))
    )
    bar.part(0, 0, start, bar.height).frame(0, "#DDDDDD")
    bar.part(start, 0, end - start, bar.height).frame(0, "#000000")
    bar.frame()
    word.fitted_text(tr("DOOR"), Style(6))


def _cells(stowage: Stowage, step: Step) -> list[Box]:
    boxes = stowage.boxes
    uniform = step.repeats > 1 or len({(box.label, box.size) for box in boxes[step.start : step.end]}) == 1
    cells = []
    for cell in step.cells:
        box = boxes[cell[-1]]
        if stowage.numbered:
            notes = [boxes[index].note for index in cell]
            note = notes[0] if len(set(notes)) == 1 else "/".join(notes)
            cells.append(box._replace(label="/".join(boxes[index].label for index in cell), note=note))
        else:
            label = box.label if len(cell) == 1 else f"{box.label}×{len(cell)}"
            cells.append(box._replace(label=label, note="" if uniform else str(cell[0] + 1)))
    return cells


def _earlier(stowage: Stowage, step: Step, beyond: int) -> list[Box]:
    return [
        Box(box.at, box.size, faint=True) for box in stowage.boxes[: step.start] if box.at[0] + box.size[0] > beyond
    ]


def _cut(boxes: Iterable[Box], start: int, end: int, origin: int) -> list[Box]:
    """What lies between `start` and `end` along the vehicle, measured from `origin`."""
    parts = []
    for box in boxes:
        low, high = max(box.at[0], start), min(box.at[0] + box.size[0], end)
        if low < high:
            parts.append(box._replace(at=(low - origin, *box.at[1:]), size=(high - low, *box.size[1:])))
    return parts
