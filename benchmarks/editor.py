"""How fast the editor answers. Needs a screen: run it under xvfb-run where there is none.

Exit status 1 means that a target was missed.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from random import Random
from statistics import median
from typing import NamedTuple

from PySide6.QtCore import QPointF
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from loadplanner.editing import moves
from loadplanner.editing.live import LiveCheck
from loadplanner.files.jobfile import save_job_file
from loadplanner.model.customers import Customer
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.plan import Load, Piece, Plan
from loadplanner.model.prices import priced
from loadplanner.model.quantities import CM, KG
from loadplanner.model.vehicles import Axles, Vehicle
from loadplanner.rules.check import check
from loadplanner.ui import tasks
from loadplanner.ui.editor.opengl import prepare_opengl
from loadplanner.ui.settings import Settings
from loadplanner.ui.theme import use_theme
from loadplanner.ui.window import MainWindow

PIECES_A_LOAD = 2000

# Runs the real start-up, and reports when the view has first drawn the plan.
_LAUNCH = """
import sys, time
from loadplanner.ui import app
from loadplanner.ui.editor.floor_plan import FloorPlan
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

def shown():
    print(time.process_time(), flush=True)
    QApplication.exit()

def paint(view, event, paint=FloorPlan.paintEvent):
    paint(view, event)
    if view.shown.any():
        QTimer.singleShot(0, shown)

FloorPlan.paintEvent = paint
app.run(sys.argv[1])
"""


class Figure(NamedTuple):
    name: str
    seconds: list[float]
    target: float | None = None

    @property
    def met(self) -> bool:
        return self.target is None or median(self.seconds) <= self.target

    def row(self) -> str:
        target = "" if self.target is None else f"{1000 * self.target:,.0f}"
        verdict = "" if self.target is None else "yes" if self.met else "NO"
        times = (f"{1000 * seconds:,.1f}" for seconds in (median(self.seconds), max(self.seconds)))
        return f"| {' | '.join([self.name, *times, target, verdict])} |"


def trial_plan(loads: int) -> tuple[Job, Plan]:
    """Trailers of 2,000 boxes for four stops, with crush limits and axles, in layers laid crosswise like bricks."""
    pieces = []
    for bay in range(10):
        for layer in range(10):
            along, across = (30, 48) if layer % 2 else (24, 60)
            for x in range(0, 120, along):
                for y in range(0, 240, across):
                    name = f"S{4 - bay * 4 // 10}-{'AB'[layer % 2]}"
                    at, size = ((120 * bay + x) * CM, y * CM, 24 * layer * CM), (along * CM, across * CM, 24 * CM)
                    pieces.append(Piece(at, size, name))
    sizes = {piece.item or "": piece.size for piece in pieces}
    items = tuple(
        Item(
            name,
            *size,
            8 * KG,
            loads * sum(piece.item == name for piece in pieces),
            customer=name[:2],
            max_load=75 * KG,
        )
        for name, size in sizes.items()
    )
    axles = Axles(120 * CM, 950 * CM, 12_000 * KG, 24_000 * KG)
    trailer = Vehicle("Trailer", 1360 * CM, 245 * CM, 270 * CM, 24_000 * KG, axles=axles)
    job = Job(customers=tuple(Customer(f"S{stop}", stop) for stop in range(1, 5)), items=items, vehicles=(trailer,))
    assert len(pieces) == PIECES_A_LOAD
    return job, priced(job, Plan(loads=tuple(Load("Trailer", tuple(pieces)) for _ in range(loads))))


def timed(work: Callable[[], object], clock: Callable[[], float]) -> float:
    start = clock()
    work()
    return clock() - start


def checks(repeats: int, clock: Callable[[], float]) -> Iterator[Figure]:
    job, plan = trial_plan(1)
    assert not check(job, plan)
    random, lifts, drags, drops = Random(0), [], [], []
    for _ in range(repeats):
        start = clock()
        hand = moves.lift(job, plan, 0, [random.randrange(10) * 200 + random.randrange(180, 200)])
        live = LiveCheck(hand)
        live.faults(hand.pieces)
        lifts.append(clock() - start)
        for _ in range(20):
            shift = random.randrange(1300 * CM) - hand.pieces[0].at[0], random.randrange(-100 * CM, 100 * CM), 0
            start = clock()
            placed = hand.aimed(shift, 10 * CM)
            live.faults(placed)
            drags.append(clock() - start)
        start = clock()
        check(job, priced(job, moves.drop(plan, 0, hand, placed).plan))
        drops.append(clock() - start)
    yield Figure("Picking a piece up", lifts)
    yield Figure("Snap, land and check during a drag", drags, 0.008)
    yield Figure("Drop and full check", drops, 0.1)


def in_window(folder: Path, repeats: int, loads: int, clock: Callable[[], float]) -> Iterator[Figure]:
    window = MainWindow(Settings())
    window.resize(1366, 768)
    window.filing.begin(*trial_plan(1))
    window.show()
    QTest.qWaitForWindowExposed(window)

    def drawn(work: Callable[[], object]) -> None:
        work()
        QApplication.processEvents()
        QApplication.processEvents()

    if view := window.tabs.editor.solid_view:

        def orbit() -> None:
            view.swing(QPointF(9, 0), pan=False)
            view.repaint()

        drawn(orbit)
        frames = [timed(orbit, clock) for _ in range(10 * repeats)]
        yield Figure(f"A frame of orbiting ({1 / median(frames):.0f} a second)", frames, 1 / 30)

    def open_and_wait() -> None:
        window.exchange.open(folder / "large.loadplan")
        while len((window.document.plan or Plan()).loads) < loads:
            QTest.qWait(5)

    save_job_file(folder / "large.loadplan", *trial_plan(loads))
    yield Figure(f"Opening {loads * PIECES_A_LOAD:,} pieces", [timed(partial(drawn, open_and_wait), clock)])
    tabs = [partial(window.tabs.show_load, (tab + 1) % loads) for tab in range(2 * repeats)]
    yield Figure("Switching tabs at once, while it is checked", [timed(partial(drawn, tab), clock) for tab in tabs])
    while window.document.checking:
        QTest.qWait(20)
    yield Figure("Switching tabs afterwards", [timed(partial(drawn, tab), clock) for tab in tabs], 0.2)
    window.close()


def launch(folder: Path, cpu: bool) -> Figure:
    save_job_file(folder / "one.loadplan", *trial_plan(1))
    start = time.perf_counter()
    with subprocess.Popen([sys.executable, "-c", _LAUNCH, folder / "one.loadplan"], stdout=subprocess.PIPE) as child:
        assert child.stdout
        used = float(child.stdout.readline())
        return Figure("From launch to a saved plan on screen", [used if cpu else time.perf_counter() - start], 3.0)


def main() -> int:
    parser = argparse.ArgumentParser("python -m benchmarks.editor", description=__doc__)
    parser.add_argument("--repeats", type=int, default=10, help="drags; frames and tab switches follow from it (10)")
    parser.add_argument("--loads", type=int, default=50, help="vehicles of 2,000 pieces in the large plan (50)")
    parser.add_argument("--cpu", action="store_true", help="count this process's CPU time, on a busy machine")
    options = parser.parse_args()
    clock = time.process_time if options.cpu else time.perf_counter
    with tempfile.TemporaryDirectory() as scratch:
        # The user's own settings, recent files and autosaves stay out of it.
        for name in (
            "XDG_CONFIG_HOME",
            "XDG_DATA_HOME",
            "XDG_STATE_HOME",
            "WIN_PD_OVERRIDE_APPDATA",
            "WIN_PD_OVERRIDE_LOCAL_APPDATA",
        ):
            os.environ[name] = scratch
        prepare_opengl()
        use_theme(QApplication([]), "light")
        folder = Path(scratch)
        figures = [
            launch(folder, options.cpu),
            *checks(options.repeats, clock),
            *in_window(folder, options.repeats, options.loads, clock),
        ]
        tasks.shut_down()
    print(f"With {PIECES_A_LOAD:,} pieces in a vehicle.\n")
    print("| | Median ms | Worst ms | Target ms | Met |\n|---|--:|--:|--:|---|")
    print("\n".join(figure.row() for figure in figures))
    return int(not all(figure.met for figure in figures))


if __name__ == "__main__":
    sys.exit(main())
