import functools
import itertools
import random
from dataclasses import replace
from fractions import Fraction

import pytest

from loadplanner.model.comparison import all_ltl_cost
from loadplanner.packing.floor import fitting
from tests.builders import customer, item, job, pallet, vehicle
from tests.planning.modes.days import CARTON, PAPER_RULES, example, planned, random_day, standing

TRUCK = vehicle("10T", (960, 240, 260), cost=2600)


def pallets(name, count, rate=140, **more):
    """A customer with that many pallets of 5 m³; ten fill the truck."""
    line = standing(name, (191, 111, 250), count, customer=name, volume=5)
    return customer(name, ltl=rate and {"per_volume": rate}, **more), line


def on_ltl(plan):
    return {lot.item or lot.pallet: lot.quantity for lot in plan.ltl}


def test_the_papers_example_is_proven():
    day = example("trucks-or-ltl")
    plan = planned(day)
    assert (plan.cost, plan.optimal, all_ltl_cost(day, plan)) == (Fraction("7361.6"), True, Fraction("10158.1"))
    assert [load.vehicle for load in plan.loads] == ["10T", "10T"]
    assert {day.item_by_id[lot.item].customer for lot in plan.ltl} == {"C1", "C4", "C7"}


def test_the_mixed_day_uses_every_way():
    plan = planned(example("mixed-day"), steps=1500)
    assert not plan.left
    assert all((plan.loads, plan.ltl, plan.cartons, plan.pallets))


@pytest.mark.parametrize(("most", "cost"), [(1, 6300), (2, 4700), (3, 2600), (None, 2600)])
def test_as_many_customers_share_as_the_rule_allows(most, cost):
    day = job(*pallets("A", 3), *pallets("B", 3), *pallets("C", 3), TRUCK, **PAPER_RULES | {"max_customers": most})
    plan = planned(day)
    assert (plan.cost, plan.optimal) == (cost, True)


@pytest.mark.parametrize(("one_mode", "cost", "ltl"), [(True, 5200, {}), (False, 4000, {"A": 2})])
def test_a_remainder_goes_by_ltl_unless_one_mode_forbids_it(one_mode, cost, ltl):
    plan = planned(job(*pallets("A", 12), TRUCK, one_mode=one_mode))
    assert (plan.cost, on_ltl(plan)) == (cost, ltl)


@pytest.mark.parametrize(("whole", "trucks"), [(True, 4), (False, 3)])
def test_remainders_share_a_truck_unless_only_whole_customers_may(whole, trucks):
    plan = planned(job(*pallets("A", 14, None), *pallets("B", 15, None), TRUCK, share_only_whole=whole))
    assert (len(plan.loads), plan.optimal) == (trucks, True)


def test_spare_room_takes_part_of_another_customers_goods():
    plan = planned(job(*pallets("A", 8), *pallets("B", 3, 90), TRUCK))
    assert (plan.cost, on_ltl(plan)) == (3050, {"B": 1})


def test_a_scarce_truck_goes_to_the_customer_who_gains_most():
    plan = planned(job(*pallets("A", 9, 90), *pallets("B", 9), replace(TRUCK, available=1), **PAPER_RULES))
    assert (on_ltl(plan), plan.optimal) == ({"A": 9}, True)


def test_a_scarce_truck_goes_to_the_customer_who_has_no_other_way():
    plan = planned(job(*pallets("A", 2, None), *pallets("B", 10), replace(TRUCK, available=1), **PAPER_RULES))
    assert (on_ltl(plan), plan.left) == ({"B": 10}, ())


def test_a_shared_truck_costs_the_dearer_lane():
    day = job(
        *pallets("A", 5), *pallets("B", 1, vehicle_costs={"10T": 3400}), *pallets("C", 1, 100), TRUCK, **PAPER_RULES
    )
    plan = planned(day)
    assert (plan.cost, on_ltl(plan)) == (3300, {"B": 1})


@pytest.mark.parametrize(("mode", "count", "cost"), [("ltl", 10, 7000), ("vehicle", 1, 2600)])
def test_a_pin_overrules_the_price(mode, count, cost):
    plan = planned(job(*pallets("A", count, mode=mode), TRUCK))
    assert (plan.cost, plan.optimal) == (cost, True)


def test_a_pinned_line_goes_its_own_way():
    owner, line = pallets("A", 8)
    assert on_ltl(planned(job(owner, line, replace(line, id="B", quantity=1, mode="ltl"), TRUCK))) == {"B": 1}


def test_a_pin_that_cannot_be_followed_leaves_the_goods_and_says_why():
    (lot,) = planned(job(*pallets("A", 1, None, mode="ltl"), TRUCK)).left
    assert "no LTL rate" in lot.reason


def test_ltl_competes_with_stacked_cartons():
    lines = [item(name, (60, 40, 40), count, customer=name) for name, count in (("A", 300), ("B", 4))]
    rates = [customer("A", ltl={"per_volume": 50}), customer("B", ltl={"per_volume": 50}, vehicle_costs={"T": 900})]
    plan = planned(job(*lines, *rates, vehicle(cost=500), **PAPER_RULES))
    assert (len(plan.loads), on_ltl(plan), plan.optimal) == (1, {"B": 4}, True)


def test_boxes_are_built_onto_pallets_for_ltl_too():
    line = item("A", (60, 40, 40), 12, customer="A", pallet="EUR")
    plan = planned(job(line, customer("A", ltl={"per_pallet_space": 50}), pallet(max_height=140)))
    assert (plan.cost, on_ltl(plan)) == (50, {"P1": 1})


def test_parcels_go_by_courier_or_ride_along_whichever_is_cheaper():
    parcels = [item(f"{name}-small", (30, 20, 20), 2, weight=1, parcel=True, customer=name) for name in "AB"]
    day = job(*pallets("A", 6), customer("B", ltl={"minimum": 40}), *parcels, TRUCK, CARTON, max_customers=1)
    plan = planned(day)
    assert (plan.cost, [packed.contents[0].item for packed in plan.cartons]) == (2606, ["B-small"])
    assert {quote.customer: (quote.courier, quote.vehicles) for quote in plan.quotes} == {
        "A": (None, ("10T",)),
        "B": (6, ("10T",)),
    }


def test_a_group_that_cannot_go_whole_stays_whole():
    owner, line = pallets("A", 2, None)
    huge = standing("Huge", (2000, 100, 100), customer="A", group="G")
    plan = planned(job(owner, replace(line, group="G"), huge, *pallets("B", 1), TRUCK))
    assert ({lot.item for lot in plan.left}, on_ltl(plan)) == ({"A", "Huge"}, {"B": 1})


def test_an_undecided_floor_keeps_the_bound_below_the_cost(monkeypatch):
    decide = fitting.Floors.decide
    monkeypatch.setattr(
        fitting.Floors, "decide", lambda self, goods, *rest: decide(self, goods, *rest) if len(goods) == 1 else None
    )
    plan = planned(job(*pallets("A", 5), *pallets("B", 5), TRUCK, **PAPER_RULES))
    assert (plan.bound <= 2600, plan.optimal) == (True, False)


def least_by_partition(counts, charges, most):
    """For pallets of one footprint, of which the two trucks hold 10 and 17."""

    def trucks(count):
        return min(2600 * small + 4300 * -(-max(0, count - 10 * small) // 17) for small in range(4))

    @functools.cache
    def least(waiting):
        if not waiting:
            return 0
        first, *rest = waiting
        costs = [min(charges[first], trucks(counts[first])) + least(tuple(rest))]
        for others in (group for size in range(1, most) for group in itertools.combinations(rest, size)):
            if (count := counts[first] + sum(counts[other] for other in others)) <= 17:
                costs.append(trucks(count) + least(tuple(each for each in rest if each not in others)))
        return min(costs)

    return least(tuple(range(len(counts))))


@pytest.mark.parametrize("seed", range(6))
def test_the_proven_price_is_that_of_the_best_partition(seed):
    rng, most = random.Random(seed), 2 + seed % 2
    orders = [(rng.choice([1, 2, 3, 3, 5, 5, 6, 8, 12, 18, 29]), rng.choice([70, 90, 140])) for _ in range(10)]
    records = [each for row, order in enumerate(orders) for each in pallets(f"C{row}", *order, stop=rng.randint(1, 2))]
    day = job(*records, TRUCK, vehicle("20T", (1650, 250, 260), cost=4300), **PAPER_RULES | {"max_customers": most})
    plan = planned(day, steps=5000)
    best = least_by_partition([count for count, _ in orders], [5 * count * rate for count, rate in orders], most)
    assert (plan.cost, plan.optimal) == (best, True)


def restricted(day, mode):
    return replace(day, items=tuple(replace(line, mode=mode) for line in day.items))


@pytest.mark.parametrize("seed", range(20))
def test_a_random_day_is_valid_and_no_dearer_than_any_single_way(seed):
    day = random_day(random.Random(seed))
    plan = planned(day)
    for mode in ("vehicle", "ltl", "courier") if not any(line.mode for line in day.items) else ():
        single = planned(restricted(day, mode), steps=200)
        if not single.left:
            assert not plan.left
            assert (plan.bound or 0) <= plan.cost <= single.cost
