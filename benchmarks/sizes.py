"""Time and memory of `loadplanner plan` as jobs grow, reading and saving included: python -m benchmarks.sizes"""

import argparse
import random
import re
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

from loadplanner.files.jobfile import read_job_file, save_job_file
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.quantities import CM, KG
from loadplanner.model.vehicles import Vehicle
from loadplanner.planning.warm_up import warm_up

_HIGH_CUBE = Vehicle("40HC", 1203 * CM, 235 * CM, 269 * CM, 26_400 * KG, Fraction(2650))
_TWENTY = Vehicle("20GP", 589 * CM, 235 * CM, 239 * CM, 28_000 * KG, Fraction(1500))


def many_lines(count: int) -> Job:
    """Cartons that all differ, one to a line."""
    side = random.Random(0).randint
    items = (
        Item(f"L{row}", side(20, 60) * CM, side(20, 45) * CM, side(15, 40) * CM, side(1, 10) * KG)
        for row in range(count)
    )
    return Job(items=tuple(items), vehicles=(_HIGH_CUBE,))


def many_pieces(count: int) -> Job:
    """Ten lines of tiny boxes."""
    side = random.Random(0).randint
    items = (Item(f"L{row}", side(4, 8) * CM, side(4, 8) * CM, side(3, 6) * CM, KG * 3 // 100) for row in range(10))
    return Job(items=tuple(replace(item, quantity=count // 10) for item in items), vehicles=(_TWENTY, _HIGH_CUBE))


def _megabytes(process: int) -> float:
    """What a process and its workers hold now. Only Linux says."""
    try:
        held = re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{process}/status").read_text())
        workers = Path(f"/proc/{process}/task/{process}/children").read_text().split()
    except OSError:
        return 0.0
    return (int(held[1]) / 1024 if held else 0.0) + sum(_megabytes(int(each)) for each in workers)


def row(job: Job, seconds: float, folder: Path) -> str:
    source, target = folder / "job.loadplan", folder / f"{len(job.items)}-{job.items[0].quantity}.loadplan"
    save_job_file(source, job)
    command = [sys.executable, "-m", "loadplanner", "plan", str(source), "--time", str(seconds), "--out", str(target)]
    started, peak = time.perf_counter(), 0.0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, _megabytes(process.pid))
            time.sleep(0.02)
    took, plan = time.perf_counter() - started, read_job_file(target)[1]
    if process.returncode or plan is None:
        raise SystemExit(f"The planner ended with status {process.returncode}.")
    pieces = sum(item.quantity for item in job.items)
    return f"| {len(job.items):,} | {pieces:,} | {len(plan.loads)} | {took:.1f} | {peak:.0f} |"


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.sizes", description=__doc__)
    parser.add_argument("--time", type=float, default=10.0, metavar="S", help="seconds of search (10)")
    parser.add_argument("--plans", type=Path, metavar="FOLDER", help="an existing folder to keep the plans in")
    options = parser.parse_args()
    warm_up()
    print("| Lines | Pieces | Vehicles | Whole s | Peak MB, all processes |\n|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as scratch:
        for make, least in ((many_lines, 500), (many_pieces, 5000)):
            for count in (least, 10 * least, 100 * least):
                print(row(make(count), options.time, options.plans or Path(scratch)), flush=True)


if __name__ == "__main__":
    main()
