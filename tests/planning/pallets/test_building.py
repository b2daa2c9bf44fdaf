import random
from collections import Counter, defaultdict
from fractions import Fraction

import pytest

from loadplanner.model.built import bearing_limit, boxes_height, pallet_fill, top_share
from loadplanner.packing.budget import Budget
from loadplanner.planning.pallets.building import build_pallets
from tests.builders import ANY_SIDE, assert_valid, cm, customer, item, job, kg, pallet, plan, vehicle
from tests.planning.pallets.random_jobs import two_stage_job


def layers_of(built):
    """The boxes by the level that they stand on, from the deck up."""
    levels = defaultdict(list)
    for piece in built.pieces:
        levels[piece.at[2]].append(piece)
    return [levels[level] for level in sorted(levels)]


def build(orders, steps=400):
    pallets, left = build_pallets(orders, Budget.of_steps(steps))
    assert_valid(orders, plan(orders, pallets=pallets))
    return pallets, left


def cartons(quantity, size=(40, 20, 20), id="A", **more):
    return item(id, size, quantity, pallet="EUR", **more)


def test_an_l_shaped_layer_saves_a_pallet():
    pallets, _ = build(job(cartons(57, (8, 3, 10)), pallet(size=(49, 28, 5), max_height=15)))
    assert [len(built.pieces) for built in pallets] == [57]


def test_poses_are_mixed_where_that_holds_more_than_any_one():
    # Layers of one pose reach 48 boxes: three of 16, 20 cm high, or two of 24, 30 cm high.
    pallets, _ = build(job(cartons(56, (30, 20, 20), up=ANY_SIDE), pallet(max_height=85)))
    assert [len(built.pieces) for built in pallets] == [56]


def test_alternate_layers_interlock():
    (built,), _ = build(job(cartons(36), pallet()))
    first, second, third = ({(box.at[:2], box.size) for box in layer} for layer in layers_of(built))
    assert first == third
    assert not first & second


@pytest.mark.parametrize(
    ("records", "more", "height"),
    [
        ([customer(max_pallet_height=80), pallet(max_height=200)], {"customer": "C"}, 60),
        ([pallet(), vehicle(door={"width": 240, "height": 120})], {}, 100),
        ([pallet(payload=48)], {"weight": 2}, 40),
        ([pallet(weight=20), vehicle(payload=68)], {"weight": 2}, 40),
        ([pallet()], {"weight": 5, "max_load": 10}, 60),
        ([pallet()], {"max_layers": 2}, 40),
        ([pallet()], {"stackable": False}, 20),
        ([pallet()], {}, 160),
    ],
)
def test_the_tightest_limit_sets_the_height(records, more, height):
    pallets, _ = build(job(cartons(1440, **more), *records))
    assert max(map(boxes_height, pallets)) == cm(height)


def test_a_remainder_is_spread_so_that_no_cap_arises():
    orders = job(cartons(68), pallet(max_height=75))
    pallets, _ = build(orders)
    assert len(pallets) == 2
    assert all(top_share(orders, built) >= Fraction(7, 10) for built in pallets)


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        (cartons(3, (130, 20, 20)), "overhang"),
        (cartons(3, (40, 20, 150)), "too tall"),
        (cartons(3, weight=600), "payload"),
    ],
)
def test_what_cannot_go_on_its_pallet_is_left_with_the_reason(line, reason):
    pallets, (lot,) = build(job(line, pallet(max_height=150, payload=500)))
    assert (pallets, lot.quantity) == ((), 3)
    assert reason in lot.reason


def test_a_group_stays_whole_when_part_of_it_cannot_be_palletised():
    _, left = build(job(cartons(3, (130, 20, 20), group="G"), cartons(5, id="B", group="G"), pallet()))
    assert {lot.item: lot.quantity for lot in left} == {"A": 3, "B": 5}


def test_remainders_share_a_pallet_only_when_allowed_and_within_one_customer():
    lines = [
        cartons(quantity, id=name, customer=who)
        for name, quantity, who in (("A", 48, "C"), ("B", 12, "C"), ("D", 12, "E"))
    ]
    records = *lines, customer("C"), customer("E"), pallet(max_height=75)
    assert len(build(job(*records))[0]) == 4
    pallets, _ = build(job(*records, mixed_pallets=True))
    assert len(pallets) == 3
    assert {"A": 12, "B": 12} in [Counter(box.item for box in built.pieces) for built in pallets]


def test_fill_and_bearing_of_a_built_pallet():
    orders = job(cartons(18, weight=2, max_load=10), pallet())
    (built,), _ = build(orders)
    assert (pallet_fill(orders, built), top_share(orders, built)) == (Fraction(3, 4), Fraction(1, 2))
    orders = job(cartons(24, weight=2, max_load=10), pallet())
    assert bearing_limit(orders, build(orders)[0][0]) == pytest.approx(kg(12 * 8))


@pytest.mark.parametrize("steps", [0, 60])
def test_random_lines_are_built_whole_and_within_the_rules(steps):
    for seed in range(20):
        orders = two_stage_job(random.Random(seed))
        pallets, left = build(orders, steps)
        boxes = sum(len(built.pieces) for built in pallets) + sum(lot.quantity for lot in left)
        assert boxes == sum(line.quantity for line in orders.items if line.pallet)
