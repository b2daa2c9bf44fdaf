"""Files of the kinds that were once misread or refused, through the command line."""

import json

import pytest

import loadplanner
from loadplanner.cli import main
from loadplanner.model.quantities import KG
from tests.files.order_files import SAMPLES, lines_of

FOLDER = SAMPLES / "misread"
EXPECTED = {
    name: case for name, case in json.loads((FOLDER / "expected.json").read_text("utf-8")).items() if "." in name
}
ANSWERS = {
    "stack-count.csv": "--column G=max_layers",
    "carton-rows-units.xlsx": "--column C=units",
    "own-kind-piles.csv": "--answer piles=own-kind",
    "customer-first-row.csv": "--answer blanks=above",
    "merged-order-weight.xlsx": "--answer merged-weight=volume",
    "heading-unit-wrong.csv": "--answer sizes=cm",
    "weight-range.csv": "--answer ranges=upper",
}


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(FOLDER)

    def imported(name, flags=""):
        status = main(["import", name, "--out", str(tmp_path / "job.loadplan"), *flags.split()])
        return loadplanner.read(tmp_path / "job.loadplan")[0] if status == 0 else None

    return imported


def value_of(job, item, key):
    if key == "max_load_kg":
        return item.max_load / KG
    if key == "stop":
        return job.customer(item.customer).stop
    return bool(item.stack_code) if key == "stack_code" else getattr(item, key)


@pytest.mark.parametrize("name", EXPECTED)
def test_a_file_gives_its_lines_with_at_most_one_answer(run, name):
    job, lines = run(name, ANSWERS.get(name) or EXPECTED[name].get("options", "")), EXPECTED[name]["lines"]
    assert [line[0].lower() for line in lines_of(job)] == [line[0].lower() for line in lines]
    assert [line[1:] for line in lines_of(job)] == [pytest.approx(tuple(line[1:6]), abs=1e-6) for line in lines]
    for item, line in zip(job.items, lines, strict=True):
        further = line[6] if len(line) > 6 else {}
        assert {key: value_of(job, item, key) for key in further} == further


@pytest.mark.parametrize("name", ANSWERS)
def test_a_question_stops_the_import_names_its_flag_and_is_remembered(run, capsys, name):
    assert run(name) is None
    assert ANSWERS[name].partition("=")[0] + "=" in capsys.readouterr().err
    assert run(name, f"{ANSWERS[name]} --remember") == run(name) is not None
    assert run(name, "--fresh") is None


def test_a_mistyped_answer_is_not_passed_over(run, capsys):
    assert run("footnote-no-stack.xlsx", "--answer note-no-stack=ignor") is None
    assert "choose from all, ignore" in capsys.readouterr().err
    assert run("footnote-no-stack.xlsx", "--answer note=ignore") is not None
    assert 'no question "note"' in capsys.readouterr().err


def test_a_program_answers_as_the_flag_does():
    job, _ = loadplanner.read(FOLDER / "weight-range.csv", answers={"ranges": "upper"})
    assert job.items[0].weight == 1500 * KG
