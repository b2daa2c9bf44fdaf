"""The rules of goods that are no plain boxes."""

from pathlib import Path

import pytest

from loadplanner.files.jobfile import read_job_file
from loadplanner.model.cartons import Carton
from loadplanner.model.plan import Lot, PackedCarton
from loadplanner.rules.check import check
from loadplanner.rules.remarks import remarks
from tests.builders import broken_rules, built, customer, item, job, load, pallet, piece, plan, record, vehicle


def stacked(lower, upper, **rules):
    made = job(lower, upper, vehicle(), **rules)
    return broken_rules(made, plan(made, load("T", piece(lower), piece(upper, (0, 0, 100)))))


@pytest.mark.parametrize(
    ("lower", "upper", "broken"), [(True, False, {"fragile"}), (True, True, set()), (False, True, set())]
)
def test_only_fragile_pieces_rest_on_a_fragile_one(lower, upper, broken):
    assert stacked(item("L", fragile=lower), item("U", fragile=upper)) == broken


@pytest.mark.parametrize("setting", [{"fragile": True}, {"stack_code": "a"}, {"double_stack": False}])
def test_nothing_rests_on_a_pallet_whose_top_boxes_object(setting):
    case, crate = item("C", (120, 80, 40), 2, pallet="EUR", **setting), item("K", (120, 80, 40))
    made = job(case, crate, pallet(), vehicle())
    full = built("P1", "EUR", piece(case), piece(case, (0, 0, 40)))
    loaded = load("T", piece(full, size=(120, 80, 95)), piece(crate, (0, 0, 95)))
    assert broken_rules(made, plan(made, loaded, pallets=[full])) == {"not stackable"}


def test_classes_that_are_kept_apart_share_no_vehicle():
    toxic, sugar = item("X", classes=["6.1"]), item("S", quantity=2, classes=["food"])
    made = job(toxic, sugar, vehicle(), apart=[["6.1", "food"], ["6.1", "3"]])
    bags = piece(sugar), piece(sugar, (100, 0, 0))
    assert not check(made, plan(made, load("T", *bags), load("T", piece(toxic))))
    (fault,) = check(made, plan(made, load("T", *bags, piece(toxic, (400, 0, 0)))))
    assert (fault.message, fault.pieces) == ("It holds X (6.1) and S (food), which must be kept apart.", (2, 0, 1))


def test_classes_that_are_kept_apart_share_no_pallet_and_no_carton():
    def made(*more, **way):
        goods = (item(name, (40, 40, 40), classes=[name], **way) for name in "ab")
        return job(*goods, *more, apart=[["a", "b"]], mixed_pallets=True)

    palletised = made(pallet(), pallet="EUR")
    mixed = built("P1", "EUR", piece(palletised.items[0]), piece(palletised.items[1], (40, 0, 0)))
    assert broken_rules(palletised, plan(palletised, pallets=[mixed])) == {"apart"}
    posted = made(record(Carton, id="K", volume=1, tariff=[{"up_to": 9}]), parcel=True)
    assert broken_rules(posted, plan(posted, cartons=[PackedCarton("K", (Lot("a"), Lot("b")))])) == {"apart"}


def broken(made, *pieces, **more):
    return broken_rules(made, plan(made, load("T", *pieces), **more))


@pytest.mark.parametrize(("lower", "upper"), [("a", "b"), ("a", None), (None, "a"), ("a", "a")])
def test_a_stack_code_is_the_same_above_and_below(lower, upper):
    expected = set() if lower == upper else {"stack code"}
    assert stacked(item("L", stack_code=lower), item("U", stack_code=upper)) == expected


@pytest.mark.parametrize(
    ("at", "height", "expected"),
    [
        ((0, 0, 85), 10, set()),
        ((0, 0, 85), 85, set()),
        ((1, 0, 85), 10, {"nesting"}),
        ((60, 0, 0), 10, {"nesting"}),
        ((0, 0, 85), 11, {"pose"}),
    ],
)
def test_a_piece_sinks_in_only_squarely_on_its_like(at, height, expected):
    chair = item("C", (55, 50, 85), 2, stack_code="chair", nesting_height=75)
    assert broken(job(chair, vehicle()), piece(chair), piece(chair, at, (55, 50, height))) == expected


@pytest.mark.parametrize(
    ("shape", "at", "expected"),
    [("cylinder", (48, 36, 0), set()), ("cylinder", (47.99, 36, 0), {"overlap"}), ("box", (48, 36, 0), {"overlap"})],
)
def test_drums_stand_as_near_as_their_circles_allow(shape, at, expected):
    drum, other = item("D", (60, 60, 90), shape="cylinder"), item("O", (60, 60, 90), shape=shape)
    assert broken(job(drum, other, vehicle()), piece(drum), piece(other, at)) == expected


@pytest.mark.parametrize(
    ("below", "at", "expected"),
    [
        ((0, 60), (0, 30, 40), set()),
        ((0, 60), (0, 30, 40.2), set()),
        ((0, 60), (0, 30, 40.3), {"support"}),
        ((0, 60), (0, 30, 39.9), {"overlap", "support"}),
        ((0, 60), (200, 30, 40), {"support"}),
        ((0, 130), (0, 30, 40), {"support"}),
        ((30, 130), (0, 0, 40), set()),
        ((0, 60), (0, 60, 50), {"support"}),
    ],
    ids=["groove", "play", "floating", "too deep", "by its end", "one side", "wall", "crown"],
)
def test_a_lying_pipe_rests_in_a_groove(below, at, expected):
    pipe = item("P", (50, 50, 300), 3, shape="cylinder", up=["length"])
    pieces = (piece(pipe, place, (300, 50, 50)) for place in (*((0, y, 0) for y in below), at))
    assert broken(job(pipe, vehicle()), *pieces) == expected


def test_a_groove_passes_weight_down_and_keeps_to_the_stops():
    def pipe(name, **more):
        return item(name, (50, 50, 300), shape="cylinder", up=["length"], weight=100, **more)

    lines = pipe("A", max_load=49, customer="near"), pipe("B", max_load=50, customer="far"), pipe("C", customer="far")
    made = job(*lines, customer("near"), customer("far", 2), vehicle())
    pieces = (
        piece(line, at, (300, 50, 50)) for line, at in zip(lines, [(0, 0, 0), (0, 60, 0), (0, 30, 40)], strict=True)
    )
    found = check(made, plan(made, load("T", *pieces)))
    assert [(each.rule, each.pieces) for each in found] == [("crush", (0,)), ("unloading", (2, 0))]


def test_a_lying_cylinder_carries_no_box():
    pipe, box = item("P", (50, 50, 300), shape="cylinder", up=["length"]), item("B", (50, 50, 50))
    assert broken(job(pipe, box, vehicle()), piece(pipe, size=(300, 50, 50)), piece(box, (0, 0, 50))) == {"round"}


def test_each_vehicle_holds_whole_sets():
    table, chair = item("table", quantity=2, set="dining"), item("chair", (50, 50, 50), 4, set="dining", per_set=2)
    made = job(table, chair, vehicle())
    chairs = [piece(chair, (100 + 50 * turn, 0, 0)) for turn in range(3)]
    assert broken(made, piece(table), *chairs[:2]) == set()
    (fault,) = check(made, plan(made, load("T", piece(table), *chairs)))
    assert fault.message == "Set dining is not whole. It lacks 1 × table, 1 × chair."


@pytest.mark.parametrize(
    ("counts", "limit", "expected"),
    [((2, 1), None, set()), ((1, 1, 1), None, {"stock pallet"}), ((1, 1, 1), 60, set())],
)
def test_a_stock_pallet_goes_whole_where_the_customer_takes_its_height(counts, limit, expected):
    case = item("C", (120, 80, 40), 3, pallet="EUR", per_layer=1, layers=2, customer="C")
    made = job(case, pallet(), customer(max_pallet_height=limit))
    pallets = [
        built(f"P{row}", "EUR", *(piece(case, (0, 0, 40 * z)) for z in range(n))) for row, n in enumerate(counts)
    ]
    assert broken_rules(made, plan(made, pallets=pallets)) == expected


def test_stock_figures_that_do_not_fit_the_deck_are_reported_and_not_enforced():
    case = item("C", (70, 70, 40), 2, pallet="EUR", per_layer=2, layers=1)
    made = job(case, pallet())
    planned = plan(made, pallets=[built(name, "EUR", piece(case)) for name in ("P1", "P2")])
    assert check(made, planned) == []
    assert [each.message for each in remarks(made, planned)] == ["2 cases of C do not fit on one layer of EUR."]


@pytest.mark.parametrize(("barred", "expected"), [(2, set()), (3, {"unloading"})])
def test_with_side_doors_any_free_way_out_will_do(barred, expected):
    first, later = item("F", (80, 80, 230), customer="near"), item("L", (80, 80, 80), barred, customer="far")
    truck = vehicle(side_door=True, door={"width": 240, "height": 200})
    around = (piece(later, at) for at in [(80, 80, 0), (0, 0, 0), (0, 160, 0)][:barred])
    made = job(first, later, customer("near"), customer("far", 2), truck)
    assert broken(made, piece(first, (0, 80, 0)), *around) == expected


@pytest.mark.parametrize(("height", "expected"), [(300, set()), (301, {"outside"})])
def test_an_open_top_takes_over_height_and_reports_it(height, expected):
    tank = item(size=(100, 100, height))
    made = job(tank, vehicle(open_top={"height": 300}, door={"width": 240, "height": 200}))
    planned = plan(made, load("T", piece(tank)))
    assert broken_rules(made, planned) == expected
    assert f"{height - 240} cm above the top" in remarks(made, planned)[0].message


@pytest.mark.parametrize(
    ("routes", "expected"),
    [(("A", "A"), set()), (("A", "B"), {"route"}), (("A", None), {"route"}), ((None, None), {"route"})],
)
def test_customers_share_a_vehicle_only_on_one_route(routes, expected):
    lines = [item(name, customer=name) for name in "XY"]
    customers = (customer(name, route=route) for name, route in zip("XYZ", (*routes, "A"), strict=True))
    assert broken(job(*lines, *customers, vehicle()), piece(lines[0]), piece(lines[1], (100, 0, 0))) == expected


@pytest.mark.parametrize(
    ("entry", "fittings", "expected"),
    [("short", {}, set()), ("long", {}, {"fork entry"}), ("long", {"side_door": True}, set())],
)
def test_a_two_way_pallet_shows_its_entry_side_to_the_door(entry, fittings, expected):
    case = item("C", (120, 80, 40), pallet="EUR")
    made, full = job(case, pallet(fork_entry=entry), vehicle(**fittings)), built("P1", "EUR", piece(case))
    assert broken(made, piece(full, size=(120, 80, 55)), pallets=[full]) == expected


def test_the_saved_version_2_plan_is_valid():
    assert check(*read_job_file(Path(__file__).parents[1] / "files" / "samples" / "version-2.loadplan")) == []


def test_stock_figures_are_reported_once_an_article_and_only_where_a_stock_pallet_is_ordered():
    def line(id, name, quantity):
        return item(id, (70, 70, 40), quantity, name=name, pallet="EUR", per_layer=2, layers=1)

    made = job(line("C", "C", 2), line("C (2)", "C", 4), line("D", "D", 1), pallet())
    assert [each.message for each in remarks(made, plan(made))] == ["2 cases of C do not fit on one layer of EUR."]
