"""A table whose first columns stay in sight while the others scroll beneath them."""

from PySide6.QtCore import QItemSelection, QModelIndex, QPersistentModelIndex, QPoint, QPointF, QRect, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QStyle, QStyleOptionViewItem, QTableView

from loadplanner.ui.theme import tone

Index = QModelIndex | QPersistentModelIndex
# In a narrow pane the last frozen column is cut short, so that the others keep some room.
_MOST_FROZEN = 0.6


class FrozenTable(QTableView):
    """`frozen` is the number of such columns."""

    def __init__(self) -> None:
        super().__init__()
        self.frozen = 0
        self.setHorizontalHeader(_Header(self))
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)

    def frozen_spans(self) -> list[tuple[int, int]]:
        """The left edge and the width on screen of each frozen column; none while the table is not scrolled."""
        offset = self.horizontalOffset()
        if not offset:
            return []
        end, spans = max(self._least_frozen(), self._frozen_width() - offset), []
        for column in range(self.frozen):
            left = self.horizontalHeader().sectionPosition(column)
            spans.append((left, max(0, min(self.columnWidth(column), end - left))))
        return spans

    def unscrolled(self, x: int) -> int:
        """Where the point would be in the viewport if no column were frozen."""
        is_frozen = any(left <= x < left + width for left, width in self.frozen_spans())
        return x - self.horizontalOffset() if is_frozen else x

    def indexAt(self, point: QPoint) -> QModelIndex:
        return super().indexAt(QPoint(self.unscrolled(point.x()), point.y()))

    def visualRect(self, index: Index) -> QRect:
        area = super().visualRect(index)
        if 0 <= index.column() < self.frozen and (spans := self.frozen_spans()):
            left, width = spans[index.column()]
            return QRect(left, area.top(), width - 1, area.height())
        return area

    def scrollTo(
        self, index: Index, hint: QAbstractItemView.ScrollHint = QAbstractItemView.ScrollHint.EnsureVisible
    ) -> None:
        bar = self.horizontalScrollBar()
        before = bar.value()
        super().scrollTo(index, hint)
        if 0 <= index.column() < self.frozen:
            bar.setValue(before)
        elif self.frozen and index.isValid():
            left = self.horizontalHeader().sectionPosition(index.column())
            if left - bar.value() < self._least_frozen():
                bar.setValue(left - self._least_frozen())

    def scrollContentsBy(self, across: int, down: int) -> None:
        super().scrollContentsBy(across, down)
        if across and self.frozen:
            self.viewport().update()
            self.horizontalHeader().viewport().update()
            self.updateEditorGeometries()

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        super().selectionChanged(selected, deselected)
        if self.frozen_spans():
            self.viewport().update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not (spans := self.frozen_spans()):
            return
        edge, height = sum(width for _, width in spans), self.viewport().height()
        last = self.rowAt(height) if self.rowAt(height) >= 0 else self.model().rowCount() - 1
        with QPainter(self.viewport()) as painter:
            painter.fillRect(0, 0, edge, height, self.palette().base())
            for row in range(max(0, self.rowAt(0)), last + 1):
                for column in range(self.frozen):
                    self._paint_cell(painter, self.model().index(row, column))
            painter.setPen(tone("line"))
            painter.drawLine(edge - 1, 0, edge - 1, self.rowViewportPosition(last) + self.rowHeight(last))

    def _paint_cell(self, painter: QPainter, cell: QModelIndex) -> None:
        option = QStyleOptionViewItem()
        self.initViewItemOption(option)
        option.rect = area = self.visualRect(cell)
        if area.width() <= 0:
            return
        if self.selectionModel().isSelected(cell):
            option.state |= QStyle.StateFlag.State_Selected
        if cell == self.currentIndex() and self.hasFocus():
            option.state |= QStyle.StateFlag.State_HasFocus
        option.state |= QStyle.StateFlag.State_Enabled
        self.itemDelegate().paint(painter, option, cell)
        painter.setPen(tone("track"))
        painter.drawPolyline(
            [area.topRight() + QPoint(1, 0), area.bottomRight() + QPoint(1, 1), area.bottomLeft() + QPoint(0, 1)]
        )

    def _frozen_width(self) -> int:
        return sum(map(self.columnWidth, range(self.frozen)))

    def _least_frozen(self) -> int:
        return min(self._frozen_width(), int(self.viewport().width() * _MOST_FROZEN))


class _Header(QHeaderView):
    def __init__(self, table: FrozenTable) -> None:
        super().__init__(Qt.Orientation.Horizontal, table)
        self._table = table
        self.setSectionsClickable(True)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self.viewport()) as painter:
            for column, (left, width) in enumerate(self._table.frozen_spans()):
                painter.save()
                self.paintSection(painter, QRect(left, 0, width, self.viewport().height()), column)
                painter.restore()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(self._unscrolled(event))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(self._unscrolled(event))

    def _unscrolled(self, event: QMouseEvent) -> QMouseEvent:
        at = QPointF(self._table.unscrolled(int(event.position().x())), event.position().y())
        return QMouseEvent(event.type(), at, event.globalPosition(), event.button(), event.buttons(), event.modifiers())
