"""LTL carriers and their rate cards."""

from dataclasses import dataclass

from loadplanner.model.quantities import ZERO, Money, Share, Size, Weight
from loadplanner.model.record import Record


@dataclass(frozen=True)
class WeightBand(Record):
    """The price of a whole consignment of at most `up_to`."""

    up_to: Weight
    price: Money


@dataclass(frozen=True)
class Rate(Record):
    """One zone of a card. With no `postcodes` it serves all; `pallets` holds the prices for 1, 2, 3... units."""

    postcodes: tuple[str, ...] | None = None
    pallets: tuple[Money, ...] = ()
    weights: tuple[WeightBand, ...] = ()
    name: str = ""


@dataclass(frozen=True)
class Carrier(Record):
    """`pallet_weight` and `pallet_height` are limits on one handling unit."""

    id: str
    rates: tuple[Rate, ...] = ()
    surcharge: Share = ZERO
    fee: Money = ZERO
    pallet_weight: Weight | None = None
    pallet_height: Size | None = None
    name: str = ""
