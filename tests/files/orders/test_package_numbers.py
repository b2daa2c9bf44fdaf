import pytest

from tests.files.order_files import lines, pieces, read, read_text, said

SIZES = "L (cm)|W (cm)|H (cm)"


def numbered(heading, *cells):
    return read("\n".join([f"{heading}|Item|{SIZES}", *(f"{cell}|A-{cell}|60|40|30" for cell in cells)]))


@pytest.mark.parametrize("heading", ["Kolli-Nr.", "CTNS No.", "N° colis", "Numéro de colis"])
def test_package_numbers_under_a_plural_are_not_counts(heading):
    assert pieces(numbered(heading, 1, 2, 3)) == [1, 1, 1]


@pytest.mark.parametrize("heading", ["No. cartons", "Nº bultos", "Nb colis"])
def test_a_number_of_packages_is_a_count(heading):
    assert pieces(numbered(heading, 4, 9, 2)) == [4, 9, 2]


def test_a_count_that_runs_like_package_numbers_is_doubted():
    assert "runs like package numbers" in said(numbered("Kolli", 1, 2, 3), "warning")
    assert said(numbered("Anzahl Kolli", 1, 2, 3), "warning") == ""


def test_one_of_three_is_one_package_but_a_stroke_that_may_be_a_range_is_refused():
    assert pieces(numbered("Case No.", "1/3", "2/3", "3/3")) == [1, 1, 1]
    assert "not a package number" in said(numbered("Case No.", "1/25", "26/40"))


def test_a_ditto_after_a_page_break_repeats_the_line_and_not_the_total():
    header = f"Kolli-Nr.|Bezeichnung|{SIZES}|Brutto (t)"
    table = [header, "1|Schrank|90|70|210|0.31", "2|Trommel|100|100|70|0.42", "|Übertrag||||0.73", header]
    reading = read("\n".join([*table, "3|dito|100|100|70|0.41"]))
    assert lines(reading)[1:] == [("Trommel", 100, 100, 70, 420, 1), ("Trommel (2)", 100, 100, 70, 410, 1)]


def test_package_numbers_may_be_written_as_decimals():
    assert pieces(read_text(f"Case No.|Item|{SIZES}\n1.0|A|60|40|30\n2.0|B|60|40|30")) == [1, 1]
