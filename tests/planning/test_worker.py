import os
import time

import pytest

from loadplanner.planning import worker as workers
from loadplanner.planning.worker import REPORT, Call, Worker, WorkerDiedError, expect_end_in


@pytest.fixture
def worker(monkeypatch):
    monkeypatch.setattr(workers, "GRACE_SECONDS", 0.05)
    started = Worker()
    yield started
    started.close()


def stall(values, report):
    for value in values:
        report(value)
    expect_end_in(0)
    time.sleep(600)


def compile_slowly(report):
    report("stopgap")
    time.sleep(0.3)
    expect_end_in(600)
    return "best"


def test_a_task_that_stalls_past_its_limit_is_ended_and_its_best_value_stands(worker):
    values = list(worker.run(Call(stall, (["first", "best"],), {"report": REPORT}), latest_only=True))
    assert values[-1] == "best"
    assert not worker.alive


def test_a_stall_with_nothing_found_is_a_failure(worker, monkeypatch):
    monkeypatch.setattr(workers, "FIRST_VALUE_GRACE_SECONDS", 0.1)
    with pytest.raises(WorkerDiedError):
        list(worker.run(Call(stall, ([],), {"report": REPORT})))


def test_the_time_before_the_search_clock_starts_is_no_stall(worker):
    assert list(worker.run(Call(compile_slowly, (), {"report": REPORT}))) == ["stopgap", "best"]


def test_a_worker_killed_as_it_starts_is_noticed_though_its_pipe_stays_open(monkeypatch):
    kept = []
    if os.name == "posix":
        # Windows keeps such a copy of the worker's end by itself.
        context = workers.multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe()
        kept.append(os.dup(theirs.fileno()))
        monkeypatch.setattr(context, "Pipe", lambda: (ours, theirs))
    worker = Worker()
    worker.kill()
    with pytest.raises(WorkerDiedError):
        list(worker.run(Call(len, (bytes(2**22),))))
    worker.close()
    for descriptor in kept:
        os.close(descriptor)
