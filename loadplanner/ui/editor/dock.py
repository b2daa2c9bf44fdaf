"""The dock: the pieces that are not loaded, as cards that can be dragged into the vehicle."""

from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QPoint, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QApplication, QListView, QMenu, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from loadplanner.model.language import tr
from loadplanner.model.plan import Lot
from loadplanner.model.wording import count_text
from loadplanner.sheets.colours import TIMBER
from loadplanner.ui.editor.commands import Commands
from loadplanner.ui.editor.details import customer_of, goods_name, handling_notes, measures_text
from loadplanner.ui.editor.drag import Drag
from loadplanner.ui.editor.scene import Scene
from loadplanner.ui.theme import plain_tip, tone

Index = QModelIndex | QPersistentModelIndex


class Dock(QListView):
    def __init__(self, scene: Scene, drag: Drag, commands: Commands) -> None:
        super().__init__()
        self._scene, self._drag, self._commands = scene, drag, commands
        self._lots = _Lots(scene, self)
        self._pressed: tuple[Lot, QPoint] | None = None
        self._awaiting = False
        self.setModel(self._lots)
        self.setItemDelegate(_Card(self))
        self.setFlow(QListView.Flow.LeftToRight)
        self.setUniformItemSizes(True)
        self.setAutoScroll(True)
        self.setFrameShape(QListView.Shape.NoFrame)
        self.setHorizontalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAccessibleName(tr("Dock: pieces not loaded"))
        drag.over_dock.connect(self._await)
        scene.changed.connect(self._refresh)
        self._refresh()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        lot = self._lot(self.indexAt(event.position().toPoint()))
        left = event.button() == Qt.MouseButton.LeftButton
        self._pressed = (lot, event.position().toPoint()) if lot and left else None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        moved = self._pressed and (event.position().toPoint() - self._pressed[1]).manhattanLength()
        if self._pressed and moved and moved >= QApplication.startDragDistance():
            self._drag.begin(self._pressed[0], event.modifiers())
            self._pressed = None
        self._drag.move(event.globalPosition().toPoint(), event.modifiers())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed = None
            self._drag.finish(event.globalPosition().toPoint(), event.modifiers())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if lot := self._lot(self.indexAt(event.position().toPoint())):
            self._commands.load_one(lot)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        lot = self._lot(self.currentIndex())
        if lot and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._commands.load_one(lot)
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if lot := self._lot(self.currentIndex()):
            menu, everything = QMenu(self), self._lots.lots
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            menu.addAction(tr("Load one piece"), lambda: self._commands.load_one(lot))
            menu.addAction(tr("Load as many of these as fit"), lambda: self._commands.load_all([lot]))
            menu.addAction(tr("Load all that fits from the dock"), lambda: self._commands.load_all(everything))
            menu.popup(event.globalPos())

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._lots.lots and not self._awaiting:
            return
        with QPainter(self.viewport()) as painter:
            area = QRectF(self.viewport().rect()).adjusted(4.5, 2.5, -6.5, -2.5)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(tone("accent" if self._awaiting else "line"), 1.5, Qt.PenStyle.DashLine))
            painter.drawRoundedRect(area, 6, 6)
            if not self._lots.lots:
                painter.setPen(tone("muted"))
                hint = tr("Drag pieces here to unload them.")
                hint = painter.fontMetrics().elidedText(hint, Qt.TextElideMode.ElideRight, int(area.width()) - 8)
                painter.drawText(area, Qt.AlignmentFlag.AlignCenter, hint)

    def _lot(self, index: Index) -> Lot | None:
        return self._lots.lots[index.row()] if index.isValid() else None

    def _await(self, awaiting: bool) -> None:
        if awaiting != self._awaiting:
            self._awaiting = awaiting
            self.viewport().update()

    def _refresh(self) -> None:
        document = self._scene.document
        known = not any(violation.rule == "unknown" for violation in document.violations)
        lots = document.plan.left if document.plan and known else ()
        # An empty dock is only a place to drop pieces, and leaves its height to the load.
        self.setFixedHeight((3 if lots else 1) * self.fontMetrics().height() + (20 if lots else 12))
        if lots != self._lots.lots:
            row, scrolled = self.currentIndex().row(), self.horizontalScrollBar().value()
            self._lots.show(lots)
            self.setCurrentIndex(self._lots.index(min(row, len(lots) - 1)))
            self.horizontalScrollBar().setValue(scrolled)
        self.viewport().update()


class _Lots(QAbstractListModel):
    def __init__(self, scene: Scene, parent: Dock) -> None:
        super().__init__(parent)
        self._scene = scene
        self.lots: tuple[Lot, ...] = ()

    def show(self, lots: tuple[Lot, ...]) -> None:
        self.beginResetModel()
        self.lots = lots
        self.endResetModel()

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.lots)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        lot, catalogue = self.lots[index.row()], self._scene.document.catalogue
        if role == Qt.ItemDataRole.DisplayRole:
            name = goods_name(catalogue, lot)
            title = name if lot.item is None else f"{count_text(lot.quantity)} × {name}"
            about = " · ".join(filter(None, (customer_of(catalogue, lot), measures_text(catalogue, lot))))
            return "\n".join(" ".join(line.split()) for line in (title, about, lot.reason))
        if role == Qt.ItemDataRole.DecorationRole:
            weight = catalogue.of(lot).weight
            return QColor(TIMBER if lot.item is None else self._scene.colouring.swatch(lot.item, weight).colour)
        if role == Qt.ItemDataRole.ToolTipRole:
            advice = tr("Drag it into the vehicle, or double-click to load one.")
            return plain_tip("\n".join([self.data(index).strip(), *handling_notes(catalogue, lot), advice]))
        return None


class _Card(QStyledItemDelegate):
    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        metrics = option.fontMetrics
        return QSize(metrics.horizontalAdvance("000 × 000 × 000 cm · 000 kg") * 8 // 5, 3 * metrics.height() + 6)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        card, font = QRectF(option.rect).adjusted(4.5, 3.5, -1.5, -2.5), option.font
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(tone("accent" if option.state & QStyle.StateFlag.State_Selected else "line"))
        painter.setBrush(option.palette.window())
        painter.drawRoundedRect(card, 4, 4)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(index.data(Qt.ItemDataRole.DecorationRole))
        painter.drawRoundedRect(QRectF(card.left() + 4, card.top() + 4, 7, card.height() - 8), 2, 2)
        lines, room = index.data().strip().splitlines(), card.adjusted(16, 2, -3, -2)
        size, height = font.pointSizeF(), room.height() / len(lines)
        for row, line in enumerate(lines):
            font.setBold(row == 0)
            font.setPointSizeF(size * (0.87 if row else 0.95))
            painter.setFont(font)
            painter.setPen(tone("muted") if row else option.palette.text().color())
            text = painter.fontMetrics().elidedText(line, Qt.TextElideMode.ElideRight, int(room.width()))
            area = QRectF(room.left(), room.top() + row * height, room.width(), height)
            painter.drawText(area, Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip, text)
        painter.restore()
