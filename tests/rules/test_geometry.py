from itertools import combinations

import numpy as np
import pytest

from loadplanner.rules import geometry
from tests.builders import broken_rules, item, job, load, piece, plan, vehicle


@pytest.mark.parametrize("axes", [(0, 1), (2, 0), (0, 1, 2)])
@pytest.mark.parametrize("count", [0, 1, 60])
def test_the_search_finds_each_crossing_pair_once(axes, count, monkeypatch):
    monkeypatch.setattr(geometry, "_PAIRS_AT_ONCE", 50)
    rng = np.random.default_rng(count)
    low = rng.integers(0, 10, (count, 3))
    high = low + rng.integers(1, 5, (count, 3))
    pairs = combinations(range(count), 2)
    expected = [[a, b] for a, b in pairs if all(low[a, k] < high[b, k] and low[b, k] < high[a, k] for k in axes)]
    assert sorted(map(sorted, zip(*geometry.crossing_pairs(low, high, axes), strict=True))) == expected


def test_a_tall_stack_of_thin_sheets_is_sound():
    sheet = item(size=(100, 100, 0.05), quantity=4000, weight=0.1, max_load=400)
    made = job(sheet, vehicle())
    assert not broken_rules(made, plan(made, load("T", *(piece(sheet, (0, 0, n / 20)) for n in range(4000)))))


def test_a_vast_heap_is_refused_without_listing_every_pair():
    box = item(quantity=50_000)
    made = job(box, vehicle())
    assert broken_rules(made, plan(made, load("T", *[piece(box)] * 50_000))) == {"overlap"}
