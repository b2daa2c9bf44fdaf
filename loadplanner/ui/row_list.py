"""A read-only table whose second column takes the spare room, and whose further ones hold figures."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from loadplanner.ui.theme import plain_tip

_FIGURE = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class RowList(QTreeWidget):
    def __init__(self, headings: list[str]) -> None:
        super().__init__()
        self.setProperty("role", "rows")
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAlternatingRowColors(True)
        self.setHeaderItem(_row(headings))
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)

    def add_row(self, texts: list[str]) -> QTreeWidgetItem:
        row = _row(texts)
        self.addTopLevelItem(row)
        return row


def _row(texts: list[str]) -> QTreeWidgetItem:
    row = QTreeWidgetItem(texts)
    for place in range(2):
        row.setToolTip(place, plain_tip(texts[place]))
    for place in range(2, len(texts)):
        row.setTextAlignment(place, _FIGURE)
    return row
