from fractions import Fraction

import pytest

from loadplanner.files.jobfile import job_text, parse_job
from loadplanner.files.practice import with_practice
from loadplanner.files.presets import presets, with_vehicles, without_practice
from loadplanner.model.errors import InputError
from loadplanner.model.quantities import Units
from loadplanner.model.weights import Mass
from loadplanner.rules.weights import weights
from tests.builders import job, vehicle


def test_every_preset_price_is_marked_as_an_example():
    assert {each.example_cost for each in presets().vehicles} == {True}


def test_the_jobs_own_vehicle_comes_before_the_library_and_that_before_the_presets():
    own, saved = vehicle("20GP", cost=7), vehicle("40HC", cost=8)
    made = with_vehicles(job(own), ["20GP", "40hc", "40GP"], [saved])
    assert made.vehicles == (own, saved, without_practice(presets().vehicle_by_id["40GP"]))


def test_an_unknown_preset_is_refused_with_the_choice():
    with pytest.raises(InputError, match=r'"30GP"\. Choose from 20GP'):
        with_vehicles(job(), ["30GP"])


@pytest.mark.parametrize("unit", ["in", "ft"])
def test_presets_in_an_imperial_job_are_no_larger_and_keep_its_units(unit):
    made = with_vehicles(with_practice(job(units=Units(unit, "lb"))), presets().vehicle_by_id)
    assert "shown_length" not in job_text(made)
    assert with_practice(made) == made
    assert parse_job(job_text(made), "job.json")[0] == made
    assert all(0.999 < new.volume / old.volume <= 1 for new, old in zip(made.vehicles, presets().vehicles, strict=True))


@pytest.mark.parametrize("preset", presets().vehicles, ids=lambda preset: preset.id)
def test_a_preset_has_axles_or_a_line_load_and_takes_a_full_even_load(preset):
    assert (preset.axles is None) == (preset.line_load is not None) == without_practice(preset).is_container
    assert preset.balance.above == pytest.approx(preset.payload / 5)
    even = Mass(preset.payload, tuple(Fraction(side, 2) for side in preset.size))
    assert list(weights(with_practice(job()), preset, even)) == []
