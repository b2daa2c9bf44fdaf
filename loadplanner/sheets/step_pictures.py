"""The pictures of a step: the new pieces stressed, and those already loaded faint."""

from collections.abc import Iterable

from loadplanner.model.language import tr
from loadplanner.model.quantities import CM
from loadplanner.sheets.area import Area
from loadplanner.sheets.blocks import is_tiny, joined
from loadplanner.sheets.boxes import Box
from loadplanner.sheets.camera import View
from loadplanner.sheets.lettering import Style
from loadplanner.sheets.marked_load import MarkedLoad
from loadplanner.sheets.steps import Panel
from loadplanner.sheets.vehicle_views import draw_vehicle, obstacle_boxes
from loadplanner.sheets.views import draw_view, view_height

# How much of the load behind a wall its corner view shows.
_BEHIND = 25 * CM


def draw_wall(door: Area, corner: Area, load: MarkedLoad, panel: Panel) -> None:
    _, width, height = load.vehicle.size
    start, end = load.span(range(panel.shown.start, panel.shown.end))
    back, smallest = max(0, start - _BEHIND), load.smallest
    around = [*obstacle_boxes(load.vehicle), *_earlier(load, panel, back)]
    new = load.boxes[panel.shown.start : panel.shown.end]
    cells = [box for box in _cells(load, panel) if not is_tiny(box, smallest)]
    face = [*_cut(around, start, end, 0), *cells, *(box for box in new if is_tiny(box, smallest))]
    draw_view(door, View.DOOR, load.vehicle.size, joined(face, smallest), caption=tr("From the door"))
    slab = _cut([*around, *(box._replace(note="") for box in new)], back, end, back)
    caption = tr("From above left")
    draw_view(corner, View.ISO_DOOR, (end - back, width, height), joined(slab, smallest), caption=caption)


def layer_height(load: MarkedLoad, width: float) -> float:
    return min(view_height(View.TOP, load.vehicle.size, width - 12), 190)


def draw_layer(area: Area, load: MarkedLoad, panel: Panel) -> None:
    levels = {load.pieces[cell[0]].at[2] for cell in panel.shown.cells}
    caption = tr("From above, on the floor") if levels == {0} else tr("From above")
    draw_vehicle(
        area, View.TOP, load, joined([*_earlier(load, panel, 0), *_cells(load, panel)], load.smallest), caption
    )


def draw_locator(area: Area, load: MarkedLoad, panel: Panel) -> None:
    """The vehicle's length as a bar, black where this step lies."""
    bar, word = area.columns(4, 1, gap=2)
    start, end = (min(max(x / load.vehicle.length, 0), 1) * bar.width for x in load.span(panel.pieces))
    bar.part(0, 0, start, bar.height).frame(0, "#DDDDDD")
    bar.part(start, 0, end - start, bar.height).frame(0, "#000000")
    bar.frame()
    word.fitted_text(tr("DOOR"), Style(6))


def _cells(load: MarkedLoad, panel: Panel) -> list[Box]:
    boxes = load.boxes
    uniform = (
        panel.repeats > 1 or len({(box.label, box.size) for box in boxes[panel.shown.start : panel.shown.end]}) == 1
    )
    cells = []
    for cell in panel.shown.cells:
        box = boxes[cell[-1]]
        if load.numbered:
            notes = [boxes[index].note for index in cell]
            note = notes[0] if len(set(notes)) == 1 else "/".join(notes)
            cells.append(box._replace(label="/".join(boxes[index].label for index in cell), note=note))
        else:
            label = box.label if len(cell) == 1 else f"{box.label}×{len(cell)}"
            cells.append(box._replace(label=label, note="" if uniform else str(cell[0] + 1)))
    return cells


def _earlier(load: MarkedLoad, panel: Panel, beyond: int) -> list[Box]:
    return [
        Box(box.at, box.size, faint=True, axis=box.axis)
        for box in load.boxes[: panel.shown.start]
        if box.at[0] + box.size[0] > beyond
    ]


def _cut(boxes: Iterable[Box], start: int, end: int, origin: int) -> list[Box]:
    """What lies between `start` and `end` along the vehicle, measured from `origin`."""
    parts = []
    for box in boxes:
        low, high = max(box.at[0], start), min(box.at[0] + box.size[0], end)
        if low < high:
            parts.append(box._replace(at=(low - origin, *box.at[1:]), size=(high - low, *box.size[1:])))
    return parts
