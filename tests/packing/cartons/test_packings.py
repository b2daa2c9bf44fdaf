from collections import Counter

import numpy as np
import pytest

from loadplanner.packing.budget import Budget
from loadplanner.packing.cartons.annealing import Annealer
from loadplanner.packing.cartons.flat import FlatTables
from loadplanner.packing.cartons.greedy import first_packing, mended
from loadplanner.packing.cartons.parcels import contents_of, parcels_of, shipped
from loadplanner.packing.cartons.shortest_path import OPERATORS, Sequence
from loadplanner.packing.cartons.splits import compiled_split
from loadplanner.planning.courier.quotes import by_customer
from loadplanner.planning.published.hu_greedy import cheap_weights, greedy_packings, sorted_pieces
from tests.builders import job
from tests.parcels import brute_force, carton, parcels, perfect_job, random_job, soft


def is_whole(goods, packing):
    return contents_of(shipped(packing)) == goods.everything and all(map(goods.cheapest, packing))


@pytest.mark.parametrize("seed", range(25))
def test_the_compiled_split_finds_the_optimum(seed):
    order = random_job(seed, lines=3, most=3, places=seed % 3)
    goods = parcels(order)
    packing, bound = compiled_split(goods)
    assert is_whole(goods, packing)
    assert goods.cost(packing) * goods.step == bound * goods.step == brute_force(order)


@pytest.mark.parametrize("seed", range(12))
def test_annealing_keeps_every_piece_and_never_ends_dearer(seed):
    order = random_job(seed, lines=25, most=3, places=1, shapes=seed % 2)
    goods = parcels_of(order, by_customer(order, order.items)[0]).shapeless
    start = first_packing(goods)
    cooled = Annealer(goods, seed).cooled(start, 300, 0.05, Budget.of_steps(100))
    assert is_whole(goods, cooled)
    assert goods.cost(cooled) <= goods.cost(start)


def test_annealing_can_empty_a_carton():
    goods = parcels(job(soft("A", 60, 10, 4), soft("B", 10, 10, 4), carton()))
    start = Counter({((0, 1),): 4, ((1, 4),): 1})
    assert Annealer(goods, 0).cooled(start, 500, 0.002, Budget.of_steps(100), fewer=1) == {((0, 1), (1, 1)): 4}


def test_mending_splits_overfull_cartons_and_corrects_the_counts():
    goods = parcels(job(soft("A", 60, 10, 4), soft("B", 10, 10, 4), carton()))
    assert is_whole(goods, mended(goods, Counter({((0, 3),): 2, ((1, 1),): 1})))


def test_equal_lines_are_one_kind_and_are_shared_out_again():
    goods = parcels(job(soft("A", 35, 10, 3), soft("B", 35, 10, 1), carton()))
    cartons = goods.packed(first_packing(goods))
    assert [{lot.item: lot.quantity for lot in each.contents} for each in cartons] == [{"A": 2}, {"A": 1, "B": 1}]


def test_sorting_rules_order_by_weight_and_volume():
    goods = parcels(job(soft("A", 1, 2), soft("B", 1, 1), soft("C", 2, 1), carton()))
    assert sorted_pieces(goods, "WDVD") == [2, 0, 1]
    assert sorted_pieces(goods, "VAWD") == [2, 1, 0]


def test_the_cheapest_weight_of_the_paper_comes_first():
    assert cheap_weights(parcels(job(soft("A", 1, 1), carton())))[:3] == [70, 69, 68]


@pytest.mark.parametrize("rule", ["WAVA", "WAVD", "WDVA", "WDVD", "VAWA", "VAWD", "VDWA", "VDWD"])
def test_every_greedy_packing_is_whole(rule):
    goods = parcels(perfect_job(8, seed=0))
    assert all(is_whole(goods, each) for fit in ("first", "best") for each in greedy_packings(goods, rule, fit))


def test_best_fit_takes_the_fuller_carton_where_first_fit_takes_the_first():
    goods = parcels(job(soft("A", 45, 1), soft("B", 30, 1, 2), soft("C", 1, 1), carton()))
    first, best = (next(greedy_packings(goods, "WDVD", fit)) for fit in ("first", "best"))
    assert ((0, 1), (2, 1)) in first
    assert ((1, 2), (2, 1)) in best


def test_the_shortest_path_cuts_a_sequence_where_it_pays():
    goods = parcels(job(soft("A", 70, 70, 2), soft("B", 35, 9, 2), carton()))
    assert Sequence(FlatTables(goods), np.array([0, 1, 1, 0])).packing == {((0, 1),): 2, ((1, 2),): 1}


@pytest.mark.parametrize("operator", OPERATORS)
def test_no_operator_makes_a_sequence_dearer(operator):
    goods, random = parcels(perfect_job(10, seed=3)), np.random.default_rng(0)
    sequence = Sequence(FlatTables(goods), random.permutation(list(shipped(first_packing(goods)).elements())))
    costs = [goods.cost((sequence := sequence.neighbour(operator, random)).packing) for _ in range(30)]
    assert costs == sorted(costs, reverse=True)
    assert costs[-1] < costs[0]
