import math
import random
from itertools import combinations

import pytest

from loadplanner.packing.budget import Budget
from loadplanner.packing.layers.best import best_layer, fuller_layer, most_in_layer
from loadplanner.packing.layers.interlock import alternating
from loadplanner.packing.layers.plain import plain_layer


def shared(one, other):
    return math.prod(max(0, min(one[k] + one[k + 2], other[k] + other[k + 2]) - max(one[k], other[k])) for k in (0, 1))


def assert_fits(layer, length, width, *sides):
    assert all(0 <= x <= length - along and 0 <= y <= width - across for x, y, along, across in layer)
    assert all(sorted(spot[2:]) == sorted(sides) for spot in layer)
    assert not any(shared(*pair) for pair in combinations(layer, 2))


@pytest.mark.parametrize(
    ("case", "count"),
    [((5, 5, 3, 2), 4), ((22, 16, 5, 3), 23), ((86, 82, 15, 11), 42), ((87, 47, 7, 6), 97), ((300, 200, 21, 19), 149)],
)
def test_five_blocks_reach_the_best_known_layers(case, count):
    assert len(best_layer(*case)) == count
    assert_fits(best_layer(*case), *case)


@pytest.mark.parametrize(("case", "count"), [((43, 26, 7, 3), 53), ((49, 28, 8, 3), 57), ((61, 35, 10, 3), 71)])
def test_l_shapes_fit_one_more_than_five_blocks(case, count):
    layer = fuller_layer(*case, Budget.of_steps(2000))
    assert (len(best_layer(*case)), len(layer)) == (count - 1, count)
    assert_fits(layer, *case)


def test_a_spent_budget_keeps_the_five_block_layer():
    assert fuller_layer(49, 28, 8, 3, Budget.of_steps(0)) == best_layer(49, 28, 8, 3)


def test_random_layers_fit_and_never_beat_their_bound():
    rng = random.Random(1)
    for _ in range(60):
        case = rng.randint(8, 40), rng.randint(8, 30), rng.randint(3, 13), rng.randint(3, 9)
        layer = fuller_layer(*case, Budget.of_steps(6))
        assert len(plain_layer(*case)) <= len(layer) <= most_in_layer(*case)
        assert_fits(layer, *case)


def test_sizes_of_metres_in_nanometres_do_not_overflow():
    case = 13_600_000_001, 7_000_000_003, 3_900_000_007, 3_050_000_001
    assert len(best_layer(*case)) == 7 <= most_in_layer(*case)


def test_tiny_boxes_get_a_plain_layer():
    assert best_layer(1200, 800, 23, 17) == plain_layer(1200, 800, 23, 17)


@pytest.mark.parametrize("case", [(120, 80, 40, 20), (120, 100, 40, 30), (50, 50, 30, 20)])
def test_alternate_layers_cross_and_carry_each_other_fully(case):
    lower, upper = alternating(best_layer(*case), *case[:2], True)
    assert len(lower) == len(upper) == len(best_layer(*case))
    assert not set(lower) & set(upper)
    assert sum(shared(one, other) for one in lower for other in upper) == len(lower) * case[2] * case[3]


def test_layers_stay_in_columns_where_crossing_would_lose_support():
    lower, upper = alternating(best_layer(120, 80, 33, 22), 120, 80, True)
    assert lower == upper
