"""What the cartons cost, and what that saves."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from PySide6.QtWidgets import QHBoxLayout, QPushButton, QWidget

from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.quantities import ZERO
from loadplanner.model.wording import money_text, percent_text
from loadplanner.planning.courier.quotes import simple_cost
from loadplanner.sheets.courier.slips import Slip
from loadplanner.ui.theme import label, set_role


class Summary(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.cost, self.saving = label(role="figure"), label(wrap=True)
        self.tariff_button = QPushButton(tr("Edit tariff…"))
        self._simple: tuple[Job, Counter[str | None], Fraction] | None = None
        layout = QHBoxLayout(self)
        layout.setContentsMargins(12, 6, 8, 6)
        layout.setSpacing(12)
        layout.addWidget(self.cost)
        layout.addWidget(self.saving, 1)
        layout.addWidget(self.tariff_button)

    def show_cartons(self, job: Job, slips: Sequence[Slip]) -> None:
        cost, simple = sum((slip.price for slip in slips), ZERO), self._simple_cost(job, slips)
        figures = {"amount": money_text(abs(round(simple, 2) - round(cost, 2))), "simple": money_text(simple)}
        if not slips:
            text = tr("Nothing goes by courier.")
        elif cost < simple and simple > 0:
            share = percent_text(1 - cost / simple, 1)
            text = tr("Saves {amount} ({share}): simply filling each carton costs {simple}.", share=share, **figures)
        elif cost > simple:
            text = tr("Costs {amount} more than simply filling each carton.", **figures)
        else:
            text = tr("Simply filling each carton costs {simple}.", **figures)
        self.cost.setText(money_text(cost))
        self.saving.setText(text)
        set_role(self.saving, "good" if cost < simple else "warning" if cost > simple else "muted")

    def _simple_cost(self, job: Job, slips: Sequence[Slip]) -> Fraction:
        counts: Counter[str | None] = Counter()
        for lot in (lot for slip in slips for lot in slip.packed.contents):
            counts[lot.item] += lot.quantity
        if self._simple is None or self._simple[0] is not job or self._simple[1] != counts:
            items = [replace(item, quantity=counts[item.id]) for item in job.items if counts[item.id]]
            self._simple = job, counts, simple_cost(job, items)
        return self._simple[2]
