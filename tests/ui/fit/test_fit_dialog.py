import subprocess
import sys

import pytest
from PySide6.QtCore import Qt

from loadplanner.advice.fit.blank import blank_job
from loadplanner.model.job import Job
from loadplanner.model.quantities import METRIC
from loadplanner.ui.fit.dialog import LOOSE, ON_PALLETS, FitDialog
from loadplanner.ui.fit.goods_form import DRUM, SET
from tests.builders import cm


@pytest.fixture
def dialog(qtbot):
    dialog = FitDialog(blank_job(METRIC, Job(), ["20GP"]))
    qtbot.addWidget(dialog)
    return dialog


def type_in(dialog, row=0, **texts):
    for name, text in texts.items():
        dialog.form.rows[row][name].setText(text)


def test_one_click_turns_an_answer_into_a_planned_job(qtbot, window, in_dialog):
    def ask(dialog):
        type_in(dialog, length="52", width="36", height="0.25 m", weight="5.8")
        qtbot.waitUntil(lambda: ("20GP", ON_PALLETS) in dialog.answers)
        assert (dialog.list.topLevelItem(0).text(LOOSE), dialog.figure.text()) == ("639", "20GP: 639 pieces")
        type_in(dialog, height="")
        assert (dialog.list.topLevelItem(0).text(LOOSE), dialog.make.isEnabled()) == ("", False)
        type_in(dialog, height="25")
        qtbot.waitUntil(dialog.make.isEnabled)
        qtbot.mouseClick(dialog.make, Qt.MouseButton.LeftButton)

    in_dialog(ask)
    window.welcome.fit.click()
    document = window.document
    assert (document.job.items[0].quantity, len(document.load.pieces), document.violations) == (639, 639, [])


def test_a_bad_size_is_named(dialog):
    type_in(dialog, length="52", width="3o", height="25")
    assert dialog.status.text().startswith("Width: ")


def test_a_drum_needs_only_its_diameter_and_height(dialog):
    dialog.form.kinds.setCurrentIndex(DRUM)
    type_in(dialog, length="60", height="90")
    (drum,) = dialog.form.items()
    assert (drum.shape, drum.size) == ("cylinder", cm(60, 60, 90))


def test_a_set_waits_for_a_part_that_is_half_typed(dialog):
    dialog.form.kinds.setCurrentIndex(SET)
    type_in(dialog, length="168", width="98", height="14")
    type_in(dialog, 1, length="55", per_set="4")
    assert dialog.form.items() == ()
    type_in(dialog, 1, width="48", height="46")
    assert [(each.set, each.per_set) for each in dialog.form.items()] == [("Set", 1), ("Set", 4)]


def test_the_dialog_loads_no_compiler_or_solver():
    code = "import sys, loadplanner.ui.fit.dialog; sys.exit(bool({'numba', 'mip'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
