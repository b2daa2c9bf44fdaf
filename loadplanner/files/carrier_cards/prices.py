"""The cells of a price table as a carrier's rates."""

import re
from fractions import Fraction
from itertools import pairwise
from typing import Any

from loadplanner.files.carrier_cards.spots import Spot
from loadplanner.files.carrier_cards.steps import PALLETS, WEIGHT_UNIT, Step
from loadplanner.files.carrier_cards.tables import Table, Zone
from loadplanner.files.cells.cell import Cell, CellError, is_blank, quoted
from loadplanner.files.cells.numbers import Mark
from loadplanner.files.cells.values import read_value
from loadplanner.files.vocabulary import meaning
from loadplanner.model.carriers import Rate, WeightBand
from loadplanner.model.language import tr
from loadplanner.model.quantities import Count, Money, Units, Weight

# A price for "6 pallets or more" is taken to hold up to a full trailer.
FULL_TRAILER = 26
_MOST_PALLETS = 200
_ON_REQUEST = re.compile(
    r"(?i)p\.?o\.?a\.?|tba|n/?a|x|.*(?:request|quote|call|anfrage|devis|demande|consult|询价).*|a\. ?a\."
)
_BY_WEIGHT = re.compile(rf"(?i)(?:\b(?:per|pro|je|por|par)\s+|/\s*|每)(?:100\s*)?(?:{WEIGHT_UNIT}|cwt)(?![a-z])")


class Prices:
    """`notes` say where the card was not taken as it stands. `words` is the text around the table."""

    def __init__(self, table: Table, units: Units, mark: Mark | None, words: str) -> None:
        self._table, self._units, self._mark, self._words = table, units, mark, words
        self._steps = list(table.axis.steps.values())
        self.notes: list[str] = []

    def rates(self, minimum: Fraction) -> list[Rate]:
        """Raises InputError."""
        axis, zones = self._table.axis, self._table.zones
        if axis.gives_starts and axis.kind == "weights":
            advice = tr("The weights say where each band starts. Give each price the weight up to which it holds.")
            raise self._steps[0].spot.fault(advice)
        if axis.kind == "pallets":
            tables = self._by_pallets([self._prices(zone) for zone in zones])
            return [
                Rate(pallets=tuple(max(price, minimum) for price in prices), name=zone.name)
                for zone, prices in zip(zones, tables, strict=True)
            ]
        limits = self._weights()
        tables = [self._prices(zone) for zone in zones]
        if _BY_WEIGHT.search(self._words) or _all_fall(tables):
            advice = tr(
                "These are prices per weight, and a carrier's card needs the price of a whole consignment. "
                "Enter them as a customer's LTL tariff, under Customers."
            )
            raise self._steps[0].spot.fault(advice)
        bands = [zip(limits, prices, strict=False) for prices in tables]
        return [
            Rate(weights=tuple(WeightBand(limit, max(price, minimum)) for limit, price in each), name=zone.name)
            for zone, each in zip(zones, bands, strict=True)
        ]

    def _prices(self, zone: Zone) -> list[Fraction]:
        """A zone may end before the others do, but may have no gap."""
        spots = zone.prices[: len(self._steps)]
        while spots and _is_open(spots[-1]):
            spots.pop()
        prices = []
        for spot in spots:
            if _is_open(spot):
                raise (spot if spot.source else spots[-1]).fault(tr("The price is missing. Fill it in."))
            prices.append(self._read(spot, spot.cell, Money))
        return prices

    def _weights(self) -> list[int]:
        if self._steps[-1].endless:
            self.notes.append(
                tr("{cell} has no upper limit, and is left out.", cell=quoted(self._steps.pop().spot.text))
            )
        named = (step.unit for step in self._steps if step.unit)
        headed = re.findall(rf"(?i)(?<![a-z]){WEIGHT_UNIT}(?![a-z])", self._table.axis.heading.text)
        if not (unit := next(iter((*headed, *named)), "")):
            unit = self._units.weight
            self.notes.append(tr("The weights name no unit, and are read in {unit}.", unit=unit))
        limits = [self._weight(step, meaning("units", step.unit or unit)) for step in self._steps]
        self._require_rising(limits)
        return limits

    def _weight(self, step: Step, unit: str | None) -> int:
        text = step.high
        # No band of pallet freight ends at a kilogram or two, so the mark in "1,000" parts the thousands.
        if unit != "t" and isinstance(step.spot.cell, str) and re.fullmatch(r"[1-9]\d?[.,]\d{3}", text):
            text = re.sub("[.,]", "", text)
        weight: int = self._read(step.spot, text if isinstance(step.spot.cell, str) else step.spot.cell, Weight, unit)
        return weight

    def _by_pallets(self, tables: list[list[Fraction]]) -> list[list[Fraction]]:
        counts = [self._read(step.spot, step.high, Count) + step.over for step in self._steps]
        self._require_rising(counts)
        starts = [self._table.axis.gives_starts or step.endless for step in self._steps]
        following = [*(count - 1 for count in counts[1:]), max(FULL_TRAILER, counts[-1])]
        ends = [end if start else count for count, end, start in zip(counts, following, starts, strict=True)]
        if ends[-1] > _MOST_PALLETS or not ends[0]:
            spot = self._steps[-1 if ends[0] else 0].spot
            raise spot.fault(tr("{cell} is not a number of pallets. Correct it.", cell=quoted(spot.text)))
        further = self._steps[-1].further
        each = not further and self._are_per_pallet(tables)
        if each and ends[-1] > 1:
            self.notes.append(tr("The prices are read as per pallet, and multiplied by the number of pallets."))
        if starts[-1]:
            last = quoted(self._steps[-1].spot.text)
            self.notes.append(tr("{cell} is taken to hold for up to {count} pallets.", cell=last, count=ends[-1]))
        spans = [range(low + 1, high + 1) for low, high in pairwise([0, *ends])]
        totals = []
        for prices in tables:
            own: list[Fraction] = []
            for price, span, step in zip(prices, spans, self._steps, strict=False):
                for count in span:
                    own.append(own[-1] + price if step.further else price * count if each else price)
            totals.append(own)
        return totals

    def _are_per_pallet(self, tables: list[list[Fraction]]) -> bool:
        """No carrier asks as little for many pallets as for one, so prices that do not rise are for each pallet."""
        slack = Fraction(5, 4) if re.search(rf"(?i)(?:per|pro|je|por|par|/) ?{PALLETS}", self._words) else 1
        return all(prices[-1] <= slack * prices[0] for prices in tables if prices)

    def _require_rising(self, limits: list[int]) -> None:
        for step, (low, high) in zip(self._steps[1:], pairwise(limits), strict=True):
            if high <= low:
                raise step.spot.fault(
                    tr("{cell} is no more than the step before it. Sort the steps.", cell=quoted(step.spot.text))
                )

    def _read(self, spot: Spot, cell: Cell, hint: Any, unit: str | None = None) -> Any:
        try:
            return read_value(cell, hint, self._units, self._mark, unit)
        except CellError as error:
            raise spot.fault(error) from None


def _is_open(spot: Spot) -> bool:
    """No price is given. Cards write 0 for that too, and no carrier takes goods for nothing."""
    return is_blank(spot.text) or bool(_ON_REQUEST.fullmatch(spot.text)) or not spot.text.strip("0.,£€$ ")


def _all_fall(tables: list[list[Fraction]]) -> bool:
    return all(len(prices) > 1 and prices[-1] < prices[0] for prices in tables)
