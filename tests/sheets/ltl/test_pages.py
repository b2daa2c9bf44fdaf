from dataclasses import replace

from loadplanner.model.plan import Lot
from loadplanner.rules.check import check
from loadplanner.sheets.book import Book
from loadplanner.sheets.ltl.pages import draw
from loadplanner.sheets.options import Options
from tests.builders import built, customer, item, job, pallet, piece, plan
from tests.planning.modes.days import shared_day
from tests.sheets.pages import text_of, walls

DAY, PLAN = shared_day()


def printed(day=DAY, plan=PLAN, **options):
    book = Book(options=Options(**options), violations=check(day, plan))
    draw(book, day, plan)
    book.finish()
    return [text_of(page) for page in book.pages]


def test_the_comparison_and_the_hand_over_list_each_get_a_page(qapp):
    comparison, hand_over = printed()
    assert "This plan saves 100.00" in comparison
    assert "LTL 50.00; the cheapest truck would be 400.00." in comparison
    assert "Billed by volume: 50.00" in hand_over


def test_without_prices_only_the_hand_over_list_is_printed(qapp):
    (hand_over,) = printed(prices=False)
    assert "LTL hand-over list" in hand_over
    assert "50.00" not in hand_over


def test_labels_count_the_pieces_of_a_consignment(qapp):
    assert "1 of 1" in printed(labels="pieces")[-1]


def test_a_broken_rule_heads_the_hand_over_list(qapp):
    unrated = replace(DAY, customers=(*DAY.customers[:2], replace(DAY.customers[2], ltl=None)))
    assert "C has no LTL rate" in printed(unrated)[-1]


def test_a_job_with_one_way_has_no_such_pages(qapp):
    assert printed(*walls()) == []


def by_two_carriers():
    shop = customer(name="Corner shop", address="1 Mill Lane", postcode="LS1 1AA", route="NORTH")
    crisps = item("CRISPS", (120, 80, 100), weight=40, max_load=60, pallet="EUR", customer="C")
    tins = item("TINS", (120, 80, 100), weight=500, max_load=900, pallet="EUR", customer="C")
    carriers = [{"id": name, "rates": [{"pallets": [price]}]} for name, price in (("Palletline", 42), ("Swift", 57))]
    orders = job(shop, crisps, tins, pallet(), carriers=carriers)
    pallets = [built("P1", "EUR", piece(crisps)), built("P2", "EUR", piece(tins))]
    return orders, plan(
        orders, pallets=pallets, ltl=[Lot(pallet="P1", carrier="Palletline"), Lot(pallet="P2", carrier="Swift")]
    )


def test_each_carrier_gets_a_list_of_its_own_with_address_and_route(qapp):
    first, second = printed(*by_two_carriers(), reader="driver")
    assert all(part in first for part in ("list: Palletline", "1 Mill Lane, LS1 1AA", "Route NORTH", "42.00"))
    assert ("Swift" in first, "57.00" in first, "list: Swift" in second) == (False, False, True)


def test_a_pallet_of_crisps_is_not_stackable_though_its_top_is_flat(qapp):
    crisps, tins = printed(*by_two_carriers(), reader="driver")
    assert "115 cm no 1" in crisps
    assert "115 cm up to 900 kg 1" in tins
