import random
from dataclasses import replace

import pytest

from loadplanner.editing.replan import for_the_rest
from loadplanner.model.plan import Lot
from loadplanner.packing.budget import Budget
from loadplanner.planning.solve import solve
from loadplanner.planning.spare_room import what_else_fits
from tests.box_jobs import random_box_job
from tests.builders import broken_rules, built, customer, item, job, load, pallet, piece, plan, vehicle

CUBE = (100, 100, 100)
TRUCK = vehicle("T", (400, 100, 100), cost=100)


def around(of_job, *loads, **more):
    return solve(of_job, steps=200, threads=1, keep=plan(of_job, *loads, **more))


def test_the_rest_fills_the_room_around_a_kept_piece():
    goods = item("A", CUBE, 4)
    kept = piece(goods, (100, 0, 0), locked=True)
    (only,) = around(job(goods, TRUCK), load(TRUCK, kept)).loads
    assert (len(only.pieces), only.pieces[1]) == (4, kept)


def test_a_locked_vehicle_takes_nothing_more():
    goods = item("A", CUBE, 2)
    closed = load(TRUCK, piece(goods), locked=True)
    result = around(job(goods, TRUCK), closed)
    assert (result.loads[0], len(result.loads)) == (closed, 2)


def test_kept_vehicles_count_against_those_available():
    goods = item("A", CUBE, 6)
    assert around(job(goods, replace(TRUCK, available=1)), load(TRUCK, piece(goods))).left[0].quantity == 2


def test_a_fault_in_what_is_kept_does_not_stop_the_rest():
    goods = item("A", CUBE, 3)
    of_job = job(goods, TRUCK)
    result = around(of_job, load(TRUCK, piece(goods, (350, 0, 0))))
    assert (result.left, broken_rules(of_job, result)) == ((), {"outside"})


def test_a_customer_on_ltl_stays_on_it_where_one_mode_holds():
    of_job = job(customer("C", ltl={"per_volume": 900}), item("A", CUBE, 3, customer="C"), TRUCK, one_mode=True)
    result = around(of_job, ltl=[Lot("A", 1)])
    assert (result.loads, result.left) == ((), ())


def test_a_late_line_is_built_onto_a_new_pallet_beside_the_old_one():
    first = job(item("A", (60, 40, 40), 4, pallet="EUR"), pallet(max_height=100), vehicle("T"))
    planned = solve(first, steps=100, threads=1)
    later = replace(first, items=(*first.items, item("B", (40, 40, 40), 6, pallet="EUR")))
    result = solve(later, steps=100, threads=1, keep=planned)
    assert (len(result.loads), len({each.id for each in result.pallets}), result.left) == (1, 2, ())


def test_a_pallet_on_the_dock_keeps_its_number_and_its_boxes_and_a_new_one_gets_a_number_never_used():
    box, deck = item("A", (120, 80, 40), 3, pallet="EUR"), pallet(max_height=180)
    waiting = built("P2", deck, piece(box)), built("P5", deck, piece(box))
    result = around(job(box, deck, vehicle("T")), pallets=waiting, last_pallet=7)
    assert result.pallets[:2] == waiting
    assert sorted(each.pallet for each in result.loads[0].pieces) == ["P2", "P5", "P8"]


def test_a_vehicle_that_was_removed_does_not_come_back():
    of_job = job(item("A", CUBE), replace(TRUCK, available=1), vehicle("DEAR", cost=900))
    assert [each.vehicle for each in around(of_job, removed=("T",)).loads] == ["DEAR"]


def test_late_goods_join_their_customer_and_not_the_emptiest_vehicle():
    mine, other = item("A", CUBE, 3, customer="X"), item("B", CUBE, customer="Y")
    of_job = job(customer("X"), customer("Y"), mine, other, TRUCK)
    result = around(of_job, load(TRUCK, piece(other)), load(TRUCK, piece(mine), piece(mine, (100, 0, 0))))
    assert [len(each.pieces) for each in result.loads] == [1, 3]


def test_nothing_goes_in_behind_what_is_loaded_already():
    goods = item("A", CUBE, 4)
    inside = piece(goods, (100, 0, 0), locked=True, loaded=True)
    first, _ = around(job(goods, TRUCK), load(TRUCK, inside)).loads
    assert (first.pieces[0], sorted(each.at[0] // goods.length for each in first.pieces)) == (inside, [1, 2, 3])


@pytest.mark.parametrize("seed", range(260, 280))
def test_locked_pieces_of_any_plan_stay_and_no_new_rule_is_broken(seed):
    rng = random.Random(seed)
    of_job = random_box_job(rng)
    first = solve(of_job, steps=10, threads=1)
    loads = [
        replace(each, pieces=tuple(replace(p, locked=rng.random() < 0.2) for p in each.pieces)) for each in first.loads
    ]
    keep = for_the_rest(of_job, replace(first, loads=tuple(loads)))
    result = solve(of_job, steps=20, threads=1, keep=keep)
    assert all(set(old.pieces) <= set(new.pieces) for old, new in zip(keep.loads, result.loads, strict=False))
    assert broken_rules(of_job, result) <= broken_rules(of_job, keep)


def test_what_else_fits_counts_each_line_alone_within_room_payload_and_price():
    customers = customer("near"), customer("far", vehicle_costs={"T": 900})
    cube, half = item("cube", CUBE, customer="near"), item("half", (50, 100, 100), 0, customer="near")
    others = item("heavy", (50, 100, 100), 0, weight=400, customer="near"), item("dear", CUBE, 0, customer="far")
    of_job = job(*customers, cube, half, *others, vehicle("T", (400, 100, 100), payload=1000))
    extra = what_else_fits(of_job, plan(of_job, load("T", piece(cube))), Budget.of_steps(100))
    assert dict(extra) == {"cube": 3, "half": 6, "heavy": 2, "dear": 0}
