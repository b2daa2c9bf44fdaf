"""What a heading says that its column holds."""

import functools

from loadplanner.files.cells.values import measure_of_unit
from loadplanner.files.orders.headings import SIDE_LETTERS, Heading
from loadplanner.files.orders.other_claims import other_claim
from loadplanner.files.orders.roles import FIELDS, Claim
from loadplanner.files.vocabulary import words_of
from loadplanner.model.quantities import Measure

# Claims that the cells or the neighbours must still settle.
SIDE = "side"
MEAS = "meas"
# The rank of a claim that the cells do not bear out.
UNLIKELY = 50

_STRANGER = 10


@functools.lru_cache(maxsize=4096)
def claim_of(heading: Heading) -> Claim | None:
    claim = other_claim(heading)
    if claim is None and set(heading.terms) == {"order", "quantity"}:
        claim = _count(heading)
    # "Stapeldruk (kg)" is no weight, though only its unit is known.
    if claim is None and not heading.is_aside and not (heading.unknown and heading.units and heading.sign):
        claim = _figure(heading) or _count(heading) or _text(heading)
    if claim is None:
        return Claim(name) if (name := field_named(heading)) else None
    return claim._replace(rank=claim.rank + _STRANGER * bool(heading.unknown))


def field_named(heading: Heading) -> str | None:
    """The field of an order line that the heading names as an export does."""
    words = words_of(heading.text)[: -len(heading.units) or None]
    return next((name for name in FIELDS if words == words_of(name)), None)


def unit_of(heading: Heading, measure: Measure | None) -> str | None:
    """The heading's one unit of that measure."""
    units = [unit for unit in heading.units if measure_of_unit(unit) is measure]
    return units[0] if len(units) == 1 else None


def _figure(heading: Heading) -> Claim | None:
    measures = {measure_of_unit(unit) for unit in heading.units}
    if (
        heading.has("weight")
        or Measure.WEIGHT in measures
        or (heading.has("gross", "net") and _only_qualifies(heading))
    ):
        return _weight(heading) if Measure.VOLUME not in measures else None
    if Measure.VOLUME in measures or (heading.has("volume") and not _sizes_of_a_package(heading)):
        return None if heading.has("count") else _volume(heading)
    sides = heading.sides
    if heading.has("total") and (sides or heading.has("sizes", "meas")):
        return _volume(heading) if heading.has("meas") else _sized(SIDE, heading, 3) if len(sides) == 1 else None
    if len(sides) >= 3:
        return _sized("sizes", heading)
    if len(sides) == 1 and (sides[0] not in SIDE_LETTERS or not _is_something_else(heading)):
        return _sized(SIDE, heading)
    if heading.has("diameter"):
        return _sized("diameter", heading)
    if heading.has("meas", "sizes"):
        return _sized(MEAS if heading.has("meas") else "sizes", heading)
    return None


def _only_qualifies(heading: Heading) -> bool:
    """ "Gross" alone is a weight; "gross volume" is not."""
    return set(heading.terms) <= {"gross", "net", "total", "each", "per", "package", "piece"} and not heading.units


def _sizes_of_a_package(heading: Heading) -> bool:
    """In Portuguese a "volume" is a package, so "altura do volume" is a height."""
    return bool(heading.sides) or heading.has("sizes")


def _is_something_else(heading: Heading) -> bool:
    return bool(heading.unknown) or heading.has("id", "name", "number", "quantity", "count", "type", "customer")


def _sized(role: str, heading: Heading, penalty: int = 0) -> Claim:
    rank = {"package": 0, "pallet": 0, None: 1, "inside": 2}[heading.holder]
    return Claim(role, rank + penalty + heading.has("net"))


def _weight(heading: Heading) -> Claim:
    rank = 0 if heading.has("gross") else 30 if heading.has("net") else 4
    if heading.has("total") and not heading.per:
        return Claim("line_weight", rank + 2)
    if heading.has("package", "pallet") or (heading.has("volume") and heading.has("per")):
        return Claim("weight", rank)
    if heading.has("each", "piece", "unit", "item"):
        return Claim("weight", rank + 1)
    return Claim("weight", rank + 3, stated=False)


def _volume(heading: Heading) -> Claim:
    if heading.has("total"):
        return Claim("line_volume", 1)
    stated = heading.has("each", "piece", "unit", "package", "pallet", "item")
    return Claim("volume", 0 if stated else 2, stated)


def _count(heading: Heading) -> Claim | None:
    holds = heading.has("package", "pallet")
    if heading.per in ("package", "pallet"):
        before = set(heading.terms[: heading.terms.index("per")])
        if heading.per == "pallet" and "package" in before:
            return Claim("per_pallet")
        if before & {"package", "pallet"}:
            # A stroke between two words for packages joins two languages; between cartons and a pallet it divides.
            return None if heading.has("package") and heading.has("pallet") else Claim("quantity")
        if before & {"piece", "quantity", "unit", "item"} or not heading.has("many"):
            return Claim("per_package") if heading.per == "package" else None
    if heading.has("per") and heading.terms[0] == "per" and holds:
        return Claim("per_package") if heading.has("package") else None
    if holds and heading.has("type", "name", "id"):
        return None
    if holds and _numbers_packages(heading):
        return Claim("last_number" if heading.has("to") and not heading.has("from") else "numbers")
    if holds:
        return Claim("quantity", 0 if heading.has("many", "count", "total") else 1)
    if heading.has("count") and not heading.has("piece", "unit"):
        return Claim("quantity", 2)
    if heading.has("due"):
        return Claim("units")
    if heading.has("quantity", "count") or (heading.has("piece") and not heading.has("number", "id", "name")):
        return Claim("units", 0 if heading.has("total") else 1)
    return None


def _numbers_packages(heading: Heading) -> bool:
    """ "Kolli-Nr." numbers them, and "No. cartons" counts them."""
    if heading.has("count", "quantity"):
        return False
    if heading.has("many"):
        return heading.has("number") and heading.terms.index("number") > heading.terms.index("many")
    return heading.has("number", "from", "to")


def _text(heading: Heading) -> Claim | None:
    if (
        heading.has("customer")
        and not heading.has("item")
        and not (heading.has("id") and "ref" in heading.text.lower())
    ):
        return Claim("customer_number" if heading.has("id", "number") and not heading.has("name") else "customer")
    if heading.has("pallet") and heading.has("type"):
        return Claim("pallet")
    if heading.has("name") and not heading.has("id", "number"):
        return Claim("name", heading.has("package", "pallet"))
    if heading.has("id") or (heading.has("item", "name", "piece") and heading.has("number")):
        return Claim("id", 3 if heading.has("customer", "package", "pallet") else 0)
    if heading.has("item", "barcode") and not heading.has("type", "group"):
        return Claim("id", 1 if heading.has("item") else 4)
    if heading.terms in (("group",), ("parcel",)) and not heading.unknown:
        return Claim(heading.terms[0])
    return None
