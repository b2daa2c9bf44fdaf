"""A long random run of edits in the window, watching its memory. Needs Linux with glibc, and a screen, or xvfb-run.

Exit status 1 means that an edit raised an error or lost a piece, or that memory kept growing.
"""

import argparse
import contextlib
import ctypes
import gc
import os
import re
import sys
import tempfile
import traceback
from collections.abc import Callable
from dataclasses import replace
from itertools import combinations
from pathlib import Path
from random import Random
from statistics import median
from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QPixmapCache
from PySide6.QtWidgets import QApplication

from loadplanner.bundled import resource
from loadplanner.editing.edit import RefusedError
from loadplanner.editing.reconcile import reconciled
from loadplanner.files.jobfile import read_job_file
from loadplanner.planning.solve import solve
from loadplanner.ui import tasks
from loadplanner.ui.app import tune_interpreter
from loadplanner.ui.courier import PAGES as CARTON_PAGES
from loadplanner.ui.courier.commands import Target
from loadplanner.ui.courier.page import CartonsPage
from loadplanner.ui.editor.opengl import prepare_opengl
from loadplanner.ui.settings import Settings
from loadplanner.ui.theme import use_theme
from loadplanner.ui.window import MainWindow

# The most growth an edit that counts as flat.
_FLAT = {"heap": ("kB of heap", 2.0), "blocks": ("Python blocks", 5.0), "qt_objects": ("Qt objects", 0.01)}
_EDITS_UNTIL_RESTORED = 60
_LEAST_EDITS = 4 * _EDITS_UNTIL_RESTORED
_EDITS_TO_JUDGE = 900
_USER_FOLDERS = ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME")


class Supervisor:
    """Edits at random, through the commands that the window's own controls call."""

    def __init__(self, window: MainWindow, seed: int) -> None:
        self.window, self.document, self.chance = window, window.document, Random(seed)
        self._start = self.document.job, self.document.plan
        commands, pick = window.tabs.editor.commands, self.chance.choice
        self._on_pieces: dict[str, Callable[[], object]] = {
            "turn": commands.turn,
            "tip": commands.tip,
            "nudge": lambda: commands.nudge(pick((0, 1, 2)), pick((-10, -1, 1, 10))),
            "push": lambda: commands.push(pick((0, 1)), pick((-1, 1))),
            "unload": lambda: commands.unload(pick((False, True))),
            "lock": lambda: commands.lock(pick((False, False, True))),
            "send": lambda: commands.send(pick([*range(self._loads), *self.document.job.vehicle_by_id])),
            "drop on a tab": self._drop_on_tab,
            "load from the dock": self._load,
            "change the vehicle": lambda: commands.change_vehicle(pick(list(self.document.job.vehicle_by_id))),
            "remove the vehicle": commands.remove_vehicle,
        }
        self._others: dict[str, Callable[[], object]] = {
            "undo": self.document.undo_stack.undo,
            "redo": self.document.undo_stack.redo,
            "next tab": lambda: window.tabs.step(pick((-1, 1))),
            "show a page": lambda: window.tabs.show_page(pick([None, *window.tabs.pages()])),
            "change a quantity": self._change_quantity,
            "move parcel goods": self._move_parcels,
        }

    @property
    def _loads(self) -> int:
        return len(self.document.plan.loads) if self.document.plan else 0

    def edit(self, number: int) -> str:
        """Makes one edit and names it. The first plan comes back now and then, so that the work stays alike."""
        if number % _EDITS_UNTIL_RESTORED == 0:
            self.document.apply("Start again", self._start[1], self._start[0])
            return "start again"
        name = self.chance.choice([*(self._on_pieces if self._loads else ()), *self._others])
        if name in self._on_pieces:
            self.window.tabs.show_load(self.chance.randrange(self._loads))
            count = len(self.document.load.pieces) if self.document.load else 0
            self.document.select(self.chance.sample(range(count), min(count, self.chance.choice((1, 1, 3)))))
        (self._on_pieces | self._others)[name]()
        return name

    def _drop_on_tab(self) -> None:
        if drops := [page.drop for page in self.window.tabs.pages() if page.drop]:
            with contextlib.suppress(RefusedError):
                self.chance.choice(drops)(self.document, ())

    def _load(self) -> None:
        if self.document.plan and self.document.plan.left:
            self.window.tabs.editor.commands.load_one(self.chance.choice(self.document.plan.left))

    def _change_quantity(self) -> None:
        job, plan = self.document.job, self.document.plan
        items = list(job.items)
        row = self.chance.randrange(len(items))
        items[row] = replace(items[row], quantity=max(0, items[row].quantity + self.chance.choice((-2, -1, 1, 2))))
        changed = replace(job, items=tuple(items))
        self.document.apply("Change a quantity", plan and reconciled(job, changed, plan), changed)

    def _move_parcels(self) -> None:
        if self.document.plan and (cartons := len(self.document.plan.cartons)):
            self.window.tabs.show_page(CARTON_PAGES[0])
            if page := self.window.findChild(CartonsPage):
                page.table.selectRow(self.chance.randrange(cartons))
                page.panel.goods.setCurrentRow(0)
                targets: list[Target] = ["new", "best", "dock", self.chance.randrange(cartons)]
                page.move_goods(self.chance.choice(targets))


class Sample(NamedTuple):
    """`heap` is the kilobytes in use by Qt, OpenGL, arrays and large objects; `blocks` counts Python's small ones."""

    edits: int
    resident: float
    heap: float
    blocks: int
    qt_objects: int


def run(window: MainWindow, edits: int, seed: int) -> tuple[list[str], list[Sample]]:
    """The faults, and a sample each time that the first plan is back."""
    supervisor = Supervisor(window, seed)
    faults: dict[str, str] = {}
    samples = []
    number = 0

    def note(_kind: object, error: BaseException, _trace: object) -> None:
        place = traceback.extract_tb(error.__traceback__)[-1]
        where = f"{'/'.join(Path(place.filename).parts[-3:])}:{place.lineno}"
        faults.setdefault(where, f"edit {number}: {error!r} at {where}")

    # Qt hands the errors of slots and painters to this hook.
    hook, sys.excepthook = sys.excepthook, note
    for number in range(1, edits + 1):
        try:
            name = supervisor.edit(number)
        except Exception as error:
            note(None, error, None)
            continue
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        for lost in (each for each in window.document.violations if each.rule in ("count", "unknown")):
            faults.setdefault("count", f"edit {number} ({name}): {lost}")
        if number % _EDITS_UNTIL_RESTORED == 0:
            _settle(window)
            samples.append(
                Sample(number, _resident(), _heap(), sys.getallocatedblocks(), len(window.findChildren(QObject)))
            )
    sys.excepthook = hook
    return list(faults.values()), samples


def _settle(window: MainWindow) -> None:
    """Every sample is taken with the same things drawn, and without Qt's pixmap cache, which fills up to a limit."""
    window.tabs.show_load(0)
    window.document.select(())
    for page in (*window.tabs.pages(), None):
        window.tabs.show_page(page)
        QApplication.processEvents()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    QPixmapCache.clear()
    gc.collect()


def growth(samples: list[Sample], measure: str) -> float:
    """The median rise an edit between any two samples of the second half, by when every cache should be full."""
    pairs = combinations(samples[len(samples) // 2 :], 2)
    return float(median((getattr(b, measure) - getattr(a, measure)) / (b.edits - a.edits) for a, b in pairs))


def _resident() -> float:
    held = re.search(r"VmRSS:\s*(\d+) kB", Path("/proc/self/status").read_text())
    return float(held[1]) if held else 0.0


def _heap() -> float:
    """The resident size also counts freed memory, and moves in steps too large for a short run."""

    class Counts(ctypes.Structure):
        _fields_ = (("sizes", ctypes.c_size_t * 10),)

    mallinfo = ctypes.CDLL(None).mallinfo2
    mallinfo.restype = Counts
    _, _, _, _, mapped, _, _, allocated, _, _ = mallinfo().sizes
    return float(mapped + allocated) / 1024


def main() -> int:
    example = resource("examples", "mixed-day.loadplan")
    parser = argparse.ArgumentParser("python -m benchmarks.edit_soak", description=__doc__)
    parser.add_argument("job", nargs="?", default=str(example), help="a job file, planned or not (the mixed day)")
    parser.add_argument("--edits", type=int, default=1500, help=f"how many, at least {_LEAST_EDITS} (1500)")
    parser.add_argument("--undo", type=int, default=20, help="undo steps kept, few so that the history fills soon (20)")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    job, plan = read_job_file(options.job)
    plan = plan or solve(job, steps=500, threads=1)
    edits = max(options.edits, _LEAST_EDITS)
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.update(dict.fromkeys(_USER_FOLDERS, scratch))
        tune_interpreter()
        prepare_opengl()
        use_theme(QApplication([]), "light")
        window = MainWindow(Settings())
        window.document.undo_stack.setUndoLimit(options.undo)
        window.filing.begin(job, plan)
        window.show()
        faults, samples = run(window, edits, options.seed)
        window.document.undo_stack.setClean()
        window.close()
        tasks.shut_down()
    print("| Edits | Resident MB | Heap in use MB | Python blocks | Qt objects |\n|--:|--:|--:|--:|--:|")
    for each in samples:
        megabytes = f"{each.resident / 1024:,.1f} | {each.heap / 1024:,.2f}"
        print(f"| {each.edits:,} | {megabytes} | {each.blocks:,} | {each.qt_objects:,} |")
    print()
    for measure, (words, limit) in _FLAT.items():
        print(f"Growth an edit over the second half: {growth(samples, measure):.2f} {words} (limit {limit:g}).")
    if edits < max(_EDITS_TO_JUDGE, 8 * options.undo):
        print("The run was too short to fill the caches and the undo history, so that is not judged.")
    elif any(growth(samples, measure) > limit for measure, (_, limit) in _FLAT.items()):
        faults.append("Memory is not flat.")
    print("\n".join(faults) or "No fault.")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
