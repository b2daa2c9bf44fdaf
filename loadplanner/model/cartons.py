"""Courier cartons and their tariffs."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import ceil, prod
from typing import Annotated, Literal

from loadplanner.model.about import CODE, About
from loadplanner.model.items import Item
from loadplanner.model.quantities import (
    CM,
    INCH,
    KG,
    POUND,
    ZERO,
    PositiveCount,
    SignedMoney,
    SignedPerWeight,
    Size,
    Triple,
    Volume,
    Weight,
)
from loadplanner.model.record import Record

_DENSITY_AT_DIVISOR_ONE = {"cm3/kg": Fraction(KG, CM**3), "in3/lb": Fraction(POUND, INCH**3)}


@dataclass(frozen=True)
class Band(Record):
    up_to: Annotated[Weight, About("Up to", "The band's highest weight. The last band's is the carton's limit.")]
    base: Annotated[SignedMoney, About("Base price", "The price is the base and the rate for the whole weight.")] = ZERO
    per_weight: Annotated[SignedPerWeight, About("Rate")] = ZERO

    def price(self, weight: int) -> Fraction:
        return self.base + self.per_weight * weight


@dataclass(frozen=True)
class Carton(Record):
    """Holds one customer's goods, counted by volume and weight. With no zone it serves every customer.

    With sizes, goods that have sizes must also really fit. The courier bills the goods and the `tare`, or the
    carton's volume over its `volumetric_divisor` (such as 5000 cm3/kg or 139 in3/lb), whichever weighs more.
    """

    id: Annotated[str, CODE]
    volume: Annotated[Volume, About("Volume")]
    tariff: Annotated[tuple[Band, ...], About("Tariff", "Weight bands. The last one is the carton's weight limit.")]
    zone: Annotated[str | None, About("Courier zone", "A carton with no zone serves every customer.")] = None
    name: Annotated[str, About("Description")] = ""
    length: Annotated[Size | None, About("Length")] = None
    width: Annotated[Size | None, About("Width")] = None
    height: Annotated[Size | None, About("Height")] = None
    tare: Annotated[Weight, About("Empty weight")] = 0
    volumetric_divisor: Annotated[PositiveCount | None, About("Volumetric divisor", "Such as 5000 or 139.")] = None
    divisor_unit: Annotated[Literal["cm3/kg", "in3/lb"], About("Divisor unit")] = "cm3/kg"

    @property
    def size(self) -> Triple | None:
        if self.length is None or self.width is None or self.height is None:
            return None
        return self.length, self.width, self.height

    @property
    def capacity(self) -> int:
        """The volume of goods that it holds."""
        return min(self.volume, prod(self.size)) if self.size else self.volume

    @property
    def payload(self) -> int:
        """The weight of goods that it holds."""
        return self.tariff[-1].up_to - self.tare

    @cached_property
    def volumetric_weight(self) -> int:
        if self.volumetric_divisor is None:
            return 0
        volume = prod(self.size) if self.size else self.volume
        return ceil(volume * _DENSITY_AT_DIVISOR_ONE[self.divisor_unit] / self.volumetric_divisor)

    def serves(self, zone: str | None) -> bool:
        return self.zone in (None, zone)

    def admits(self, item: Item) -> bool:
        """Whether one piece passes by its sizes, standing on a side that it may stand on."""
        room = self.size
        if room is None or item.size is None:
            return True
        return any(all(side <= most for side, most in zip(pose, room, strict=True)) for pose in item.poses)

    def billed_weight(self, weight: int) -> int:
        return max(weight + self.tare, self.volumetric_weight)

    def price(self, weight: int) -> Fraction | None:
        """The price with goods of this weight in it, or None above the tariff's last band."""
        billed = self.billed_weight(weight)
        return next((band.price(billed) for band in self.tariff if billed <= band.up_to), None)

    @cached_property
    def goods_tariff(self) -> tuple[Band, ...]:
        """The tariff by the weight of the goods alone. It is empty if even an empty carton is over the limit."""
        empty = self.price(0)
        if empty is None:
            return ()
        least = self.billed_weight(0)
        flat = (Band(least - self.tare, empty),) if least else ()
        above = [band for band in self.tariff if band.up_to > least or not least]
        return *flat, *(Band(band.up_to - self.tare, band.price(self.tare), band.per_weight) for band in above)
