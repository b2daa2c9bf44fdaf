"""Runs jobs and prints how the planner did. Exit status 1 means a crash or an invalid plan, and 2 bad input."""

import argparse
import importlib.util
import json
import os
import platform
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import asdict, replace
from fractions import Fraction
from itertools import groupby
from pathlib import Path

from benchmarks.cases import Case, read_cases
from benchmarks.measure import DEFAULT, PEER, Settings, measure
from benchmarks.results import Result
from benchmarks.tables import job_table, summary_table
from loadplanner.model.errors import InputError


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    try:
        with tempfile.TemporaryDirectory() as scratch:
            plans = options.plans or Path(scratch)
            chosen = options.threads, options.seed, options.checker, options.one_process
            results = _run(options, Settings(options.time, plans, *chosen))
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    print(f"## Summary\n\n{summary_table(results)}")
    return int(any(result.faults for result in results if result.method != PEER))


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    add = parser.add_argument
    add("paths", nargs="+", type=Path, help="job files, OR-Library files (.txt, .2bp), or folders of them")
    add("--time", type=float, default=5.0, metavar="S", help="seconds of search for each job (5)")
    add("--threads", type=int, metavar="N", help="threads (all cores)")
    add("--seed", type=int, default=0, metavar="N")
    add("--method", action="append", metavar="NAME", help=f"{DEFAULT}, {PEER} or a planner's method; may be repeated")
    add("--packingsolver", action="store_true", help="run PackingSolver as well")
    add("--first", type=int, metavar="N", help="only the first N jobs of each folder or instance file")
    add("--support", type=Fraction, metavar="SHARE", help="replaces the jobs' support rule, from 0 to 1")
    add("--checker", metavar="COMMAND", help="run on each saved plan; an exit status other than 0 is a fault")
    add("--one-process", action="store_true", help="quicker for many short jobs, but no whole time or memory")
    add("--plans", type=Path, metavar="FOLDER", help="keep the plans here")
    add("--json", type=Path, metavar="FILE", help="write all results here too")
    return parser


def _run(options: argparse.Namespace, settings: Settings) -> list[Result]:
    methods, cases = _methods(options), _cases(options)
    machine = {"system": platform.platform(), "cores": os.cpu_count(), "python": platform.python_version()}
    setting = {"seconds": settings.seconds, "threads": settings.threads or os.cpu_count(), "seed": settings.seed}
    print(", ".join(f"{name} {value}" for name, value in (setting | machine).items()), end="\n\n")
    results: list[Result] = []
    for group, members in groupby(cases, lambda case: case.group):
        start = len(results)
        for case in members:
            print(f"{group}/{case.name}", file=sys.stderr, flush=True)
            results += [measure(case, method, settings) for method in methods]
            if options.json:
                content = setting | machine | {"results": [asdict(result) for result in results]}
                options.json.write_text(json.dumps(content, indent=1) + "\n", "utf-8")
        print(f"## {group}\n\n{job_table(results[start:])}\n", flush=True)
    return results


def _methods(options: argparse.Namespace) -> list[str]:
    methods = list(dict.fromkeys([*(options.method or [DEFAULT]), *[PEER] * options.packingsolver]))
    if PEER in methods and importlib.util.find_spec("packingsolver3d") is None:
        raise InputError('PackingSolver is not installed. Run: pip install -e ".[benchmark]"')
    return methods


def _cases(options: argparse.Namespace) -> list[Case]:
    cases = read_cases(options.paths, options.first)
    if not cases:
        raise InputError("There are no jobs in those folders.")
    if options.support is None:
        return cases
    return [
        replace(case, job=replace(case.job, rules=replace(case.job.rules, support=options.support))) for case in cases
    ]


if __name__ == "__main__":
    sys.exit(main())
