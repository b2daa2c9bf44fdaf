from dataclasses import replace

from loadplanner.rules.check import check
from loadplanner.sheets.book import Book
from loadplanner.sheets.ltl.pages import draw
from loadplanner.sheets.options import Options
from tests.planning.trucks.days import shared_day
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
