import json
import re
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loadplanner.files import jobfile, json_text
from loadplanner.files.jobfile import job_text, parse_job, read_job_file, save_job_file
from loadplanner.model.errors import InputError
from loadplanner.model.quantities import IMPERIAL
from loadplanner.rules.check import check
from tests.builders import cm, item, job, kg, load, piece, plan, vehicle

SAMPLE = Path(__file__).parent / "samples" / "version-1.loadplan"
TEXT = SAMPLE.read_text("utf-8")


def places(value, path=()):
    """The path of every value in parsed JSON."""
    entries = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    return [path, *(place for key, entry in entries for place in places(entry, (*path, key)))]


def changed(path, value):
    content = holder = json.loads(TEXT)
    for step in path[:-1]:
        holder = holder[step]
    holder[path[-1]] = value
    return json.dumps(content)


def refusal(text):
    with pytest.raises(InputError) as caught:
        parse_job(text, "job.json")
    assert all(problem.startswith("job.json") for problem in caught.value.problems)
    return str(caught.value)


def test_a_saved_version_1_file_still_opens_with_its_meaning():
    made, planned = read_job_file(SAMPLE)
    assert check(made, planned) == []
    assert (made.items[0].size, made.items[0].weight, made.items[0].name) == (cm(60, 80, 40.5), kg(12.25), "纸箱")
    assert (made.items[2].volume, made.rules.support, planned.cost) == (1500 * cm(1) ** 3, Fraction(3, 4), 1411)
    assert made.vehicles[0].axles.tractor.steer_x == cm(-140)


def test_every_value_of_the_sample_is_saved_again(tmp_path):
    save_job_file(tmp_path / "again.loadplan", *read_job_file(SAMPLE))
    assert read_job_file(tmp_path / "again.loadplan") == read_job_file(SAMPLE)


@pytest.mark.parametrize(
    "path", [(), ("units",), ("items", 0), ("rules", "clearance"), ("plan",), ("plan", "loads", 0, "pieces", 0)]
)
def test_unknown_keys_survive_a_save(path):
    note = {"by": "Zoë", "figures": [0.1, 1e-300, None, True]}
    saved = json.loads(job_text(*parse_job(job_text(*parse_job(changed((*path, "note"), note), "a")), "b")))
    for step in path:
        saved = saved[step]
    assert saved["note"] == note


def test_ten_pieces_of_1_65_m_fit_in_16_5_m():
    content = {
        **{"format": "loadplanner", "version": 1, "units": {"length": "m"}},
        "items": [{"id": 1, "length": 1.65, "width": 1, "height": 1, "quantity": 10}],
        "vehicles": [{"id": "T", "length": 16.5, "width": 1, "height": 1}],
    }
    pieces = [{"item": 1, "at": [row * 1.65, 0, 0], "size": [1.65, 1, 1]} for row in range(10)]
    content["plan"] = {"loads": [{"vehicle": "T", "pieces": pieces}], "cost": 1}
    assert check(*parse_job(json.dumps(content), "job.json")) == []


def test_lengths_that_inches_cannot_write_are_saved_in_millimetres_and_still_shown_in_inches():
    made = job(item(size=(100, 100, 100)), vehicle(), units=IMPERIAL)
    assert json.loads(job_text(made))["items"][0]["length"] == 1000
    assert parse_job(job_text(made), "job.json")[0] == made


def test_a_fill_bound_is_saved_in_the_volume_unit():
    made = job(item(), vehicle(), goal="fill")
    planned = plan(made, load("T", piece(item())), bound=Fraction(3 * cm(100) ** 3, 2))
    assert json.loads(job_text(made, planned))["plan"]["bound"] == 1.5
    assert parse_job(job_text(made, planned), "job.json")[1] == planned


def test_a_cost_bound_is_rounded_down():
    made = job(item(), vehicle())
    text = job_text(made, replace(plan(made), bound=Fraction(2, 3)))
    assert json.loads(text, parse_float=Decimal)["plan"]["bound"] == Decimal("0.666666")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_by_a_windows_editor_opens(tmp_path, encoding):
    (tmp_path / "job.json").write_text(TEXT, encoding, newline="\r\n")
    assert read_job_file(tmp_path / "job.json") == read_job_file(SAMPLE)


def test_whole_numbers_may_be_written_with_a_point():
    assert parse_job(re.sub(r'("(version|quantity|stop)": \d+)', r"\1.0", TEXT), "job.json") == read_job_file(SAMPLE)


def test_a_legacy_code_page_is_refused_with_its_line(tmp_path):
    (tmp_path / "job.json").write_text(TEXT, "cp1252", errors="ignore")
    with pytest.raises(InputError, match="line 5: this is not UTF-8"):
        read_job_file(tmp_path / "job.json")


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        (("version",), 3, "saved by a newer LoadPlanner, in format version 3"),
        (("version",), "1", "no usable version"),
        (("format",), "other", "is not a LoadPlanner job file"),
        (("units",), None, "names no units"),
        (("units", "weight"), None, "gives weights but no unit"),
        (("units", "length"), "yd", '"yd" must be one of mm, cm, m, in, ft.'),
        (("items", 1, "length"), 0, 'items, entry 2 ("B"), length: 0 must be more than 0.'),
        (("items", 1, "length"), -5, "-5 must be more than 0."),
        (("items", 1, "length"), "100", '"100" must be a number'),
        (("items", 1, "length"), True, "true must be a number"),
        (("items", 1, "length"), float("nan"), "line 1: NaN is not a number"),
        (("items", 1, "length"), 1e300, "must be at most 10 km"),
        (("items", 2, "volume"), 1e300, "must be at most a cubic kilometre"),
        (("items", 1, "quantity"), 1.5, "1.5 must be a whole number"),
        (("items", 1, "quantity"), 10**9, "A job holds at most 1,000,000"),
        (("items", 1, "turn"), "no", '"no" must be true or false'),
        (("items", 1, "up"), "height", "must be a list"),
        (("items", 1, "customer"), "east", '"east" is not among the customers'),
        (("items", 1, "id"), None, "entry 2, id: This key is missing"),
        (("items", 5, "weigth"), 900, 'Write "weight" if that is meant'),
        (("items", 5, "maxLoad"), 9, 'Write "max_load" if that is meant'),
        (("plan", "loads", 0, "vehicle"), "van", '"van" is not in this job'),
        (("plan", "loads", 0, "pieces", 0, "at"), [1, 2], "must be a list of 3 numbers"),
        (("note",), json.loads("[" * 60 + "]" * 60), "nested more than 50 levels"),
    ],
)
def test_bad_input_is_refused_with_its_place_and_value(path, value, words):
    assert words in refusal(changed(path, value))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        pytest.param(
            TEXT.replace('"quantity": 3,', '"quantity": 3, "quantity": 4,'), "stands twice", id="repeated key"
        ),
        pytest.param(TEXT.replace("12.25", "1e999999999"), "is not a number", id="vast exponent"),
        pytest.param(TEXT.replace("12.25", "9" * 5000), "endless number", id="vast number"),
        pytest.param(TEXT.replace("12.25", "-Infinity"), "line 9: -Infinity is not a number", id="infinity"),
        pytest.param("\n", "is empty", id="empty"),
        pytest.param("[" * 100_000, "nested too deeply", id="deep nesting"),
    ],
)
def test_text_that_would_mislead_or_exhaust_the_reader_is_refused(text, words):
    assert words in refusal(text)


def test_a_file_cut_off_anywhere_is_refused():
    assert all("cut off" in refusal(TEXT[:end]) for end in range(1, len(TEXT) - 2, 37))


def test_a_flood_of_faults_gives_a_short_message():
    assert len(refusal(changed(("items",), [{}] * 100_000)).splitlines()) == 51


def test_files_past_the_limits_are_refused_before_parsing(monkeypatch):
    monkeypatch.setattr(json_text, "MAX_VALUES", 100)
    assert "more than 100 values" in refusal(TEXT)
    monkeypatch.setattr(jobfile, "MAX_BYTES", 100)
    with pytest.raises(InputError, match="limit for a job file"):
        read_job_file(SAMPLE)


def test_a_missing_file_is_refused_by_name(tmp_path):
    with pytest.raises(InputError, match=re.escape("gone.json cannot be opened")):
        read_job_file(tmp_path / "gone.json")


ANY_VALUE = st.recursive(
    st.one_of(st.none(), st.booleans(), st.integers(), st.floats(), st.text(max_size=4), st.sampled_from("ABP")),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["id", "item", "x"]), inner),
    max_leaves=4,
)


@settings(max_examples=300)
@given(st.sampled_from(places(json.loads(TEXT))[1:]), ANY_VALUE)
def test_any_value_anywhere_is_refused_or_can_be_checked_and_saved(path, value):
    try:
        made, planned = parse_job(changed(path, value), "job.json")
    except InputError as error:
        problems = error.problems
    else:
        problems = [violation.message for violation in (check(made, planned) if planned else ())]
        assert parse_job(job_text(made, planned), "job.json")[0].items == made.items
    assert all(problem.endswith(".") for problem in problems)
