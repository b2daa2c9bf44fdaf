"""Courier cartons and their tariffs."""

from dataclasses import dataclass
from fractions import Fraction

from loadplanner.model.quantities import ZERO, SignedMoney, SignedPerWeight, Volume, Weight
from loadplanner.model.record import Record


@dataclass(frozen=True)
class Band(Record):
    up_to: Weight
    base: SignedMoney = ZERO
    per_weight: SignedPerWeight = ZERO


@dataclass(frozen=True)
class Carton(Record):
    """Holds one customer's goods, counted by volume and weight. With no zone it serves every customer."""

    id: str
    volume: Volume
    tariff: tuple[Band, ...]
    zone: str | None = None
    name: str = ""

    def price(self, weight: int) -> Fraction | None:
        """The price with goods of this weight in it, or None above the tariff's last band."""
        band = next((band for band in self.tariff if weight <= band.up_to), None)
        return None if band is None else band.base + band.per_weight * weight
