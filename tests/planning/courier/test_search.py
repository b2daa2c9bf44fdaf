"""The full search, which small orders never reach, against their exact optimum."""

import random

import pytest

from loadplanner.planning.courier import search
from tests.builders import job
from tests.parcels import brute_force, carton, planned, soft

ODD_TARIFFS = {
    "free": [(50, 0)],
    "by weight alone": [(50, 0, 0.3)],
    "with a rebate": [(10, 4), (20, -3), (50, 9)],
    "falling": [(50, 30, -0.5)],
    "without a real limit": [(5, 4), (10**8, 2, 0.7)],
    "from nothing": [(0, 1), (0.001, 2), (45, 3, 0.25)],
    "in fine steps": [(step / 2, 3 + step**0.5 // 0.01 / 100) for step in range(1, 90)],
}


@pytest.mark.parametrize("places", [0, 2, 9])
@pytest.mark.parametrize("tariff", ODD_TARIFFS)
def test_odd_tariffs_give_valid_plans_and_true_bounds(tariff, places, monkeypatch):
    monkeypatch.setattr(search, "_FEW_SPLITS", 0)
    monkeypatch.setattr(search, "_MOST_SPLITS", 0)
    chance = random.Random(f"{tariff} {places}")
    sizes = [[round(chance.uniform(low, 30), places) for low in (0, 1)] for _ in range(6)]
    goods = [soft(f"I{row}", *size) for row, size in enumerate(sizes)]
    order = job(*goods, soft("air", 0, 3, 2), carton("A", 60, ODD_TARIFFS[tariff]), carton("B", 25, [(30, 6)], tare=1))
    plan = planned(order, steps=400)
    assert plan.bound <= brute_force(order) <= plan.cost


def test_more_carton_types_than_a_kernel_has_bits_for():
    types = [carton(f"K{row}", 20 + row, [(40, 3 + row / 10)]) for row in range(70)]
    plan = planned(job(*(soft(f"I{row}", 1 + row, 70 - 3 * row) for row in range(20)), *types), steps=100)
    assert not plan.left
