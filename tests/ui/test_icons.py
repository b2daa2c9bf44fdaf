import re
from pathlib import Path

import loadplanner
from loadplanner.ui.icons import MarkedLabel

# Dingbats, and the small triangles and the warning sign, which the fonts of Windows do not all have.
UNSAFE = re.compile("[\u2700-\u27bf▾▸▴◂⚠]")


def test_the_window_writes_no_sign_that_depends_on_the_font():
    sources = (Path(loadplanner.__file__).parent / "ui").rglob("*.py")
    assert {path.name: signs for path in sources if (signs := UNSAFE.findall(path.read_text("utf-8")))} == {}


def test_a_mark_is_drawn_before_the_text(qtbot):
    label = MarkedLabel()
    qtbot.addWidget(label)
    label.resize(100, 30)
    blank = label.grab().toImage()
    label.set_mark("good")
    assert label.grab().toImage() != blank
    assert label.indent() > 0
