"""What a less-than-truckload carrier charges."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from loadplanner.model.quantities import ZERO, Money, PerVolume, PerWeight, Triple
from loadplanner.model.record import Record


class Freight(NamedTuple):
    """Equal pieces handed to the carrier; volume, weight and size are those of one."""

    quantity: int
    volume: int
    weight: int
    size: Triple | None


@dataclass(frozen=True)
class LtlTariff(Record):
    per_volume: PerVolume = ZERO
    per_weight: PerWeight = ZERO
    minimum: Money = ZERO

    def charge(self, consignment: Iterable[Freight]) -> Fraction:
        """The price of all that one customer sends."""
        freight = list(consignment)
        volume = sum(line.volume * line.quantity for line in freight)
        weight = sum(line.weight * line.quantity for line in freight)
        return max(self.per_volume * volume, self.per_weight * weight, self.minimum)
