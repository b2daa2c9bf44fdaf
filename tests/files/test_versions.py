"""Version 2 is written only when it is needed, and takes nothing from a version 1 file."""

import json
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

from loadplanner.files.jobfile import job_text, parse_job, read_job_file
from loadplanner.files.practice import with_practice
from loadplanner.model.errors import InputError
from loadplanner.model.plan import Piece
from loadplanner.model.quantities import KG, METRE, POUND, Units
from tests.builders import cm, item, job, kg, load, plan, vehicle

SAMPLES = Path(__file__).parent / "samples"
OLD = (SAMPLES / "version-1.loadplan").read_text("utf-8")
OWN_KEYS = [
    (("items", 0), "fragile", True),
    (("items", 0), "Fragile", "very"),
    (("items", 0), "set", [1, 2]),
    (("items", 0), "stackCode", 5),
    (("rules",), "reach", "far"),
    (("vehicles", 0), "side_door", True),
    (("vehicles", 0, "axles"), "margin", 200),
    (("customers", 0), "route", "A7"),
    ((), "carriers", "ask Sam"),
    (("plan", "loads", 0), "number", {"a": 1}),
    (("plan", "loads", 0), "name", 7),
    (("plan", "loads", 0), "Name", "x"),
]


def at(content, path):
    for step in path:
        content = content[step]
    return content


def with_key(path, key, value, version=1):
    content = json.loads(OLD) | {"version": version}
    at(content, path)[key] = value
    return json.dumps(content)


def test_a_saved_version_2_file_still_opens_with_its_meaning():
    made, planned = read_job_file(SAMPLES / "version-2.loadplan")
    (drum, chair, eggs), box = made.items, made.vehicles[0]
    assert (drum.diameter, drum.classes, drum.columns) == (cm(60), ("6.1",), {"UN No": "2902"})
    assert (chair.nesting_height, chair.per_set, eggs.fragile, eggs.double_stack) == (cm(75), 2, True, False)
    assert (made.rules.reach, made.rules.level, made.rules.apart) == (cm(100), cm(0.5), (("6.1", "food"),))
    assert (box.line_load, box.weight_limit, box.usable_height) == (kg(4800), kg(21000), cm(330))
    assert (made.carriers[0].surcharge, planned.ltl[0].carrier) == (Fraction(1, 10), "Swift")
    assert (planned.loads[0].seal, planned.loads[0].dunnage) == ("S-1", kg(20))
    assert parse_job(job_text(made, planned), "job.json") == (made, planned)


def test_version_2_is_written_only_when_one_of_its_keys_is_used():
    made, planned = parse_job(OLD, "job.json")

    def version(of_job, **of_load):
        loads = (replace(planned.loads[0], **of_load), *planned.loads[1:])
        return json.loads(job_text(of_job, replace(planned, loads=loads)))["version"]

    assert [version(made), version(made, name="T #3")] == [1, 1]
    assert [version(with_practice(made)), version(made, seal="S")] == [2, 2]


@pytest.mark.parametrize(("path", "key", "value"), OWN_KEYS)
def test_a_key_of_the_users_own_in_version_1_stays_the_users_own(path, key, value):
    made, planned = parse_job(with_key(path, key, value), "job.json")
    assert (made, planned) == parse_job(OLD, "job.json")
    saved = json.loads(job_text(made, planned))
    assert (saved["version"], at(saved, path)[key]) == (1, value)

    newer = replace(made, rules=replace(made.rules, header=True))
    text = job_text(newer, planned)
    assert at(json.loads(text), path)[f"own_{key}"] == value
    assert parse_job(text, "job.json") == (newer, planned)


@pytest.mark.parametrize(
    ("path", "key", "value", "words"),
    [
        (("items", 0), "stackCode", "a", 'Write "stack_code" if that is meant'),
        (("items", 0), "shape", "cylinder", "both its diameter"),
        (("items", 0), "nesting_height", 900, "less than its height"),
        (("rules",), "apart", [["3"]], "must be a pair"),
        (("vehicles", 0, "axles"), "slider", {"first_x": 1, "last_x": 2}, "within their sliding range"),
        (("plan", "ltl", 0), "carrier", "Nobody", '"Nobody" is not in this job'),
    ],
)
def test_bad_input_of_version_2_is_refused(path, key, value, words):
    with pytest.raises(InputError, match=words):
        parse_job(with_key(path, key, value, 2), "job.json")


def test_a_line_load_is_per_foot_in_a_job_in_inches():
    text = job_text(job(vehicle(size=(254, 254, 254), line_load=3000), units=Units("in", "kg")))
    assert json.loads(text)["vehicles"][0]["line_load"] == 914.4
    in_pounds = parse_job(text.replace('"kg"', '"lb"'), "job.json")[0]
    assert in_pounds.vehicles[0].line_load == 3000 * KG * POUND // KG


def test_a_job_in_metres_is_saved_in_metres_whatever_its_positions():
    made = job(item(), vehicle(), units=Units("m"))
    planned = plan(made, load("T", Piece((METRE // 3, 0, 0), cm(100, 100, 100), "A")))
    text = job_text(made, planned)
    assert (json.loads(text)["units"]["length"], parse_job(text, "job.json")) == ("m", (made, planned))
