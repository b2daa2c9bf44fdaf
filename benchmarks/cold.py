"""From an empty kernel cache to the plans of a job, as `loadplanner plan` gets them: python -m benchmarks.cold"""

import argparse
import os
import tempfile
import time
from pathlib import Path

from benchmarks.recipes.containers import household
from loadplanner.cli.search import Search
from loadplanner.files.jobfile import read_job_file
from loadplanner.model.plan import Plan


class _Timed(Search):
    """Prints when each plan arrives."""

    def __init__(self) -> None:
        self.started = time.perf_counter()
        super().__init__()

    def take(self, plan: Plan) -> None:
        super().take(plan)
        pieces = sum(len(load.pieces) for load in plan.loads)
        print(f"| {time.perf_counter() - self.started:.1f} | {len(plan.loads)} | {pieces} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.cold", description=__doc__)
    parser.add_argument("job", nargs="?", type=Path, help="a job file; by default a container of household goods")
    options = parser.parse_args()
    job = read_job_file(options.job)[0] if options.job else household(1)
    print("| Plan after, s | Vehicles | Pieces |\n|--:|--:|--:|")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as cache:
        os.environ["LOADPLANNER_CACHE"] = cache
        with _Timed() as search:
            search.run(job, argparse.Namespace(time=0, threads=None, seed=0, steps=None, method=None))
            print(f"\nAll that the job needs was compiled after {time.perf_counter() - search.started:.1f} s.")


if __name__ == "__main__":
    main()
