from dataclasses import replace
from fractions import Fraction

import pytest

from loadplanner.model.plan import Lot
from loadplanner.rules.check import Checker, check
from tests.builders import broken_rules, built, cm, item, job, load, pallet, piece, plan, vehicle

A = item(quantity=2)
JOB = job(A, vehicle(cost=100))
SOUND = plan(JOB, load("T", piece(A)), load("T", piece(A)))


def sentences(of_job, of_plan):
    return [str(violation) for violation in check(of_job, of_plan)]


@pytest.mark.parametrize(("left", "counted"), [([], 1), ([Lot("A", 2)], 3)])
def test_each_piece_appears_exactly_once(left, counted):
    found = sentences(JOB, plan(JOB, load("T", piece(A)), left=left))
    assert found == [f"The plan accounts for {counted} of A, but the order has 2."]


def test_each_built_pallet_appears_exactly_once():
    box = item(size=(50, 50, 50), pallet="EUR")
    made, pallets = job(box, pallet()), [built("P1", "EUR", piece(box))]
    found = [sentences(made, plan(made, pallets=pallets, left=[Lot(pallet="P1")] * times)) for times in range(3)]
    assert found == [
        ["Pallet P1 is built, but neither shipped nor left behind."],
        [],
        ["Pallet P1 is in the plan 2 times."],
    ]


def test_no_more_vehicles_go_than_are_available():
    assert sentences(job(A, vehicle(cost=100, available=1)), SOUND) == ["The plan uses 2 of T, with 1 available."]


def test_a_group_goes_whole_or_not_at_all():
    made = job(replace(A, group="set"), vehicle())
    assert [broken_rules(made, plan(made, *SOUND.loads[:count])) for count in range(3)] == [set(), {"group"}, set()]


@pytest.mark.parametrize(
    ("claims", "broken"),
    [
        ({"cost": Fraction(20001, 100)}, set()),
        ({"cost": Fraction(199)}, {"cost"}),
        ({"cost": None}, {"cost"}),
        ({"bound": Fraction(200), "optimal": True}, set()),
        ({"bound": Fraction(201)}, {"bound"}),
        ({"bound": Fraction(150), "optimal": True}, {"bound"}),
    ],
)
def test_what_a_plan_claims_is_true(claims, broken):
    assert broken_rules(JOB, replace(SOUND, **claims)) == broken


def test_a_fill_bound_is_a_volume_that_the_plan_does_not_exceed():
    made, cube = replace(JOB, goal="fill"), cm(100) ** 3
    assert [broken_rules(made, replace(SOUND, bound=count * cube)) for count in (1, 2, 3)] == [{"bound"}, set(), set()]


def test_unknown_names_are_reported_and_not_raised():
    assert broken_rules(job(A), SOUND) == {"unknown"}


def test_a_checker_follows_a_faulty_load_as_the_plan_changes():
    checker, (good, _), bad = Checker(JOB), SOUND.loads, load("T", piece(A, (0, 0, 5)))
    orders = (good, bad), (bad, good), (good, good)
    found = [[each.where for each in checker.check(replace(SOUND, loads=loads))] for loads in orders]
    assert found == [["T #2"], ["T #1"], []]


def test_pallets_that_share_their_pieces_are_each_judged_on_their_own_deck():
    box = item(size=(100, 80, 50), quantity=3, pallet="EUR")
    order = job(box, pallet(), pallet("HALF", (80, 60, 15)))
    first = built("P1", "EUR", piece(box))
    pallets = [first, replace(first, id="P2", type="HALF"), replace(first, id="P3", type="HALF")]
    assert {each.where for each in check(order, plan(order, pallets=pallets))} == {"Pallet P2", "Pallet P3"}
