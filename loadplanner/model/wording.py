"""Quantities as a supervisor reads them."""

from fractions import Fraction

from loadplanner.model.language import tr, translatable
from loadplanner.model.quantities import LENGTH_UNITS, VOLUME_UNITS, WEIGHT_UNITS, Measure, Triple, Units

Amount = int | float | Fraction

_PLACES = {"mm": 1, "cm": 1, "m": 3, "in": 2, "ft": 2, "g": 0, "kg": 1, "t": 3, "lb": 1, "m3": 2, "l": 1, "ft3": 1}
_SYMBOLS = {"m3": "m³", "ft3": "ft³"}
_AXLES = {
    "front axle": translatable("Front axle"),
    "rear axle": translatable("Rear axle"),
    "steer axle": translatable("Steer axle"),
    "drive axle": translatable("Drive axle"),
    "kingpin": translatable("Kingpin"),
}
_marks: dict[int, str] = {}


def use_number_marks(decimal: str = ".", thousands: str = ",") -> None:
    """How the user's locale writes numbers."""
    _marks.update({ord("."): decimal, ord(","): thousands})


def number_text(number: Amount, places: int = 2) -> str:
    """No trailing zeros; a small amount gets more places, so that an excess never reads as 0."""
    value = float(number) or 0.0
    while value and round(value, places) == 0 and places < 12:
        places += 1
    text = f"{value:,.{places}f}"
    return (text.rstrip("0").rstrip(".") if "." in text else text).translate(_marks)


def unit_symbol(unit: str) -> str:
    return _SYMBOLS.get(unit, unit)


def length_text(length: Amount, units: Units) -> str:
    return _with_unit(length / LENGTH_UNITS[units.length], units.length)


def weight_text(weight: Amount, units: Units) -> str:
    return _with_unit(weight / WEIGHT_UNITS[units.weight], units.weight)


def line_load_text(load: Amount, units: Units) -> str:
    return f"{_with_unit(load / units.scale(Measure.LINE_LOAD), units.weight)}/{units.long_length}"


def volume_text(volume: Amount, units: Units) -> str:
    return _with_unit(volume / VOLUME_UNITS[units.volume], units.volume)


def size_text(size: Triple, units: Units) -> str:
    sides = (number_text(side / LENGTH_UNITS[units.length], _PLACES[units.length]) for side in size)
    return f"{' × '.join(sides)} {units.length}"


def money_text(money: Amount) -> str:
    return f"{float(round(Fraction(money), 2)):,.2f}".translate(_marks)


def percent_text(share: Amount, places: int = 0) -> str:
    return f"{number_text(100 * share, places)}%"


def count_text(count: int) -> str:
    return f"{count:,}".translate(_marks)


def axle_name(name: str) -> str:
    """The heading for an `AxleLoad`, from its name."""
    return tr(_AXLES[name])


def _with_unit(number: Amount, unit: str) -> str:
    return f"{number_text(number, _PLACES[unit])} {unit_symbol(unit)}"
