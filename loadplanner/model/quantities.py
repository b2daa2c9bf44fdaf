"""Exact quantities.

Lengths are whole nanometres, weights whole nanograms and volumes whole cubic nanometres: the coarsest
round units that also hold 1/64 in and 0.0001 lb exactly. Money, shares and rates are fractions.
Areas and volumes overflow 64 bits, so they stay Python integers or become floats.
"""

import functools
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from typing import Annotated, Literal

from loadplanner.model.about import About

MM = 10**6
CM = 10 * MM
METRE = 1000 * MM
INCH = 25_400_000
KG = 10**12
POUND = 453_592_370_000

LENGTH_UNITS = {"mm": MM, "cm": CM, "m": METRE, "in": INCH, "ft": 12 * INCH}
WEIGHT_UNITS = {"g": KG // 1000, "kg": KG, "t": 1000 * KG, "lb": POUND}
VOLUME_UNITS = {"m3": METRE**3, "l": (10 * CM) ** 3, "ft3": (12 * INCH) ** 3}

Number = int | Decimal | Fraction
Triple = tuple[int, int, int]


class Measure(Enum):
    LENGTH = "length"
    WEIGHT = "weight"
    VOLUME = "volume"
    MONEY = "money"
    SHARE = "share"
    PER_LENGTH = "per length"
    PER_WEIGHT = "per weight"
    PER_VOLUME = "per volume"
    COUNT = "count"
    LINE_LOAD = "line load"

    # Enum's own hash is slow, and every number that is read or saved looks up its measure.
    __hash__ = object.__hash__


@dataclass(frozen=True)
class Quantity:
    """What a field measures and which values it takes; files, tables and validation all read this."""

    measure: Measure
    sign: Literal["positive", "not negative", "any"]


Size = Annotated[int, Quantity(Measure.LENGTH, "positive")]
Gap = Annotated[int, Quantity(Measure.LENGTH, "not negative")]
Position = Annotated[int, Quantity(Measure.LENGTH, "any")]
Weight = Annotated[int, Quantity(Measure.WEIGHT, "not negative")]
Volume = Annotated[int, Quantity(Measure.VOLUME, "positive")]
# Nanograms a metre. Users write it per metre, or per foot in a job in inches or feet.
LineLoad = Annotated[int, Quantity(Measure.LINE_LOAD, "positive")]
Money = Annotated[Fraction, Quantity(Measure.MONEY, "not negative")]
SignedMoney = Annotated[Fraction, Quantity(Measure.MONEY, "any")]
Share = Annotated[Fraction, Quantity(Measure.SHARE, "not negative")]
PerWeight = Annotated[Fraction, Quantity(Measure.PER_WEIGHT, "not negative")]
SignedPerWeight = Annotated[Fraction, Quantity(Measure.PER_WEIGHT, "any")]
PerVolume = Annotated[Fraction, Quantity(Measure.PER_VOLUME, "not negative")]
Count = Annotated[int, Quantity(Measure.COUNT, "not negative")]
PositiveCount = Annotated[int, Quantity(Measure.COUNT, "positive")]
Rank = Annotated[int, Quantity(Measure.COUNT, "any")]

ZERO = Fraction(0)
_DECIMAL_PLACES = {10**places: places for places in range(31)}
WHOLE_MEASURES = (Measure.LENGTH, Measure.WEIGHT, Measure.VOLUME, Measure.COUNT, Measure.LINE_LOAD)


@dataclass(frozen=True)
class Units:
    """The units that a job is written and shown in. The model's values do not depend on them."""

    length: Annotated[Literal["mm", "cm", "m", "in", "ft"], About("Lengths in")] = "cm"
    weight: Annotated[Literal["g", "kg", "t", "lb"], About("Weights in")] = "kg"
    volume: Annotated[Literal["m3", "l", "ft3"], About("Volumes in")] = "m3"

    @property
    def long_length(self) -> Literal["m", "ft"]:
        """The unit that a line load is given per."""
        return "ft" if self.length in ("in", "ft") else "m"

    def scale(self, measure: Measure) -> Fraction:
        """The model's value for 1 of the user's."""
        return _scale(self.length, self.weight, self.volume, measure)

    def to_model(self, measure: Measure, number: Number) -> int | Fraction:
        exact = Fraction(number) * self.scale(measure)
        return round(exact) if measure in WHOLE_MEASURES else exact

    def to_user(self, measure: Measure, value: int | Fraction) -> Decimal:
        """The shortest decimal that `to_model` turns back into `value` (or, failing that, the nearest)."""
        scale = self.scale(measure)
        over, under = value.numerator * scale.denominator, value.denominator * scale.numerator
        whole = measure in WHOLE_MEASURES
        if whole and value.denominator == scale.denominator == 1 and (exact := _DECIMAL_PLACES.get(under)) is not None:
            # In a metric unit, every place counts. The zeros at the end do not.
            digits = str(abs(over)).zfill(exact + 1)
            units, decimals = digits[: len(digits) - exact], digits[len(digits) - exact :].rstrip("0")
            return Decimal(f"{'-' * (over < 0)}{units}.{decimals}")
        # In integers, since a long job has a great many different values.
        for places in range(31):
            shift = 10**places
            digits = (2 * over * shift + under) // (2 * under)
            miss = abs(digits * under - over * shift)
            if not miss or (whole and 2 * miss < shift * scale.denominator):
                break
        return Decimal(f"{digits}e-{places}")


@functools.cache
def _scale(length: str, weight: str, volume: str, measure: Measure) -> Fraction:
    if measure is Measure.LINE_LOAD:
        return Fraction(WEIGHT_UNITS[weight] * METRE, LENGTH_UNITS["ft" if length in ("in", "ft") else "m"])
    sizes = {"length": LENGTH_UNITS[length], "weight": WEIGHT_UNITS[weight], "volume": VOLUME_UNITS[volume]}
    size = sizes.get(measure.value.removeprefix("per "), 1)
    return Fraction(1, size) if measure.value.startswith("per ") else Fraction(size)


METRIC = Units("cm", "kg", "m3")
IMPERIAL = Units("in", "lb", "ft3")
