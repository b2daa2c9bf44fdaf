"""The trucks on one side and the LTL hand-over on the other, with goods dragged between them."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QVBoxLayout

from loadplanner.editing.dock import lots_of
from loadplanner.model.comparison import Shipment, compare
from loadplanner.model.consignments import goods_of, ltl_price
from loadplanner.model.language import tr
from loadplanner.model.modes import lines_of, pin_of
from loadplanner.model.plan import Lot, Plan
from loadplanner.model.prices import load_price, ltl_charges, vehicle_price
from loadplanner.model.shipping_words import (
    PINS,
    billing_text,
    customer_text,
    lot_text,
    price_text,
    reason_text,
    saving_text,
    totals_text,
)
from loadplanner.model.wording import money_text
from loadplanner.ui.document import Document
from loadplanner.ui.ltl.commands import Pick, Place, book, send_by_ltl, send_by_truck
from loadplanner.ui.ltl.goods_tree import GoodsRow, GoodsTree
from loadplanner.ui.ltl.page import ShippingPage
from loadplanner.ui.theme import label, literal, tone

# More equal pieces than this are one row; fewer get a row each, so that a single one can be dragged.
_ROWS_PER_LOT = 12


class Board(ShippingPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Drag a customer or a piece from a truck to LTL, or from LTL onto a truck."))
        self.saving, self.reason = label(role="heading", wrap=True), label(wrap=True)
        self.trucks, self.ltl = GoodsTree(tr("By truck")), GoodsTree(tr("By LTL"), "ltl")
        self.to_ltl, self.to_truck = QPushButton(tr("Send by LTL")), QPushButton(tr("Send by truck"))
        self.truck_menu = QMenu(self)
        self.to_truck.setMenu(self.truck_menu)
        self.carrier_button, self.carrier_menu = QPushButton(tr("Carrier")), QMenu(self)
        self.carrier_button.setMenu(self.carrier_menu)
        self.carrier_menu.aboutToShow.connect(self._offer_carriers)
        self._shipments: dict[str | None, Shipment] = {}
        self.to_ltl.clicked.connect(self._send_by_ltl)
        self.ltl.dropped.connect(self._send_by_ltl)
        self.trucks.dropped.connect(self._send_by_truck)
        trees, foot = QHBoxLayout(), QHBoxLayout()
        for tree, other in ((self.trucks, self.ltl), (self.ltl, self.trucks)):
            tree.itemSelectionChanged.connect(lambda tree=tree, other=other: self._selected_in(tree, other))
            self.offer_pins_in(tree)
            trees.addWidget(tree)
        for button in (self.to_ltl, self.to_truck, self.carrier_button, self.pin_button):
            foot.addWidget(button)
        foot.addStretch()
        layout = QVBoxLayout(self)
        layout.addWidget(self.saving)
        layout.addLayout(trees, 1)
        layout.addWidget(self.reason)
        layout.addLayout(foot)
        layout.addWidget(self.notice)

    def picks(self) -> list[Pick]:
        return self.trucks.picks() + self.ltl.picks()

    def fill(self, plan: Plan) -> None:
        job, catalogue = self.document.job, self.document.catalogue
        self._shipments = {shipment.name: shipment for shipment in compare(job, plan)}
        places = [
            self._place_row(name, row, lots_of(load.pieces), money_text(load_price(catalogue, load)))
            for row, (name, load) in enumerate(zip(plan.load_names, plan.loads, strict=True))
        ]
        used = Counter(load.vehicle for load in plan.loads)
        for vehicle in (each for each in job.vehicles if each.available is None or used[each.id] < each.available):
            texts = tr("New {vehicle}", vehicle=vehicle.id), "", money_text(vehicle_price(job, vehicle, [None]))
            places.append(GoodsRow(texts, Pick((vehicle.id,))))
            for column in range(len(texts)):
                places[-1].setForeground(column, tone("muted"))
        self.truck_menu.clear()
        for place in places:
            self.truck_menu.addAction(place.text(0).replace("&", "&&"), partial(self._send_by_truck, place.pick.place))
        waiting = [self._place_row(tr("Not shipped"), "dock", plan.left, "")] if plan.left else []
        self.trucks.show_rows(waiting + places, open_tops=True)
        if job.carriers:
            self.ltl.show_rows(self._carrier_rows(plan), open_tops=True)
        else:
            few = sum(lot.quantity for lot in plan.ltl) <= _ROWS_PER_LOT
            self.ltl.show_rows(self._customer_rows("ltl", plan.ltl), open_tops=few)
        self.carrier_button.setVisible(bool(job.carriers))
        self.saving.setText(saving_text(job, plan))
        self.saving.setVisible(bool(self.saving.text()))
        self._selected_in(self.trucks, self.ltl)

    def _carrier_rows(self, plan: Plan) -> list[GoodsRow]:
        rows = []
        for carrier in (*self.document.job.carrier_by_id, None):
            if lots := [lot for lot in plan.ltl if lot.carrier == carrier]:
                price = money_text(sum(ltl_charges(self.document.catalogue, lots).values()))
                rows.append(self._place_row(carrier or tr("Own tariff"), "ltl", lots, price))
        return rows

    def _place_row(self, title: str, place: Place, lots: Sequence[Lot], price: str) -> GoodsRow:
        pieces, *sizes = totals_text(self.document.catalogue, lots)
        row = GoodsRow((title, pieces, price), Pick(place, tuple(lots)), ", ".join(sizes))
        row.addChildren(list(self._customer_rows(place, lots)))
        bold = row.font(0)
        bold.setBold(True)
        row.setFont(0, bold)
        return row

    def _customer_rows(self, place: Place, lots: Sequence[Lot]) -> list[GoodsRow]:
        catalogue, rows = self.document.catalogue, []
        consignments: dict[str | None, list[Lot]] = defaultdict(list)
        for lot in lots:
            consignments[catalogue.of(lot).customer].append(lot)
        charges = ltl_charges(catalogue, lots) if place == "ltl" else {}
        for name, own in consignments.items():
            shipment, (pieces, *sizes) = self._shipments[name], totals_text(catalogue, own)
            tip = ", ".join([*sizes, billing_text(catalogue, own)] if charges else sizes)
            texts = customer_text(shipment), pieces, money_text(charges[name]) if charges else ""
            pin = tr(PINS[shipment.customer.mode]) if shipment.customer.mode else ""
            rows.append(GoodsRow(texts, Pick(place, tuple(own), (name,)), tip, pin))
            rows[-1].addChildren([row for lot in own for row in self._lot_rows(place, lot)])
        return rows

    def _lot_rows(self, place: Place, lot: Lot) -> list[GoodsRow]:
        job, catalogue = self.document.job, self.document.catalogue
        times = lot.quantity if lot.quantity <= _ROWS_PER_LOT else 1
        part = replace(lot, quantity=lot.quantity // max(1, times), reason="")
        pieces, *sizes = totals_text(catalogue, [part])
        pins = (pin_of(job, job.item_by_id[line]) for line in lines_of(catalogue, lot))
        pin = next((tr(PINS[mode]) for mode in pins if mode), "")
        return [
            GoodsRow((lot_text(catalogue, lot), pieces), Pick(place, (part,)), ", ".join(sizes), pin)
            for _ in range(times)
        ]

    def _selected_in(self, tree: GoodsTree, other: GoodsTree) -> None:
        if tree.selectedItems():
            other.clearSelection()
        self.to_ltl.setEnabled(bool(self.trucks.picks()))
        self.to_truck.setEnabled(bool(self.ltl.picks()) and not self.truck_menu.isEmpty())
        self.carrier_button.setEnabled(bool(self.ltl.picks()))
        self.pin_button.setEnabled(bool(self.picks()))
        rows = [row for row in (*self.trucks.selectedItems(), *self.ltl.selectedItems()) if isinstance(row, GoodsRow)]
        shipments = [
            self._shipments[name] for row in rows[:1] for name in row.pick.customers if name in self._shipments
        ]
        self.reason.setText("\n".join(f"{customer_text(each)}: {reason_text(each)}" for each in shipments))

    def _offer_carriers(self) -> None:
        """With its price beside each, where one customer is selected."""
        job, catalogue, picks = self.document.job, self.document.catalogue, self.ltl.picks()
        names = list({catalogue.of(lot).customer for pick in picks for lot in pick.lots})
        own: list[str | None] = [None] if any(job.customer(name).ltl for name in names) else []
        self.carrier_menu.clear()
        for carrier in (*own, *job.carrier_by_id):
            text = carrier or tr("Own tariff")
            if len(names) == 1:
                price = ltl_price(job, names[0], carrier, goods_of(catalogue, self._shipments[names[0]].ltl))
                text += f"\t{price_text(price)}"
            self.carrier_menu.addAction(
                literal(text), partial(self.attempt, partial(book, self.document, picks, carrier))
            )

    def _send_by_ltl(self) -> None:
        self.attempt(lambda: send_by_ltl(self.document, self.trucks.picks()))

    def _send_by_truck(self, target: Place) -> None:
        self.attempt(lambda: send_by_truck(self.document, self.ltl.picks(), target))
