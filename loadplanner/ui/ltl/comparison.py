"""The table of each customer's way of shipping, its price, and what the other ways would cost."""

import textwrap
from fractions import Fraction

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QTreeWidget, QTreeWidgetItem, QVBoxLayout

from loadplanner.model.comparison import Shipment, compare
from loadplanner.model.consignments import goods_of, refusal
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.shipping_words import (
    PINS,
    customer_text,
    fleet_text,
    price_text,
    reason_text,
    saving_text,
    way_text,
)
from loadplanner.ui.document import Document
from loadplanner.ui.ltl.commands import Pick
from loadplanner.ui.ltl.page import ShippingPage
from loadplanner.ui.theme import label, plain_tip

_CUSTOMER, _WAY, _PRICE, _COURIER, _LTL, _OWN, _PIN, _CARRIERS = range(8)
_WIDEST = 165
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class _Row(QTreeWidgetItem):
    def __init__(self, shipment: Shipment, number: int, job_pins: str, refusals: dict[str, str]) -> None:
        """`refusals` has an entry for every carrier, which is empty if it takes the goods."""
        self.shipment, self._number = shipment, number
        self.prices: dict[int, Fraction | None] = {
            _PRICE: shipment.price,
            _COURIER: shipment.by_courier,
            _LTL: shipment.by_ltl,
            _OWN: shipment.by_own_trucks,
        }
        super().__init__(
            [customer_text(shipment), way_text(shipment), *map(price_text, self.prices.values()), job_pins]
        )
        tips = {_CUSTOMER: customer_text(shipment), _WAY: way_text(shipment), _OWN: fleet_text(shipment.own_trucks)}
        for column, (carrier, refused) in enumerate(refusals.items(), _CARRIERS):
            self.prices[column], tips[column] = shipment.offers.get(carrier), refused or carrier
            self.setText(column, price_text(self.prices[column]))
        for column in self.prices:
            self.setTextAlignment(column, _RIGHT)
        bold = self.font(_PRICE)
        bold.setBold(True)
        self.setFont(_PRICE, bold)
        for column in range(self.columnCount()):
            self.setToolTip(column, plain_tip(tips.get(column, reason_text(shipment))))

    def __lt__(self, other: QTreeWidgetItem) -> bool:
        column = self.treeWidget().sortColumn()
        assert isinstance(other, _Row)
        if column in self.prices:
            return (self.prices[column] or 0) < (other.prices[column] or 0)
        return self._number < other._number if column == _CUSTOMER else self.text(column) < other.text(column)


class Comparison(ShippingPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("The columns after Price are for all of a customer's goods going that way."))
        self.saving, self.reason = label(role="heading", wrap=True), label(wrap=True)
        self.table = table = QTreeWidget()
        table.setHeaderLabels(
            [tr("Customer"), tr("Goes by"), tr("Price"), tr("Courier"), tr("LTL"), tr("Own trucks"), tr("Pinned to")]
        )
        for column in range(_PRICE, _PIN):
            table.headerItem().setTextAlignment(column, _RIGHT)
        table.setRootIsDecorated(False)
        table.setAlternatingRowColors(True)
        table.setProperty("role", "rows")
        table.setUniformRowHeights(True)
        table.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        table.setAccessibleName(tr("Ways of shipping compared"))
        table.setSortingEnabled(True)
        table.sortByColumn(_CUSTOMER, Qt.SortOrder.AscendingOrder)
        table.header().setStretchLastSection(False)
        table.itemSelectionChanged.connect(self._explain)
        self.offer_pins_in(table)
        foot = QHBoxLayout()
        foot.addWidget(self.reason, 1)
        foot.addWidget(self.pin_button)
        layout = QVBoxLayout(self)
        layout.addWidget(self.saving)
        layout.addWidget(table, 1)
        layout.addLayout(foot)
        layout.addWidget(self.notice)

    def fill(self, plan: Plan) -> None:
        job, table = self.document.job, self.table
        selected = {row.shipment.name for row in self._selected()}
        position = table.verticalScrollBar().value()
        with_pins = {item.customer for item in job.items if item.mode}
        rows = [
            _Row(each, number, _pin_text(each, with_pins), self._refusals(each))
            for number, each in enumerate(compare(job, plan))
        ]
        self._head_carriers()
        table.clear()
        table.addTopLevelItems(list(rows))
        for row in [row for row in rows if row.shipment.name in selected] or rows[:1]:
            row.setSelected(True)
        for column in (_COURIER, _LTL, _OWN):
            table.setColumnHidden(column, all(row.prices[column] is None for row in rows))
        # The carriers' own columns say more, unless some customer has a tariff of its own.
        if job.carriers and not any(customer.ltl for customer in job.customers):
            table.setColumnHidden(_LTL, True)
        table.setColumnHidden(_PIN, not any(row.text(_PIN) for row in rows))
        self._fit_columns()
        table.verticalScrollBar().setValue(position)
        self.saving.setText(saving_text(job, plan))
        self.saving.setVisible(bool(self.saving.text()))
        self._explain()

    def picks(self) -> list[Pick]:
        return [Pick("dock", customers=(row.shipment.name,)) for row in self._selected()]

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def _fit_columns(self) -> None:
        """The names take the spare room. With many carriers there is none, and the table scrolls."""
        table, metrics = self.table, self.fontMetrics()
        shown = [column for column in range(_WAY, table.columnCount()) if not table.isColumnHidden(column)]
        for column in shown:
            heading = max(map(metrics.horizontalAdvance, table.headerItem().text(column).split("\n")))
            table.setColumnWidth(column, min(max(heading + 14, table.sizeHintForColumn(column) + 4), _WIDEST))
        room = table.width() - 2 * table.frameWidth() - table.verticalScrollBar().sizeHint().width()
        table.setColumnWidth(_CUSTOMER, max(_WIDEST, room - sum(map(table.columnWidth, shown))))

    def _refusals(self, shipment: Shipment) -> dict[str, str]:
        job, goods = self.document.job, goods_of(self.document.catalogue, shipment.goods)
        return {carrier.id: refusal(job, shipment.name, carrier, goods) for carrier in job.carriers}

    def _head_carriers(self) -> None:
        carriers, header = self.document.job.carriers, self.table.headerItem()
        self.table.setColumnCount(_CARRIERS + len(carriers))
        for column, carrier in enumerate(carriers, _CARRIERS):
            header.setText(column, "\n".join(textwrap.wrap(carrier.id, 12, max_lines=2, placeholder="…")))
            header.setToolTip(column, plain_tip(carrier.id))
            header.setTextAlignment(column, _RIGHT)

    def _selected(self) -> list[_Row]:
        return [row for row in self.table.selectedItems() if isinstance(row, _Row)]

    def _explain(self) -> None:
        rows, names = self._selected(), (self.document.plan or Plan()).load_names
        self.pin_button.setEnabled(bool(rows))
        lines = []
        for shipment in (row.shipment for row in rows[:1]):
            places = ", ".join(names[load] for load in shipment.loads if load < len(names))
            pin = shipment.customer.mode and tr(PINS[shipment.customer.mode])
            lines = [" · ".join(filter(None, (customer_text(shipment), places, pin))), reason_text(shipment)]
        self.reason.setText("\n".join(lines))


def _pin_text(shipment: Shipment, with_pinned_lines: set[str | None]) -> str:
    if shipment.name in with_pinned_lines:
        return tr("Some lines")
    return {"vehicle": tr("Truck"), "ltl": tr("LTL"), "courier": tr("Courier"), None: ""}[shipment.customer.mode]
