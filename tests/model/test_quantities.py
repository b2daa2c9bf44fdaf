from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from loadplanner.model.quantities import IMPERIAL, LENGTH_UNITS, METRIC, VOLUME_UNITS, WEIGHT_UNITS, Measure, Units

UNITS = st.builds(Units, *(st.sampled_from(list(table)) for table in (LENGTH_UNITS, WEIGHT_UNITS, VOLUME_UNITS)))


def length(number, unit):
    return Units(length=unit).to_model(Measure.LENGTH, Decimal(number))


@pytest.mark.parametrize(
    ("count", "each", "whole"),
    [(10, ("1.65", "m"), ("16.5", "m")), (2, ("48", "in"), ("8", "ft")), (64, ("0.015625", "in"), ("25.4", "mm"))],
)
def test_lengths_add_up_exactly(count, each, whole):
    assert count * length(*each) == length(*whole)


def test_seventy_pieces_of_one_pound_weigh_seventy_pounds():
    assert IMPERIAL.to_user(Measure.WEIGHT, 70 * IMPERIAL.to_model(Measure.WEIGHT, 1)) == 70


def test_a_rate_times_its_quantity_is_exact_money():
    assert METRIC.to_model(Measure.PER_VOLUME, 140) * METRIC.to_model(Measure.VOLUME, Decimal("1.5")) == Fraction(210)


@given(UNITS, st.sampled_from([each for each in Measure if each is not Measure.COUNT]), st.decimals(0, 10**4, places=3))
def test_a_number_comes_back_as_it_was_written(units, measure, number):
    assert units.to_user(measure, units.to_model(measure, number)) == number


@given(UNITS, st.sampled_from([Measure.LENGTH, Measure.WEIGHT]), st.integers(-(10**13), 10**13))
def test_a_value_survives_any_unit(units, measure, value):
    assert units.to_model(measure, units.to_user(measure, value)) == value
