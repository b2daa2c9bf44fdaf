"""The page of courier cartons: the tariff, the cartons on it, and their goods."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QMenu, QSplitter, QVBoxLayout, QWidget

from loadplanner.editing.edit import RefusedError
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.prices import plan_cost
from loadplanner.model.wording import money_text
from loadplanner.rules.violation import Violation
from loadplanner.sheets.courier.slips import Slip, parcel_weight_text, slips_of
from loadplanner.ui.courier.carton_table import CartonTable
from loadplanner.ui.courier.commands import Target, after_move, editor_of
from loadplanner.ui.courier.contents_panel import ContentsPanel
from loadplanner.ui.courier.curve import Tariff, TariffCurve
from loadplanner.ui.courier.summary import Summary
from loadplanner.ui.courier.tariff_dialog import edit_tariffs
from loadplanner.ui.document import Document
from loadplanner.ui.theme import label, set_role

_MOST_IN_MENU = 24


class CartonsPage(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.summary, self.curve = Summary(), TariffCurve()
        self.table, self.panel = CartonTable(), ContentsPanel()
        self.hint = label(wrap=True)
        self._lay_out()
        self.summary.tariff_button.clicked.connect(self._edit_tariff)
        self.curve.picked.connect(self.table.selectRow)
        self.table.selectionModel().currentRowChanged.connect(self._show_chosen)
        self.table.hovered.connect(self._preview)
        self.table.dropped.connect(self._drop)
        self.panel.menu.aboutToShow.connect(self._fill_menu)
        self.panel.retyped.connect(self._retype)
        document.changed.connect(self._changed)

    @property
    def chosen(self) -> Slip | None:
        row, slips = self.table.currentIndex().row(), self.table.cartons.slips
        return slips[row] if 0 <= row < len(slips) else None

    def reveal(self, violation: Violation) -> bool:
        if violation.carton is not None:
            self._refresh()
            self.table.selectRow(violation.carton)
        return violation.carton is not None

    def move_goods(self, target: Target) -> None:
        if held := self.panel.held:
            self._apply(tr("Move goods between cartons"), partial(after_move, self.document, held, target))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._changed()

    def _changed(self) -> None:
        if self.isVisible():
            self._refresh()

    def _refresh(self) -> None:
        document, row, scrolled = self.document, self.table.currentIndex().row(), self.table.verticalScrollBar().value()
        slips = slips_of(document.catalogue, document.plan or Plan())
        faults = {each.carton: each.message for each in reversed(document.violations) if each.carton is not None}
        self.table.cartons.show(slips, faults, document.job.units)
        self.summary.show_cartons(document.job, slips)
        self.summary.tariff_button.setEnabled(bool(document.job.cartons))
        if slips:
            self.table.selectRow(min(max(row, 0), len(slips) - 1))
            self.table.verticalScrollBar().setValue(scrolled)
        else:
            self._show_chosen()

    def _show_chosen(self) -> None:
        """The curve shows the tariffs of the chosen carton's zone, and every carton that goes under them."""
        job, plan, chosen = self.document.job, self.document.plan or Plan(), self.chosen
        names: dict[Tariff, list[str]] = {}
        for carton in job.cartons:
            if chosen is None or carton.serves(chosen.customer.zone) or carton is chosen.carton:
                names.setdefault(carton.tariff, []).append(carton.id)
        shown = {name for each in names.values() for name in each}
        slips = [slip for slip in self.table.cartons.slips if slip.carton.id in shown]
        self.curve.show_tariffs({tariff: ", ".join(each) for tariff, each in names.items()}, job.units, slips, chosen)
        self.panel.show_carton(job, chosen, [lot for lot in plan.left if lot.item and job.item_by_id[lot.item].parcel])
        self._preview(-1)

    def _target(self, row: int) -> Target:
        return row if row < len(self.table.cartons.slips) else "new"

    def _drop(self, row: int) -> None:
        self.move_goods(self._target(row))

    def _preview(self, row: int) -> None:
        if row < 0 or (held := self.panel.held) is None:
            self._say(tr("Drag goods onto another carton. The price follows, and so does the carton's type."))
            return
        try:
            self._say_change(self.document.plan, after_move(self.document, held, self._target(row)))
        except RefusedError as refusal:
            self._say(str(refusal), "bad")

    def _apply(self, text: str, edit: Callable[[], Plan]) -> None:
        before = self.document.plan
        try:
            plan = edit()
        except RefusedError as refusal:
            self._show_chosen()
            self._say(str(refusal), "bad")
            return
        if plan != before:
            self.document.apply(text, plan)
        self._say_change(before, plan)

    def _retype(self, carton: str) -> None:
        if (chosen := self.chosen) and carton != chosen.carton.id:
            self._apply(
                tr("Change the carton type"), partial(editor_of(self.document).retyped, chosen.number - 1, carton)
            )

    def _edit_tariff(self) -> None:
        edit_tariffs(self.document, (self.chosen.carton if self.chosen else self.document.job.cartons[0]).id, self)

    def _fill_menu(self) -> None:
        menu, held, job = self.panel.menu, self.panel.held, self.document.job
        menu.clear()
        for submenu in menu.findChildren(QMenu):
            submenu.deleteLater()
        if held is None:
            return
        menu.addAction(tr("Wherever it costs least"), partial(self.move_goods, "best"))
        menu.addAction(tr("A new carton"), partial(self.move_goods, "new"))
        if held.source is not None:
            menu.addAction(tr("The dock"), partial(self.move_goods, "dock"))
        menu.addSeparator()
        customer = job.customer(self.document.catalogue.of(held.lots[0]).customer)
        others = [
            slip for slip in self.table.cartons.slips if slip.customer == customer and slip.number - 1 != held.source
        ]
        for first in range(0, len(others), _MOST_IN_MENU):
            part = others[first : first + _MOST_IN_MENU]
            title = tr("Cartons {first} to {last}", first=part[0].number, last=part[-1].number)
            parent = menu.addMenu(title) if len(others) > _MOST_IN_MENU else menu
            for slip in part:
                text = f"{slip.title}\t{parcel_weight_text(slip.gross_weight, job.units)}"
                parent.addAction(text, partial(self.move_goods, slip.number - 1))

    def _say_change(self, before: Plan | None, after: Plan) -> None:
        job = self.document.job
        was, cost = (plan_cost(job, Plan(cartons=plan.cartons)) for plan in (before or Plan(), after))
        figures = {"amount": money_text(abs(cost - was)), "cost": money_text(cost)}
        if cost > was:
            self._say(tr("The cartons cost {amount} more this way: {cost}.", **figures), "warning")
        elif cost < was:
            self._say(tr("The cartons cost {amount} less this way: {cost}.", **figures), "good")
        else:
            self._say(tr("The cartons cost the same this way: {cost}.", **figures))

    def _say(self, text: str, role: str = "muted") -> None:
        self.hint.setText(text)
        set_role(self.hint, role)

    def _lay_out(self) -> None:
        lower, whole = QSplitter(), QSplitter(Qt.Orientation.Vertical)
        for splitter, parts, sizes in (
            (lower, (self.table, self.panel), (520, 250)),
            (whole, (self.curve, lower), (190, 340)),
        ):
            for part in parts:
                splitter.addWidget(part)
            splitter.setSizes(sizes)
            splitter.setHandleWidth(1)
            splitter.setChildrenCollapsible(False)
        self.hint.setContentsMargins(12, 5, 8, 5)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.summary)
        layout.addWidget(whole, 1)
        layout.addWidget(self.hint)
