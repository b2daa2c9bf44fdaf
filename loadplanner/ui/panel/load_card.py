"""The gauges of the shown load. They follow a drag while the pieces are still in the hand."""

from fractions import Fraction

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout

from loadplanner.model.language import tr, translatable
from loadplanner.model.plan import Load
from loadplanner.model.prices import load_price
from loadplanner.model.quantities import CM, METRE, Measure, Units
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.weights import (
    LINE_STRETCH,
    Mass,
    axle_loads,
    balance_limits,
    mass_of,
    tandem_setting,
    worst_axle_loads,
)
from loadplanner.model.wording import (
    Amount,
    axle_name,
    count_text,
    length_text,
    line_load_text,
    money_text,
    number_text,
    percent_text,
    volume_text,
    weight_text,
)
from loadplanner.rules.crush import ROUNDING
from loadplanner.rules.line_load import peak_line_load
from loadplanner.rules.stow import Stow
from loadplanner.ui.document import Document
from loadplanner.ui.panel.advisories import Advisories
from loadplanner.ui.panel.card import Card, put
from loadplanner.ui.panel.gauges import BalanceGauge, Gauge
from loadplanner.ui.theme import label

_MOST_AXLES = 4
# The share of its limit from which the line load is worth a gauge.
_NOTABLE = 0.7
# In a drag among more pieces than this, a gauge that is hidden is not worth the time that it would take each frame.
_MOST_WATCHED = 300
_OFFSETS = (
    (
        translatable("lengthwise in the middle"),
        translatable("{distance} towards the front"),
        translatable("{distance} towards the door"),
    ),
    (
        translatable("sideways in the middle"),
        translatable("{distance} to the left"),
        translatable("{distance} to the right"),
    ),
)


class LoadCard(Card):
    """What only good practice would object to is marked as a caution, and a broken rule as a fault."""

    def __init__(self, document: Document, advisories: Advisories) -> None:
        super().__init__()
        self._document, self._advisories = document, advisories
        self.title, self.facts = label(role="heading", wrap=True), label(role="muted")
        heading = QHBoxLayout()
        heading.addWidget(self.title, 1)
        heading.addWidget(self.facts, 0, Qt.AlignmentFlag.AlignTop)
        self.body.addLayout(heading)
        self.fill, self.weight, self.floor, self.balance = Gauge(), Gauge(), Gauge(), BalanceGauge()
        self.axles = [Gauge() for _ in range(_MOST_AXLES)]
        for gauge in (self.fill, self.weight, self.floor, *self.axles):
            self.body.addWidget(gauge)
        self._tandems: list[str] = []
        self.axle_notes = self.add_line("muted")
        self.body.addWidget(self.balance)
        self.floor.setToolTip(tr("The heaviest two metres of floor."))
        document.changed.connect(self._show)
        document.shown_changed.connect(self._show)
        document.previewed.connect(self._show)

    def _show(self, in_hand: Load | None = None) -> None:
        document, job, load = self._document, self._document.job, in_hand or self._document.load
        if load is None or document.plan is None or document.shown is None:
            return
        vehicle, practised = job.vehicle_by_id[load.vehicle], self._advisories.practised.vehicle_by_id[load.vehicle]
        mass, count = mass_of(document.catalogue, load.pieces), len(load.pieces)
        self.facts.setText(tr("1 piece") if count == 1 else tr("{count} pieces", count=count_text(count)))
        if in_hand is None:
            self.title.setText(document.plan.load_names[document.shown])
            self.setToolTip(tr("This vehicle costs {price}.", price=money_text(load_price(document.catalogue, load))))
        share = load.volume / vehicle.volume
        self.fill.show_figure(tr("Fill"), f"{volume_text(load.volume, job.units)} · {percent_text(share)}", share)
        name = tr("Weight") if vehicle.weight_limit == vehicle.payload else tr("Weight, road limit")
        self._show_weight(self.weight, name, mass.weight + (load.dunnage or 0), vehicle.weight_limit)
        self._show_floor(vehicle, practised, load, mass, in_hand is not None)
        self._show_axles(vehicle, practised, mass, in_hand is not None)
        self._show_balance(vehicle, practised, mass)

    def _show_weight(
        self, gauge: Gauge, name: str, weight: Amount, limit: int | None, least: Amount = 0, binding: bool = True
    ) -> None:
        units = self._document.job.units
        if limit is None:
            gauge.show_figure(name, weight_text(weight, units), None)
            return
        text = f"{self._bare(weight / units.scale(Measure.WEIGHT))} / {weight_text(limit, units)}"
        out = weight > limit or bool(least and weight < least)
        gauge.show_figure(name, text, float(weight / max(limit, 1)), out and binding, out)

    def _bare(self, weight: Amount) -> str:
        return number_text(weight, 2 if self._document.job.units.weight == "t" else 0)

    def _show_floor(self, vehicle: Vehicle, practised: Vehicle, load: Load, mass: Mass, in_hand: bool) -> None:
        """The line load shows once it is near its limit. It stays through a drag, so that the panel does not jump."""
        limit, units = practised.line_load, self._document.job.units
        stays = in_hand and not self.floor.isHidden()
        is_quick = not in_hand or len(load.pieces) <= _MOST_WATCHED
        if limit is None or not (stays or (is_quick and mass.weight * METRE > _NOTABLE * limit * LINE_STRETCH)):
            self.floor.hide()
            return
        peak = peak_line_load(Stow(self._document.catalogue, load.pieces), practised).load
        self.floor.setVisible(stays or peak > _NOTABLE * limit)
        text = f"{self._bare(peak / units.scale(Measure.LINE_LOAD))} / {line_load_text(limit, units)}"
        over = peak > limit * ROUNDING
        self.floor.show_figure(tr("Floor"), text, peak / limit, over and vehicle.line_load is not None, over)

    def _show_axles(self, vehicle: Vehicle, practised: Vehicle, mass: Mass, in_hand: bool) -> None:
        job, axles = self._document.job, practised.axles
        worst = worst_axle_loads(axles, mass) if axles else ()
        for place, gauge in enumerate(self.axles):
            gauge.setVisible(place < len(worst))
        later: dict[int, list[str]] = {}
        for gauge, axle, first in zip(self.axles, worst, axle_loads(axles, mass) if axles else (), strict=False):
            binding = job.rules.axles_each_stop or axle.stop is None or first.weight > first.limit
            name = axle_name(axle.name)
            self._show_weight(gauge, name, axle.weight, axle.limit, axle.least, binding and vehicle.axles is not None)
            if axle.stop is not None:
                later.setdefault(axle.stop, []).append(name)
        notes = [
            tr("Heaviest on the way to stop {stop}: {axles}.", stop=stop, axles=", ".join(names))
            for stop, names in sorted(later.items())
        ]
        if axles and axles.margin:
            notes.append(tr("The limits are less a margin of {share}.", share=percent_text(axles.margin, 1)))
        if axles and vehicle.axles is None:
            notes.append(tr("Typical axles: this job has none."))
        if not in_hand:
            setting = tandem_setting(axles, mass) if axles else None
            self._tandems = []
            if axles and setting is not None:
                distance = length_text(setting - axles.front_x, job.units)
                self._tandems = [tr("Best with the tandems {distance} behind the kingpin.", distance=distance)]
        put(self.axle_notes, "\n".join([*notes, *self._tandems]))

    def _show_balance(self, vehicle: Vehicle, practised: Vehicle, mass: Mass) -> None:
        job = self._document.job
        self.balance.setVisible(mass.centre is not None)
        if mass.centre is None:
            return
        offsets = [mass.centre[axis] / vehicle.size[axis] - Fraction(1, 2) for axis in (0, 1)]
        own, usual = (balance_limits(job, each, mass.weight) for each in (vehicle, practised))
        faulty, caution = (
            any(limit is not None and abs(offset) > limit for offset, limit in zip(offsets, limits, strict=True))
            for limits in (own, usual)
        )
        along, across = (1.0 if limit is None else float(limit) for limit in usual)
        self.balance.offset = float(offsets[0]), float(offsets[1])
        self.balance.allowed = None if usual == (None, None) else (along, across)
        lines = (_offset_text(axis, offset * vehicle.size[axis], job.units) for axis, offset in enumerate(offsets))
        self.balance.show_figure(tr("Centre of gravity"), "\n".join(lines), None, faulty, caution)


def _offset_text(axis: int, offset: Fraction, units: Units) -> str:
    middle, *ways = _OFFSETS[axis]
    return tr(middle) if abs(offset) < CM / 2 else tr(ways[offset > 0], distance=length_text(abs(offset), units))
