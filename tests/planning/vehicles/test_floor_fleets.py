import random
from dataclasses import replace

from loadplanner.planning.vehicles.floor_fleets import FloorFleets
from loadplanner.planning.vehicles.loading import load_vehicles
from tests.builders import cargo_of, customer, item, job, vehicle
from tests.packing.tiny_jobs import least_cost, random_job
from tests.planning.modes.days import planned, standing


def loaded(day, steps=300):
    assert FloorFleets.accepts(day, cargo_of(day))
    return planned(day, steps, lambda day, budget: load_vehicles(day, cargo_of(day), budget))


def test_squares_cut_into_pieces_are_put_together_again():
    rng, pieces = random.Random(3), [(20, 20)] * 4
    for _ in range(20):
        length, width = pieces.pop(pieces.index(max(pieces, key=lambda sides: sides[0] * sides[1])))
        cut = rng.randint(3, max(length, width) - 3)
        pieces += [(cut, min(length, width)), (max(length, width) - cut, min(length, width))]
    plan = loaded(
        job(*(standing(f"I{row}", (*sides, 1)) for row, sides in enumerate(pieces)), vehicle(size=(20, 20, 1)))
    )
    assert (len(plan.loads), plan.optimal) == (4, True)


def test_the_cheapest_mix_of_vehicles_is_found_and_proven():
    trucks = [
        vehicle(name, (*size, 260), cost=cost) for name, size, cost in (("S", (960, 240), 26), ("L", (1650, 250), 43))
    ]
    plan = loaded(job(standing("P", (191, 111, 250), 29), *trucks))
    assert (sorted(load.vehicle for load in plan.loads), plan.optimal) == (["S", "S", "S"], True)


def test_a_twelfth_pallet_is_proven_to_need_a_second_container():
    plan = loaded(job(standing("P", quantity=12), vehicle(size=(589, 235, 239))))
    assert (plan.cost, plan.optimal) == (2, True)


def test_what_too_few_vehicles_cannot_take_is_left_with_a_reason():
    lines = standing("P", quantity=14), standing("Tall", (120, 80, 300))
    plan = loaded(job(*lines, vehicle(size=(589, 235, 239), available=1)), steps=20)
    assert {(lot.item, lot.quantity, bool(lot.reason)) for lot in plan.left} == {("P", 3, True), ("Tall", 1, True)}


def test_a_dear_lane_is_kept_to_one_vehicle():
    lines = [standing(name, (100, 100, 100), 2, customer=name) for name in "XY"]
    day = job(
        *lines, customer("X", vehicle_costs={"T": 9}), customer("Y"), vehicle(size=(200, 100, 100)), unloading="free"
    )
    assert loaded(day).cost == 10


def test_goods_that_could_be_stacked_do_not_suit():
    def suit(height):
        day = job(item(size=(120, 80, height), quantity=2), vehicle())
        return FloorFleets.accepts(day, cargo_of(day))

    assert (suit(120), suit(121)) == (False, True)


def test_random_fleets_keep_to_every_rule_and_no_plan_beats_their_bound():
    rng, compared = random.Random(5), 0
    for _ in range(80):
        day = random_job(rng, lines=2)
        day = replace(day, items=tuple(replace(line, floor_only=True) for line in day.items))
        if FloorFleets.accepts(day, cargo_of(day)) and not (plan := loaded(day, steps=40)).left:
            compared += 1
            assert plan.bound <= least_cost(day) <= plan.cost
    assert compared > 20
