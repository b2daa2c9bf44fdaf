"""Divides one order line among pallets, with no thought of how they will stack."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from loadplanner.packing.layers.designs import Design
from loadplanner.planning.pallets.lines import Build, Line

# In heights of the tallest design: the bother of one more pallet, and of one that can carry nothing.
_PALLET_COST = 0.1
_CAP_COST = 0.1
_EXACT_PALLETS = 3
_MOST_EXACT_BOXES = 4000


def divide(line: Line, quantity: int, fewest: bool = False) -> list[Build]:
    """The pallets of least height in all, each with a charge for its handling; or else the fewest pallets."""
    if line.stock and quantity >= line.stock.count:
        whole, rest = divmod(quantity, line.stock.count)
        return [(line, line.stock)] * whole + (divide(line, rest, fewest) if rest else [])
    designs = line.designs
    counts = np.array([design.count for design in designs])
    least = np.array([design.least for design in designs])
    heights = np.array([line.deck.height + design.height for design in designs], dtype=np.float64)
    fewest = fewest or quantity <= counts.max()
    costs = heights / heights.max() + (100 if fewest else _PALLET_COST)
    charged = costs + _CAP_COST * (counts < least)
    bulk = designs[int(np.argmin(charged / counts))]
    exact = min(_EXACT_PALLETS * int(counts.max()), _MOST_EXACT_BOXES)
    chosen = [bulk] * (max(0, quantity - exact) // bulk.count)
    rest = quantity - bulk.count * len(chosen)
    cheapest, last = np.zeros(rest + 1), [0] * (rest + 1)
    for boxes in range(1, rest + 1):
        taken = np.minimum(counts, boxes)
        options = cheapest[boxes - taken] + costs + _CAP_COST * (taken < least)
        last[boxes] = int(options.argmin())
        cheapest[boxes] = options[last[boxes]]
    while rest > 0:
        chosen.append(designs[last[rest]])
        rest -= chosen[-1].count
    chosen.sort(key=lambda design: -design.count)
    return [(line, design) for design in without_surplus(chosen, quantity) if design.count]


def without_surplus(designs: Sequence[Design], quantity: int) -> list[Design]:
    """Takes off the boxes that nobody ordered: from the last pallet, or from several where that avoids a cap.

    A pallet that is not needed at all keeps its place in the list, with no boxes.
    """
    counts = [design.count for design in designs]
    surplus = sum(counts) - quantity
    spare = [design.count - (1 if design.is_cap else design.least) for design in designs]
    for row in reversed(range(len(designs))):
        taken = min(surplus, spare[row] if surplus <= sum(spare[: row + 1]) else counts[row])
        counts[row] -= taken
        surplus -= taken
    return [replace(design, count=count) for design, count in zip(designs, counts, strict=True)]
