"""A tree of places, customers and lots, whose rows can be dragged to another such tree."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QMimeData, Qt, Signal
from PySide6.QtGui import QDragEnterEvent, QDragMoveEvent, QDropEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from loadplanner.model.language import tr
from loadplanner.ui.icons import icon
from loadplanner.ui.ltl.commands import Pick, Place
from loadplanner.ui.theme import plain_tip

_MIME = "application/x-loadplanner-consignment"
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class GoodsRow(QTreeWidgetItem):
    def __init__(self, texts: Sequence[str], pick: Pick, tip: str = "", pin: str = "") -> None:
        super().__init__(list(texts))
        self.pick = pick
        for column in range(len(texts)):
            self.setToolTip(column, plain_tip("\n".join(filter(None, (texts[0], tip, pin)))))
            if column:
                self.setTextAlignment(column, _RIGHT)
        if pin:
            self.setIcon(0, icon("lock"))
        if not pick.lots:
            self.setFlags(self.flags() & ~Qt.ItemFlag.ItemIsDragEnabled)

    @property
    def path(self) -> tuple[str, ...]:
        parent = self.parent()
        return (*(parent.path if isinstance(parent, GoodsRow) else ()), self.text(0))


class GoodsTree(QTreeWidget):
    """`dropped` gives the place under the pointer, or `place` where the whole tree is one."""

    dropped = Signal(object)

    def __init__(self, title: str, place: Place | None = None) -> None:
        super().__init__()
        self._place = place
        self._opened: dict[tuple[str, ...], bool] = {}
        self.setHeaderLabels([title, tr("Pieces"), tr("Price")])
        self.setAccessibleName(title)
        for column in (1, 2):
            self.headerItem().setTextAlignment(column, _RIGHT)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.setIndentation(14)
        self.setProperty("role", "rows")
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.setUniformRowHeights(True)
        self.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.setDragDropMode(QTreeWidget.DragDropMode.DragDrop)

    def show_rows(self, rows: Sequence[GoodsRow], open_tops: bool) -> None:
        """Keeps what the user has opened, closed and scrolled to."""
        self._opened |= {row.path: row.isExpanded() for row in self.rows() if row.childCount()}
        position = self.verticalScrollBar().value()
        self.clear()
        self.addTopLevelItems(list(rows))
        for row in self.rows():
            row.setExpanded(self._opened.get(row.path, open_tops and row.parent() is None))
        self.doItemsLayout()
        self.verticalScrollBar().setValue(position)

    def rows(self) -> Iterator[GoodsRow]:
        return _below(self.invisibleRootItem())

    def picks(self) -> list[Pick]:
        """A row whose parent is selected too counts once."""
        return [
            row.pick
            for row in self.selectedItems()
            if isinstance(row, GoodsRow) and row.pick.lots and not _covered(row)
        ]

    def mimeTypes(self) -> list[str]:
        return [_MIME]

    def mimeData(self, _items: Sequence[QTreeWidgetItem]) -> QMimeData:
        data = QMimeData()
        data.setData(_MIME, b"")
        return data

    def supportedDropActions(self) -> Qt.DropAction:
        # After a move, Qt would remove the dragged rows itself.
        return Qt.DropAction.CopyAction

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        super().dragEnterEvent(event)
        event.setAccepted(self._is_from_the_other_tree(event))

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        super().dragMoveEvent(event)
        event.setAccepted(self._is_from_the_other_tree(event) and self._target(event) not in (None, "dock"))

    def dropEvent(self, event: QDropEvent) -> None:
        self.stopAutoScroll()
        self.setState(QTreeWidget.State.NoState)
        self.viewport().update()
        if self._is_from_the_other_tree(event) and (target := self._target(event)) is not None:
            event.accept()
            self.dropped.emit(target)

    def _is_from_the_other_tree(self, event: QDropEvent) -> bool:
        return event.mimeData().hasFormat(_MIME) and event.source() is not self

    def _target(self, event: QDropEvent) -> Place | None:
        row = self.itemAt(event.position().toPoint())
        return self._place or (row.pick.place if isinstance(row, GoodsRow) else None)


def _below(parent: QTreeWidgetItem) -> Iterator[GoodsRow]:
    for row in map(parent.child, range(parent.childCount())):
        if isinstance(row, GoodsRow):
            yield row
            yield from _below(row)


def _covered(row: QTreeWidgetItem) -> bool:
    parent = row.parent()
    return parent is not None and (parent.isSelected() or _covered(parent))
