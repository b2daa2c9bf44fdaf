"""What a less-than-truckload carrier charges."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Annotated, NamedTuple

from loadplanner.model.about import About
from loadplanner.model.quantities import METRE, MM, ZERO, Money, PerVolume, PerWeight, Size, Triple, Weight
from loadplanner.model.record import Record

# The floor that one metre of a trailer offers.
LOADING_METRE = METRE * 2400 * MM


class Freight(NamedTuple):
    """Equal pieces handed to the carrier; volume, weight and size are those of one."""

    quantity: int
    volume: int
    weight: int
    size: Triple | None
    stackable: bool = False


@dataclass(frozen=True)
class WeightBreak(Record):
    """The rate for a whole consignment of at least `from_weight`."""

    from_weight: Annotated[Weight, About("From weight")]
    per_weight: Annotated[PerWeight, About("Rate")]


@dataclass(frozen=True)
class LtlTariff(Record):
    """The charge is the largest of its measures, so it never falls when a piece is added.

    A pallet space is `space_length` by `space_width`. With a `stack_height`, stackable pieces share their floor.
    """

    per_volume: Annotated[
        PerVolume, About("LTL by volume", "Any LTL rate offers LTL to this customer. The highest charge counts.")
    ] = ZERO
    per_weight: Annotated[PerWeight, About("LTL by weight", "The carrier bills the highest of its rates.")] = ZERO
    minimum: Annotated[Money, About("LTL minimum")] = ZERO
    per_loading_metre: Annotated[Money, About("LTL by loading metre")] = ZERO
    per_pallet_space: Annotated[Money, About("LTL by pallet space")] = ZERO
    space_length: Annotated[Size, About("Pallet space length")] = 1200 * MM
    space_width: Annotated[Size, About("Pallet space width")] = 800 * MM
    stack_height: Annotated[Size | None, About("Carrier stacks up to")] = None
    weight_breaks: Annotated[tuple[WeightBreak, ...], About("LTL weight breaks")] = ()

    def charge(self, consignment: Iterable[Freight]) -> Fraction:
        """The price of all that one customer sends."""
        return max(self.measures(consignment).values())

    def measures(self, consignment: Iterable[Freight]) -> dict[str, Fraction]:
        """What the consignment would cost by each measure alone."""
        freight = list(consignment)
        floor = sum(map(self.floor_taken, freight), ZERO) if self.per_loading_metre or self.per_pallet_space else ZERO
        return {
            "volume": self.per_volume * sum(line.volume * line.quantity for line in freight),
            "weight": self._by_weight(sum(line.weight * line.quantity for line in freight)),
            "loading metres": self.per_loading_metre * floor / LOADING_METRE,
            "pallet spaces": self.per_pallet_space * math.ceil(floor / (self.space_length * self.space_width)),
            "minimum": self.minimum,
        }

    def floor_taken(self, line: Freight) -> Fraction:
        if line.size is None:
            return ZERO
        length, width, height = line.size
        layers = max(1, self.stack_height // height) if self.stack_height and line.stackable else 1
        return Fraction(length * width * line.quantity, layers)

    @property
    def weight_rates(self) -> list[tuple[int, Fraction]]:
        """Each rate with the weight at which it starts, lightest first."""
        plain = [(0, self.per_weight)] if self.per_weight or not self.weight_breaks else []
        return sorted([*plain, *((step.from_weight, step.per_weight) for step in self.weight_breaks)])

    def _by_weight(self, weight: int) -> Fraction:
        """As carriers do, a consignment is billed at the next break's weight where that is cheaper."""
        rates = self.weight_rates
        reached = [rate * weight for start, rate in rates if start <= weight]
        return min(reached[-1:] + [rate * start for start, rate in rates if start > weight])
