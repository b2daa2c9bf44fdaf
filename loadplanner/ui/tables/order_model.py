"""The orders table, whose row headings show each line's colour and how many of its pieces have a place."""

from collections import Counter
from typing import Any

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QColor

from loadplanner.model.language import tr
from loadplanner.model.wording import count_text
from loadplanner.sheets.colours import line_colour
from loadplanner.ui.document import Document
from loadplanner.ui.tables.model import Role, TableModel
from loadplanner.ui.theme import tone


class OrderModel(TableModel):
    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        self._left: Counter[str | None] = Counter()
        super().__init__(document, "items", parent)
        document.changed.connect(self._count)
        self._count()

    def _count(self) -> None:
        self._left = Counter()
        for lot in self.document.plan.left if self.document.plan else ():
            if lot.pallet is None:
                self._left[lot.item] += lot.quantity
            else:
                self._left.update(piece.item for piece in self.document.catalogue.built[lot.pallet].pieces)
        self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, self.rowCount() - 1)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Horizontal:
            return super().headerData(section, orientation, role)
        index, item = self.row(section).index, self.record(section)
        if index is None:
            return "+" if role == Role.DisplayRole else None
        if role == Role.DecorationRole:
            return QColor(line_colour(index))
        if self.document.plan is None:
            return str(index + 1) if role == Role.DisplayRole else None
        counts = {"placed": count_text(item.quantity - self._left[item.id]), "ordered": count_text(item.quantity)}
        if role == Role.ToolTipRole:
            return tr("{placed} of {ordered} ordered have a place", **counts)
        if role == Role.ForegroundRole and self._left[item.id]:
            return tone("bad")
        return "/".join(counts.values()) if role == Role.DisplayRole else None
