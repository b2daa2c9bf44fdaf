"""Labels to stick on pallets, cartons and pieces: eight to a page, or twenty-four small ones."""

from collections.abc import Sequence
from dataclasses import dataclass

from loadplanner.sheets.area import Area
from loadplanner.sheets.lettering import Style


@dataclass(frozen=True)
class Label:
    """`title` says what it is stuck on. `fields` are up to three (caption, value) pairs, to be read from afar."""

    title: str
    fields: Sequence[tuple[str, str]] = ()
    lines: Sequence[str] = ()
    small: bool = False
    warning: str = ""


def label_places(sheet: Area, small: bool) -> list[Area]:
    """Equal cells over the whole sheet, as on self-adhesive paper with no margin."""
    across, down = (3, 8) if small else (2, 4)
    width, height = sheet.width / across, sheet.height / down
    return [sheet.part(column * width, row * height, width, height) for row in range(down) for column in range(across)]


def draw_label(cell: Area, label: Label, footer: str) -> None:
    # Printers cannot reach the paper's edge.
    margin = 12 if label.small else 16
    face = cell.inset(margin, margin, margin, margin)
    face.frame(1)
    unit, inner = face.height / 100, face.inset(4, 0, 4, 0)
    inner.part(0, unit, inner.width, 22 * unit).fitted_text(label.title, Style(15 * unit, True))
    band = face.part(0, 24 * unit, face.width, 38 * unit)
    shares = [min(2 + len(value), 12) for _, value in label.fields]
    for (caption, value), box in zip(label.fields, band.columns(*shares, gap=0) if shares else (), strict=True):
        box.frame(0.6)
        box.inset(2, 0, 2, 27 * unit).fitted_text(caption, Style(min(9, 8 * unit)), "centre")
        size = min(21 * unit, 0.99 * (box.width - 6) / max(Style(1, True).width(value), 0.01))
        box.inset(2, 10 * unit, 2, 0).fitted_text(value, Style(max(size, 10 * unit), True), "centre")
    lines = Style(min(11, 10 * unit))
    inner.part(0, 63 * unit, inner.width, 26 * unit).fitted_text("\n".join(filter(None, label.lines)), lines)
    foot = Style(min(8, 7.5 * unit), bold=bool(label.warning))
    inner.part(0, 89 * unit, inner.width, 10 * unit).fitted_text(label.warning or footer, foot)
