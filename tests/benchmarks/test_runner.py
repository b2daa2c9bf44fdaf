import json
import sys

import pytest

from benchmarks.__main__ import main
from benchmarks.cases import read_cases
from benchmarks.known_fleet import known_fleet
from benchmarks.results import Result, plan_figures
from benchmarks.tables import summary_table
from loadplanner.files.jobfile import save_job_file
from loadplanner.model.errors import InputError
from loadplanner.packing.bounds.fleet import fleet_bound
from loadplanner.packing.budget import Budget
from tests.builders import assert_valid, built, cargo_of, cm, item, job, pallet, piece, plan, vehicle

SEEDED = " 2\n 1 77\n 50 20 20\n 1\n 1 10 0 8 1 5 1 4\n 2 78\n 50 20 20\n 1\n 1 9 1 9 1 9 1 2\n"
FLOORS = " 7 PROBLEM CLASS\n 2 N. OF ITEMS\n 1 301 RELATIVE\n 10 12 HBIN,WBIN\n 7 5 H(I),W(I)\n 2 9\n\n"


def result(reference, faults=(), **figures):
    return Result("set", "job", "default", "cost", reference, {"left": 0, **figures}, list(faults))


def test_an_instance_file_gives_its_sizes_and_the_sides_that_may_stand(tmp_path):
    (tmp_path / "BR.txt").write_text(SEEDED)
    first, second = read_cases([tmp_path])
    (box,) = first.job.items
    assert (box.size, box.quantity, box.up) == (cm(10, 8, 5), 4, ("width", "height"))
    assert (second.group, second.name, second.job.goal, second.job.rules.support) == ("BR", "2", "fill", 0)


def test_an_instance_file_without_seeds_counts_containers(tmp_path):
    (tmp_path / "thpack9.txt").write_text(SEEDED.replace(" 77", "").replace(" 78", ""))
    (case,) = read_cases([tmp_path], first=1)
    assert (case.job.goal, case.job.vehicles[0].available) == ("cost", None)


def test_a_floor_file_gives_floor_only_goods(tmp_path):
    (tmp_path / "Class.2bp").write_text(FLOORS * 2)
    goods = read_cases([tmp_path])[1].job.items
    assert [(each.size, each.floor_only) for each in goods] == [(cm(7, 5, 1), True), (cm(2, 9, 1), True)]


def test_a_cut_off_instance_file_is_refused(tmp_path):
    (tmp_path / "BR.txt").write_text(SEEDED[:30])
    with pytest.raises(InputError, match="cannot be read"):
        read_cases([tmp_path])


@pytest.mark.parametrize(
    ("outcome", "met"),
    [
        (result({"published_fill": 90}, fill=90.5), True),
        (result({"published_fill": 90}, fill=89.5), False),
        (result({"optimal_cost": 10}, cost=10), True),
        (result({"optimal_cost": 10}, cost=11), False),
        (result({"optimal_cost": 10}, cost=5, left=1), False),
        (result({"optimal_cost": 10}, ["breaks overlap"], cost=10), False),
        (result({"pallets": 1}, pallets=2), False),
    ],
)
def test_a_reference_is_met_only_by_a_whole_valid_plan_that_is_as_good(outcome, met):
    assert outcome.meets_reference is met


def test_the_summary_adds_costs_and_averages_fills():
    table = summary_table([result({"best_known": 4}, cost=4, fill=80), result({"best_known": 5}, cost=6, fill=90)])
    titles, _, cells = ([cell.strip() for cell in line.split("|")] for line in table.splitlines())
    row = dict(zip(titles, cells, strict=True))
    assert [row[title] for title in ("Cost", "Fill %", "Against it", "Met")] == ["10.00", "85.00", "+10.00%", "1 of 2"]


def test_pallet_fill_is_measured_to_the_built_height():
    box = item(size=(60, 80, 30), pallet="EUR")
    made = job(box, pallet(max_height=200))
    assert plan_figures(made, plan(made, pallets=[built("P1", "EUR", piece(box))]))["pallet_fill"] == 50


def test_a_run_reports_its_figures_and_the_verdict_of_a_checker(tmp_path, capsys):
    save_job_file(tmp_path / "two.json", job(item(quantity=2), vehicle(size=(400, 100, 100), available=1), goal="fill"))
    options = ["--method", "ocloo", "--json", str(tmp_path / "out.txt"), "--checker", f"{sys.executable} -c exit(1)"]
    assert main([str(tmp_path / "two.json"), *options]) == 1
    (run,) = json.loads((tmp_path / "out.txt").read_text())["results"]
    assert (run["figures"]["fill"], run["figures"]["proven"], run["faults"]) == (50, True, ["checker: "])
    assert "1 faulty" in capsys.readouterr().out


@pytest.mark.parametrize("containers", [1, 3])
def test_a_known_fleet_comes_with_a_valid_plan_that_meets_the_bound(containers):
    made, known = known_fleet(containers, seed=containers)
    assert_valid(made, known)
    assert (
        fleet_bound(made, cargo_of(made), Budget.of_steps(0)) == known.cost == made.extra["reference"]["optimal_cost"]
    )
