from dataclasses import replace

from loadplanner.model.plan import Lot
from tests.builders import broken_rules, customer, item, job, load, pallet, piece, plan, vehicle

A, B, RATED = item("A", quantity=2, customer="C"), item("B", customer="D"), customer("C", ltl={"minimum": 5})


def broken(day, *loads, **more):
    return broken_rules(day, plan(day, *loads, **more))


def test_ltl_needs_a_rate():
    assert broken(job(A, customer("C")), ltl=[Lot("A", 2)]) == {"ltl"}


def test_one_mode_forbids_a_remainder_by_ltl():
    split = [
        broken(job(A, RATED, vehicle(), one_mode=flag), load("T", piece(A)), ltl=[Lot("A")]) for flag in (False, True)
    ]
    assert split == [set(), {"one mode"}]


def test_a_customer_who_shares_may_not_be_split():
    loads = load("T", piece(A), piece(B, (100, 0, 0))), load("T", piece(A))
    assert [broken(job(A, B, vehicle(), share_only_whole=flag), *loads) for flag in (False, True)] == [
        set(),
        {"sharing"},
    ]


def test_a_lines_pin_counts_before_its_customers():
    pinned = replace(RATED, mode="vehicle")
    assert broken(job(A, pinned), ltl=[Lot("A", 2)]) == {"pin"}
    assert broken(job(replace(A, mode="ltl"), pinned), ltl=[Lot("A", 2)]) == set()


def test_boxes_for_a_pallet_do_not_go_loose_by_ltl():
    assert broken(job(replace(A, pallet="EUR"), RATED, pallet()), ltl=[Lot("A", 2)]) == {"loose"}
