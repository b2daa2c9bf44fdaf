"""One job by one method, in a process of its own so that its time and memory are its own."""

import multiprocessing
import re
import shlex
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from logging import ERROR, getLogger
from logging.handlers import BufferingHandler
from multiprocessing.connection import Connection
from pathlib import Path

from benchmarks.cases import Case
from benchmarks.results import Result, plan_figures
from loadplanner.files.jobfile import read_job_file, save_job_file
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.rules.check import check

DEFAULT = "default"
PEER = "packingsolver"
# Past the time limit, a run gets this long to compile kernels and to wind up before it counts as hung.
_GRACE_SECONDS = 300


@dataclass(frozen=True)
class Settings:
    """`checker` is a command that takes a saved plan, and exits with 0 if it is sound."""

    seconds: float
    plans: Path
    threads: int | None = None
    seed: int = 0
    checker: str | None = None
    one_process: bool = False


def measure(case: Case, method: str, settings: Settings) -> Result:
    saved = settings.plans / case.group / f"{case.name}.{method}.loadplan"
    saved.parent.mkdir(parents=True, exist_ok=True)
    result = Result(case.group, case.name, method, case.job.goal, case.reference)
    result = (_planned if settings.one_process else _in_a_process)(result, case.job, settings, saved)
    if result.figures:
        job, plan = read_job_file(saved)
        assert plan is not None
        result.figures |= plan_figures(job, plan)
        result.faults += plan_faults(job, plan, saved, settings.checker)
    return result


def plan_faults(job: Job, plan: Plan, saved: Path, checker: str | None) -> list[str]:
    """The rules that the plan breaks, and what the checker says of its saved file."""
    broken = dict.fromkeys(f"breaks {violation.rule}" for violation in check(job, plan))
    return [*broken, *(second_opinion(checker, saved) if checker else ())]


def _in_a_process(result: Result, job: Job, settings: Settings, saved: Path) -> Result:
    context = multiprocessing.get_context("spawn")
    inbox, outbox = context.Pipe(duplex=False)
    process = context.Process(target=_run, args=(result, job, settings, saved, outbox))
    started = time.monotonic()
    process.start()
    outbox.close()
    try:
        if inbox.poll(settings.seconds + _GRACE_SECONDS):
            result = inbox.recv()
        else:
            result.faults.append("hung")
    except EOFError:
        result.faults.append("crashed")
    finally:
        process.kill()
        process.join()
        inbox.close()
    if result.figures:
        result.figures["whole_seconds"] = time.monotonic() - started
    return result


def _run(result: Result, job: Job, settings: Settings, saved: Path, outbox: Connection) -> None:
    if _planned(result, job, settings, saved).figures:
        result.figures |= _peak_memory()
    outbox.send(result)


def _planned(result: Result, job: Job, settings: Settings, saved: Path) -> Result:
    try:
        with dropped_plans() as result.faults:
            plan, result.figures = _timed(job, result.method, settings)
    except InputError as error:
        result.refused = str(error)
    else:
        save_job_file(saved, job, plan)
    return result


def _peak_memory() -> dict[str, float]:
    """From Linux's own count, since getrusage would include what the parent process held."""
    status = Path("/proc/self/status")
    peak = re.search(r"VmHWM:\s*(\d+) kB", status.read_text()) if status.exists() else None
    return {"megabytes": int(peak[1]) / 1024} if peak else {}


def _timed(job: Job, method: str, settings: Settings) -> tuple[Plan, dict[str, float]]:
    """Each side loads only its own solver, kernels included, and does so before the clock starts."""
    seen: list[float] = []

    def note(_plan: object) -> None:
        seen.append(time.monotonic())

    if method == PEER:
        from benchmarks.peer import solve_with_peer

        started = time.monotonic()
        plan = solve_with_peer(job, settings.seconds, note)
    else:
        from loadplanner.planning.solve import solve
        from loadplanner.planning.warm_up import warm_up

        warm_up(job)
        started = time.monotonic()
        chosen = None if method == DEFAULT else method
        plan = solve(
            job, seconds=settings.seconds, threads=settings.threads, seed=settings.seed, method=chosen, on_plan=note
        )
    ended = time.monotonic()
    return plan, {"first_seconds": min(seen, default=ended) - started, "solve_seconds": ended - started}


@contextmanager
def dropped_plans() -> Iterator[list[str]]:
    """The planner drops an invalid plan and only logs it. On leaving, the list holds that as a fault."""
    logged, faults = BufferingHandler(sys.maxsize), list[str]()
    logged.setLevel(ERROR)
    getLogger("loadplanner").addHandler(logged)
    try:
        yield faults
    finally:
        getLogger("loadplanner").removeHandler(logged)
        faults += [f"dropped: {len(logged.buffer)}, first: {record.getMessage()}" for record in logged.buffer[:1]]


def second_opinion(checker: str, saved: Path) -> list[str]:
    # Windows takes a command as one line, with its quotes.
    command = f'{checker} "{saved}"' if sys.platform == "win32" else [*shlex.split(checker), str(saved)]
    try:
        verdict = subprocess.run(command, capture_output=True, text=True, check=False)
    except OSError as error:
        raise InputError(f"The checker {command[0]} cannot be run: {error.strerror}.") from error
    said = (verdict.stdout + verdict.stderr).partition("\n")[0]
    return [f"checker: {said}"] if verdict.returncode else []
