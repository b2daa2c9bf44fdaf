"""Mixed pallets as a picker builds them."""

from collections import Counter
from itertools import groupby

from tests.box_jobs import PRACTICE
from tests.builders import cm, item, job, pallet, vehicle
from tests.planning.solving import solved

EUR = pallet(size=(120, 80, 14.4), weight=25, max_height=180)
TRUCK = vehicle(size=(720, 245, 240))


def cases(id, size, quantity, weight, **more):
    return item(id, size, quantity, weight=weight, pallet="EUR", **more)


def pallets_of(*lines, deck=EUR):
    return solved(job(*lines, deck, TRUCK, mixed_pallets=True, **PRACTICE)).pallets


def held(built):
    return Counter(piece.item for piece in built.pieces)


def test_a_whole_stock_pallet_goes_untouched():
    tins = cases("tins", (40, 30, 20), 32 + 5, 9, per_layer=8, layers=4)
    assert sorted(map(held, pallets_of(tins, cases("tea", (30, 20, 20), 6, 2))), key=len) == [
        {"tins": 32},
        {"tins": 5, "tea": 6},
    ]


def test_a_stock_pallet_with_a_pinwheel_layer_goes_whole_in_the_first_plan_too():
    water = cases("water", (28, 18, 33), 68, 9, per_layer=17, layers=4)
    order = job(water, cases("tea", (30, 20, 20), 6, 2), EUR, TRUCK, mixed_pallets=True)
    assert {"water": 68} in map(held, solved(order, 0).pallets)


def test_whole_layers_of_heavy_goods_lie_under_the_light_cases():
    (built,) = pallets_of(cases("crisps", (40, 30, 30), 7, 1.5), cases("tins", (40, 30, 20), 16, 12))
    tops = max(piece.end[2] for piece in built.pieces if piece.item == "tins")
    assert tops == cm(40) == min(piece.at[2] for piece in built.pieces if piece.item == "crisps")


def test_a_few_cases_lie_flat_and_form_no_tower():
    (built,) = pallets_of(cases("A", (40, 30, 20), 3, 8), cases("B", (30, 20, 20), 4, 5))
    assert {piece.at[2] for piece in built.pieces} == {0}


def test_each_line_is_picked_in_one_go_and_the_location_breaks_ties():
    lines = [cases(name, (40, 30, 20), 8, 10, location=place) for name, place in zip("ABC", "312", strict=True)]
    (built,) = pallets_of(*lines)
    assert [name for name, _ in groupby(piece.item for piece in built.pieces)] == ["B", "C", "A"]


def test_overhang_lets_a_case_reach_beyond_the_deck():
    wide = cases("A", (62, 41, 20), 32, 5)
    assert len(pallets_of(wide)) > 1
    assert len(pallets_of(wide, deck=pallet(size=(120, 80, 14.4), max_height=180, overhang=2))) == 1


def test_cases_whose_pallet_may_carry_no_other_still_stand_on_each_other():
    (built,) = pallets_of(cases("eggs", (40, 30, 20), 24, 6, double_stack=False))
    assert max(piece.end[2] for piece in built.pieces) == cm(60)


def test_pallets_are_built_to_weights_that_use_the_payload():
    bags = cases("cement", (40, 40, 10), 3 * 120, 25)
    heavy = pallet(size=(120, 80, 15), max_height=200, payload=2000)
    assert len(solved(job(bags, heavy, vehicle(size=(720, 245, 240), payload=3000)), 1000).loads) == 3
