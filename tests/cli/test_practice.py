"""Which jobs start with good practice, and what `check` says of those that lack it."""

import json

import pytest

import loadplanner
from loadplanner.cli import main
from loadplanner.files.presets import with_vehicles
from loadplanner.model.job import Rules
from loadplanner.model.practice import GOOD_PRACTICE
from tests.builders import item, job, kg, load, piece, plan, vehicle

ORDERS = "Item,Length (cm),Width (cm),Height (cm),Weight each (kg),Quantity\nA,60,40,30,5,3\n"


def imported(tmp_path, text, *flags, name="orders.csv"):
    (tmp_path / name).write_text(text, "utf-8")
    assert main(["import", str(tmp_path / name), "--out", str(tmp_path / "job.json"), "--vehicle", "40HC", *flags]) == 0
    return loadplanner.read(tmp_path / "job.json")[0]


def test_an_order_file_starts_with_good_practice(tmp_path):
    made = imported(tmp_path, ORDERS)
    assert (made.rules, made.vehicles[0].line_load) == (GOOD_PRACTICE, kg(3000))
    assert loadplanner.read(tmp_path / "orders.csv", vehicles=["40HC"])[0] == made


def test_without_practice_the_job_stays_version_1(tmp_path):
    made = imported(tmp_path, ORDERS, "--practice", "off")
    assert (made.rules, json.loads((tmp_path / "job.json").read_text("utf-8"))["version"]) == (Rules(), 1)
    assert loadplanner.read(tmp_path / "orders.csv", vehicles=["40HC"], practice=False)[0] == made


@pytest.mark.parametrize(("rule", "line_load"), [("Support,80%", None), ("Header,yes", kg(3000))])
def test_a_workbook_keeps_to_its_rules_sheet(tmp_path, rule, line_load):
    made = imported(tmp_path, f"[Orders]\n{ORDERS}\n[Rules]\nRule,Value\n{rule}\n")
    assert (made.rules, made.vehicles[0].line_load) == (Rules(header=bool(line_load)), line_load)


def test_a_job_file_keeps_its_rules_unless_the_flag_is_given(tmp_path):
    def again(*flags):
        return imported(tmp_path, (tmp_path / "job.json").read_text("utf-8"), *flags, name="old.json").rules

    imported(tmp_path, ORDERS, "--practice", "off")
    assert [again(), again("--practice", "on"), again()] == [Rules(), GOOD_PRACTICE, GOOD_PRACTICE]
    assert again("--practice", "off") == Rules()


def test_check_gives_cautions_and_leaves_its_status(tmp_path, capsys):
    shade, coil = item("shade", weight=3), item("coil", weight=900)
    made = with_vehicles(job(shade, coil), ["20GP"])
    loadplanner.save(tmp_path / "plan.json", made, plan(made, load("20GP", piece(shade), piece(coil, (0, 0, 100)))))
    assert main(["check", str(tmp_path / "plan.json")]) == 0
    printed = capsys.readouterr()
    assert printed.out == ""
    assert "Caution, safety: 20GP #1: Piece 2 (coil) weighs 900 kg and rests on piece 1 (shade)" in printed.err


@pytest.mark.parametrize(("spare", "status"), [({"filler": True}, 0), ({}, 1), ({"filler": True, "group": "G"}, 1)])
def test_a_plan_that_leaves_only_fillers_succeeds(tmp_path, spare, status):
    made = job(item("A", priority=1), item("F", **spare), vehicle(size=(100, 100, 100), available=1))
    loadplanner.save(tmp_path / "job.json", made)
    flags = ["--out", str(tmp_path / "plan.json"), "--steps", "20", "--threads", "1"]
    assert main(["plan", str(tmp_path / "job.json"), *flags]) == status
    assert [lot.item for lot in loadplanner.read(tmp_path / "plan.json")[1].left] == ["F"]
