"""A table with the habits of a spreadsheet: copy, paste, and Delete to empty cells."""

import csv
import io
import re
from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QAbstractItemModel, QEvent, QItemSelectionModel, Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QHeaderView, QTableView

from loadplanner.model.language import tr

_KEYS = QKeySequence.StandardKey
# A spreadsheet would run these as a formula, unless an apostrophe stands before them.
_FORMULA = re.compile(r"'*([=@]|[-+](?![\d.,]*$))")


class Grid(QTableView):
    """Its model has `type_in(texts by row and column, name of the undo step)`."""

    def __init__(self, model: QAbstractItemModel) -> None:
        super().__init__()
        self.setModel(model)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setHighlightSections(False)
        # A heading that knows the selection asks every cell below it at each repaint, which stalls a long table.
        self.horizontalHeader().setSelectionModel(QItemSelectionModel(model, self))
        self.verticalHeader().setHighlightSections(False)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)

    def selected_cells(self) -> list[tuple[int, int]]:
        return sorted(
            (row, column)
            for part in self.selectionModel().selection()  # type: ignore[attr-defined]
            for row in range(part.top(), part.bottom() + 1)
            for column in range(part.left(), part.right() + 1)
        )

    def copy(self) -> None:
        rows: dict[int, list[str]] = {}
        for row, column in self.selected_cells():
            text = self.model().index(row, column).data(Qt.ItemDataRole.EditRole) or ""
            rows.setdefault(row, []).append(f"'{text}" if _FORMULA.match(text) else text)
        written = io.StringIO()
        csv.writer(written, "excel-tab", lineterminator="\n").writerows(rows.values())
        QGuiApplication.clipboard().setText(written.getvalue())

    def paste(self) -> None:
        """From the first selected cell on. A single value fills the whole selection."""
        text, chosen = QGuiApplication.clipboard().text(), self.selected_cells()
        try:
            rows = list(csv.reader(io.StringIO(text, newline=None), "excel-tab", strict=True))
        except csv.Error:
            rows = [line.split("\t") for line in text.splitlines()]
        top, left = chosen[0] if chosen else (self.model().rowCount() - 1, 0)
        cells = {
            (top + down, left + across): cell[1:] if cell[:1] == "'" and _FORMULA.match(cell) else cell
            for down, row in enumerate(rows)
            for across, cell in enumerate(row[: self.model().columnCount() - left])
        }
        self._type_in(dict.fromkeys(chosen, *cells.values()) if len(cells) == 1 and chosen else cells, tr("Paste"))

    def clear_cells(self) -> None:
        self._type_in(dict.fromkeys(self.selected_cells(), ""), tr("Empty cells"))

    def finish_typing(self) -> None:
        if editor := self.indexWidget(self.currentIndex()):
            self.commitData(editor)
            self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            event.setAccepted(any(event.matches(key) for key in (_KEYS.Copy, _KEYS.Paste, _KEYS.Delete)))
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(_KEYS.Copy):
            self.copy()
        elif event.matches(_KEYS.Cut):
            self.copy()
            self.clear_cells()
        elif event.matches(_KEYS.Paste):
            self.paste()
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.clear_cells()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.finish_typing()
            below = self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)
            self.setCurrentIndex(below if below.isValid() else self.currentIndex())
        else:
            super().keyPressEvent(event)

    def _type_in(self, cells: Mapping[tuple[int, int], str], step: str) -> None:
        model: Any = self.model()
        if cells:
            model.type_in(cells, step)
