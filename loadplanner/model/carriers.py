"""LTL carriers and their rate cards."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Annotated, NamedTuple

from loadplanner.model.about import CODE, About
from loadplanner.model.language import tr
from loadplanner.model.quantities import ZERO, Money, Share, Size, Units, Weight
from loadplanner.model.record import Record
from loadplanner.model.wording import length_text, weight_text


class HandlingUnits(NamedTuple):
    """A consignment as a carrier sees it: its pallets or loose pieces, their weight, and the extremes of one."""

    number: int
    weight: int
    heaviest: int = 0
    highest: int = 0


@dataclass(frozen=True)
class WeightBand(Record):
    """The price of a whole consignment of at most `up_to`."""

    up_to: Annotated[Weight, About("Up to")]
    price: Annotated[Money, About("Price")]


@dataclass(frozen=True)
class Rate(Record):
    """One zone of a card. With no `postcodes` it serves all; `pallets` holds the prices for 1, 2, 3... units."""

    postcodes: Annotated[tuple[str, ...] | None, About("Postcodes")] = None
    pallets: Annotated[tuple[Money, ...], About("Prices by pallets")] = ()
    weights: Annotated[tuple[WeightBand, ...], About("Prices by weight")] = ()
    name: Annotated[str, About("Zone")] = ""

    def price(self, number: int, weight: int) -> Fraction | None:
        """The dearer of the two tables, or None past the end of either."""
        prices = list(self.pallets[number - 1 : number])
        prices += [band.price for band in self.weights if weight <= band.up_to][:1]
        return max(prices) if prices and len(prices) == bool(self.pallets) + bool(self.weights) else None


@dataclass(frozen=True)
class Carrier(Record):
    """`pallet_weight` and `pallet_height` are limits on one handling unit."""

    id: Annotated[str, CODE]
    rates: Annotated[tuple[Rate, ...], About("Rate card")] = ()
    surcharge: Annotated[Share, About("Surcharge", "Added to the price in the table, as for fuel.")] = ZERO
    fee: Annotated[Money, About("Fee", "Added to each consignment, after the surcharge.")] = ZERO
    pallet_weight: Annotated[Weight | None, About("Heaviest pallet", "Empty means no limit.")] = None
    pallet_height: Annotated[Size | None, About("Highest pallet", "Deck included.")] = None
    name: Annotated[str, About("Name")] = ""

    def rate_for(self, postcode: str) -> Rate | None:
        """The rate with the longest start of this postcode. Letters match whole: L is not the start of LS10."""
        code = postcode.strip().upper()
        for length in range(len(code), -1, -1):
            start = code[:length]
            if start in self._rate_by_start and not (start[-1:].isalpha() and code[length : length + 1].isalpha()):
                return self._rate_by_start[start]
        return None

    def serves(self, postcode: str) -> bool:
        rate = self.rate_for(postcode)
        return rate is not None and bool(rate.pallets or rate.weights)

    def takes_unit(self, weight: int, height: int) -> bool:
        too_heavy = self.pallet_weight is not None and weight > self.pallet_weight
        return not too_heavy and (self.pallet_height is None or height <= self.pallet_height)

    def price(self, postcode: str, sent: HandlingUnits) -> Fraction | None:
        """The price of one consignment, or None where the carrier does not take it."""
        if not sent.number:
            return ZERO
        rate = self.rate_for(postcode)
        price = rate.price(sent.number, sent.weight) if rate and self.takes_unit(sent.heaviest, sent.highest) else None
        return None if price is None else price * (1 + self.surcharge) + self.fee

    def refusal(self, postcode: str, sent: HandlingUnits, units: Units) -> str:
        """Why there is no price, or nothing if there is one."""
        if self.price(postcode, sent) is not None:
            return ""
        rate = self.rate_for(postcode)
        if rate is None or not self.serves(postcode):
            if not postcode.strip():
                return tr("{carrier} needs the customer's postcode.", carrier=self.id)
            return tr("{carrier} has no price for {postcode}.", carrier=self.id, postcode=postcode)
        if self.pallet_weight is not None and sent.heaviest > self.pallet_weight:
            limit = weight_text(self.pallet_weight, units)
            return tr("{carrier} takes no pallet or piece heavier than {limit}.", carrier=self.id, limit=limit)
        if self.pallet_height is not None and sent.highest > self.pallet_height:
            limit = length_text(self.pallet_height, units)
            return tr("{carrier} takes no pallet or piece higher than {limit}.", carrier=self.id, limit=limit)
        if rate.pallets and sent.number > len(rate.pallets):
            return tr("{carrier} has no price for {count} pallets or pieces.", carrier=self.id, count=sent.number)
        return tr("{carrier} has no price for {weight}.", carrier=self.id, weight=weight_text(sent.weight, units))

    @cached_property
    def _rate_by_start(self) -> dict[str, Rate]:
        """Of two rates with the same start, the first holds."""
        return {
            start.upper(): rate
            for rate in reversed(self.rates)
            for start in (("",) if rate.postcodes is None else rate.postcodes)
        }
