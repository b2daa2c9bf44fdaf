"""The problems of the plan, and the goods that it leaves behind."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QListView, QListWidget, QListWidgetItem, QSizePolicy

from loadplanner.model.language import tr
from loadplanner.model.plan import Lot
from loadplanner.model.wording import count_text
from loadplanner.rules.violation import Violation
from loadplanner.ui.document import Document
from loadplanner.ui.editor.details import customer_of
from loadplanner.ui.icons import MarkedLabel
from loadplanner.ui.panel.card import Card, put

_MOST_ROWS = 200
_TALLEST = 150


class _Sentences(QListWidget):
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


class Problems(Card):
    chosen = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._found: list[Violation] = []
        self.heading, self.list = MarkedLabel(wrap=True), _Sentences()
        self.body.addWidget(self.heading)
        self.list.setCursor(Qt.CursorShape.PointingHandCursor)
        self.body.addWidget(self.list)
        self.repair = self.add_button(tr("Repair the plan"))
        self.list.itemClicked.connect(self._choose)
        self.list.itemActivated.connect(self._choose)
        document.changed.connect(self._refresh)
        document.checked.connect(self._refresh)

    def _refresh(self) -> None:
        # A plan that breaks a rule may undercut the bound, which says nothing new.
        found = self._found = [
            each for each in self._document.violations if each.rule != "bound"
        ] or self._document.violations
        self.heading.set_mark("" if found or self._document.checking else "good")
        if self._document.checking:
            put(self.heading, tr("Checking the plan…"), "muted")
        elif found:
            put(self.heading, tr("Problems ({count})", count=count_text(len(found))), "bad heading")
        else:
            put(self.heading, tr("Every rule is met"), "good")
        self.list.show_texts([str(violation) for violation in found[:_MOST_ROWS]], len(found))
        self.repair.setVisible(bool(found))

    def _choose(self, item: QListWidgetItem) -> None:
        if (row := self.list.row(item)) < _MOST_ROWS:
            self.chosen.emit(self._found[row])


class LeftBehind(Card):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.heading, self.list = self.add_line("warning heading"), _Sentences()
        self.list.setSelectionMode(QListView.SelectionMode.NoSelection)
        self.body.addWidget(self.list)
        self.place = self.add_button(tr("Look for a place"))
        document.changed.connect(self._refresh)

    def _refresh(self) -> None:
        left = self._document.plan.left if self._document.plan else ()
        known = not any(violation.rule == "unknown" for violation in self._document.violations)
        self.heading.setText(tr("Left behind ({count})", count=count_text(sum(lot.quantity for lot in left))))
        self.list.show_texts([_lot_text(self._document, lot, known) for lot in left[:_MOST_ROWS]], len(left))


def _lot_text(document: Document, lot: Lot, is_known: bool) -> str:
    goods = tr("Pallet {name}", name=lot.pallet) if lot.item is None else f"{count_text(lot.quantity)} × {lot.item}"
    if is_known and (customer := customer_of(document.catalogue, lot)):
        goods = f"{goods} · {customer}"
    return f"{goods}: {lot.reason}" if lot.reason else goods
