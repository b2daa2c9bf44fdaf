"""The pages of a book in a scrolling column. Only those in sight are painted."""

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent, QPixmap, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QWidget

from loadplanner.sheets.book import Book
from loadplanner.ui.theme import tone

_GAP = 12
_ZOOMS = (1.0, 1.4, 2.0, 2.8)


class Preview(QAbstractScrollArea):
    """At the first zoom a whole page is in sight."""

    moved = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.book: Book | None = None
        self._zoom = 0
        self._pitch = 1
        self._pictures: dict[int, QPixmap] = {}
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().valueChanged.connect(self.moved)

    @property
    def page(self) -> int:
        """The index of the page in the middle of the view."""
        return (self.verticalScrollBar().value() + self.viewport().height() // 2) // self._pitch

    def show_book(self, book: Book) -> None:
        self.book = book
        self._arrange()

    def go_to(self, page: int) -> None:
        self.verticalScrollBar().setValue(page * self._pitch)

    def zoom(self, steps: int) -> None:
        self._zoom = min(max(self._zoom + steps, 0), len(_ZOOMS) - 1)
        self._arrange()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(1 if event.angleDelta().y() > 0 else -1)
        else:
            super().wheelEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.book and event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End):
            self.go_to(0 if event.key() == Qt.Key.Key_Home else len(self.book.pages))
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        view, top = self.viewport(), self.verticalScrollBar().value()
        with QPainter(view) as painter:
            painter.fillRect(view.rect(), tone("line"))
            if book := self.book:
                sight = range(top // self._pitch, min((top + view.height()) // self._pitch + 1, len(book.pages)))
                self._pictures = {page: self._pictures.get(page) or self._picture(book, page) for page in sight}
                left = max(_GAP, (view.width() - self._paper(book).width()) / 2) - self.horizontalScrollBar().value()
                for page, picture in self._pictures.items():
                    painter.drawPixmap(round(left), page * self._pitch + _GAP - top, picture)

    def _paper(self, book: Book) -> QRectF:
        scale = _ZOOMS[self._zoom] * max(self.height() - 2 * _GAP - 4, 100) / book.size.height()
        return QRectF(0, 0, scale * book.size.width(), scale * book.size.height())

    def _picture(self, book: Book, page: int) -> QPixmap:
        size = self._paper(book).size() * self.devicePixelRatioF()
        picture = QPixmap(size.toSize())
        picture.fill(Qt.GlobalColor.white)
        with QPainter(picture) as painter:
            painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
            painter.scale(size.width() / book.size.width(), size.width() / book.size.width())
            book.pages[page].paint(painter)
        picture.setDevicePixelRatio(self.devicePixelRatioF())
        return picture

    def _arrange(self) -> None:
        if self.book is None:
            return
        down, across, view = self.verticalScrollBar(), self.horizontalScrollBar(), self.viewport()
        paper, place = self._paper(self.book), down.value() / self._pitch
        self._pitch, self._pictures = round(paper.height()) + _GAP, {}
        down.setRange(0, max(0, len(self.book.pages) * self._pitch + _GAP - view.height()))
        down.setPageStep(min(self._pitch, view.height()))
        down.setSingleStep(30)
        down.setValue(round(place * self._pitch))
        across.setRange(0, max(0, round(paper.width()) + 2 * _GAP - view.width()))
        across.setPageStep(view.width())
        view.update()
        self.moved.emit()
