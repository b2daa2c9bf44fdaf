"""A container's number (ISO 6346) and the sum for its verified gross mass (SOLAS VI/2, method 2)."""

import re
from string import ascii_uppercase

from loadplanner.model.language import tr
from loadplanner.model.packing_list import PackingList
from loadplanner.model.plan import Load
from loadplanner.model.vehicles import Vehicle

# Letters count from 10, and skip the multiples of 11.
_VALUES = dict(zip(ascii_uppercase, (value for value in range(10, 39) if value % 11), strict=True))


def check_digit(number: str) -> int:
    """For the four letters and six digits that a container's number begins with."""
    return sum((_VALUES.get(sign) or int(sign)) << place for place, sign in enumerate(number[:10])) % 11 % 10


def number_fault(number: str) -> str:
    """Why this cannot be a container's number. Empty if it can, or if none is given."""
    plain = re.sub(r"[\s\-/.]", "", number).upper()
    if not plain:
        return ""
    if not re.fullmatch("[A-Z]{3}[UJZ][0-9]{7}", plain):
        return tr("A container number is four letters, the last a U, and seven digits, such as CSQU 305438 3.")
    if (digit := check_digit(plain)) != int(plain[10]):
        return tr("The container number is mistyped: its check digit would be {digit}.", digit=digit)
    return ""


def gross_mass_lines(goods: PackingList, load: Load, vehicle: Vehicle) -> list[tuple[str, int | None]]:
    """The parts with their captions, and last their sum. A weight that is not known is None, and so is the sum then."""
    if load.tare is not None:
        tare: tuple[str, int | None] = tr("Tare of the container, as on its door"), load.tare
    elif vehicle.tare is not None:
        tare = tr("Tare, typical for the type: read the door"), vehicle.tare
    else:
        tare = tr("Tare of the container: read the door"), None
    parts = [
        (tr("Goods with their packaging"), goods.weight if all(line.weight for line in goods.lines) else None),
        (tr("Pallets"), goods.decks),
        (tr("Dunnage and securing material"), load.dunnage),
        tare,
    ]
    known = [weight for _, weight in parts if weight is not None]
    return [*parts, (tr("Gross mass"), sum(known) if len(known) == len(parts) else None)]
