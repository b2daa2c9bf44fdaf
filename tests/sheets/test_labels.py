import shutil
import subprocess

import numpy as np
import pytest
import zxingcpp
from PySide6.QtGui import QImage

from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Lot
from loadplanner.sheets.contents import compose
from loadplanner.sheets.options import Options
from loadplanner.sheets.printing import save_pdf
from loadplanner.sheets.signs import signs_of
from tests.builders import built, customer, item, job, load, pallet, piece, plan, vehicle
from tests.sheets.pages import text_of, written

pytestmark = pytest.mark.usefixtures("qapp")

ARTICLES = ["990012", "FT-1601", "电热水壶", "A-VERY-LONG-ARTICLE-NUMBER-THAT-DOES-NOT-FIT"]


def labels():
    shop = customer(name="York Foodservice", address="1 Mill Lane", postcode="YO1 7HH")
    case = item("CASE", (120, 80, 50), 3, pallet="EUR", customer="C")
    loose = [item(article, (50, 50, 50), customer="C") for article in ARTICLES]
    pallets = [built(f"P{number}", "EUR", piece(case)) for number in (7, 8, 9)]
    pieces = [piece(each, (0, 80 * row, 0), (120, 80, 65)) for row, each in enumerate(pallets)]
    pieces += [piece(each, (120, 50 * row, 0)) for row, each in enumerate(loose)]
    orders = job(shop, case, *loose, pallet(), vehicle())
    book = compose(orders, plan(orders, load("T", *pieces), pallets=pallets), Options("A4", labels="pieces"))
    book.pages = [page for page in book.pages if page.title == "Labels"]
    return book


def test_a_label_has_the_customer_largest_then_its_address_and_which_of_how_many():
    page = labels().pages[0]
    assert "York Foodservice 1 Mill Lane, YO1 7HH Vehicle T #1 No. 2 Pallet P8 Piece 2 of 3" in text_of(page)
    assert max(written(page), key=lambda line: line[4] - line[2])[0] == "York Foodservice"


@pytest.mark.skipif(not shutil.which("pdftoppm"), reason="needs Poppler")
def test_every_barcode_scans_from_the_pdf_at_300_dots_an_inch_in_black_and_white(tmp_path):
    save_pdf(tmp_path / "labels.pdf", labels())
    subprocess.run(["pdftoppm", "-r", "300", "-mono", tmp_path / "labels.pdf", tmp_path / "page"], check=True)
    scanned = []
    for path in tmp_path.glob("page*"):
        image = QImage(str(path)).convertToFormat(QImage.Format.Format_Grayscale8)
        dots = np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), -1)
        scanned += [code.text for code in zxingcpp.read_barcodes(dots)]
    # An article that Code 128 cannot hold gives way to the load's and the piece's number.
    assert sorted(scanned) == ["990012", "FT-1601", "L1-6", "L1-7", "P7", "P8", "P9"]


def test_the_signs_follow_the_handling():
    glasses, plank = item("G", fragile=True, max_layers=4), item("P", up=["length", "height"], stackable=False)
    catalogue = Catalogue(job(glasses, plank))
    assert [signs_of(catalogue.job, catalogue.of(Lot(name))) for name in "GP"] == [
        ["up", "fragile", 3],
        ["no stacking"],
    ]
