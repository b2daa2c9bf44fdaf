import json

import pytest

import loadplanner
from loadplanner.model.quantities import METRE
from tests.files.order_files import LAYOUTS, SAMPLES, TWO_LINES, as_csv, lines, lines_of, read, read_text, said

EXPECTED = json.loads((SAMPLES / "expected.json").read_text("utf-8"))


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_layout_gives_its_lines_from_a_workbook_and_from_text_with_no_warning(name):
    table = LAYOUTS[name]
    for reading in (read(table), *(read_text(as_csv(table, separator)) for separator in ",;\t")):
        assert lines(reading) == TWO_LINES
        assert said(reading, "warning") == ""


@pytest.mark.parametrize("name", [name for name in EXPECTED if name != "columns"])
def test_a_sample_list_imports_exactly(name):
    warnings = []
    job, plan = loadplanner.read(SAMPLES / name, on_message=warnings.append)
    assert lines_of(job) == [pytest.approx(tuple(line), abs=1e-6) for line in EXPECTED[name]]
    assert (plan, warnings) == (None, [])


def test_a_job_workbook_gives_customers_vehicles_and_rules():
    job, _ = loadplanner.read(SAMPLES / "trucks-or-ltl.xlsx")
    assert [(each.id, each.length / METRE, each.cost) for each in job.vehicles][-1] == ("20T", 16.5, 4300)
    assert (job.customers[0].stop, job.customers[0].ltl.per_volume * METRE**3) == (2, 140)
    rules = job.rules
    assert (rules.max_customers, rules.share_only_whole, rules.one_mode, rules.unloading) == (2, True, True, "zones")
    first = job.items[0]
    assert (first.customer, first.volume, first.stackable, first.floor_only) == (
        "C1",
        407 * METRE**3 // 100,
        False,
        True,
    )
