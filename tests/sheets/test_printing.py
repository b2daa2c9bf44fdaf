import os
import shutil
import subprocess
import sys

import pytest

from loadplanner.model.errors import InputError
from loadplanner.sheets.contents import compose
from loadplanner.sheets.printing import Options, save_pdf, write_pdf
from tests.sheets.pages import walls

pytestmark = pytest.mark.usefixtures("qapp")


@pytest.mark.parametrize(("paper", "box"), [("A4", b"595.0"), ("Letter", b"612.0")])
def test_the_pdf_has_the_chosen_paper(tmp_path, paper, box):
    write_pdf(tmp_path / "sheets.pdf", *walls(), Options(paper=paper))
    assert b"/MediaBox [0 0 " + box in (tmp_path / "sheets.pdf").read_bytes()


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler")
@pytest.mark.parametrize("name", ["=1+1", "<b>x</b>", "R&D {0} %1", "office file", "电热水壶"])
def test_names_are_in_the_pdf_as_typed(tmp_path, name):
    if write_pdf(tmp_path / "sheets.pdf", *walls(name=name)):
        pytest.skip("No font has these characters.")
    assert name in subprocess.check_output(["pdftotext", "-raw", tmp_path / "sheets.pdf", "-"]).decode()


def test_printing_needs_no_display(tmp_path, pytestconfig):
    script = (
        "import sys; from tests.sheets.pages import walls; from loadplanner.sheets.printing import write_pdf;"
        "write_pdf(sys.argv[1], *walls())"
    )
    bare = {name: value for name, value in os.environ.items() if "DISPLAY" not in name and "QT_QPA" not in name}
    subprocess.run([sys.executable, "-c", script, tmp_path / "s.pdf"], env=bare, cwd=pytestconfig.rootpath, check=True)
    assert b"/FontFile" in (tmp_path / "s.pdf").read_bytes()


def test_stopping_midway_leaves_the_old_file_and_nothing_else(tmp_path):
    (tmp_path / "sheets.pdf").write_text("old")
    assert not save_pdf(tmp_path / "sheets.pdf", compose(*walls(), Options()), lambda done: done < 1)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize("name", ["missing/sheets.pdf", "."])
def test_a_place_that_cannot_be_written_is_named(tmp_path, name):
    with pytest.raises(InputError, match="cannot be saved"):
        write_pdf(tmp_path / name, *walls())
