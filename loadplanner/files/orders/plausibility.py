"""Sizes and weights that no goods are likely to have."""

from loadplanner.model.items import Item
from loadplanner.model.language import tr
from loadplanner.model.quantities import CM, KG, METRE, MM, Units
from loadplanner.model.wording import count_text, number_text, size_text, weight_text

KG_PER_M3 = KG / METRE**3
# In kg/m³: a little over solid lead, and well under foam.
DENSEST = 12_000
LIGHTEST = 2

# The most for the shortest, the middle and the longest side: nothing larger goes by road without an escort.
_LARGEST = (2900 * MM, 4 * METRE, 20 * METRE)
_THINNEST = 3 * MM
_SMALLEST = 2 * CM


def is_usual(item: Item) -> bool:
    """A quick test that spares most lines the others."""
    length, width, height = item.length or 0, item.width or 0, item.height or 0
    if min(length, width, height) < _SMALLEST or max(length, width, height) > _LARGEST[0]:
        return False
    return LIGHTEST <= item.weight / (item.volume or length * width * height) / KG_PER_M3 <= DENSEST


def odd_side(item: Item) -> int | None:
    """Which of length, width and height is the most out of the way, if the size is implausible."""
    if (size := item.size) is None:
        return None
    shortest, middle, longest = sorted(size)
    if shortest > _LARGEST[0] or middle > _LARGEST[1] or longest > _LARGEST[2]:
        return size.index(longest)
    return size.index(shortest) if shortest < _THINNEST or longest < _SMALLEST else None


def density(item: Item) -> float | None:
    """In kg/m³."""
    return item.weight / item.billed_volume / KG_PER_M3 if item.weight and item.billed_volume else None


def size_doubt(item: Item, units: Units) -> str:
    size = size_text(item.size or (0, 0, 0), units)
    return tr("{size} is an implausible size for one piece. Check the figures and their unit.", size=size)


def density_doubt(item: Item, units: Units) -> str | None:
    if (found := density(item)) is None or LIGHTEST <= found <= DENSEST:
        return None
    weight = weight_text(item.weight, units)
    if found > DENSEST:
        return tr(
            "{weight} a piece is a density of {density} kg/m³, more than lead. "
            "Check the units, and whether the weight is that of the line.",
            weight=weight,
            density=count_text(round(found)),
        )
    return tr(
        "{weight} a piece is a density of {density} kg/m³, less than foam. Check the weight and the units.",
        weight=weight,
        density=number_text(found, 1),
    )
