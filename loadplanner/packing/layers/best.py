"""The best layer of equal rectangles, each lying either way round."""

from functools import lru_cache

from loadplanner.packing.budget import Budget
from loadplanner.packing.layers.five_block import FiveBlocks
from loadplanner.packing.layers.l_shapes import MOST_SHAPES, LSearch
from loadplanner.packing.layers.plain import Layer, plain_layer
from loadplanner.packing.layers.ruler import Ruler, sums

_MOST_MARKS = 260
_QUICK_EFFORT = 10_000_000
_FULL_EFFORT = 1_000_000_000


@lru_cache(maxsize=1024)
def best_layer(length: int, width: int, one: int, other: int) -> Layer:
    """The recursive five-block pattern, as (x, y, along x, along y). It takes milliseconds once compiled."""
    plain = plain_layer(length, width, one, other)
    blocks = _five_blocks(length, width, one, other, _QUICK_EFFORT) if plain and one != other else None
    return plain if blocks is None else max(plain, blocks.layer(*blocks.deck), key=len)


def fuller_layer(length: int, width: int, one: int, other: int, budget: Budget) -> Layer:
    """As `best_layer`, but it goes on to L-shaped divisions while there is time and room for one more."""
    best = best_layer(length, width, one, other)
    if budget.over or len(best) >= most_in_layer(length, width, one, other):
        return best
    effort = int(min(_FULL_EFFORT, _QUICK_EFFORT * 20 * budget.seconds_left))
    blocks = _five_blocks(length, width, one, other, effort)
    if blocks is None:
        return best
    best = max(best, blocks.layer(*blocks.deck), key=len)
    if len(best) < blocks.most[blocks.deck] and blocks.count.size**2 <= MOST_SHAPES:
        search = LSearch(blocks)
        while len(best) < blocks.most[blocks.deck] and search.holds(len(best) + 1, budget):
            best = search.layer()
    return best


@lru_cache(maxsize=1024)
def most_in_layer(length: int, width: int, one: int, other: int) -> int:
    """No layer holds more."""
    if one == other:
        return (length // one) * (width // one)
    blocks = _five_blocks(length, width, one, other, 0)
    return length * width // (one * other) if blocks is None else int(blocks.most[blocks.deck])


def _five_blocks(length: int, width: int, one: int, other: int, effort: int) -> FiveBlocks | None:
    """None for rectangles so small that the tables would be huge, and a pattern would gain next to nothing."""
    marks = sums((one, other), max(length, width), _MOST_MARKS)
    return None if marks is None else FiveBlocks(Ruler(marks), length, width, one, other, effort)
