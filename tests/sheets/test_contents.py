from dataclasses import replace

import numpy as np
import pytest

from loadplanner.model.errors import InputError
from loadplanner.model.plan import Lot, Plan
from loadplanner.sheets.contents import compose
from loadplanner.sheets.options import Options, Selection
from tests.builders import built, customer, item, job, load, pallet, piece, plan, vehicle
from tests.sheets.pages import picture, text_of, walls, written

pytestmark = pytest.mark.usefixtures("qapp")

A4 = Options(paper="A4")
AXLES = {"front_x": 0, "rear_x": 400, "front_max": 2000, "rear_max": 3000, "front_empty": 500, "rear_empty": 700}


def two_stops():
    box = item("BOX", (60, 40, 50), 2, weight=100, pallet="EUR", customer="C2")
    crate = item("CRATE", (100, 100, 100), 2, weight=200, customer="C1", stackable=False)
    orders = job(
        *(box, crate, pallet(), vehicle(axles=AXLES, payload=900, cost=432)),
        *(customer("C1", 1, name="North"), customer("C2", 2, name="South")),
    )
    first = built("P1", "EUR", piece(box), piece(box, (60, 0, 0)))
    loaded = load("T", piece(first, (40, 0, 0), (120, 80, 65)), piece(crate, (250, 0, 0)))
    return orders, plan(orders, loaded, pallets=[first], left=[Lot("CRATE", 1, reason="No room is left.")])


def pages_of(book, title):
    return [page for page in book.pages if page.title == title]


def test_the_summary_gives_the_cost_and_what_is_left_and_why():
    text = text_of(*pages_of(compose(*two_stops(), A4), "Summary"))
    assert all(part in text for part in ("T #1", "North, South", "432.00", "CRATE North 1 No room is left."))


def test_prices_can_be_kept_off_every_page():
    assert "432" not in text_of(*compose(*two_stops(), replace(A4, prices=False)).pages)


def test_a_vehicle_gives_its_weights_centre_and_loading_metres():
    text = text_of(*pages_of(compose(*two_stops(), A4), "T #1"))
    for figure in (
        "400 kg of 900 kg",
        "Front axle 700 kg of 2,000 kg",
        "Rear axle 900 kg of 3,000 kg",
        "from front 200 cm",
        "Loading metres 3.1",
        "Nothing on top.",
        "Begin 40 cm from the front wall",
        "Loaded by",
    ):
        assert figure in text


def test_the_forklift_driver_gets_one_page_with_the_customer_on_each_pallet():
    cases = [item(f"L{row}", (120, 80, 90), weight=300, pallet="EUR", customer=f"C{row}") for row in range(33)]
    shops = [customer(f"C{row}", 33 - row, name=f"Shop{row}x") for row in range(33)]
    pallets = [built(f"P{row}", "EUR", piece(case)) for row, case in enumerate(cases)]
    orders = job(*cases, *shops, pallet(), vehicle(size=(1360, 245, 270)))
    placed = [piece(each, (row // 3 * 120, row % 3 * 80, 0), (120, 80, 105)) for row, each in enumerate(pallets)]
    [page] = pages_of(compose(orders, plan(orders, load("T", *placed), pallets=pallets), A4), "T #1")
    text = text_of(page)
    assert all(f"{row + 1} · P{row} Shop{row}x" in text for row in range(33))


def test_customers_of_one_stop_each_sign_the_manifest_on_a_line_of_their_own():
    orders, made = two_stops()
    north, south = orders.customers
    shops = replace(north, address="1 Mill Lane\nLeeds", postcode="LS1 1AA"), replace(south, stop=1)
    [page] = pages_of(compose(replace(orders, customers=shops), made, A4), "T #1: manifest")
    text, tops = text_of(page), {line: top for line, _, top, *_ in written(page)}
    assert "North 1 Mill Lane, Leeds, LS1 1AA 1 × CRATE" in text
    assert tops["South"] - tops["North"] >= 30


@pytest.mark.parametrize(
    ("reader", "titles"),
    [
        ("loader", ["T #1", "T #1: securing"]),
        ("picker", ["Pallet build sheets"]),
        ("driver", ["T #1: manifest"]),
        ("office", ["Summary", "T #1: packing list"]),
    ],
)
def test_each_reader_gets_its_own_pages(reader, titles):
    assert [page.title for page in compose(*two_stops(), replace(A4, reader=reader)).pages] == titles


def test_only_what_is_chosen_is_printed_again():
    only = Selection(pallets=frozenset(["P1"]))
    book = compose(*two_stops(), replace(A4, only=only, labels="pieces"))
    assert [page.title for page in book.pages] == ["Pallet build sheets", "Labels"]
    assert "CRATE" not in text_of(*book.pages)


def test_a_load_with_one_stop_never_speaks_of_stops():
    assert "Stop" not in text_of(*compose(*walls((3, 4, 4)), replace(A4, labels="pieces")).pages)


def test_the_handling_column_gives_the_way_up_and_the_stack_limit():
    assert "This way up. At most 4 high." in text_of(*compose(*walls((3, 4, 4), max_layers=4), A4).pages)


def test_goods_keep_their_mark_from_one_vehicle_to_the_next():
    first, second = (item(name, (40, 40, 40), 48) for name in ("First", "Second"))
    orders, places = job(first, second, vehicle()), [each.at for each in walls((3, 4, 4))[1].loads[0].pieces]
    loads = [load("T", *(replace(piece(line), at=at) for at in places)) for line in (first, second)]
    assert "B Second 48" in text_of(*pages_of(compose(orders, plan(orders, *loads), A4), "T #2"))


def test_over_height_and_classes_are_told_before_loading():
    press = item("PRESS", (300, 200, 285), weight=900, classes=["8"])
    orders = job(press, vehicle(open_top={"height": 300}))
    text = text_of(*pages_of(compose(orders, plan(orders, load("T", piece(press))), A4), "T #1"))
    assert "Over height by 45 cm, up to 285 cm above the floor: No. 1." in text
    assert "Classes aboard: 8." in text


def test_a_very_large_load_is_drawn_by_blocks():
    orders, made = walls((60, 12, 13), (20, 20, 20))
    assert "60×12×13" in text_of(compose(orders, made, replace(A4, reader="loader")).pages[0])


def test_every_page_of_a_vehicle_that_breaks_a_rule_warns_and_no_other_vehicle_does():
    carton = item("A", (30, 30, 30), 41)
    orders = job(carton, vehicle())
    heaped = load("T", *(piece(carton, (10 * step, 0, 0)) for step in range(40)))
    book = compose(orders, plan(orders, heaped, load("T", piece(carton))), A4)
    broken = pages_of(book, "T #1")
    assert len(broken) > 2
    assert all("DO NOT LOAD" in text_of(page) for page in (*broken, *pages_of(book, "Summary")))
    assert "DO NOT LOAD" not in text_of(*pages_of(book, "T #2"))


def test_a_badly_built_pallet_warns_on_its_vehicle():
    orders, made = two_stops()
    [first] = made.pallets
    made = replace(made, pallets=(replace(first, pieces=(first.pieces[0], first.pieces[0])),))
    assert all("DO NOT LOAD" in text_of(page) for page in pages_of(compose(orders, made, A4), "T #1"))


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_a_thousand_cartons_in_walls_that_all_differ_take_about_ten_pages(paper):
    kinds = [item(f"Line {row}", (42, 40, 43), 36) for row in range(28)]
    places = [(y, z) for z in range(0, 258, 43) for y in range(0, 240, 40)]
    pieces = [piece(kind, (42 * row, *place)) for row, kind in enumerate(kinds) for place in places]
    orders = job(*kinds, vehicle("T", (1200, 240, 260)))
    assert 7 <= len(pages_of(compose(orders, plan(orders, load("T", *pieces)), Options(paper)), "T #1")) <= 11


def test_an_equal_wall_is_shown_once_with_how_often_to_build_it():
    assert "Build this wall 30 times" in text_of(*compose(*walls((30, 6, 6)), A4).pages)


def test_without_colour_every_dot_is_grey():
    def coloured(options):
        image = picture(compose(*walls(), options).pages[1])
        dots = np.frombuffer(image.constBits(), np.uint8).reshape(-1, 4)[:, :3]
        return int((dots.max(axis=1) - dots.min(axis=1) > 40).sum())

    assert coloured(replace(A4, colour=False)) == 0 < coloured(A4)


def test_one_vehicle_can_be_printed_alone():
    orders = job(carton := item(quantity=2), vehicle())
    book = compose(
        orders,
        plan(orders, load("T", piece(carton)), load("T", piece(carton))),
        replace(A4, only=Selection(frozenset([1]))),
    )
    assert {page.title for page in book.pages} == {"T #2", "T #2: securing", "T #2: manifest"}


def test_an_empty_plan_and_an_empty_vehicle_print():
    orders = job(vehicle())
    assert "Summary" in text_of(*compose(orders, Plan(), A4).pages)
    assert "From above" in text_of(*compose(orders, plan(orders, load("T")), A4).pages)


def test_a_plan_that_names_unknown_goods_is_refused():
    with pytest.raises(InputError, match="GHOST"):
        compose(job(vehicle()), Plan(loads=(load("T", piece("GHOST", size=(1, 1, 1))),)), A4)


def test_tiny_pieces_print_as_explained_blocks_and_large_ones_beside_them_keep_their_numbers():
    tin, crate = item("T", (8, 8, 8), 60), item("C", (8, 80, 80))
    orders = job(tin, crate, vehicle())
    tins = [piece(tin, (0, 8 * y, 8 * z)) for z in range(6) for y in range(10)]
    made = plan(orders, load("T", *tins, piece(crate, (0, 100, 0))))
    text = text_of(*compose(orders, made, replace(A4, summary=False, vehicles=False)).pages)
    assert all(part in text for part in ("T 1×10×6", "C 61", "is a block of small pieces"))
