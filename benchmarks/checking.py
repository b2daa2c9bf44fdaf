"""How long the rules take with good practice on: python -m benchmarks.checking"""

import argparse
import time

from benchmarks.editor import Clock
from loadplanner.files.jobfile import job_text, parse_job
from loadplanner.files.practice import with_practice
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.plan import Load, Piece, Plan
from loadplanner.model.prices import priced
from loadplanner.model.quantities import CM, KG
from loadplanner.model.vehicles import Vehicle
from loadplanner.rules.check import check

_ACROSS = _UP = 50
_SIZE = 5 * CM, 4 * CM, 5 * CM


def walls(count: int, lines: int) -> tuple[Job, Plan]:
    """Small boxes in walls from the front, column by column."""
    cells = ((turn // (_ACROSS * _UP), turn // _UP % _ACROSS, turn % _UP) for turn in range(count))
    pieces = tuple(
        Piece((x * _SIZE[0], y * _SIZE[1], z * _SIZE[2]), _SIZE, f"L{turn * lines // count}")
        for turn, (x, y, z) in enumerate(cells)
    )
    items = tuple(Item(f"L{line}", *_SIZE, KG // 50, count // lines) for line in range(lines))
    job = with_practice(Job(items=items, vehicles=(Vehicle("T", 1360 * CM, 245 * CM, 270 * CM, line_load=3000 * KG),)))
    return job, priced(job, Plan(loads=(Load("T", pieces),)))


def row(count: int, lines: int, clock: Clock) -> str:
    job, plan = walls(count, lines)
    start = clock()
    text = job_text(job, plan)
    saved = clock()
    again, planned = parse_job(text, "job")
    read = clock()
    assert planned
    assert not check(again, planned)
    return f"| {count:,} | {lines:,} | {saved - start:.2f} | {read - saved:.2f} | {clock() - read:.2f} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cpu", action="store_true", help="count processor time, for a machine that is busy")
    clock = time.process_time if parser.parse_args().cpu else time.perf_counter
    print("| Pieces | Lines | Save, s | Read, s | Check, s |\n|--:|--:|--:|--:|--:|")
    for count, lines in ((5000, 1), (50_000, 1), (500_000, 1), (500, 500), (5000, 5000), (50_000, 50_000)):
        print(row(count, lines, clock), flush=True)


if __name__ == "__main__":
    main()
