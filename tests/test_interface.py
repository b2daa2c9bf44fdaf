"""What is pinned here is relied on by other people's scripts. It may grow, but nothing in it may change or go."""

import dataclasses
import inspect
import re
from pathlib import Path

import pytest

import loadplanner
from loadplanner.cli import main
from loadplanner.cli.arguments import parse_arguments
from tests.files.order_files import SAMPLES

MANUAL = (Path(__file__).parent.parent / "docs" / "command-line.md").read_text("utf-8")
READING = (
    "--out --vehicle --length-unit --weight-unit --volume-unit --weight-per --decimal --sheet --header-row --column "
    "--skip-row --encoding --separator --master --remember --fresh --answer --date --route --site --practice"
)
FLAGS = {
    "": "--version --warm-up",
    "import": READING,
    "plan": f"{READING} --time --threads --seed --steps --method",
    "check": "",
    "print": "--out --paper --company --logo --labels --for --transport --friction --pretension --lashing-capacity",
}
SIGNATURES = {
    "read": "(path, *, length_unit=None, weight_unit=None, vehicles=(), on_message=..., answers=None, practice=True)",
    "solve": "(job, *, seconds=10.0, threads=None, seed=0, steps=None, method=None, "
    "keep=None, on_plan=None, stop=None)",
    "check": "(job, plan)",
    "save": "(path, job, plan=None)",
}


@pytest.mark.parametrize("name", SIGNATURES)
def test_a_function_keeps_its_signature_and_the_manual_gives_it(name):
    bare = [
        each.replace(annotation=each.empty)
        for each in inspect.signature(getattr(loadplanner, name)).parameters.values()
    ]
    assert re.sub("<.*>", "...", str(inspect.Signature(bare))) == SIGNATURES[name]
    assert re.sub(r"=(\(\)|[\w.]+)", "", name + SIGNATURES[name]) in MANUAL.replace("=None", "")


@pytest.mark.parametrize("command", FLAGS)
def test_a_command_keeps_its_flags_and_the_manual_gives_them(command, capsys):
    with pytest.raises(SystemExit):
        main([*command.split(), "--help"])
    flags = set(re.findall(r"(?m)^  (--[a-z-]+)", capsys.readouterr().out))
    assert flags == set(FLAGS[command].split())
    assert flags <= set(re.findall(r"--[a-z-]+", MANUAL))


def test_the_search_keeps_its_defaults_and_takes_no_shortened_flag():
    plan = ["plan", "job.loadplan", "--out", "plan.loadplan"]
    given = parse_arguments(plan)
    assert (given.time, given.threads, given.seed, given.steps, given.method) == (10, None, 0, None, None)
    with pytest.raises(SystemExit):
        parse_arguments([*plan, "--thr", "1"])


def test_a_violation_keeps_its_fields():
    assert {"rule", "where", "message"} <= {field.name for field in dataclasses.fields(loadplanner.Violation)}


def test_the_names_are_few_and_documented():
    assert loadplanner.__all__ == ["InputError", "Job", "Plan", "Violation", "check", "read", "save", "solve"]
    assert all(getattr(loadplanner, name).__doc__ for name in loadplanner.__all__)
    assert not hasattr(loadplanner, "pack_boxes")


def test_read_solve_check_and_save(tmp_path):
    job, _ = loadplanner.read(SAMPLES / "inches.xlsx", vehicles=["53ft"])
    plan = loadplanner.solve(job, steps=10, threads=1)
    assert (len(plan.loads), plan.left, loadplanner.check(job, plan)) == (1, (), [])
    loadplanner.save(tmp_path / "p.loadplan", job, plan)
    assert loadplanner.read(tmp_path / "p.loadplan")[1].loads == plan.loads


def test_one_vehicle_may_be_named_without_a_list():
    job, _ = loadplanner.read(SAMPLES / "inches.xlsx", vehicles="53ft")
    assert [vehicle.id for vehicle in job.vehicles] == ["53ft"]


def test_bad_input_raises_the_one_error(tmp_path):
    with pytest.raises(loadplanner.InputError, match="cannot be opened"):
        loadplanner.read(tmp_path / "missing.xlsx")
