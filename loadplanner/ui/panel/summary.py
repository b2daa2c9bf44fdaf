"""What the plan costs and how good it is; before there is a plan, what there is to ship."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout

from loadplanner.model.consignments import offers_ltl
from loadplanner.model.fillers import is_complete
from loadplanner.model.language import tr
from loadplanner.model.routes import unrouted_text
from loadplanner.model.shipping_words import saving_text
from loadplanner.model.wording import count_text, money_text, volume_text, weight_text
from loadplanner.rules.cautions import is_about_safety
from loadplanner.ui.document import Document
from loadplanner.ui.panel.advisories import Advisories
from loadplanner.ui.panel.card import Card, put
from loadplanner.ui.panel.figures import fleet_text, has_example_prices, quality_text, quality_tip
from loadplanner.ui.routes import edit_routes
from loadplanner.ui.theme import label, plain_tip


class PlanSummary(Card):
    def __init__(self, document: Document, advisories: Advisories) -> None:
        super().__init__()
        self._document, self._advisories = document, advisories
        self.body.setSpacing(2)
        self.caption, self.figure = self.add_line("muted"), self.add_line("figure")
        self.fleet, self.quality, self.saving = self.add_line(), self.add_line(), self.add_line()
        self.caution = self.add_line("warning")
        self.unrouted, self.routes = self.add_line("warning"), self.add_button(tr("Set routes…"), "link")
        self.routes.clicked.connect(lambda: edit_routes(document, self))
        document.changed.connect(self._refresh)
        advisories.judged.connect(self._refresh)

    def _refresh(self) -> None:
        document, job, plan = self._document, self._document.job, self._document.plan
        if plan is None:
            return
        if job.goal == "fill":
            put(self.caption, tr("Loaded"))
            put(self.figure, volume_text(plan.loaded_volume, job.units))
        else:
            put(self.caption, tr("Cost at example prices") if has_example_prices(job, plan) else tr("Cost"))
            put(self.figure, money_text(plan.cost or 0))
        put(self.fleet, fleet_text(plan))
        if document.violations:
            put(self.quality, tr("Cannot be loaded like this"), "bad")
        elif job.goal == "cost" and not is_complete(job, plan):
            put(self.quality, tr("Not all of the order is shipped"), "warning")
        else:
            is_fine = plan.optimal and self._advisories.cautions == []
            put(self.quality, quality_text(job, plan), "good" if is_fine else "muted")
        self.quality.setToolTip("" if document.violations else plain_tip(quality_tip(job, plan)))
        cautions = [] if document.violations else self._advisories.cautions or []
        objection = tr("Not safe by good practice") if any(map(is_about_safety, cautions)) else tr("Hard to load")
        put(self.caution, objection if cautions else "", "warning heading")
        put(self.saving, saving_text(job, plan) if offers_ltl(job) else "")
        put(self.unrouted, unrouted_text(job, plan), "warning")
        self.routes.setVisible(bool(self.unrouted.text()))


class OrderSummary(Card):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.body.setContentsMargins(14, 12, 14, 12)
        self.body.setSpacing(8)
        self.add_line("heading", tr("To be shipped"))
        form = QFormLayout(horizontalSpacing=24)
        self.totals = [label() for _ in range(4)]
        for name, total in zip((tr("Order lines"), tr("Pieces"), tr("Volume"), tr("Weight")), self.totals, strict=True):
            total.setAlignment(Qt.AlignmentFlag.AlignRight)
            form.addRow(label(name, "muted"), total)
        self.body.addLayout(form)
        self.body.addSpacing(6)
        self.add_line("heading", tr("Vehicles"))
        self.vehicles = self.add_line("muted")
        self.choose = self.add_button(tr("Choose vehicles…"))
        self.carriers_heading, self.carriers = self.add_line("heading"), self.add_line("muted")
        self.body.addSpacing(6)
        self.plan = self.add_button(tr("Plan"), "primary")
        self.by_hand = self.add_button(tr("Load by hand instead"))
        document.changed.connect(self._refresh)

    def _refresh(self) -> None:
        job = self._document.job
        if self._document.plan is not None:
            return
        texts = (
            count_text(len(job.items)),
            count_text(sum(item.quantity for item in job.items)),
            volume_text(sum(item.billed_volume * item.quantity for item in job.items), job.units),
            weight_text(sum(item.weight * item.quantity for item in job.items), job.units),
        )
        for total, text in zip(self.totals, texts, strict=True):
            total.setText(text)
        fleet = (each.id if each.available is None else f"{each.available} × {each.id}" for each in job.vehicles)
        self.vehicles.setText(", ".join(fleet) or tr("None chosen yet"))
        put(self.carriers_heading, tr("Carriers") if job.carriers else "")
        put(self.carriers, ", ".join(job.carrier_by_id))
