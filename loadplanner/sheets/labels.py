"""Labels to stick on pallets, cartons and pieces: eight to a page, or twenty-four small ones."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from PySide6.QtGui import QPainter

from loadplanner.sheets.area import Area, Page
from loadplanner.sheets.lettering import Style
from loadplanner.sheets.signs import Sign, draw_barcode, draw_sign

# Labels across and down a sheet, by whether they are small.
_GRIDS = {False: (2, 4), True: (3, 8)}


@dataclass(frozen=True)
class Label:
    """`title` is the customer, or else the goods. `fields` are up to five (caption, value) pairs, read from afar.

    The barcode holds the first of `codes` that it can.
    """

    title: str
    fields: Sequence[tuple[str, str]] = ()
    lines: Sequence[str] = ()
    small: bool = False
    warning: str = ""
    address: str = ""
    codes: Sequence[str] = ()
    signs: Sequence[Sign] = ()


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
        sheet.page.characters.update(label.title, label.address, *label.lines, *(value for _, value in label.fields))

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
    named = 22 if label.address else 32
    # Smaller letters before a second line, down to the size at which two lines fit.
    size = min(20 * unit, 0.99 * inner.width / max(Style(1, True).width(label.title), 0.01))
    inner.part(0, unit, inner.width, named * unit).fitted_text(label.title, Style(max(size, 10 * unit), True))
    inner.part(0, 22 * unit, inner.width, 11 * unit).fitted_text(label.address, Style(min(11, 8 * unit)))
    _draw_fields(face.part(0, 34 * unit, face.width, 23 * unit), label.fields)
    lines = (" · " if label.small else "\n").join(filter(None, label.lines))
    inner.part(0, 58 * unit, inner.width, 13 * unit).fitted_text(lines, Style(min(9, 8 * unit)))
    row = inner.part(0, 72 * unit, inner.width, 20 * unit)
    for sign in reversed(label.signs):
        draw_sign(row.inset(left=row.width - row.height), sign)
        row = row.inset(right=row.height + 2)
    draw_barcode(row, *label.codes)
    foot = Style(min(8, 6.5 * unit), bold=bool(label.warning))
    inner.part(0, 92 * unit, inner.width, 8 * unit).fitted_text(label.warning or footer, foot)


def _draw_fields(band: Area, fields: Sequence[tuple[str, str]]) -> None:
    unit, shares = band.height / 23, [min(3 + len(value), 11) for _, value in fields]
    for index, box in enumerate(band.columns(*shares, gap=0) if shares else ()):
        caption, value = fields[index]
        # The second box is black, so that stop 1 beside number 2 is never read as 12.
        ink = "#FFFFFF" if index == 1 else "#000000"
        box.frame(0.6, "#000000" if index == 1 else None)
        box.inset(2, 0, 2, 16 * unit).fitted_text(caption, Style(min(7.5, 5.5 * unit), colour=ink), "centre")
        size = min(13 * unit, 0.99 * (box.width - 6) / max(Style(1, True).width(value), 0.01))
        box.inset(2, 6 * unit, 2, 0).fitted_text(value, Style(max(size, 6 * unit), True, ink), "centre")
