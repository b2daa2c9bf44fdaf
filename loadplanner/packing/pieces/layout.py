"""The arrays of the piece search. Lengths and weights are the model's; a box includes its clearance."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from loadplanner.packing.kernel import lean

Array = NDArray[Any]
X0, Y0, Z0, X1, Y1, Z1 = range(6)
# After a box's corners: its kind, the weight on it, how many layers may still begin with it, and a mark for removal.
KIND, BORNE, LAYERS, GOING = range(6, 10)
# After a space's corners: the area of the tops under it, or less than zero until that is needed.
GROUND = 6


def _record(floats: str, integers: str = "") -> np.dtype[np.void]:
    return np.dtype(
        [*((name, np.float64) for name in floats.split()), *((name, np.int64) for name in integers.split())]
    )


KIND_ROW = _record("weight bears layers volume", "stop customer company floor_only by_hand")
TYPE_ROW = _record("payload header reach length volume", "limits obstacles")
LIMIT_ROW = _record("per_weight per_moment most gate threshold", "axis each_leg")
RULES_ROW = _record("share level gap", "grounded careful reachable zones most_customers exclusive")
# `strain` says how far the centre of gravity is from where the limits want it.
LOAD_ROW = _record("price weight volume strain", "type boxes spaces touched")


class Goods(NamedTuple):
    """What no move changes. `rooms`, `poses`, `prices`, `limits` and `obstacles` go by the type of vehicle."""

    rules: Array
    kinds: Array
    rests: Array
    shares: Array
    types: Array
    rooms: Array
    poses: Array
    prices: Array
    limits: Array
    obstacles: Array


class Loads(NamedTuple):
    """By vehicle; the second half of each array holds the copies that undo a move. The rest is scratch."""

    totals: Array
    boxes: Array
    spaces: Array
    cut: Array
    passed: Array
    spot: Array
    random: Array


@lean
def uniform(loads: Loads) -> float:
    """A linear congruential generator, so that one seed gives one plan on every machine."""
    loads.random[0] = loads.random[0] * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
    return float(loads.random[0] >> np.uint64(11)) / 2.0**53


@lean
def below(loads: Loads, count: int) -> int:
    return int(uniform(loads) * count)
