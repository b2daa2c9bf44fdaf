"""Plans many random jobs, and reports invalid or dropped plans, crashes, false bounds, overruns and cliffs.

Exit status 1 means that there was a fault.
"""

import argparse
import multiprocessing
import sys
import tempfile
import time
import traceback
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import zip_longest
from multiprocessing.connection import Connection
from pathlib import Path

from benchmarks.measure import dropped_plans, second_opinion
from benchmarks.random_jobs import is_basic, kind_of, random_job
from benchmarks.variants import cliff, harmless_variants, planted
from loadplanner.files.jobfile import read_job_file, save_job_file
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.model.prices import priced
from loadplanner.model.wording import money_text, volume_text
from loadplanner.planning.solve import solve
from loadplanner.planning.warm_up import warm_up
from loadplanner.rules.check import check

OVERRUN_SECONDS = 1.0
# The first job of a process may have to compile every kernel.
_HUNG_SECONDS = 300
_PLANTED_EVERY = 10


@dataclass(frozen=True)
class Trial:
    seconds: float
    folder: Path
    threads: int | None = None
    checker: str | None = None
    cpu: bool = False
    variants: bool = False


def faults_of(seed: int, trial: Trial) -> list[str]:
    """Each starts with its kind and a colon. The job stays in the trial's folder if there is one."""
    job, saved = random_job(seed), trial.folder / f"{seed}.loadplan"
    save_job_file(saved, job)
    faults: list[str] = []
    with dropped_plans() as dropped:
        try:
            faults.extend((_against_variants if trial.variants else _judged)(seed, job, saved, trial))
        except Exception as error:
            place = traceback.extract_tb(error.__traceback__)[-1]
            faults.append(f"crash: {error!r} at {'/'.join(Path(place.filename).parts[-3:])}:{place.lineno}")
    faults += dropped
    if not faults:
        saved.unlink()
    return faults


def false_bound(job: Job, claims: Iterable[Plan], rival: Plan) -> str | None:
    """Whether a valid plan is better than one of the claims says that any can be."""
    rival = priced(job, replace(rival, bound=None))
    if check(job, rival) or rival.cost is None:
        return None
    for claim in claims:
        if claim.bound is not None and job.goal == "fill" and rival.loaded_volume > claim.bound:
            return f"a plan loads {volume_text(rival.loaded_volume - claim.bound, job.units)} more than the bound"
        # The bound of a plan that leaves goods behind speaks only of the others.
        if (
            claim.bound is not None
            and job.goal == "cost"
            and not (rival.left or claim.left)
            and rival.cost < claim.bound
        ):
            return f"a plan costs {money_text(rival.cost)}, and the bound is {money_text(claim.bound)}"
    return None


def _judged(seed: int, job: Job, saved: Path, trial: Trial) -> Iterator[str]:
    clock = time.process_time if trial.cpu else time.monotonic
    shown: list[Plan] = []
    started = clock()
    plan = solve(job, seconds=trial.seconds, threads=trial.threads, seed=seed, on_plan=shown.append)
    if (overrun := clock() - started - trial.seconds) > OVERRUN_SECONDS:
        yield f"overrun: by {overrun:.1f} s"
    save_job_file(saved, job, plan)
    reread, again = read_job_file(saved)
    violations = [*check(reread, again or Plan()), *(each for early in shown for each in check(job, early))]
    yield from (f"invalid: {violation}" for violation in violations[:1])
    if trial.checker and is_basic(seed):
        yield from second_opinion(trial.checker, saved)
    # Stricter rules lead to other packers, and their plan is valid for this job too.
    strict = replace(job, rules=replace(job.rules, support=Fraction(1), one_mode=True))
    other = solve(strict, seconds=trial.seconds / 4, threads=trial.threads, seed=seed + 1)
    if fault := false_bound(job, shown, plan) or false_bound(job, shown, other):
        yield f"false bound: {fault}"


def _against_variants(seed: int, job: Job, saved: Path, trial: Trial) -> Iterator[str]:
    """A plan that is valid for a variant of its job shows what can be reached there."""

    def planned(each: Job) -> Plan:
        return solve(each, seconds=trial.seconds, threads=trial.threads, seed=seed)

    job, witness = planted(seed) if seed % _PLANTED_EVERY == 0 else (job, planned(job))
    for name, variant in harmless_variants(job, witness, seed):
        if loss := cliff(variant, witness, plan := planned(variant)):
            save_job_file(saved, variant, plan)
            yield f"cliff: with {name}, {loss}"


def soak(seeds: range, trial: Trial, workers: int = 1) -> Iterator[tuple[int, list[str]]]:
    """The faults of each seed, in their order. The workers take the seeds in turn."""
    turns = zip_longest(*(_soak_alone(seeds[first::workers], trial) for first in range(workers)))
    return (result for turn in turns for result in turn if result)


def _soak_alone(seeds: range, trial: Trial) -> Iterator[tuple[int, list[str]]]:
    """The jobs run in another process, which is replaced when it dies or hangs."""
    context = multiprocessing.get_context("spawn")
    while seeds:
        inbox, outbox = context.Pipe(duplex=False)
        process = context.Process(target=_work, args=(seeds, trial, outbox))
        process.start()
        outbox.close()
        try:
            while seeds and inbox.poll(2 * trial.seconds + _HUNG_SECONDS):
                yield seeds[0], inbox.recv()
                seeds = seeds[1:]
            fate = "overrun: the process hung"
        except EOFError:
            fate = "crash: the process died"
        finally:
            process.kill()
            process.join()
            inbox.close()
        if seeds:
            yield seeds[0], [fate]
            seeds = seeds[1:]


def _work(seeds: range, trial: Trial, outbox: Connection) -> None:
    warm_up()
    for seed in seeds:
        outbox.send(faults_of(seed, trial))


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser("python -m benchmarks.soak", description=__doc__)
    parser.add_argument("--jobs", type=int, default=2000, help="how many (2000)")
    parser.add_argument("--seed", type=int, default=0, help="of the first job; the others count on (0)")
    parser.add_argument("--time", type=float, default=0.25, help="seconds for each job (0.25)")
    parser.add_argument("--workers", type=int, default=2, help="processes side by side (2)")
    parser.add_argument("--threads", type=int)
    parser.add_argument("--checker", help="a command to run on each saved plan of a job with basic keys only")
    parser.add_argument("--keep", type=Path, help="a folder for the jobs that had a fault")
    parser.add_argument("--cpu", action="store_true", help="judge overruns by CPU time, on a busy machine")
    parser.add_argument("--variants", action="store_true", help="look for cliffs, in harmless variants of each job")
    options = parser.parse_args(arguments)
    counts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        trial = Trial(options.time, folder, options.threads, options.checker, options.cpu, options.variants)
        trial.folder.mkdir(parents=True, exist_ok=True)
        for seed, faults in soak(range(options.seed, options.seed + options.jobs), trial, max(1, options.workers)):
            for fault in faults:
                print(f"seed {seed} ({kind_of(seed)}): {fault}", flush=True)
                counts[fault.partition(":")[0]] += 1
    print(f"{options.jobs} jobs: {', '.join(f'{count} {kind}' for kind, count in counts.items()) or 'no fault'}")
    return int(bool(counts))


if __name__ == "__main__":
    sys.exit(main())
