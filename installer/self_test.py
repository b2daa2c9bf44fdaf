"""The part of the smoke test that has to run inside the frozen app: CBC in a worker, the 3D view, and printing."""

import sys
import traceback

from PySide6.QtCore import QTimer
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from loadplanner.bundled import resource
from loadplanner.planning.worker import Call, Worker
from loadplanner.ui.app import run
from loadplanner.ui.editor.opengl import prepare_opengl, uses_fallback_renderer
from loadplanner.ui.printing.dialog import PrintDialog
from loadplanner.ui.window import MainWindow

_PAUSE_MS = 3000
_TRIES = 40
# The walls and the background alone are nearly grey; the goods are not.
_LEAST_COLOURED = 0.02


def self_test(plan: str, pdf: str, views: str) -> int:
    """Opens `plan` as a double click would. Unless `views` is "flat", the 3D view has to draw."""
    prepare_opengl()
    app = QApplication(["loadplanner"])

    def await_plan(tries: int) -> None:
        window = next(each for each in app.topLevelWidgets() if isinstance(each, MainWindow))
        if window.document.plan or not tries:
            QTimer.singleShot(_PAUSE_MS, lambda: inspect(window))
        else:
            QTimer.singleShot(_PAUSE_MS, lambda: await_plan(tries - 1))

    def inspect(window: MainWindow) -> None:
        try:
            faults = _faults(window, pdf, views) if window.document.plan else ["The plan did not open."]
        except Exception:
            faults = [traceback.format_exc()]
        print(*faults, sep="\n", end="\n" if faults else "", file=sys.stderr)
        app.exit(bool(faults))

    QTimer.singleShot(0, lambda: await_plan(_TRIES))
    return run(plan)


def cheapest_mix() -> float | None:
    """Room for 100 from vehicles of 33 at 15 and of 76 at 26: one of each, for 41."""
    from loadplanner.packing.cbc import new_model

    model = new_model()
    small, large = model.add_var(var_type="I", obj=15), model.add_var(var_type="I", obj=26)
    model.add_constr(33 * small + 76 * large >= 100)
    model.optimize()
    return model.objective_value


def _faults(window: MainWindow, pdf: str, views: str) -> list[str]:
    worker = Worker()
    try:
        costs = list(worker.run(Call(cheapest_mix)))
    finally:
        worker.close()
    checks = {
        "CBC gave a wrong answer.": costs == [41],
        "The 3D view shows no goods.": views == "flat" or _shows_goods(window),
        "Qt did not fall back on its own renderer.": views != "fallback" or uses_fallback_renderer(),
        "The print preview saved nothing.": PrintDialog(window.document, window).save_pdf(pdf),
        "The window has no icon.": not window.windowIcon().pixmap(32).isNull(),
        "The manual is missing.": resource("docs", "load-sheets.md").is_file(),
    }
    return [fault for fault, passed in checks.items() if not passed]


def _shows_goods(window: MainWindow) -> bool:
    from loadplanner.ui.editor.solid_view import SolidView

    view = window.findChild(SolidView)
    image: QImage = view.grabFramebuffer() if view else QImage()
    dots = [image.pixelColor(x, y) for x in range(0, image.width(), 5) for y in range(0, image.height(), 5)]
    return sum(dot.saturation() > 60 for dot in dots) > _LEAST_COLOURED * len(dots)
