from dataclasses import replace

from loadplanner.model.cargo import Catalogue
from loadplanner.rules.check import check
from loadplanner.sheets.book import Book
from loadplanner.sheets.options import Options, Selection
from loadplanner.sheets.pallets.pages import draw_strip_charts, drawing_build_sheets
from loadplanner.sheets.pallets.picks import Picks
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
    catalogue = Catalogue(orders, of_plan.pallets)
    draw_strip_charts(book, catalogue, of_plan)
    list(drawing_build_sheets(book, catalogue, of_plan))
    return text_of(*book.pages)


def test_the_strip_chart_names_each_pallet_in_its_strip(qapp):
    text = printed()
    assert text.index("Left strip") < text.index("P1 / 2") < text.index("Right strip") < text.index("P2 / 2")


def test_equal_pallets_are_shown_once_with_where_each_goes(qapp):
    text = printed()
    assert text.count("Build 2 pallets alike") == text.count("T #1: P1, P2") == 1
    assert text.index("1 A · <b>Taps</b> 4 a") < text.index("Pallet P3") < text.index("1 A · <b>Taps</b> 3 a")


def test_the_pick_table_fetches_each_line_once_from_its_location_and_prints_a_repeated_article_once(qapp):
    tins = item("001 (2)", (60, 80, 20), 2, pallet="EUR", name="001 Tins", location="G07")
    jars = item("002", (60, 80, 20), 2, pallet="EUR", name="Jars", location="A01")
    mixed = built("P1", "EUR", *(piece(line, (x, 0, z)) for z in (0, 20) for x, line in ((0, tins), (60, jars))))
    orders = job(tins, jars, pallet(), vehicle(), mixed_pallets=True)
    text = printed(orders, plan(orders, load("T", piece(mixed, size=(120, 80, 55))), pallets=[mixed]))
    assert "1 G07 001 · Tins 2 a 2 A01 002 · Jars 2 a" in text
    assert all(label in text for label in ("1×2", "2×2"))


def test_a_line_under_and_over_another_is_picked_twice():
    low, high = (item(name, (120, 80, 20), 2) for name in "AB")
    picks = Picks(built("P1", "EUR", piece(low), piece(high, (0, 0, 20)), piece(low, (0, 0, 40))))
    assert [each.item for each in picks.pieces] == ["A", "B", "A"]
    assert picks.numbers == [1, 2, 3]


def test_interlocked_layers_are_two_pictures():
    case = item("A", (80, 40, 20), 15)
    lengthwise = [((0, 0), (80, 40)), ((0, 40), (80, 40)), ((80, 0), (40, 80))]
    mirrored = [((0, 0), (40, 80)), ((40, 0), (80, 40)), ((40, 40), (80, 40))]
    layers = [mirrored if layer % 2 else lengthwise for layer in range(5)]
    cases = [piece(case, (*at, 20 * z), (*size, 20)) for z, layer in enumerate(layers) for at, size in layer]
    assert [picture.layers for picture in Picks(built("P1", "EUR", *cases)).pictures] == [[1, 3, 5], [2, 4]]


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
