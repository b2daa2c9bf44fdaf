"""Lists of sentences for the cards."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QListView, QListWidget, QListWidgetItem, QSizePolicy

from loadplanner.model.language import tr
from loadplanner.model.wording import count_text
from loadplanner.rules.violation import Violation

MOST_ROWS = 200
_TALLEST = 150


class Sentences(QListWidget):
    """As tall as its wrapped rows, up to a limit."""

    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "plain")
        self.setWordWrap(True)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)

    def show_texts(self, texts: Sequence[str], total: int) -> None:
        self.clear()
        self.addItems(texts)
        if total > len(texts):
            more = QListWidgetItem(tr("and {count} more", count=count_text(total - len(texts))), self)
            more.setFlags(Qt.ItemFlag.NoItemFlags)
        self.setVisible(bool(texts))
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        self.doItemsLayout()
        rows = (self.visualItemRect(self.item(row)).height() for row in range(min(self.count(), 12)))
        self.setFixedHeight(min(_TALLEST, sum(rows) + 2))


class Findings(Sentences):
    """A click on one asks for its pieces to be shown."""

    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._found: Sequence[Violation] = ()
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.itemClicked.connect(self._choose)
        self.itemActivated.connect(self._choose)

    def show_findings(self, found: Sequence[Violation]) -> None:
        self._found = found
        self.show_texts([str(each) for each in found[:MOST_ROWS]], len(found))

    def _choose(self, item: QListWidgetItem) -> None:
        if (row := self.row(item)) < MOST_ROWS:
            self.chosen.emit(self._found[row])
