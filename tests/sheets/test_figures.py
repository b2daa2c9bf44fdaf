from dataclasses import replace

import pytest

from loadplanner.sheets.contents import compose
from loadplanner.sheets.options import Options
from tests.builders import customer, item, job, load, piece, plan, vehicle
from tests.sheets.pages import text_of

pytestmark = pytest.mark.usefixtures("qapp")

LOADER = Options("A4", reader="loader")
AXLES = {"front_x": 0, "rear_x": 400, "front_max": 1700, "rear_max": 5000}


def pages(orders, *pieces, options=LOADER):
    return [text_of(page) for page in compose(orders, plan(orders, load("T", *pieces)), options).pages]


def test_an_axle_that_is_overloaded_only_after_the_first_stop_says_so_on_every_page_of_the_loader():
    deep, near = (item(name, weight=2000, customer=name) for name in ("deep", "near"))
    orders = job(deep, near, customer("deep", 2), customer("near", 1), vehicle(axles=AXLES))
    first, *rest = pages(orders, piece(deep), piece(near, (500, 0, 0)))
    assert "Front axle, on the way to stop 2 1,750 kg: OVER 1,700 kg" in first
    assert "Cautions: not safe" in first
    assert all("CAUTION" in page and "DO NOT LOAD" not in page for page in (first, *rest))


def test_a_sound_load_has_no_caution_and_its_packing_list_never_has_one():
    coil, lamps = item("COIL", weight=900), item("LAMPS", weight=3)
    orders = job(coil, lamps, vehicle())
    assert "CAUTION" not in " ".join(pages(orders, piece(coil), piece(lamps, (0, 0, 100))))
    summary, listing = pages(orders, piece(lamps), piece(coil, (0, 0, 100)), options=replace(LOADER, reader="office"))
    assert ("CAUTION" in summary, "CAUTION" in listing) == (True, False)


def test_the_balance_is_given_in_both_directions():
    crate = item(weight=500)
    [first, _] = pages(job(crate, vehicle(balance={"width": 0.05})), piece(crate, (220, 40, 0)))
    assert "from front 270 cm, off centre by 5%" in first
    assert "from left 90 cm, off centre by 12.5%: OVER 5%" in first


def test_the_sheet_says_where_to_set_the_tandems_and_weighs_the_axles_there():
    crate = item(weight=4000)
    axles = AXLES | {"front_max": 3000, "rear_max": 3000, "slider": {"first_x": 300, "last_x": 550, "pitch": 50}}
    [first, _] = pages(job(crate, vehicle(axles=axles)), piece(crate, (200, 70, 0)))
    assert "Set the tandems 500 cm behind the kingpin" in first
    assert "Front axle 2,000 kg of 3,000 kg" in first


def test_bearers_are_asked_for_on_the_first_page_and_measured_on_the_securing_page():
    coil = item("COIL", (130, 130, 110), weight=9000)
    first, securing = pages(job(coil, vehicle(line_load=3000)), piece(coil, (200, 50, 0)))
    assert "Lay bearers first" in first
    assert "Lay bearers 300 cm long" in securing
    assert all(part in securing for part in ("advice, not a certificate", "Friction 0.45", "STF 400"))


def test_nested_pieces_are_listed_as_such():
    chair = item("CH", (55, 55, 85), 48, stack_code="c", nesting_height=70)
    piles = [
        piece(chair, (0, 55 * y, 70 + 15 * tier), (55, 55, 15)) if tier else piece(chair, (0, 55 * y, 0))
        for y in range(4)
        for tier in range(11)
    ]
    assert "CH CH 40 nested" in " ".join(pages(job(chair, vehicle()), *piles))


def test_a_void_is_listed_with_the_wall_beside_it_while_it_can_still_be_reached():
    carton = item("A", (40, 40, 40), 72, weight=5)
    places = [(x, y, z) for x in (0, 70) for z in range(0, 240, 40) for y in range(0, 240, 40)]
    text = " ".join(pages(job(carton, vehicle()), *(piece(carton, at) for at in places)))
    assert text.index("Step 1 of 2") < text.index("S1 Fill the void of 30") < text.index("Step 2 of 2")
