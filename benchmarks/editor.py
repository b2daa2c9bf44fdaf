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
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from itertools import pairwise
from pathlib import Path
from random import Random
from statistics import median
from typing import NamedTuple

from PySide6.QtCore import QEventLoop, QPointF, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from loadplanner.bundled import resource
from loadplanner.editing import moves
from loadplanner.editing.live import LiveCheck
from loadplanner.files.jobfile import save_job_file
from loadplanner.model.customers import Customer
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.plan import Load, Piece, Plan
from loadplanner.model.practice import GOOD_PRACTICE
from loadplanner.model.prices import priced
from loadplanner.model.quantities import CM, KG
from loadplanner.model.vehicles import Axles, Vehicle
from loadplanner.planning.tasks import compile_kernels
from loadplanner.planning.worker import Call, Worker
from loadplanner.rules.check import check
from loadplanner.ui import tasks
from loadplanner.ui.app import tune_interpreter
from loadplanner.ui.editor.opengl import prepare_opengl
from loadplanner.ui.settings import Settings
from loadplanner.ui.tables.changes import change_job
from loadplanner.ui.theme import use_theme
from loadplanner.ui.window import MainWindow

Clock = Callable[[], float]

PIECES_A_LOAD = 2000
EXAMPLE = resource("examples", "mixed-day.loadplan")
_STREAM_SECONDS = 10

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

# Runs the real start-up, presses Plan, and reports when a plan is there.
_FIRST_PLAN = """
import sys
from loadplanner.ui import app
from PySide6.QtWidgets import QApplication

def plan_at_once(window, path, begin=app._begin):
    def report():
        if search.found and window.isVisible():
            search.ticked.disconnect(report)
            print(search.elapsed, flush=True)
            search.stop()
            window.document.undo_stack.setClean()
            window.close()

    begin(window, path)
    search = window.planner.search
    search.ticked.connect(report)
    search.failed.connect(lambda: QApplication.exit(1))
    window.planner.plan()

app._begin = plan_at_once
sys.exit(app.run(sys.argv[1]))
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
    """Trailers of 2,000 boxes for four stops, under good practice, in layers laid crosswise like bricks."""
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
    trailer = Vehicle("Trailer", 1360 * CM, 245 * CM, 270 * CM, 24_000 * KG, axles=axles, line_load=3000 * KG)
    job = Job(customers=tuple(Customer(f"S{stop}", stop) for stop in range(1, 5)), items=items, vehicles=(trailer,))
    # The bricks are laid bay by bay, so a loader reaches over all of one.
    job = replace(job, rules=replace(GOOD_PRACTICE, reach=120 * CM))
    assert len(pieces) == PIECES_A_LOAD
    return job, priced(job, Plan(loads=tuple(Load("Trailer", tuple(pieces)) for _ in range(loads))))


def timed(work: Callable[[], object], clock: Clock) -> float:
    start = clock()
    work()
    return clock() - start


def checks(repeats: int, clock: Clock) -> Iterator[Figure]:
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


def drawn(work: Callable[[], object]) -> None:
    work()
    QApplication.processEvents()
    QApplication.processEvents()


def wait_until(done: Callable[[], object]) -> None:
    while not done():
        # QTest.qWait would keep the interpreter lock from the other threads.
        loop = QEventLoop()
        QTimer.singleShot(5, loop.quit)
        loop.exec()


@contextmanager
def pauses(clock: Clock) -> Iterator[list[float]]:
    """Afterwards, the list holds the longest time for which the window did not answer."""
    beats, longest = [clock()], list[float]()
    heart = QTimer(interval=5)
    heart.timeout.connect(lambda: beats.append(clock()))
    heart.start()
    yield longest
    heart.stop()
    longest.append(max(later - earlier for earlier, later in pairwise([*beats, clock()])))


def orbiting(window: MainWindow, repeats: int, clock: Clock) -> Iterator[Figure]:
    window.filing.begin(*trial_plan(1))
    if view := window.tabs.editor.solid_view:
        swaps = list[None]()
        view.frameSwapped.connect(lambda: swaps.append(None))

        def orbit() -> None:
            # Qt skips a repaint that comes too soon, so only a frame that reached the screen counts.
            swaps.clear()
            view.swing(QPointF(9, 0), pan=False)
            while not swaps:
                QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)

        drawn(orbit)
        frames = [timed(orbit, clock) for _ in range(10 * repeats)]
        yield Figure(f"A frame of orbiting ({len(frames) / sum(frames):.0f} a second)", frames, 1 / 30)


def large_plan(window: MainWindow, path: Path, repeats: int, clock: Clock) -> Iterator[Figure]:
    document = window.document
    with pauses(clock) as longest:
        opening = timed(partial(drawn, partial(window.exchange.open, path)), clock)
    loads = document.plan.loads if document.plan else ()
    yield Figure(f"Opening {sum(len(load.pieces) for load in loads):,} pieces", [opening])
    yield Figure("The longest pause meanwhile", longest, 0.5)
    tabs = [partial(drawn, partial(window.tabs.show_load, (tab + 1) % len(loads))) for tab in range(2 * repeats)]
    yield Figure("Switching tabs at once, while it is checked", [timed(tab, clock) for tab in tabs], 0.2)
    wait_until(lambda: not document.checking)
    yield Figure("Switching tabs afterwards", [timed(tab, clock) for tab in tabs], 0.2)

    def order_one_more() -> None:
        first, *others = document.job.items
        change_job(document, "", replace(document.job, items=(replace(first, quantity=first.quantity + 1), *others)))

    yield Figure("Changing a quantity", [timed(partial(drawn, order_one_more), clock) for _ in range(3)], 0.2)
    wait_until(lambda: not document.checking)


def searching(window: MainWindow, plans: int, clock: Clock) -> Iterator[Figure]:
    """Plans the window's job anew, and stops after that many plans or some seconds after the first."""
    search, shown = window.planner.search, list[None]()
    window.document.changed.connect(lambda: shown.append(None))
    with pauses(clock) as longest:
        search.plan("", 600)
        wait_until(lambda: search.found or not search.running)
        enough = search.elapsed + _STREAM_SECONDS
        wait_until(lambda: len(shown) >= plans or search.elapsed > enough or not search.running)
    yield Figure("The longest pause while its plans stream in", longest, 0.3)
    yield Figure("Stopping that search", [timed(search.stop, clock)], 0.2)


def stopping(window: MainWindow, clock: Clock) -> Figure:
    search, times = window.planner.search, []
    window.exchange.open_example(EXAMPLE)
    for _ in range(3):
        search.plan("", 600)
        wait_until(lambda: search.found or not search.running)
        times.append(timed(partial(drawn, search.stop), clock))
    return Figure("Stopping a search of the mixed day", times, 0.2)


def in_window(path: Path, repeats: int, clock: Clock) -> Iterator[Figure]:
    window = MainWindow(Settings())
    window.resize(1366, 768)
    window.show()
    QTest.qWaitForWindowExposed(window)
    yield from orbiting(window, repeats, clock)
    yield from large_plan(window, path, repeats, clock)
    yield from searching(window, 5, clock)
    window.document.undo_stack.setClean()
    yield stopping(window, clock)
    window.document.undo_stack.setClean()
    window.close()


def launch(folder: Path, cpu: bool) -> Figure:
    save_job_file(folder / "one.loadplan", *trial_plan(1))
    start = time.perf_counter()
    with subprocess.Popen([sys.executable, "-c", _LAUNCH, folder / "one.loadplan"], stdout=subprocess.PIPE) as child:
        assert child.stdout
        used = float(child.stdout.readline())
        return Figure("From launch to a saved plan on screen", [used if cpu else time.perf_counter() - start], 3.0)


def first_plan(kind: str, cache: dict[str, str]) -> Figure:
    """Plan is pressed the moment that the window opens, when no worker is ready yet. Always by the wall clock."""
    command = [sys.executable, "-c", _FIRST_PLAN, str(EXAMPLE)]
    waited = subprocess.run(command, env=os.environ | cache, stdout=subprocess.PIPE, check=True).stdout
    return Figure(f"From Plan to the first plan in the window, {kind} kernel cache", [float(waited)], 5.0)


def fill_cache() -> None:
    worker = Worker()
    list(worker.run(Call(compile_kernels)))
    worker.close()


def first_plans(folder: Path) -> Iterator[Figure]:
    yield first_plan("cold", {"LOADPLANNER_CACHE": str(folder / "cache")})
    yield first_plan("warm", {})


def main() -> int:
    parser = argparse.ArgumentParser("python -m benchmarks.editor", description=__doc__)
    parser.add_argument("--repeats", type=int, default=10, help="drags; frames and tab switches follow from it (10)")
    parser.add_argument("--loads", type=int, default=50, help="vehicles of 2,000 pieces in the large plan (50)")
    parser.add_argument("--large", type=Path, help="a saved plan to take as the large one")
    parser.add_argument("--no-first-plan", action="store_true", help="leave out the first plan, cold and warm")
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
        tune_interpreter()
        prepare_opengl()
        use_theme(QApplication([]), "light")
        folder = Path(scratch)
        large = options.large or folder / "large.loadplan"
        if not options.large:
            save_job_file(large, *trial_plan(options.loads))
        fill_cache()
        figures = [
            launch(folder, options.cpu),
            *(() if options.no_first_plan else first_plans(folder)),
            *checks(options.repeats, clock),
            *in_window(large, options.repeats, clock),
        ]
        tasks.shut_down()
    print(f"With {PIECES_A_LOAD:,} pieces in a vehicle.\n")
    print("| | Median ms | Worst ms | Target ms | Met |\n|---|--:|--:|--:|---|")
    print("\n".join(figure.row() for figure in figures))
    return int(not all(figure.met for figure in figures))


if __name__ == "__main__":
    sys.exit(main())
