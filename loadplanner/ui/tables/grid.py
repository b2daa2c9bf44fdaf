"""A table with the habits of a spreadsheet: copy, paste, Tab, and typing or ticking into many cells at once."""

import csv
import io
import re
from collections.abc import Mapping
from itertools import count
from typing import Any

from PySide6.QtCore import QAbstractItemModel, QEvent, QItemSelectionModel, QModelIndex, Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QHeaderView, QWidget

from loadplanner.model.language import tr
from loadplanner.ui.messages import tell
from loadplanner.ui.tables.frozen import FrozenTable, Index
from loadplanner.ui.tables.model import COLUMN_ROLE

TICK_WIDTH = 30
_MOVES = QAbstractItemView.CursorAction
_HINTS = QAbstractItemDelegate.EndEditHint
_KEYS = QKeySequence.StandardKey
# A spreadsheet would run these as a formula, unless an apostrophe stands before them.
_FORMULA = re.compile(r"'*([=@]|[-+](?![\d.,]*$))")


class Grid(FrozenTable):
    """Its model has `type_in(texts by row and column, name of the undo step)`."""

    def __init__(self, model: QAbstractItemModel) -> None:
        super().__init__()
        self._for_all = False
        self.setModel(model)
        self.setWordWrap(False)
        self.setTabKeyNavigation(True)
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
            if not self.isColumnHidden(column)
        )

    def cells_beside(self, cell: Index) -> list[tuple[int, int]]:
        """The other selected cells that an entry in this one also goes into.

        Codes must differ, and the empty last row is no record. Of whole rows, only this column is meant.
        """
        model, own, chosen = self.model(), cell.data(COLUMN_ROLE), self.selected_cells()
        if own is None or own.path == ("id",) or (cell.row(), cell.column()) not in chosen:
            return []
        columns = {place: model.index(cell.row(), place).data(COLUMN_ROLE) for place in {place for _, place in chosen}}
        whole_rows = any(column and column.path == ("id",) for column in columns.values())
        alike = {
            place
            for place, column in columns.items()
            if column and (column.kind, column.choices) == (own.kind, own.choices)
        }
        places = {cell.column()} if whole_rows else alike
        empty = model.rowCount() - 1 if self.frozen else None
        return [
            (row, place)
            for row, place in chosen
            if place in places
            and row != empty
            and (row, place) != (cell.row(), cell.column())
            and (self.frozen or model.index(row, place).data(COLUMN_ROLE).kind == own.kind)
        ]

    def enter(self, cell: Index, text: str, beside: list[tuple[int, int]]) -> None:
        """Into the cell and those beside it, as one undo step."""
        if beside:
            step = tr("Change {field}", field=cell.data(COLUMN_ROLE).label)
            self._type_in(dict.fromkeys([(cell.row(), cell.column()), *beside], text), step)
        else:
            self.model().setData(cell, text)

    def tick(self, cell: Index) -> None:
        ticked = Qt.CheckState(cell.data(Qt.ItemDataRole.CheckStateRole)) == Qt.CheckState.Checked
        self.enter(cell, tr("no") if ticked else tr("yes"), self.cells_beside(cell))

    def start_afresh(self) -> None:
        self.selectionModel().clear()
        self.scrollToTop()
        self.horizontalScrollBar().setValue(0)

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
        places = [place for place in range(left, self.model().columnCount()) if not self.isColumnHidden(place)]
        # What is wider than that goes on into the hidden columns at the end, which then show.
        places += range(max(places, default=left) + 1, self.model().columnCount())
        lines = (
            line
            for line in count(top)
            if line >= self.model().rowCount() or any(self._takes_text(line, place) for place in places)
        )
        cells = {
            (line, place): cell[1:] if cell[:1] == "'" and _FORMULA.match(cell) else cell
            for row, line in zip(rows, lines, strict=False)
            for cell, place in zip(row, places, strict=False)
        }
        if any(cell.strip() for row in rows for cell in row[len(places) :]):
            advice = tr("Import from the clipboard reads any layout by its headings.")
            tell(self, tr("The clipboard has more columns than fit here. The last ones are left out."), advice)
        self._type_in(dict.fromkeys(chosen, *cells.values()) if len(cells) == 1 and chosen else cells, tr("Paste"))

    def clear_cells(self) -> None:
        self._type_in(dict.fromkeys(self.selected_cells(), ""), tr("Empty cells"))

    def finish_typing(self) -> None:
        if editor := self.indexWidget(self.currentIndex()):
            self.commitData(editor)
            self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)

    def moveCursor(self, action: _MOVES, modifiers: Qt.KeyboardModifier) -> QModelIndex:
        """Tab goes from one cell that takes an entry to the next, and round from the last to the first."""
        model, current = self.model(), self.currentIndex()
        if action not in (_MOVES.MoveNext, _MOVES.MovePrevious) or not current.isValid():
            return super().moveCursor(action, modifiers)
        width, way = model.columnCount(), 1 if action == _MOVES.MoveNext else -1
        start, size = current.row() * width + current.column(), model.rowCount() * width
        cells = (divmod((start + way * step) % size, width) for step in range(1, size))
        return next((model.index(*cell) for cell in cells if self._takes_text(*cell)), current)

    def closeEditor(self, editor: QWidget, hint: _HINTS) -> None:
        """Tab opens no editor in the next cell. A list would swallow the next keys, and a tick box has none."""
        move = {_HINTS.EditNextItem: _MOVES.MoveNext, _HINTS.EditPreviousItem: _MOVES.MovePrevious}.get(hint)
        super().closeEditor(editor, hint if move is None else _HINTS.NoHint)
        if move is not None:
            self.setCurrentIndex(self.moveCursor(move, Qt.KeyboardModifier.NoModifier))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """A click on one of several selected tick boxes or lists is meant for them all, so it keeps the selection."""
        cell = self.indexAt(event.position().toPoint())
        plain = event.button() == Qt.MouseButton.LeftButton and not event.modifiers()
        column = cell.data(COLUMN_ROLE)
        on_box = (
            cell.data(Qt.ItemDataRole.CheckStateRole) is not None
            and event.position().x() < self.visualRect(cell).left() + TICK_WIDTH
        )
        self._for_all = (
            plain and column is not None and (on_box or column.kind == "choice") and bool(self.cells_beside(cell))
        )
        if not self._for_all:
            super().mousePressEvent(event)
            return
        self.selectionModel().setCurrentIndex(cell, QItemSelectionModel.SelectionFlag.NoUpdate)
        self.tick(cell) if on_box else self.edit(cell)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not (self._for_all and event.buttons()):
            super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if not self._for_all:
            super().mouseReleaseEvent(event)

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
        elif event.key() == Qt.Key.Key_Escape and not self.window().inherits("QDialog"):
            # Tab stays in the table, so the keyboard needs another way out.
            self.window().focusNextChild()
        else:
            super().keyPressEvent(event)

    def _takes_text(self, row: int, place: int) -> bool:
        return not self.isColumnHidden(place) and Qt.ItemFlag.ItemIsEditable in self.model().index(row, place).flags()

    def _type_in(self, cells: Mapping[tuple[int, int], str], step: str) -> None:
        model: Any = self.model()
        if cells:
            model.type_in(cells, step)
