"""The gauges of the shown load. They follow a drag while the pieces are still in the hand."""

from fractions import Fraction

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout

from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load
from loadplanner.model.prices import load_price
from loadplanner.model.quantities import Measure
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.weights import Mass, axle_loads, mass_of
from loadplanner.model.wording import (
    Amount,
    axle_name,
    count_text,
    length_text,
    money_text,
    number_text,
    percent_text,
    volume_text,
    weight_text,
)
from loadplanner.ui.document import Document
from loadplanner.ui.panel.card import Card
from loadplanner.ui.panel.gauges import BalanceGauge, Gauge
from loadplanner.ui.theme import label

_MOST_AXLES = 4


class LoadCard(Card):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.title, self.facts = label(role="heading", wrap=True), label(role="muted")
        heading = QHBoxLayout()
        heading.addWidget(self.title, 1)
        heading.addWidget(self.facts, 0, Qt.AlignmentFlag.AlignTop)
        self.body.addLayout(heading)
        self.fill, self.weight, self.balance = Gauge(), Gauge(), BalanceGauge()
        self.axles = [Gauge() for _ in range(_MOST_AXLES)]
        for gauge in (self.fill, self.weight, *self.axles, self.balance):
            self.body.addWidget(gauge)
        document.changed.connect(self._show)
        document.shown_changed.connect(self._show)
        document.previewed.connect(self._show)

    def _show(self, in_hand: Load | None = None) -> None:
        document, job, load = self._document, self._document.job, in_hand or self._document.load
        if load is None or document.plan is None or document.shown is None:
            return
        vehicle, mass, volume = job.vehicle_by_id[load.vehicle], mass_of(document.catalogue, load.pieces), load.volume
        count = len(load.pieces)
        self.facts.setText(tr("1 piece") if count == 1 else tr("{count} pieces", count=count_text(count)))
        if in_hand is None:
            self.title.setText(document.plan.load_names[document.shown])
            self.setToolTip(tr("This vehicle costs {price}.", price=money_text(load_price(document.catalogue, load))))
        share = volume / vehicle.volume
        self.fill.show_figure(tr("Fill"), f"{volume_text(volume, job.units)} · {percent_text(share)}", share)
        self._show_weight(self.weight, tr("Weight"), mass.weight, vehicle.payload)
        axles = axle_loads(vehicle.axles, mass) if vehicle.axles else ()
        for place, gauge in enumerate(self.axles):
            gauge.setVisible(place < len(axles))
        for gauge, axle in zip(self.axles, axles, strict=False):
            self._show_weight(gauge, axle_name(axle.name), axle.weight, axle.limit, axle.least)
        self._show_balance(job, vehicle, mass)

    def _show_weight(self, gauge: Gauge, name: str, weight: Amount, limit: int | None, least: Amount = 0) -> None:
        units = self._document.job.units
        if limit is None:
            gauge.show_figure(name, weight_text(weight, units), None)
            return
        carried = number_text(weight / units.scale(Measure.WEIGHT), 2 if units.weight == "t" else 0)
        faulty = weight > limit or bool(least and weight < least)
        gauge.show_figure(name, f"{carried} / {weight_text(limit, units)}", float(weight / max(limit, 1)), faulty)

    def _show_balance(self, job: Job, vehicle: Vehicle, mass: Mass) -> None:
        self.balance.setVisible(mass.centre is not None)
        if mass.centre is None:
            return
        along, across = (mass.centre[axis] / vehicle.size[axis] - Fraction(1, 2) for axis in (0, 1))
        rule = job.rules.balance
        shares = (rule.length, rule.width) if rule else (None, None)
        limits = [Fraction(1) if share is None else share for share in shares]
        self.balance.offset = float(along), float(across)
        self.balance.allowed = (float(limits[0]), float(limits[1])) if rule else None
        distance = length_text(abs(along) * vehicle.length, job.units)
        text = (
            tr("{distance} towards the door", distance=distance)
            if along > 0
            else tr("{distance} towards the front", distance=distance)
        )
        faulty = abs(along) > limits[0] or abs(across) > limits[1]
        if abs(across) > limits[1] and abs(along) <= limits[0]:
            distance = length_text(abs(across) * vehicle.width, job.units)
            text = (
                tr("{distance} to the right", distance=distance)
                if across > 0
                else tr("{distance} to the left", distance=distance)
            )
        self.balance.show_figure(
            tr("Centre of gravity"), text if along or faulty else tr("in the middle"), None, faulty
        )
