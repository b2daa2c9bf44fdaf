from functools import partial
from pathlib import Path

import pytest

from benchmarks import known_fleet
from benchmarks.cases import read_cases
from benchmarks.recipes import RECIPES
from benchmarks.recipes.__main__ import main
from benchmarks.recipes.containers import all_different, scale
from benchmarks.recipes.days import day
from benchmarks.recipes.pallets import short_lines
from benchmarks.recipes.parcels import known_parcels
from loadplanner.files.jobfile import job_text, parse_job
from loadplanner.model.stock import must_go_whole
from loadplanner.model.validation import job_flaws
from loadplanner.planning.solve import solve
from tests.builders import assert_valid

# Even the smallest job of these sets is too long for a test, so their recipes are planned at a smaller size.
SMALLER = {
    "class-7": partial(all_different, 40, 35, boxes=20),
    "class-8": partial(all_different, 100, 100, boxes=20),
    "scale": partial(scale, 200),
    "short-lines": partial(short_lines, 20),
    "day": partial(day, 4),
}


@pytest.mark.parametrize("name", RECIPES)
def test_a_seed_gives_one_job_that_reads_back_whole(name):
    make = RECIPES[name].make
    read, _ = parse_job(job_text(make(0)), name)
    assert read == make(0) != make(1)
    assert not job_flaws(read)


@pytest.mark.parametrize("name", [name for name in RECIPES if not name.endswith("-large")])
def test_the_first_job_gets_a_valid_plan(name):
    made = SMALLER.get(name, RECIPES[name].make)(0)
    planned = solve(made, steps=1, threads=1)
    assert_valid(made, planned)
    assert planned.loads if made.goal == "fill" else not planned.left


def test_the_planted_cartons_are_valid_and_no_weight_is_cheaper_by_the_pound():
    made, planted = known_parcels(25, seed=3)
    assert_valid(made, planted)
    # Within a band the price of a pound only rises or only falls, so it is least at an end.
    (carton,) = made.cartons
    least = min(
        carton.price(end) / end for band in carton.tariff for end in (band.up_to, band.up_to + 1) if carton.price(end)
    )
    weight = sum(item.weight * item.quantity for item in made.items)
    assert planted.cost == least * weight == made.extra["reference"]["optimal_cost"] == 425


def test_every_stock_pallet_of_a_day_can_be_built():
    made = RECIPES["day"].make(0)
    assert all(must_go_whole(made, item) for item in made.items)


def test_all_writes_a_folder_and_prints_a_command_for_each_set(tmp_path, capsys):
    main(["all", str(tmp_path), "--jobs", "1", "--seed", "8"])
    assert set(tmp_path.glob("*/*")) == {tmp_path / name / f"{name}-08.json" for name in RECIPES}
    assert f"python -m benchmarks {tmp_path / 'stacks'} --time 3\n" in capsys.readouterr().out


def test_both_commands_make_the_same_known_fleets(tmp_path):
    main(["known-fleet", str(tmp_path / "recipe")])
    known_fleet.main([str(tmp_path / "own")])
    recipe, own = ([(case.job, case.reference) for case in read_cases([tmp_path / each])] for each in ("recipe", "own"))
    assert recipe == own


def test_the_readme_gives_the_jobs_and_seconds_of_each_recipe():
    lines = Path(known_fleet.__file__).with_name("README.md").read_text("utf-8").splitlines()
    for name, recipe in RECIPES.items():
        (row,) = (line for line in lines if line.startswith(f"| `{name}` |"))
        assert row.endswith(f"| {recipe.jobs} | {recipe.seconds} |")
