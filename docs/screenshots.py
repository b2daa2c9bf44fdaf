"""Retakes the screenshots of the guide and the README.

xvfb-run -a -s "-screen 0 1366x768x24" python docs/screenshots.py
"""

import os
import tempfile
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QCursor, QImage, QPainter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from loadplanner.advice.fit.blank import blank_job
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.model.quantities import METRIC
from loadplanner.planning.solve import solve
from loadplanner.sheets.contents import compose
from loadplanner.sheets.options import Options, Selection
from loadplanner.ui import tasks
from loadplanner.ui.editor.opengl import prepare_opengl
from loadplanner.ui.fit.dialog import FitDialog
from loadplanner.ui.fleets import FLEETS, FleetsPage
from loadplanner.ui.settings import Settings
from loadplanner.ui.tables.chooser import Chooser
from loadplanner.ui.theme import use_theme
from loadplanner.ui.welcome import examples
from loadplanner.ui.window import MainWindow

IMAGES = Path(__file__).parent / "images"
SEARCH_SECONDS = 10
PAPER_ZOOM = 1.1


def take(name: str, widget: QWidget) -> None:
    QTest.qWait(500)
    widget.screen().grabWindow(widget.winId()).save(str(IMAGES / f"{name}.png"))


def example(stem: str) -> Job:
    return next(job for path, job in examples().items() if path.stem == stem)


def planned(job: Job) -> tuple[Job, Plan]:
    return job, solve(job, seconds=SEARCH_SECONDS)


def take_vehicles(window: MainWindow) -> None:
    chooser = Chooser(window, Job(), "vehicles", Job(), ["20GP", "40HC"])
    chooser.confirm.setText("Plan with these")
    chooser.show()
    take("vehicles", chooser)
    chooser.reject()


def take_fit(window: MainWindow) -> None:
    dialog = FitDialog(blank_job(METRIC, Job()), window)
    for name, text in (("length", "52"), ("width", "36"), ("height", "25"), ("weight", "5.8")):
        dialog.form.rows[0][name].setText(text)
    dialog.show()
    while not dialog.answers or dialog.task.running:
        QTest.qWait(200)
    take("how-many-fit", dialog)
    dialog.reject()


def take_fleets(window: MainWindow) -> None:
    window.tabs.show_page(FLEETS)
    page = window.findChild(FleetsPage)
    while page and (page.fleet_task.running or page.room_task.running):
        QTest.qWait(200)
    take("fleets", window)


def take_problem(window: MainWindow) -> None:
    """The last piece of a truck, pushed into the one before it."""
    job, plan = planned(example("three-stops"))
    *others, before, last = plan.loads[0].pieces
    pushed = replace(last, at=(before.at[0] + before.size[0] // 2, *before.at[1:]))
    window.filing.begin(job, plan)
    broken = replace(plan.loads[0], pieces=(*others, before, pushed))
    window.document.apply("Move", replace(plan, loads=(broken, *plan.loads[1:])))
    window.tabs.show_load(0)
    window.set_theme("dark")
    take("problem", window)
    window.set_theme("light")


def take_tables(window: MainWindow) -> None:
    window.filing.begin(example("appliances"))
    texts = ["TV-550", "Television", "24", "140", "18", "8o", "19"]
    window.tables.sections["items"].model.type_in({(7, place): text for place, text in enumerate(texts)}, "Paste")
    window.resize(1366, 460)
    take("tables", window)


def take_sheets(job: Job, plan: Plan) -> None:
    """The first vehicle's first page, a page of its steps, and its securing page."""
    book = compose(job, plan, Options(reader="loader", only=Selection.of_load(plan, 0)))
    width, height = book.size.toTuple()
    picture = QImage(
        round(PAPER_ZOOM * (3 * width + 40)), round(PAPER_ZOOM * (height + 20)), QImage.Format.Format_RGB32
    )
    picture.fill(QColor("#D5DAE1"))
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(PAPER_ZOOM, PAPER_ZOOM)
        painter.translate(10, 10)
        for page in (
            book.pages[0],
            book.pages[2],
            next(page for page in book.pages if page.title != book.pages[0].title),
        ):
            painter.fillRect(QRectF(0, 0, width, height), QColor("white"))
            page.paint(painter)
            painter.translate(width + 10, 0)
    picture.save(str(IMAGES / "load-sheets.png"))


def take_cartons(window: MainWindow) -> None:
    window.filing.begin(*planned(example("courier-cartons")))
    take("courier-cartons", window)


def main() -> None:
    prepare_opengl()
    app = QApplication([])
    QCursor.setPos(1365, 767)
    use_theme(app, "light")
    IMAGES.mkdir(exist_ok=True)
    window = MainWindow(Settings())
    window.showNormal()
    window.setGeometry(0, 0, 1366, 768)
    take("welcome", window)
    take_vehicles(window)
    take_fit(window)
    appliances = planned(example("appliances"))
    take_sheets(*appliances)
    window.filing.begin(*appliances)
    take("window", window)
    take_fleets(window)
    take_cartons(window)
    take_problem(window)
    take_tables(window)
    window.document.undo_stack.setClean()
    window.close()
    tasks.shut_down()


if __name__ == "__main__":
    # Empty user folders keep the real recent files and settings out of the pictures, and untouched.
    with tempfile.TemporaryDirectory() as home:
        folders = ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "WIN_PD_OVERRIDE_LOCAL_APPDATA")
        os.environ.update(dict.fromkeys(folders, home))
        main()
