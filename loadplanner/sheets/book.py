"""Pages that fill from top to bottom. A page breaks by itself, and repeats its section's title and warning."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QDate, QLocale, QRectF, Qt
from PySide6.QtGui import QImage, QPageSize

from loadplanner.model.language import tr
from loadplanner.rules.violation import Violation
from loadplanner.sheets.area import Area, Page
from loadplanner.sheets.labels import Label, draw_labels, label_sheets
from loadplanner.sheets.lettering import BODY, BOLD, HEADING, SMALL, TITLE, Style, unprintable
from loadplanner.sheets.options import Options
from loadplanner.sheets.table import PageColumn, Row, Table

__all__ = ["Area", "Book", "Label", "PageColumn"]

_MARGIN = 34.0
_FOOTER = 18.0
_GAP = 8.0
_SIGNING = 44.0


class Book:
    """Begin with `section`. Texts are printed as they are given, so pass them through `tr` first."""

    def __init__(
        self,
        reference: str = "",
        options: Options | None = None,
        violations: Sequence[Violation] = (),
        cautions: Sequence[Violation] = (),
    ) -> None:
        self.violations, self.cautions = violations, cautions
        self.options = options or Options()
        self.reference = reference
        self.pages: list[Page] = []
        self.size = self.options.page_size.size(QPageSize.Unit.Point)
        self.width = self.size.width() - 2 * _MARGIN
        day = self.options.day
        self.date = QLocale().toString(QDate(day.year, day.month, day.day), QLocale.FormatType.LongFormat)
        self._logo = QImage.fromData(self.options.logo) if self.options.logo else QImage()
        self._title = self._warning = ""
        self._labels: list[Label] = []
        self._free = Area(Page(), 0, 0, 0, 0)
        self._fresh = True
        self.page_room = 0.0

    @property
    def room(self) -> float:
        """The height that is left on this page."""
        return self._free.height

    def section(self, title: str, warning: str = "") -> None:
        """Starts a page. The title and the warning head every page until the next section."""
        self._title, self._warning = title, warning
        self.new_page()

    def new_page(self) -> None:
        self._free = self._sheet(self._title).inset(_MARGIN, _MARGIN - 6, _MARGIN, _MARGIN + _FOOTER - 6)
        self._header(self._take(36))
        self.space()
        if self._warning:
            height = min(4, len(BOLD.wrap(self._warning, self.width - 40))) * BOLD.leading + 10
            banner = self._take(height)
            banner.frame(2)
            banner.part(0, 0, 24, height).frame(0, "#000000")
            banner.part(0, 0, 24, height).fitted_text("!", Style(16, True, "#FFFFFF"), "centre")
            banner.inset(32, 2, 8, 2).fitted_text(self._warning, BOLD)
            self.space()
        self._fresh, self.page_room = True, self.room

    def need(self, height: float) -> None:
        """Turns the page unless this much fits on it."""
        if not self.pages or (height > self.room and not self._fresh):
            self.new_page()

    def area(self, height: float) -> Area:
        """Room for a drawing, as wide as the text and at most a page high."""
        self.need(height)
        return self._take(min(height, self.room))

    def space(self, height: float = _GAP) -> None:
        self._free = self._free.inset(top=min(height, self.room))

    def heading(self, text: str, keep: float = 45) -> None:
        """`keep` is the height of what must follow on the same page."""
        self.need(HEADING.leading + 3 + keep)
        self.paragraph(text, HEADING, gap=3)

    def paragraph(self, text: str, style: Style = BODY, gap: float = _GAP / 2) -> None:
        for line in style.wrap(text, self.width):
            self.area(style.leading).text(line, style)
        self.space(gap)

    def facts(self, facts: Sequence[tuple[str, str]], across: int = 4) -> None:
        """Values under their captions, `across` to a row."""
        width = (self.width - 10 * (across - 1)) / across
        for first in range(0, len(facts), across):
            row = facts[first : first + across]
            # A value a little too long for its line is set smaller rather than broken before its unit.
            widest = max(Style(1, True).width(value) for _, value in row)
            value_style = Style(min(9.5, max(8, 0.99 * width / max(widest, 1))), True)
            height = max(
                len(SMALL.wrap(caption, width)) * SMALL.leading
                + len(value_style.wrap(value, width)) * value_style.leading
                for caption, value in row
            )
            for (caption, value), cell in zip(row, self.area(height + 4).columns(*[1] * across), strict=False):
                cell.text(caption, SMALL).text(value, value_style)
        self.space(_GAP / 2)

    def table(
        self,
        columns: Sequence[PageColumn],
        rows: Iterable[Sequence[str]],
        *,
        ticks: bool = False,
        total: Sequence[str] | None = None,
        signed: Sequence[str] = (),
        size: float = 8.5,
    ) -> None:
        """Cells wrap, and the head is repeated on each page. `signed` names the lines to sign on below it."""
        table = Table(columns, self.width, ticks, size)
        body = [row for cells in rows for row in table.rows(cells)]
        foot = table.rows(total, "total") if total else []
        self.table_rows(table, body + foot, keep=_GAP + _SIGNING if signed else 0)
        if signed:
            self.signatures(signed)

    def table_rows(self, table: Table, rows: Sequence[Row], keep: float = 0) -> None:
        """A total, and the height `keep` below the table, never start a page without a row before them."""
        last = max((index for index, row in enumerate(rows) if row.kind != "total"), default=0)
        for index, row in enumerate(rows):
            height = sum(each.height for each in rows[last:]) + keep if index == last else row.height
            if index == 0 or height > self.room:
                self.need(table.head.height + height)
                table.draw(self._take(table.head.height), table.head)
            table.draw(self._take(row.height), row)
        self.space()

    def signatures(self, captions: Sequence[str], filled: Sequence[str] = ()) -> None:
        """Lines to sign on, side by side. `filled` has what stands on each already."""
        cells = self.area(_SIGNING).columns(*[1] * len(captions), gap=16)
        for text, cell in zip(filled, cells, strict=False):
            cell.inset(top=12, bottom=18).fitted_text(text, BOLD)
        for caption, cell in zip(captions, cells, strict=True):
            cell.inset(bottom=18).underline()
            cell.inset(top=27).text(caption, SMALL)
        self.space(_GAP / 2)

    def label(self, label: Label) -> None:
        """Labels follow the last page, if the user asked for them."""
        if self.options.labels != "none":
            self._labels.append(label)

    def finish(self) -> None:
        """Numbers the pages and adds the labels."""
        numbered = list(self.pages)
        footer = " · ".join(filter(None, (self.options.company, self.reference)))
        for labels in label_sheets(self._labels):
            draw_labels(self._sheet(tr("Labels")), labels, footer)
        for number, page in enumerate(numbered, 1):
            foot = Area(page, _MARGIN, self.size.height() - _MARGIN - _FOOTER + 10, self.width, _FOOTER)
            foot.line(0, 0, foot.width, 0, 0.4)
            left, right = foot.inset(top=1).columns(5, 1)
            right.fitted_text(tr("Page {page} of {pages}", page=number, pages=len(numbered)), SMALL, "right")
            if unprintable(page.characters):
                left.fitted_text(missing_font_notice(), Style(7.5, True))
            else:
                left.fitted_text(" · ".join(filter(None, (self.reference, page.title))), SMALL)

    @property
    def unprintable(self) -> str:
        """The characters in the book that no installed font has."""
        return unprintable(set().union(*(page.characters for page in self.pages)))

    def _sheet(self, title: str) -> Area:
        self.pages.append(Page(title, self.options.colour))
        return Area(self.pages[-1], 0, 0, self.size.width(), self.size.height())

    def _take(self, height: float) -> Area:
        taken = self._free.part(0, 0, self.width, height)
        self._free, self._fresh = self._free.inset(top=height), False
        return taken

    def _header(self, area: Area) -> None:
        area.underline(1)
        area = area.inset(bottom=3)
        if not self._logo.isNull():
            logo = self._logo if self.options.colour else _grey(self._logo)
            size = logo.size().toSizeF().scaled(100, area.height, Qt.AspectRatioMode.KeepAspectRatio)
            place = QRectF(area.right - size.width(), area.y + (area.height - size.height()) / 2, *size.toTuple())
            area.paint(lambda painter: painter.drawImage(place, logo))
            area = area.inset(right=size.width() + 8)
        left, right = area.columns(3, 2)
        left.inset(bottom=12).fitted_text(self._title, TITLE)
        left.inset(top=21).fitted_text(self.reference)
        right.inset(bottom=12).fitted_text(self.options.company, Style(10, True), "right")
        right.inset(top=21).fitted_text(self.date, BODY, "right")


def missing_font_notice() -> str:
    return tr(
        "Some characters print as empty boxes, because no font on this computer has them. "
        "Install a font for that script, such as Noto Sans CJK for Chinese."
    )


def _grey(image: QImage) -> QImage:
    grey = image.convertToFormat(QImage.Format.Format_Grayscale8).convertToFormat(QImage.Format.Format_ARGB32)
    grey.setAlphaChannel(image.convertToFormat(QImage.Format.Format_Alpha8))
    return grey
