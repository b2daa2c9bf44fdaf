"""A full disk, Ctrl+C, a solver that fails and a fault of our own."""

import json
import signal
import subprocess
import sys
import threading
import time

import pytest

import loadplanner
from loadplanner.bundled import resource
from loadplanner.cli import commands, main, search
from loadplanner.files.log import log_path
from loadplanner.model.plan import Lot, Plan
from loadplanner.planning import worker

FULL_DISK = """
import resource, sys
from loadplanner.cli import main
resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))
sys.exit(main(sys.argv[1:]))
"""
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX limits")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "orders.csv").write_text("Item,Length (cm),Width (cm),Height (cm),Quantity\nA,60,40,30,300")
    return tmp_path


def plan():
    return main(["plan", "orders.csv", "--vehicle", "20GP", "--time", "600", "--out", "plan.loadplan"])


def left_in_saved_plan(folder):
    return json.loads((folder / "plan.loadplan").read_text("utf-8"))["plan"]["left"][0]["quantity"]


def found_then(job, report):
    report(Plan(left=(Lot(job.items[0].id, 300),)))


def found_then_stalled(job, seconds, keep, report, **options):
    found_then(job, report)
    worker.expect_end_in(0)
    time.sleep(600)


def found_then_busy(job, seconds, keep, report, **options):
    found_then(job, report)
    time.sleep(600)


def found_then_crashed(job, seconds, keep, report, **options):
    found_then(job, report)
    raise ZeroDivisionError("in the planner")


def search_with(monkeypatch, task):
    monkeypatch.setattr(search, "plan_job", task)
    monkeypatch.setattr(search, "get_ready", None)


def test_a_stalled_solver_does_not_hold_back_the_best_plan(folder, monkeypatch):
    search_with(monkeypatch, found_then_stalled)
    monkeypatch.setattr(worker, "GRACE_SECONDS", 0.05)
    assert (plan(), left_in_saved_plan(folder)) == (1, 300)


def test_ctrl_c_keeps_the_plan_and_does_not_wait_for_the_solver(folder, monkeypatch):
    search_with(monkeypatch, found_then_busy)
    press = threading.Timer(0.05, signal.raise_signal, [signal.SIGINT])
    unpack = worker.unpacked
    monkeypatch.setattr(worker, "unpacked", lambda message: press.start() or unpack(message))
    assert (plan(), left_in_saved_plan(folder)) == (1, 300)


def test_a_search_that_crashes_has_status_3_and_still_delivers_its_best_plan(folder, monkeypatch, capsys):
    search_with(monkeypatch, found_then_crashed)
    assert (plan(), left_in_saved_plan(folder)) == (3, 300)
    assert "ZeroDivisionError: in the planner" in capsys.readouterr().err


def test_an_unexpected_error_has_status_3_and_its_traceback_goes_to_the_log(monkeypatch, capsys):
    monkeypatch.setitem(commands.BY_NAME, "check", lambda _: 1 / 0)
    assert main(["check", "plan.loadplan"]) == 3
    said = capsys.readouterr().err
    assert str(log_path()) in said
    assert "Traceback" not in said
    assert "Traceback" in log_path().read_text("utf-8")


def test_warm_up_is_a_flag_of_the_command(monkeypatch):
    calls = []
    monkeypatch.setattr("loadplanner.planning.warm_up.warm_up", lambda: calls.append("compiled"))
    assert (main(["--warm-up"]), calls) == (0, ["compiled"])


def on_a_full_disk(folder, *arguments):
    (target := folder / arguments[-1]).write_text("old")
    before = set(folder.iterdir())
    run = subprocess.run(
        [sys.executable, "-B", "-c", FULL_DISK, *arguments], capture_output=True, text=True, timeout=120
    )
    (message,) = run.stderr.splitlines()
    assert "Nothing was overwritten" in message
    assert (run.returncode, target.read_text(), set(folder.iterdir())) == (2, "old", before)


@posix
@pytest.mark.parametrize("target", ["sheets.pdf", "plan.xlsx", "plan.csv"])
def test_on_a_full_disk_print_says_so_and_leaves_the_old_file(folder, target):
    job = loadplanner.read(resource("examples", "three-stops.loadplan"))[0]
    loadplanner.save("day.loadplan", job, Plan(left=tuple(Lot(item.id, item.quantity) for item in job.items)))
    on_a_full_disk(folder, "print", "day.loadplan", "--out", target)


@posix
def test_a_disk_with_no_room_for_the_plan_is_noticed_before_the_search(folder, monkeypatch, capsys):
    import resource as limits

    monkeypatch.setattr(search.Search, "run", lambda *_: pytest.fail("It searched first."))
    before = limits.getrlimit(limits.RLIMIT_FSIZE)
    check = commands.check_writable

    def with_little_room(*arguments):
        limits.setrlimit(limits.RLIMIT_FSIZE, (4000, before[1]))
        try:
            check(*arguments)
        finally:
            limits.setrlimit(limits.RLIMIT_FSIZE, before)

    monkeypatch.setattr(commands, "check_writable", with_little_room)
    assert plan() == 2
    assert "Nothing was overwritten" in capsys.readouterr().err
