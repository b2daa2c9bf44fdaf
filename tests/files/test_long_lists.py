"""A long list of order lines is checked and written by a quicker route, with the same result."""

from dataclasses import replace

import pytest

from loadplanner.files import encoding
from loadplanner.files.jobfile import job_text
from loadplanner.model import validation
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.quantities import CM, IMPERIAL, KG, METRIC

PLAIN = Item("A", 60 * CM, 40 * CM, 305 * CM // 10)
ITEMS = (
    PLAIN,
    replace(PLAIN, id='"B"', weight=KG // 8, quantity=0, up=("length", "width"), max_load=0, customer="Müller\n"),
    replace(PLAIN, id="C", classes=("3", "food"), columns={"HS": "94\\03"}, stackable=False, priority=-1),
    replace(PLAIN, id="D", extra={"own": [1]}),
    replace(PLAIN, id="E", classes=tuple(f"class {number}" for number in range(20))),
)


@pytest.mark.parametrize("units", [METRIC, IMPERIAL])
@pytest.mark.parametrize("count", [2, len(ITEMS)])
def test_a_long_list_is_written_as_a_short_one_is(monkeypatch, units, count):
    job = Job(units=units, items=ITEMS[:count])
    text = job_text(job)
    monkeypatch.setattr(encoding, "LONG_LIST", 1)
    assert job_text(job) == text


@pytest.mark.parametrize("fault", [{}, {"weight": -1}, {"max_layers": 0}, {"length": 10**30}])
def test_a_long_list_has_the_flaws_of_a_short_one(monkeypatch, fault):
    job = Job(items=(*ITEMS, replace(PLAIN, id="F", **fault)))
    flaws = validation.job_flaws(job)
    monkeypatch.setattr(validation, "LONG_LIST", 1)
    assert validation.job_flaws(job) == flaws
    assert len(flaws) == len(fault)
