from dataclasses import replace
from fractions import Fraction

import pytest

from loadplanner.model.errors import InputError
from loadplanner.packing.budget import Budget
from loadplanner.planning.courier.plan import plan_courier
from loadplanner.planning.courier.quotes import courier_bound, piece_floors, simple_cost
from loadplanner.planning.solve import solve
from loadplanner.planning.warm_up import warm_up
from tests.builders import customer, item, job
from tests.parcels import brute_force, carton, perfect_job, planned, random_job, rigid, soft


def test_two_heavy_pieces_travel_cheaper_apart():
    order = job(soft("A", 70, 70, 2), carton())
    plan = solve(order, steps=100)
    assert (plan.cost, len(plan.cartons), plan.optimal) == (34, 2, True)
    assert simple_cost(order, order.items) == 52


@pytest.mark.parametrize("cartons", [12, 40])
def test_goods_cut_from_ideal_cartons_are_put_together_again(cartons):
    plan = planned(perfect_job(cartons, seed=1), steps=3000)
    assert (plan.cost, plan.optimal) == (17 * cartons, True)


def test_each_customer_gets_cartons_of_its_own_zone():
    order = job(
        *(customer("near", zone="1"), customer("far", zone="2")),
        *(soft("A", 1, 1, customer="near"), soft("B", 1, 1, customer="far")),
        *(
            carton("Z1", tariff=[(9, 4)], zone="1"),
            carton("Z2", tariff=[(9, 7)], zone="2"),
            carton("any", tariff=[(9, 8)]),
        ),
    )
    assert [each.carton for each in planned(order).cartons] == ["Z1", "Z2"]


def test_tare_can_push_goods_into_a_second_carton():
    goods = soft("A", 5, 1, 2)
    assert planned(job(goods, carton(tariff=[(10, 6)]))).cost == 6
    assert planned(job(goods, carton(tariff=[(10, 6)], tare=0.1))).cost == 12


def test_volumetric_weight_makes_the_small_carton_cheaper():
    rates = {"tariff": [(30, 4, 1)], "volumetric_divisor": 5000}
    plan = planned(job(soft("A", 1, 9), carton("large", 100, **rates), carton("small", 10, **rates)))
    assert (plan.cartons[0].carton, plan.cost) == ("small", 6)


def test_a_tariff_that_falls_at_a_break_is_used():
    plan = planned(job(soft("A", 3, 1, 40), carton(tariff=[(20, 5, 1), (21, 2), (40, 50)])))
    assert plan.cost == 5 * 2 + 20


def test_rigid_goods_take_more_cartons_than_their_volume_would():
    cubes = rigid("A", (21, 21, 21), 3)
    assert len(planned(job(cubes, carton(litres=64))).cartons) == 1
    plan = planned(job(cubes, carton(litres=64, size=(40, 40, 40))))
    assert [len(each.pieces) for each in plan.cartons] == [1, 1, 1]


def test_the_3d_packer_fills_a_carton_that_the_quick_stowage_cannot():
    order = job(rigid("A", (20, 20, 10), 4), rigid("B", (40, 40, 5), max_load=0), carton(size=(40, 40, 15)))
    assert len(planned(order, steps=0).cartons) == 2
    assert len(planned(order).cartons) == 1


def test_what_cannot_go_is_left_with_its_reason():
    order = job(
        *(customer("C", zone="1"), customer("D", zone="9"), carton(zone="1", size=(60, 50, 50))),
        soft("fine", 1, 1, customer="C"),
        soft("heavy", 151, 1, customer="C", group="G"),
        soft("mate", 1, 1, customer="C", group="G"),
        rigid("long", (70, 5, 5), customer="C"),
        item("crate", (10, 10, 10), customer="C"),
        soft("remote", 1, 1, customer="D"),
    )
    assert {lot.item: lot.reason for lot in planned(order).left} == {
        "heavy": "heavier than the limit of every carton that is large enough",
        "mate": "it goes only with heavy, which cannot go",
        "long": "larger than every carton",
        "crate": "not marked as parcel goods",
        "remote": "no carton is priced for zone 9",
    }


def test_the_goal_fill_is_refused():
    with pytest.raises(InputError, match="goal"):
        next(plan_courier(job(soft("A", 1, 1), carton(), goal="fill"), Budget.of_steps(1)))


def test_a_spent_budget_still_gives_a_whole_plan():
    plan = planned(job(soft("A", 7, 9, 30_000), soft("B", 0, 0.37, 9000), carton()), steps=0)
    assert not plan.left


def test_many_small_customers_are_all_proven():
    assert planned(random_job(3, lines=200, customers=100, places=1), steps=5000).optimal


@pytest.mark.parametrize("seed", range(24))
def test_random_jobs_pass_the_rules_and_keep_to_their_bound(seed):
    order = random_job(seed, lines=18, most=5, places=seed % 3, shapes=seed % 2, customers=1 + seed % 4 // 3)
    plan = planned(order, steps=250)
    going = [each for each in order.items if each.id not in {lot.item for lot in plan.left}]
    assert courier_bound(order, going) <= plan.bound <= plan.cost <= simple_cost(order, going)


@pytest.mark.parametrize("seed", range(30))
def test_tiny_jobs_are_solved_to_the_brute_force_optimum(seed):
    order = random_job(seed, lines=4, places=seed % 3)
    plan = planned(order)
    assert plan.bound == plan.cost == brute_force(order)


@pytest.mark.parametrize("seed", range(20))
def test_piece_floors_hold_for_a_part_of_the_goods(seed):
    order = random_job(seed, lines=6, places=1)
    floors, part = piece_floors(order, order.items), replace(order, items=order.items[:3])
    assert sum(floors[each.id] * each.quantity for each in part.items) <= brute_force(part)


def test_piece_floors_follow_the_cheapest_rate():
    order = job(soft("A", 35, 1, 5), carton())
    assert piece_floors(order, order.items) == {"A": Fraction(17, 2)}


def test_warm_up_compiles_every_kernel():
    from loadplanner.packing.cartons import knapsack, splits, swaps

    warm_up()
    kernels = knapsack.best_carton, knapsack.good_cartons, splits._split, swaps.anneal
    assert [len(each.signatures) for each in kernels] == [1] * 4
