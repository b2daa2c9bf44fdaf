"""The cartons of the plan, with bars for their weight and volume. Goods are dropped on its rows."""

from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, QRectF, Qt, Signal
from PySide6.QtGui import QDragEnterEvent, QDragLeaveEvent, QDragMoveEvent, QDropEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from loadplanner.model.language import tr
from loadplanner.model.quantities import VOLUME_UNITS, Units
from loadplanner.model.wording import money_text, percent_text, volume_text
from loadplanner.sheets.courier.slips import Slip, parcel_weight_text
from loadplanner.ui.courier.goods_list import GoodsList
from loadplanner.ui.icons import icon
from loadplanner.ui.theme import plain_tip, tone

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole

NUMBER, CUSTOMER, TYPE, WEIGHT, VOLUME, PRICE = range(6)
SHARE = Role.UserRole
_WIDTHS = {NUMBER: 58, WEIGHT: 84, VOLUME: 74, PRICE: 64}
_SCROLL_MARGIN = 14


class CartonModel(QAbstractTableModel):
    """A last row stands for a new carton."""

    def __init__(self) -> None:
        super().__init__()
        self.slips: Sequence[Slip] = ()
        self._faults: Mapping[int, str] = {}
        self._units = Units()

    def show(self, slips: Sequence[Slip], faults: Mapping[int, str], units: Units) -> None:
        self.beginResetModel()
        self.slips, self._faults, self._units = slips, faults, units
        self.endResetModel()

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self.slips) + 1

    def columnCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else PRICE + 1

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) if index.row() < len(self.slips) else Qt.ItemFlag.NoItemFlags

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        titles = tr("Carton"), tr("Customer"), tr("Type"), tr("Weight"), tr("Volume"), tr("Price")
        return {Role.DisplayRole: titles[section], Role.TextAlignmentRole: _alignment(section)}.get(Role(role))

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row, column = index.row(), index.column()
        if row == len(self.slips):
            return tr("Drop goods here for a new carton") if role == Role.DisplayRole and column == NUMBER else None
        slip = self.slips[row]
        if role == Role.DisplayRole:
            weight, volume = parcel_weight_text(slip.gross_weight, self._units), percent_text(_share(slip, VOLUME) or 0)
            return (str(slip.number), slip.consignee, slip.carton.id, weight, volume, money_text(slip.price))[column]
        if role == Role.DecorationRole and column == NUMBER and row in self._faults:
            return icon("problem")
        if role == Role.ToolTipRole:
            return plain_tip(self._faults.get(row) or self._tip(slip, column))
        if role == Role.TextAlignmentRole:
            return _alignment(column)
        return _share(slip, column) if role == SHARE else None

    def _tip(self, slip: Slip, column: int) -> str:
        units = self._units
        if column == VOLUME:
            if slip.carton.capacity < VOLUME_UNITS["m3"] and units.volume == "m3":
                units = Units(volume="l")
            used, most = volume_text(slip.volume, units), volume_text(slip.carton.capacity, units)
            return tr("{used} of {most}", used=used, most=most)
        if column in (WEIGHT, PRICE):
            weights = slip.gross_weight, slip.carton.tariff[-1].up_to, slip.billed_weight
            gross, most, billed = (parcel_weight_text(weight, units) for weight in weights)
            return tr("{gross} of at most {most}, billed as {billed}", gross=gross, most=most, billed=billed)
        return slip.consignee if column == CUSTOMER else slip.carton.name or slip.carton.id


def _share(slip: Slip, column: int) -> float | None:
    if column == WEIGHT:
        return slip.gross_weight / max(slip.carton.tariff[-1].up_to, 1)
    return slip.volume / slip.carton.capacity if column == VOLUME else None


def _alignment(column: int) -> Qt.AlignmentFlag:
    return (
        Qt.AlignmentFlag.AlignRight if column == PRICE else Qt.AlignmentFlag.AlignLeft
    ) | Qt.AlignmentFlag.AlignVCenter


class _Bar(QStyledItemDelegate):
    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        option.displayAlignment = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        if (share := index.data(SHARE)) is not None:
            track = QRectF(option.rect).adjusted(3, option.rect.height() - 9, -8, -4)
            painter.fillRect(track, tone("line"))
            track.setWidth(track.width() * min(share, 1.0))
            painter.fillRect(track, tone("bad" if share > 1 else "accent"))


class CartonTable(QTableView):
    """`hovered` and `dropped` give the row under the dragged goods; `hovered` gives -1 once they have left."""

    hovered = Signal(int)
    dropped = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.cartons = CartonModel()
        self._under = -1
        self.setModel(self.cartons)
        self.cartons.setParent(self)
        self.cartons.modelReset.connect(self._lay_out)
        self.setAccessibleName(tr("Cartons"))
        self.setAcceptDrops(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setAlternatingRowColors(True)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 13)
        self.horizontalHeader().setHighlightSections(False)
        for column in (CUSTOMER, TYPE):
            self.horizontalHeader().setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
        for column, width in _WIDTHS.items():
            self.setColumnWidth(column, max(width, self.horizontalHeader().sectionSizeHint(column)))
        for column in (WEIGHT, VOLUME):
            self.setItemDelegateForColumn(column, _Bar(self))

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(isinstance(event.source(), GoodsList))

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        y, bar = event.position().toPoint().y(), self.verticalScrollBar()
        bar.setValue(bar.value() + (y > self.viewport().height() - _SCROLL_MARGIN) - (y < _SCROLL_MARGIN))
        self._hover(row if (row := self.rowAt(y)) >= 0 else len(self.cartons.slips))
        event.accept()

    def dragLeaveEvent(self, _event: QDragLeaveEvent) -> None:
        self._hover(-1)

    def dropEvent(self, event: QDropEvent) -> None:
        row = self._under
        self._hover(-1)
        event.accept()
        if row >= 0:
            self.dropped.emit(row)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._under >= 0:
            with QPainter(self.viewport()) as painter:
                painter.setPen(QPen(tone("accent"), 2))
                top, height = self.rowViewportPosition(self._under), self.rowHeight(self._under)
                painter.drawRect(1, top + 1, self.viewport().width() - 2, height - 2)

    def _hover(self, row: int) -> None:
        if row != self._under:
            self._under = row
            self.viewport().update()
            self.hovered.emit(row)

    def _lay_out(self) -> None:
        self.clearSpans()
        self.setSpan(len(self.cartons.slips), NUMBER, 1, PRICE + 1)
        self.setColumnHidden(CUSTOMER, not any(slip.consignee for slip in self.cartons.slips))
