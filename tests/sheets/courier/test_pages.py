from loadplanner.rules.check import check
from loadplanner.sheets.book import Book
from loadplanner.sheets.courier.pages import draw
from loadplanner.sheets.options import Options
from tests.builders import customer, job, piece, plan
from tests.parcels import carton, packed, rigid, soft
from tests.sheets.pages import text_of

CUBE = rigid("R", (20, 20, 20), 2, customer="D")
ORDER = job(
    *(customer("C", name="Corner shop", zone="3"), customer("D"), CUBE),
    *(soft("A", 35, 10, 7, customer="C", name="<b>Rompers</b>"), carton(tare=0.25), carton("sized", size=(50, 50, 60))),
)
STACK = packed("sized", [piece(CUBE), piece(CUBE, (0, 0, 20))], R=2)


CARTONS = (*[packed(A=2)] * 3, packed(A=1), STACK)


def pages(cartons=CARTONS, **options):
    made = plan(ORDER, cartons=list(cartons))
    book = Book("PO 1", Options(**options), check(ORDER, made))
    draw(book, ORDER, made)
    book.finish()
    return [text_of(page) for page in book.pages]


def test_the_list_adds_up_and_shows_equal_cartons_once(qapp):
    listing = pages()[0]
    assert "1–3 Corner shop 3 box 3 210.75 kg 210.75 kg 51.38" in listing
    assert "Total 5 248 kg 248 kg 66.42" in listing


def test_each_customer_gets_a_packing_slip_without_prices(qapp):
    _, first, second = pages()
    assert "Packing slip: Corner shop" in first
    assert "Cartons 1 to 3, each: box, 70.25 kg" in first
    assert "A <b>Rompers</b> 2 70 kg" in first
    assert "17.1" not in first
    assert "Step 2" in second


def test_prices_can_be_left_off(qapp):
    assert "66.4" not in pages(prices=False)[0]


def test_each_carton_has_a_label_that_counts_its_customers_parcels(qapp):
    labels = pages(labels="pallets")[-1]
    assert all(f"Parcel no. {place}" in labels for place in ("1 of 4", "4 of 4", "1 of 1"))


def test_a_broken_rule_heads_the_pages_that_it_concerns(qapp):
    assert ["over its 150 kg limit" in page for page in pages([packed(A=7), STACK])] == [True, True, False]


def test_a_plan_without_cartons_prints_nothing(qapp):
    assert pages([]) == []
