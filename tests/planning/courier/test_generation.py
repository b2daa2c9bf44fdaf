import random
from fractions import Fraction

import pytest

from loadplanner.packing.budget import Budget
from loadplanner.packing.cartons import pricing
from loadplanner.packing.cartons.bounds import quick_bound
from loadplanner.packing.cartons.greedy import mended
from loadplanner.planning.courier.diving import dive
from loadplanner.planning.courier.generation import Master
from tests.builders import job
from tests.parcels import brute_force, carton, parcels, random_job, soft


def settled(goods):
    master = Master(goods, pricing.Pricer(goods), seed=0)
    list(master.settle(Budget.of_seconds(60)))
    return master


@pytest.mark.parametrize("cells", [400, 250_000])
@pytest.mark.parametrize("seed", range(15))
def test_no_bound_passes_the_optimum_however_coarse_the_grid(seed, cells, monkeypatch):
    monkeypatch.setattr(pricing, "_MOST_CELLS", cells)
    order = random_job(seed, lines=4, places=seed % 4)
    goods = parcels(order)
    master = settled(goods)
    master.keep_count(master.likeliest_count, master.likeliest_count)
    list(master.settle(Budget.of_seconds(60)))
    assert max(master.bound, quick_bound(goods)) * goods.step <= brute_force(order)


def test_the_cover_sees_that_pieces_do_not_pair_up():
    goods = parcels(job(soft("A", 50, 10, 29), soft("B", 51, 10), carton()))
    assert quick_bound(goods) * goods.step < 370
    assert settled(goods).bound * goods.step == 29 * 13 + Fraction(66, 5)


def test_decimal_data_lose_little_to_the_grid():
    goods = parcels(job(soft("A", 50.0001, 80.001, 30), soft("B", 49.0002, 77.7777, 30), carton()))
    assert not pricing.Pricer(goods).exact
    assert 0.995 * 774 < settled(goods).bound * goods.step <= goods.cost(mended(goods, {})) * goods.step


def test_a_dive_ships_everything_and_leaves_the_bound_as_it_was():
    goods = parcels(job(soft("A", 40, 60, 9), soft("B", 30, 60, 5), soft("C", 15, 20, 8), carton()))
    master = settled(goods)
    bound = master.bound
    packing = dive(master, random.Random(0), Budget.of_seconds(60))
    assert goods.cost(mended(goods, packing)) * goods.step == 9 * 17
    assert master.bound == bound
    assert master.demands.tolist() == [9, 5, 8]
