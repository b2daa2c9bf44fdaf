"""Labels to stick on pallets, cartons and pieces: eight to a page, or twenty-four small ones."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from PySide6.QtGui import QPainter

from loadplanner.sheets.area import Area, Page
from loadplanner.sheets.lettering import Style

# Labels across and down a sheet, by whether they are small.
_GRIDS = {False: (2, 4), True: (3, 8)}


@dataclass(frozen=True)
class Label:
    """`title` says what it is stuck on. `fields` are up to three (caption, value) pairs, to be read from afar."""

    title: str
    fields: Sequence[tuple[str, str]] = ()
    lines: Sequence[str] = ()
    small: bool = False
    warning: str = ""


def label_sheets(labels: Sequence[Label]) -> Iterator[Sequence[Label]]:
    """The labels by the sheet, large ones first."""
    for small, (across, down) in _GRIDS.items():
        alike = [label for label in labels if label.small == small]
        for first in range(0, len(alike), across * down):
            yield alike[first : first + across * down]


def draw_labels(sheet: Area, labels: Sequence[Label], footer: str) -> None:
    """Equal cells over the whole sheet, as on self-adhesive paper with no margin."""
    across, down = _GRIDS[labels[0].small]
    width, height = sheet.width / across, sheet.height / down
    for label in labels:
        sheet.page.characters.update(label.title, *label.lines, *(value for _, value in label.fields))

    # There may be thousands of sheets, so each is laid out only when it is painted.
    def paint(painter: QPainter) -> None:
        page = Page()
        for index, label in enumerate(labels):
            _draw_label(Area(page, index % across * width, index // across * height, width, height), label, footer)
        page.paint(painter)

    sheet.paint(paint)


def _draw_label(cell: Area, label: Label, footer: str) -> None:
    # Printers cannot reach the paper's edge.
    margin = 12 if label.small else 16
    face = cell.inset(margin, margin, margin, margin)
    face.frame(1)
    unit, inner = face.height / 100, face.inset(4, 0, 4, 0)
    inner.part(0, unit, inner.width, 22 * unit).fitted_text(label.title, Style(15 * unit, True))
    band = face.part(0, 24 * unit, face.width, 38 * unit)
    shares = [min(3 + len(value), 11) for _, value in label.fields]
    for index, box in enumerate(band.columns(*shares, gap=0) if shares else ()):
        caption, value = label.fields[index]
        # The middle box is black, so that stop 1 beside number 2 is never read as 12.
        ink = "#FFFFFF" if index == 1 else "#000000"
        box.frame(0.6, "#000000" if index == 1 else None)
        box.inset(2, 0, 2, 27 * unit).fitted_text(caption, Style(min(9, 9 * unit), colour=ink), "centre")
        size = min(21 * unit, 0.99 * (box.width - 6) / max(Style(1, True).width(value), 0.01))
        box.inset(2, 10 * unit, 2, 0).fitted_text(value, Style(max(size, 10 * unit), True, ink), "centre")
    lines = Style(min(11, 10 * unit))
    inner.part(0, 63 * unit, inner.width, 26 * unit).fitted_text("\n".join(filter(None, label.lines)), lines)
    foot = Style(min(8, 7.5 * unit), bold=bool(label.warning))
    inner.part(0, 89 * unit, inner.width, 10 * unit).fitted_text(label.warning or footer, foot)
