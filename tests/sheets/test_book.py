import pytest
from PySide6.QtGui import QColor, QImage

from loadplanner.model.errors import InputError
from loadplanner.sheets.book import Book, Label, PageColumn
from loadplanner.sheets.colours import line_colour
from loadplanner.sheets.lettering import BODY
from loadplanner.sheets.logo import read_logo
from loadplanner.sheets.options import Options
from tests.sheets.pages import picture, text_of, written

pytestmark = pytest.mark.usefixtures("qapp")

NO_FONT_HAS_THIS = "\U00017000"


def test_a_long_table_repeats_its_head_title_and_warning_and_loses_no_row():
    book = Book("PO 17")
    book.section("Truck", warning="Too heavy")
    book.table([PageColumn("Goods")], [(f"row{row}.",) for row in range(150)], ticks=True)
    book.finish()
    texts = [text_of(page) for page in book.pages]
    assert len(texts) > 2
    for number, text in enumerate(texts, 1):
        assert all(part in text for part in ("Goods", "Truck", "Too heavy", f"Page {number} of {len(texts)}"))
    assert all("".join(texts).count(f"row{row}.") == 1 for row in range(150))


@pytest.mark.parametrize("text", ["word " * 40, "x" * 300, "不锈钢电热水壶" * 20, "𠀀𠀁" * 50, "<b>x</b> " * 30])
def test_wrapping_keeps_every_character_and_the_width(text):
    lines = BODY.wrap(text, 100)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert max(map(BODY.width, lines)) <= 100.5


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_a_name_longer_than_a_page_stays_on_the_paper(paper):
    book = Book("reference " * 40, Options(paper=paper, company="company " * 30))
    book.section("title " * 40)
    book.table([PageColumn("Goods"), PageColumn("Other", 5)], [("ŋ" * 2000, "")])
    book.finish()
    lines = [line for page in book.pages for line in written(page)]
    assert sum(text.count("ŋ") for text, *_ in lines) == 2000
    assert all(right < book.size.width() - 20 and foot < book.size.height() - 12 for *_, right, foot in lines)


def test_a_page_says_so_when_no_font_has_its_characters():
    book = Book()
    for text in ("Kettle", NO_FONT_HAS_THIS):
        book.section("Truck")
        book.paragraph(text)
    book.finish()
    if not book.unprintable:
        pytest.skip("This computer has a font for Tangut.")
    assert book.unprintable == NO_FONT_HAS_THIS
    assert ["empty boxes" in text_of(page) for page in book.pages] == [False, True]


@pytest.mark.parametrize(("wanted", "pages"), [("none", 0), ("pallets", 2)])
def test_labels_are_printed_only_when_asked_for(wanted, pages):
    book = Book(options=Options(labels=wanted))
    for number in range(9):
        book.label(Label(f"Pallet {number}", [("Stop", "1")]))
    book.finish()
    assert len(book.pages) == pages


def test_the_logo_heads_the_page_and_is_grey_without_colour(tmp_path):
    red = QImage(3000, 1000, QImage.Format.Format_RGB32)
    red.fill(QColor("red"))
    red.save(str(tmp_path / "logo.jpg"))
    dots = []
    for colour in (True, False):
        book = Book(options=Options(paper="A4", logo=read_logo(tmp_path / "logo.jpg"), colour=colour))
        book.section("Truck")
        dots.append(picture(book.pages[0]).pixelColor(540, 45))
    assert dots[0].red() > 200 > 50 > dots[0].green()
    assert dots[1].red() == dots[1].green() < 200


def test_a_logo_that_is_no_picture_is_refused_by_name(tmp_path):
    (tmp_path / "logo.png").write_text("no picture")
    with pytest.raises(InputError, match=r"logo\.png"):
        read_logo(tmp_path / "logo.png")


@pytest.mark.parametrize("count", range(44, 56))
def test_a_total_and_the_signatures_stay_with_the_last_row(count):
    book = Book()
    book.section("Truck")
    book.table([PageColumn("Goods")], [(f"row{row}.",) for row in range(count)], total=["Total"], signed=["Received"])
    assert all(part in text_of(book.pages[-1]) for part in (f"row{count - 1}.", "Total", "Received"))


def test_the_first_36_order_lines_differ_in_colour():
    assert len({line_colour(row) for row in range(36)}) == 36


def test_a_long_word_in_a_narrow_heading_is_not_broken():
    book = Book()
    book.section("Truck")
    book.table([PageColumn("Ware", 20), PageColumn("Packstückanzahl", 1)], [("A", "1")])
    assert "Packstückanzahl" in text_of(*book.pages)
