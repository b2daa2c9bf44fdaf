"""Edits a cell in the way that suits its column. Whatever the way, the model gets a text."""

from collections.abc import Callable

from PySide6.QtCore import QAbstractItemModel, QEvent, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import (
    QComboBox,
    QCompleter,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from loadplanner.model.language import tr
from loadplanner.ui.tables.columns import Column
from loadplanner.ui.tables.labels import choice_text
from loadplanner.ui.tables.list_dialog import ListDialog
from loadplanner.ui.tables.model import COLUMN_ROLE, Index, Role

_TICK_WIDTH = 26


class CellDelegate(QStyledItemDelegate):
    """`own_editor` is offered each list first, and returns whether it had a better editor than the plain table."""

    def __init__(self, parent: QWidget, own_editor: Callable[[Column], bool]) -> None:
        super().__init__(parent)
        self._own_editor = own_editor

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        column: Column = index.data(COLUMN_ROLE)
        if column.kind == "list" or index.data(Role.CheckStateRole) is not None:
            return None  # type: ignore[return-value]
        if column.kind == "choice":
            box = QComboBox(parent)
            box.addItems(["", *map(choice_text, column.choices)])
            box.activated.connect(lambda: self.commitData.emit(box))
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
        model.setData(index, editor.property("currentText" if isinstance(editor, QComboBox) else "text"))

    def editorEvent(self, event: QEvent, model: QAbstractItemModel, option: QStyleOptionViewItem, index: Index) -> bool:
        column: Column | None = index.data(COLUMN_ROLE)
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
            model.setData(index, tr("no") if Qt.CheckState(ticked) == Qt.CheckState.Checked else tr("yes"))
            return True
        return ticked is not None and double_click


def _is_typing(event: QEvent) -> bool:
    return isinstance(event, QKeyEvent) and (
        event.key() == Qt.Key.Key_F2 or bool(event.text() and event.text().isprintable())
    )


def _is_tick(event: QEvent, option: QStyleOptionViewItem) -> bool:
    if isinstance(event, QMouseEvent) and event.type() == QEvent.Type.MouseButtonRelease:
        return event.button() == Qt.MouseButton.LeftButton and event.position().x() < option.rect.left() + _TICK_WIDTH
    return isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Space
