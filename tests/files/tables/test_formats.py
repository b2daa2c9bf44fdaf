import pytest

from loadplanner.files.tables.formats import as_shown, format_of
from loadplanner.files.tables.loading import load_book
from tests.files.order_files import save_workbook


@pytest.mark.parametrize(
    ("code", "number", "cell"),
    [
        ("00000", 123, "00123"),
        ("000", 12345, "12345"),
        ("000\\-000", 1234, "001-234"),
        ('"A-"0000', 12, "A-0012"),
        ('0" lb"', 50, "50 lb"),
        ('#,##0.0\\ "lbs";[Red]\\-0', 50.26, "50.26 lb"),
        ("0.0\\ \\k\\g", 1.234, "1.2340 kg"),
        ('General" mm"', 600, "600 mm"),
        ('0\\"', 48, "48 in"),
        ('0.00"m³"', 1.5, "1.5 m3"),
        ('0"公斤"', 5, "5 kg"),
        ('0" kg/ctn"', 5, "5 kg"),
    ],
)
def test_a_format_that_changes_what_a_cell_says_is_applied(code, number, cell):
    assert format_of(code)(number) == cell


@pytest.mark.parametrize(
    "code", ["0", "0.00", "#,##0", "00.0", "0%", '0.00" €"', "dd/mm/yyyy", '0,"t"', "@", '0" pcs"', "0.00E+00"]
)
def test_a_format_that_is_only_for_the_looks_is_not(code):
    assert format_of(code) is None


@pytest.mark.parametrize(
    ("number", "shown", "cell"), [(123, "00123", "00123"), (50.4, "50 lb", "50.4 lb"), (0.5, "0,5", 0.5), (3, "3 €", 3)]
)
def test_an_ods_cell_is_read_as_it_is_shown(number, shown, cell):
    assert as_shown(number, shown) == cell


def test_a_workbook_gives_its_formats_to_numbers_alone(tmp_path):
    def change(sheet):
        sheet["A1"].number_format = sheet["A2"].number_format = "00000"

    assert load_book(save_workbook(tmp_path / "a.xlsx", "Item|7\n123|7", change)).sheets[0].rows == [
        ["Item", 7],
        ["00123", 7],
    ]
