from fractions import Fraction

import pytest

from loadplanner.model.ltl import Freight, LtlTariff
from tests.builders import cm, kg, record


def charge(count=1, size=(120, 80, 100), weight=100, stackable=False, **tariff):
    sides = cm(*size)
    return record(LtlTariff, **tariff).charge(
        [Freight(count, sides[0] * sides[1] * sides[2], kg(weight), sides, stackable)]
    )


@pytest.mark.parametrize(("weight", "minimum", "price"), [(100, 0, 96), (400, 0, 200), (100, 120, 120)])
def test_the_largest_measure_is_charged(weight, minimum, price):
    assert charge(weight=weight, per_volume=100, per_weight=0.5, minimum=minimum) == price


def test_a_euro_pallet_is_four_tenths_of_a_loading_metre():
    assert charge(per_loading_metre=1) == Fraction(2, 5)


def test_only_stackable_pieces_share_their_loading_metres():
    prices = [charge(2, stackable=flag, per_loading_metre=100, stack_height=240) for flag in (True, False)]
    assert prices == [40, 80]


def test_pallet_spaces_are_whole():
    assert [charge(count, (120, 100, 100), per_pallet_space=10) for count in (1, 4)] == [20, 50]


@pytest.mark.parametrize(("weight", "price"), [(100, 50), (450, 150), (600, 180), (2000, 400)])
def test_a_consignment_is_billed_at_the_next_break_where_that_is_cheaper(weight, price):
    breaks = [{"from_weight": 1000, "per_weight": 0.2}, {"from_weight": 500, "per_weight": 0.3}]
    assert charge(weight=weight, per_weight=0.5, weight_breaks=breaks) == price


def test_below_the_first_break_with_no_plain_rate_its_weight_is_billed():
    assert charge(weight=10, weight_breaks=[{"from_weight": 100, "per_weight": 0.4}]) == 40
