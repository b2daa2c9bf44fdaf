import datetime
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from loadplanner.files.cells.cell import Broken, CellError
from loadplanner.files.cells.numbers import AmbiguousNumber, decimal_mark, is_number, read_amount
from loadplanner.files.cells.values import read_flag, read_three, read_value
from loadplanner.model.items import Item
from loadplanner.model.quantities import CM, INCH, KG, METRIC, POUND, Count, Money, PerWeight, Share, Size, Weight
from loadplanner.model.record import fields_of

SIDES_UP = next(field.hint for field in fields_of(Item) if field.name == "up")


@pytest.mark.parametrize(
    ("cell", "hint", "value"),
    [
        ("12,5", Size, 125 * CM // 10),
        (0.1 + 0.2, Size, 3 * CM // 10),
        ("1.234,5 mm", Size, 12345 * CM // 100),
        ("1,234.5mm", Size, 12345 * CM // 100),
        ("1\u202f234", Size, 1234 * CM),
        ("1'234.5", Weight, 12345 * KG // 10),
        ("0,800 m", Size, 80 * CM),
        ("24 1/2 in", Size, 49 * INCH // 2),
        ('24-1/2"', Size, 49 * INCH // 2),
        ("24½″", Size, 49 * INCH // 2),
        ("5' 6\"", Size, 66 * INCH),
        ("1,200 lbs", Weight, 1200 * POUND),
        ("2 lb 8 oz", Weight, 5 * POUND // 2),
        ("ca. 12 kg", Weight, 12 * KG),
        ("１２公斤", Weight, 12 * KG),
        ("1.2E+03", Count, 1200),
        ("1.200", Count, 1200),
        ("1,00,000", Count, 100_000),
        ("12 ctns", Count, 12),
        ("80 %", Share, Fraction(4, 5)),
        ("€ 1.234,50", Money, Fraction(2469, 2)),
        ("0.5", PerWeight, Fraction(1, 2 * KG)),
        ("H + W", SIDES_UP, ("height", "width")),
        ("Höhe, Länge", SIDES_UP, ("height", "length")),
        ("any", SIDES_UP, ("length", "width", "height")),
        (4006381333931.0, str, "4006381333931"),
    ],
)
def test_a_cell_gives_its_exact_value(cell, hint, value):
    assert read_value(cell, hint, METRIC) == value


@pytest.mark.parametrize(
    "cell",
    [
        *("0", "-3", "−3", "(3)", "3-", "NaN", "inf", "1e99", "60-70", "60/40", "12/15", "1/0", "1.2.3", "1,23,4"),
        *("<5", "5+", "12 kg", "12 apples", "M-12", "M12", "1 2", "#N/A", "9" * 500),
        *(True, float("nan"), float("inf"), datetime.date(2026, 5, 1), Broken("=A1", formula=True)),
    ],
    ids=lambda cell: str(cell)[:12],
)
def test_what_is_no_size_is_refused(cell):
    with pytest.raises(CellError):
        read_value(cell, Size, METRIC)


@pytest.mark.parametrize("cell", ["2.5", "-1", "12 kg", "2000000000"])
def test_what_is_no_count_is_refused(cell):
    with pytest.raises(CellError):
        read_value(cell, Count, METRIC)


def test_three_digits_after_one_mark_need_the_decimal_mark():
    with pytest.raises(AmbiguousNumber, match=r"1\.2 or 1200"):
        read_amount("1.200")
    with pytest.raises(AmbiguousNumber):
        read_value("1.000", Count, METRIC)
    assert [read_amount("1.200", mark).number for mark in ".,"] == [Fraction(6, 5), 1200]


def test_other_cells_give_the_decimal_mark_away():
    assert decimal_mark(["1.200", "12,5", "A-1"]) == ","
    assert decimal_mark(["1.200", "60x40.5x30"]) == "."
    assert decimal_mark(["1.200", "800"]) is None
    assert decimal_mark(["1.5", "2,5"]) is None


def test_yes_and_no_in_six_languages():
    assert all(
        map(read_flag, ["Yes", "Y", "x", "✓", "TRUE", "ja", "WAHR", "Sim", "sí", "oui", "是", "可以", 1.0, True])
    )
    assert not any(map(read_flag, ["no", "N", "nein", "Não", "non", "否", "不可", "FAUX", 0.0, False]))
    for cell in ("maybe", "2", "-1", "yes?no"):
        with pytest.raises(CellError):
            read_flag(cell)


@given(st.one_of(st.text(max_size=20), st.text("0123456789.,/ -+'\"½xX*eEcmkginlbLWH()%²٣", max_size=16), st.floats()))
def test_any_cell_gives_a_value_or_a_cell_error(cell):
    for reader in (
        read_flag,
        read_three,
        *(lambda c, h=hint: read_value(c, h, METRIC) for hint in (Size, Count, Share)),
    ):
        try:
            reader(cell)
        except CellError as error:
            assert str(error)  # noqa: PT017
    assert is_number(cell) in (True, False)


@given(st.integers(0, 10**9), st.sampled_from([("", "."), (",", "."), (".", ","), (" ", ","), ("'", ".")]))
def test_a_number_with_two_places_reads_the_same_in_every_spelling(hundredths, marks):
    text = f"{hundredths // 100:,}".replace(",", marks[0]) + f"{marks[1]}{hundredths % 100:02}"
    assert read_amount(text).number == Fraction(hundredths, 100)
