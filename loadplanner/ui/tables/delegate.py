"""Edits a cell in the way that suits its column. Whatever the way, the model gets a text."""

from collections.abc import Callable

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import (
    QComboBox,
    QCompleter,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from loadplanner.model.labels import choice_text
from loadplanner.ui.icons import icon
from loadplanner.ui.tables.columns import FieldColumn
from loadplanner.ui.tables.grid import TICK_WIDTH, Grid
from loadplanner.ui.tables.list_dialog import ListDialog
from loadplanner.ui.tables.model import COLUMN_ROLE, Index, Role
from loadplanner.ui.theme import tone


class CellDelegate(QStyledItemDelegate):
    """`own_editor` is offered each list first, and returns whether it had a better editor than the plain table."""

    def __init__(self, view: Grid, own_editor: Callable[[FieldColumn], bool]) -> None:
        super().__init__(view)
        self._view, self._own_editor = view, own_editor
        # Noted as the editor opens, since the click that closes it changes the selection first.
        self._beside: list[tuple[int, int]] = []
        view.clicked.connect(lambda index: _is_choice(index) and view.edit(index))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        if _is_choice(index):
            icon("list", tone("muted")).paint(painter, option.rect.adjusted(0, 4, -3, -4), Qt.AlignmentFlag.AlignRight)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        column: FieldColumn = index.data(COLUMN_ROLE)
        if column.kind == "list" or index.data(Role.CheckStateRole) is not None:
            return None  # type: ignore[return-value]
        self._beside = self._view.cells_beside(index)
        if column.kind == "choice":
            box = QComboBox(parent)
            box.addItems([choice_text(choice) for choice in column.choices])
            box.activated.connect(lambda: box.setProperty("modified", True))
            box.activated.connect(lambda: self.commitData.emit(box))
            box.activated.connect(lambda: self.closeEditor.emit(box))
            QTimer.singleShot(0, box, box.showPopup)
            return box
        line = QLineEdit(parent)
        line.setFrame(False)
        if column.choices:
            completer = QCompleter(list(column.choices), line)
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            line.setCompleter(completer)
        return line

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        editor.setProperty("currentText" if isinstance(editor, QComboBox) else "text", index.data(Role.EditRole))

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        text = editor.property("currentText" if isinstance(editor, QComboBox) else "text")
        changed = editor.property("modified") or text != index.data(Role.EditRole)
        self._view.enter(index, text, self._beside if changed else [])

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        # Enter passes on to the table, which takes the cell and moves down.
        enter = isinstance(event, QKeyEvent) and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        return not (enter and isinstance(editor, QLineEdit)) and super().eventFilter(editor, event)

    def editorEvent(self, event: QEvent, model: QAbstractItemModel, option: QStyleOptionViewItem, index: Index) -> bool:
        column: FieldColumn | None = index.data(COLUMN_ROLE)
        double_click = event.type() == QEvent.Type.MouseButtonDblClick
        if column and column.kind == "list" and (double_click or _is_typing(event)):
            if self._own_editor(column):
                return True
            dialog = ListDialog(column, index.data(Role.EditRole), option.widget)
            if dialog.exec():
                model.setData(index, dialog.text())
            dialog.deleteLater()
            return True
        ticked = index.data(Role.CheckStateRole)
        if ticked is not None and _is_tick(event, option):
            self._view.tick(index)
            return True
        return ticked is not None and double_click


def _is_choice(index: Index) -> bool:
    column: FieldColumn | None = index.data(COLUMN_ROLE)
    return column is not None and column.kind == "choice"


def _is_typing(event: QEvent) -> bool:
    return isinstance(event, QKeyEvent) and (
        event.key() == Qt.Key.Key_F2 or bool(event.text() and event.text().isprintable())
    )


def _is_tick(event: QEvent, option: QStyleOptionViewItem) -> bool:
    if isinstance(event, QMouseEvent) and event.type() == QEvent.Type.MouseButtonRelease:
        return event.button() == Qt.MouseButton.LeftButton and event.position().x() < option.rect.left() + TICK_WIDTH
    return isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Space
