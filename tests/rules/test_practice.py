"""The rules of good practice, and the cautions where a job has them off."""

from dataclasses import replace
from random import Random

import numpy as np
import pytest

from loadplanner.files.practice import cautions, with_practice
from loadplanner.files.presets import with_vehicles
from loadplanner.model.cargo import Catalogue
from loadplanner.model.weights import bearing_span, mass_of, tandem_setting, worst_axle_loads
from loadplanner.rules import reach
from loadplanner.rules.cautions import is_about_safety
from loadplanner.rules.check import check
from tests.builders import broken_rules, built, cm, customer, item, job, kg, load, pallet, piece, plan, vehicle

AXLES = {"front_x": 0, "rear_x": 400, "front_max": 900, "rear_max": 5000}


def broken(made, *pieces):
    return broken_rules(made, plan(made, load(made.vehicles[0], *pieces)))


def messages(made, *pieces):
    return [each.message for each in check(made, plan(made, load(made.vehicles[0], *pieces)))]


@pytest.mark.parametrize(
    ("fittings", "expected"), [({}, {"reach"}), ({"side_door": True}, set()), ({"open_top": {"height": 300}}, set())]
)
def test_a_piece_behind_an_earlier_one_cannot_come_in_through_the_rear(fittings, expected):
    box = item(quantity=2)
    made = job(box, vehicle(**fittings), reach=100)
    assert broken(made, piece(box), piece(box, (100, 0, 0))) == set()
    assert broken(made, piece(box, (100, 0, 0)), piece(box)) == expected


@pytest.mark.parametrize(("length", "width", "expected"), [(150, 240, set()), (151, 180, set()), (151, 181, {"reach"})])
def test_a_loader_needs_a_strip_of_floor_within_reach(length, width, expected):
    base, box = item("B", (length, width, 50)), item("S", (50, 50, 50))
    made = job(base, box, vehicle(), reach=100, support=0.5)
    assert broken(made, piece(base), piece(box, (0, min(width - 30, 190), 50))) == expected


def test_a_built_pallet_is_set_down_from_any_distance():
    base, case = item("B", (400, 240, 50)), item("C", (120, 80, 50), pallet="EUR")
    made, full = job(base, case, pallet(), vehicle(), reach=100), built("P1", "EUR", piece(case))
    assert not check(made, plan(made, load("T", piece(base), piece(full, (0, 0, 50), (120, 80, 65))), pallets=[full]))


@pytest.mark.parametrize("seed", range(10))
def test_the_lanes_agree_with_trying_every_place_to_stand(seed, monkeypatch):
    monkeypatch.setattr(reach, "_CELLS_AT_ONCE", 100)
    random = Random(seed)
    low = np.array([cm(random.randrange(30) * 10, random.randrange(22) * 10, 0) for _ in range(25)])
    high = low + np.array([cm(random.randrange(1, 9) * 10, random.randrange(1, 4) * 10, 10) for _ in low])

    def reachable(index):
        in_way = [other for other in range(index) if high[other, 0] > high[index, 0] + cm(50)]
        places = (y for y in range(0, cm(181), cm(10)) if y < high[index, 1] and y + cm(60) > low[index, 1])
        return any(all(high[other, 1] <= y or low[other, 1] >= y + cm(60) for other in in_way) for y in places)

    found = reach.out_of_reach(low, high, np.ones(25, dtype=bool), cm(240), cm(50))
    assert found.tolist() == [index for index in range(25) if not reachable(index)]


@pytest.mark.parametrize(("x", "expected"), [(400, set()), (401, {"header"})])
def test_a_piece_above_the_door_needs_its_length_of_room_to_be_lifted(x, expected):
    box = item(size=(100, 100, 115), quantity=2)
    made = job(box, vehicle(door={"width": 240, "height": 220}), header=True)
    assert broken(made, piece(box, (x, 0, 0)), piece(box, (x, 0, 115))) == expected


@pytest.mark.parametrize(
    ("lower", "expected"),
    [
        (item("L", weight=9.9), {"heavy on light"}),
        (item("L", weight=10), set()),
        (item("L", weight=9.9, max_load=30), set()),
        (item("L", (100, 100, 60), weight=9), set()),
    ],
)
def test_heavy_rests_on_light_only_where_that_is_dense_or_rated(lower, expected):
    upper = item("U", weight=30)
    made = job(lower, upper, vehicle(), no_heavy_on_light=True)
    assert broken(made, piece(lower), piece(upper, (0, 0, lower.height / cm(1)))) == expected


def test_a_piece_with_no_stated_strength_bears_a_column_of_its_own_kind():
    def said(weight):
        lower, upper = item("L", weight=3), item("U", weight=weight)
        return messages(job(lower, upper, vehicle(), assumed_strength=400), piece(lower), piece(upper, (0, 0, 100)))

    assert said(12) == []
    assert said(14) == ["Piece 1 (L) carries 2 kg more than the 12 kg that it is assumed to bear."]


def test_the_axles_hold_after_the_first_stop_is_gone():
    deep, last = item("D", weight=1200, customer="far"), item("N", weight=1200, customer="near")
    made = job(deep, last, customer("near"), customer("far", 2), vehicle(axles=AXLES))
    pieces = piece(deep), piece(last, (500, 0, 0))
    assert messages(made, *pieces) == []
    assert messages(replace(made, rules=replace(made.rules, axles_each_stop=True)), *pieces) == [
        "The front axle is 150 kg over its 900 kg limit. "
        "That is on the way to stop 2, with the earlier stops' goods gone."
    ]
    worst = worst_axle_loads(made.vehicles[0].axles, mass_of(Catalogue(made), pieces))
    assert [(axle.weight, axle.stop) for axle in worst] == [(kg(1050), 2), (kg(1800), None)]


def test_the_safety_margin_comes_off_the_axle_limits():
    box = item(weight=1000)
    assert broken(job(box, vehicle(axles=AXLES)), piece(box)) == set()
    assert broken(job(box, vehicle(axles=AXLES | {"margin": 0.05})), piece(box)) == {"axle"}


def test_the_tandems_are_set_where_the_axles_are_equally_full():
    box, slider = item(weight=1000), {"first_x": 300, "last_x": 550, "pitch": 25}
    made = job(box, vehicle(axles=AXLES | {"rear_max": 900, "slider": slider}))
    assert tandem_setting(made.vehicles[0].axles, mass_of(Catalogue(made), [piece(box, (200, 0, 0))])) == cm(500)


@pytest.mark.parametrize(("weight", "expected"), [(500, set()), (501, {"balance"})])
def test_a_vehicles_own_balance_holds_only_for_heavy_goods(weight, expected):
    box = item(weight=weight)
    assert broken(job(box, vehicle(balance={"width": 0.05, "above": 500})), piece(box)) == expected


def test_the_line_load_is_averaged_over_any_two_metres():
    coil = item(weight=3500, quantity=2)
    made = job(coil, vehicle(line_load=3000))
    assert messages(made, piece(coil), piece(coil, (130, 0, 0))) == []
    assert messages(made, piece(coil, (50, 0, 0)), piece(coil, (150, 0, 0))) == [
        "The floor carries 3,500 kg/m from 50 cm to 250 cm, but takes only 3,000 kg/m. Spread the heavy goods out."
    ]


@pytest.mark.parametrize(
    ("weight", "x", "span", "expected"),
    [
        (6000, 200, (200, 300), set()),
        (7500, 200, (125, 375), set()),
        (9001, 200, (100, 400), {"line load"}),
        (7500, 50, (0, 250), set()),
    ],
)
def test_a_piece_that_is_too_heavy_alone_spreads_over_bearers_of_limited_length(weight, x, span, expected):
    press = item(weight=weight)
    made = job(press, vehicle(line_load=3000))
    assert bearing_span(press.weight, cm(x), cm(x + 100), made.vehicles[0]) == cm(*span)
    assert broken(made, piece(press, (x, 0, 0))) == expected


def test_the_road_limit_and_the_dunnage_count_beside_the_payload():
    box = item(weight=900)
    assert messages(job(box, vehicle(payload=1000, road_limit=800)), piece(box)) == [
        "The goods weigh 100 kg more than the 800 kg road limit."
    ]
    made = job(box, vehicle(payload=1000, road_limit=2000))
    assert broken_rules(made, plan(made, load("T", piece(box), dunnage=kg(101)))) == {"payload"}


@pytest.mark.parametrize(("level", "expected"), [(0.4, {"support"}), (0.5, set())])
def test_a_top_that_is_nearly_level_carries(level, expected):
    high, low, lid = item("H", (50, 100, 50.5)), item("L", (50, 100, 50)), item("T")
    made = job(high, low, lid, vehicle(), level=level)
    assert broken(made, piece(high), piece(low, (50, 0, 0)), piece(lid, (0, 0, 50.5))) == expected


@pytest.mark.parametrize(
    ("places", "deck", "rules", "expected"),
    [
        ([(0, 0, 0), (10, 0, 40)], {}, {}, {"support"}),
        ([(0, 0, 0), (10, 0, 40)], {}, {"pallet_support": 0.8}, set()),
        ([(0, 0, 0), (36, 0, 40)], {}, {"pallet_support": 0.4, "pallet_balance": 0.1}, set()),
        ([(0, 0, 0), (35, 0, 40)], {}, {"pallet_support": 0.4, "pallet_balance": 0.1}, {"pallet balance"}),
        ([(-2, 0, 0), (62, 0, 0)], {"overhang": 2}, {}, set()),
        ([(-3, 0, 0), (62, 0, 0)], {"overhang": 2}, {}, {"outside"}),
    ],
)
def test_support_balance_and_overhang_on_a_pallet(places, deck, rules, expected):
    case = item("C", (60, 80, 40), 2, weight=5, pallet="EUR")
    made = job(case, pallet(**deck), **rules)
    assert broken_rules(made, plan(made, pallets=[built("P1", "EUR", *(piece(case, at) for at in places))])) == expected


def test_a_built_pallet_covers_its_overhang():
    case = item("C", (62, 81, 40), 2, pallet="EUR")
    made, full = (
        job(case, pallet(overhang=2), vehicle()),
        built("P1", "EUR", piece(case, (-2, 0, 0)), piece(case, (60, 0, 0))),
    )
    assert Catalogue(made, [full]).of(piece(full, size=(1, 1, 1))).poses == (cm(124, 81, 55), cm(81, 124, 55))


def test_a_job_without_practice_is_valid_and_gets_cautions_that_become_violations():
    shade, coil = item("S", weight=3, quantity=2), item("C", weight=3000, quantity=2)
    made = with_vehicles(job(shade, coil), ["20GP"])
    pieces = piece(shade, (100, 0, 0)), piece(shade), piece(coil, (0, 0, 100)), piece(coil, (100, 0, 100))
    planned = plan(made, load("20GP", *pieces))
    found = cautions(made, planned)
    assert check(made, planned) == []
    assert [(each.rule, is_about_safety(each)) for each in found] == [
        *[("heavy on light", True), ("crush", True), ("balance", True), ("reach", False)]
    ]
    assert (found[0].pieces, found[0].message.endswith("More like this: 1.")) == ((2, 3), True)
    assert broken_rules(with_practice(made), planned) == {each.rule for each in found}
    assert cautions(with_practice(made), planned) == []


def test_many_open_lines_are_a_caution_and_never_a_violation():
    lines = [item(name, (50, 240, 50), 2) for name in "ABCDE"]
    made = job(*lines, vehicle())
    planned = plan(made, load("T", *(piece(line, (50 * turn, 0, 0)) for turn, line in enumerate(lines * 2))))
    assert [each.message for each in cautions(made, planned)] == ["Up to 5 order lines stand open at the door at once."]
    assert check(with_practice(made), planned) == []


def test_practice_leaves_what_a_job_has_set_for_itself():
    made = with_practice(job(vehicle("40HC", (1203, 235, 269), payload=20000, line_load=2000), vehicle(), reach=80))
    container, own = made.vehicles
    assert (made.rules.reach, made.rules.open_lines, own) == (cm(80), 4, vehicle())
    assert (container.line_load, container.balance.above) == (kg(2000), kg(4000))
