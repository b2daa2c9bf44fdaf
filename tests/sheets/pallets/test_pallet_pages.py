from dataclasses import replace

from loadplanner.rules.check import check
from loadplanner.sheets.book import Book
from loadplanner.sheets.options import Options, Selection
from loadplanner.sheets.pallets.pages import draw
from tests.builders import built, customer, item, job, load, pallet, piece, plan, vehicle
from tests.sheets.pages import text_of

A = item("A", (120, 40, 30), 11, pallet="EUR", customer="C", name="<b>Taps</b>")
ORDERS = job(A, customer(stop=2), pallet(), vehicle("T", (240, 160, 240), places={"strips": 2, "per_strip": 2}))
BOXES = [piece(A, (0, y, z)) for z in (0, 30) for y in (0, 40)]
PALLETS = [built("P1", "EUR", *BOXES), built("P2", "EUR", *BOXES), built("P3", "EUR", *BOXES[:3])]
SIZE = 120, 80, 75
LOADS = (
    load("T", piece(PALLETS[0], size=SIZE), piece(PALLETS[1], (0, 80, 0), SIZE)),
    load("T", piece(PALLETS[2], size=SIZE)),
)
PLAN = plan(ORDERS, *LOADS, pallets=PALLETS)


def printed(orders=ORDERS, of_plan=PLAN, **options):
    book = Book("", Options(**options), check(orders, of_plan))
    draw(book, orders, of_plan)
    return text_of(*book.pages)


def test_the_strip_chart_names_each_pallet_in_its_strip(qapp):
    text = printed()
    assert text.index("Left strip") < text.index("P1 / 2") < text.index("Right strip") < text.index("P2 / 2")


def test_equal_pallets_and_equal_layers_are_shown_once(qapp):
    text = printed()
    assert text.count("Build 2 pallets alike: 4 × A <b>Taps</b>") == text.count("Layers 1, 2") == 1
    assert text.index("Build 1 pallet: 3 × A") < text.rindex("Cap: nothing may stand on it.") < text.index("Layer 2")


def test_one_vehicles_sheets_show_only_its_pallets(qapp):
    text = printed(only=Selection.of_load(PLAN, 1))
    assert "P3" in text
    assert "P1" not in text


def test_a_pallet_that_breaks_a_rule_is_marked(qapp):
    assert "Do not build" not in printed()
    assert "Do not build" in printed(replace(ORDERS, pallets=(pallet(max_height=60),)))


def test_a_plan_with_no_pallets_and_no_places_gets_no_pages(qapp):
    orders = job(item(), vehicle())
    assert printed(orders, plan(orders, load("T", piece(orders.items[0])))) == ""
