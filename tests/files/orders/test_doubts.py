"""What a file leaves open is settled by its own evidence, or asked about by name."""

import pytest

from loadplanner.model.errors import InputError
from tests.files.order_files import HEADER, TWO_LINES, lines, read, read_text, said

NO_UNITS = "Item|L|W|H|Weight each|Qty\nA-1|60|40|30|12.5|10\nB-2|120|80|95|310|2"
BARE_WEIGHT = "Item|Ctns|Size (cm)|{heading} (kg)\nA-1|4|60x40x30|{first}\nB-2|2|120x80x95|{second}"


def test_missing_units_are_asked_for_by_name_and_all_at_once():
    problems = read(NO_UNITS).messages("problem")
    assert len(problems) == 2
    assert 'no unit for "L", "W", "H"' in problems[0]
    assert "--length-unit" in problems[0]
    assert "--weight-unit" in problems[1]
    assert lines(read(NO_UNITS, length_unit="cm", weight_unit="kg")) == TWO_LINES


@pytest.mark.parametrize("title", ["1 x 40 ft container", "Made in China", "7.5 t truck", "Cable length 5 m", "M"])
def test_a_title_that_only_mentions_a_unit_gives_none(title):
    assert len(read(f"{title}\n{NO_UNITS}").messages("problem")) == 2


def test_one_cell_with_a_unit_does_not_speak_for_its_column():
    assert "no unit" in said(read("Item|L|W (cm)|H (mm)\nA|1.2 m|40|300\nB|60|40|300\nC|50|40|300"))


def test_the_files_unit_beats_the_open_one_aloud_and_a_columns_own_beats_both():
    table = f"{HEADER}\nA|60|40|30|5|1"
    reading = read(table, length_unit="mm")
    assert lines(reading)[0][1] == 60
    assert "so mm is not used" in said(reading, "warning")
    assert lines(read(table, units={1: "mm"}))[0][1:3] == (6, 40)


def test_a_unit_that_does_not_exist_is_refused():
    with pytest.raises(InputError, match="yard"):
        read(NO_UNITS, length_unit="yard")


def test_a_number_that_may_mean_two_is_asked_about():
    table = f"{HEADER}\nA|120|100|100|1.200|1"
    assert 'cell E2: "1.200" may mean 1.2 or 1200' in said(read(table))
    assert lines(read(table, decimal=","))[0][4] == 1200
    assert lines(read(table, decimal="."))[0][4] == 1.2


def test_another_column_settles_the_decimal_mark():
    assert lines(read(f"{HEADER}\nA|120,5|100|100|1.200|1"))[0][4] == 1200


def test_a_reading_that_cannot_be_true_settles_the_decimal_mark_aloud():
    reading = read("Artikel|Länge (mm)|Breite (mm)|Höhe (mm)|Anzahl\nA|1.200|800|950|6")
    assert lines(reading)[0][1] == 120
    assert "comma is read as the decimal mark" in said(reading, "warning")


def test_a_gross_weight_that_may_be_the_lines_is_asked_about():
    table = BARE_WEIGHT.format(heading="G.W.", first=50, second=620)
    assert '"G.W. (kg)" may be the weight of one piece or of the whole line' in said(read(table))
    assert [line[4] for line in lines(read(table, weight_per="line"))] == [12.5, 310]
    assert [line[4] for line in lines(read(table, weight_per="piece"))] == [50, 620]


@pytest.mark.parametrize(("total", "weights"), [(670, [12.5, 310]), (1440, [50, 620])])
def test_the_total_settles_a_gross_weight(total, weights):
    table = BARE_WEIGHT.format(heading="G.W.", first=50, second=620) + f"\nTotal|6||{total}"
    assert [line[4] for line in lines(read(table))] == weights


def test_a_plain_weight_is_that_of_a_piece_and_says_so():
    reading = read(BARE_WEIGHT.format(heading="Weight", first=50, second=620))
    assert [line[4] for line in lines(reading)] == [50, 620]
    assert "weight of one piece" in said(reading, "warning")


def test_a_weight_that_no_piece_can_have_is_the_lines():
    reading = read("Item|Ctns|Size (cm)|G.W. (kg)\nA|120|60x40x30|1500")
    assert lines(reading)[0][4] == 12.5
    assert "Weight of the line" in said(reading, "warning")


def test_a_plain_weight_that_no_piece_can_have_is_asked_about_with_its_cell():
    assert "cell D2: As the weight of one piece" in said(read("Item|Ctns|Size (cm)|Weight (kg)\nA|120|60x40x30|1500"))


@pytest.mark.parametrize(("volume", "weight"), [(0.72, 12.5), (0.072, 125)])
def test_a_gross_weight_follows_the_volume_beside_it_aloud(volume, weight):
    reading = read(f"Item|Ctns|Size (cm)|G.W. (kg)|CBM\nA|10|60x40x30|125|{volume}")
    assert lines(reading)[0][4] == weight
    assert "like the volume" in said(reading, "warning")


def test_a_sum_drawn_under_piece_weights_does_not_make_them_the_lines():
    reading = read("Item|Ctns|Size (cm)|Weight (kg)\nA|120|60x40x30|12.5\nB|200|50x30x25|8\nTotal|320||20.5")
    assert [line[4] for line in lines(reading)] == [12.5, 8]


def test_the_weight_of_a_unit_inside_is_asked_about():
    table = "Item|Pcs|Ctns|Size (cm)|Weight/pc (kg)\nA|40|10|60x40x30|3"
    assert "one unit inside" in said(read(table))
    assert lines(read(table, weight_per="unit"))[0][4] == 12


def test_net_weights_alone_are_used_with_a_warning():
    reading = read("Item|Ctns|Size (cm)|N.W./ctn (kg)\nA|10|60x40x30|11")
    assert lines(reading)[0][4] == 11
    assert "only the net weight" in said(reading, "warning")


def test_two_counts_that_differ_are_asked_about():
    table = "Item|Qty ordered|Qty shipped|Size (cm)\nA|10|8|60x40x30"
    assert '"Qty ordered" and C "Qty shipped"' in said(read(table))
    assert lines(read(table, roles={1: "ignore"}))[0][5] == 8


def test_cartons_or_pallets_is_asked_when_the_sizes_do_not_say():
    assert "both look like" in said(read("Item|CTNS|PLTS|Size (cm)\nA|40|2|60x40x30"))


def test_a_count_of_pallets_beside_the_sizes_of_cartons_is_not_taken_for_theirs():
    assert "counts pallets" in said(read("Item|Pallets|Carton size (cm)\nA|2|60x40x30"))


@pytest.mark.parametrize(
    ("line", "place", "words"),
    [
        ("A|600|400|300|500|1", "B2", "implausible size"),
        ("A|60|40|0.1|0.1|1", "D2", "implausible size"),
        ("A|60|40|30|12500|1", "E2", "more than lead"),
        ("A|120|80|95|0.3|1", "E2", "less than foam"),
        ("A|60|40|30||1\nB|60|40|30|5|1", "E2", "weight is missing"),
    ],
)
def test_what_is_implausible_is_reported_with_its_cell(line, place, words):
    warning = said(read(f"{HEADER}\n{line}"), "warning")
    assert f'sheet "Sheet1", cell {place}' in warning
    assert words in warning


def test_all_bad_cells_come_at_once():
    reading = read(f"{HEADER}|Stackable\nA|-60|40|30|5|1|yes\nB|60|tbd|0|5|2.5|maybe\nC|60||30|5|1\nD|60|40|30|5|")
    assert [finding.place for finding in reading.at_level("problem")] == [
        f"cell {cell}" for cell in ("B2", "C3", "D3", "F3", "G3", "C4", "F5")
    ]


def test_a_quantity_of_a_billion_is_refused_with_its_cell():
    assert "cell F2" in said(read(f"{HEADER}\nA|60|40|30|5|1000000000"))


def test_totals_that_differ_and_volumes_that_differ_are_asked_about():
    reading = read(
        "Item|Ctns|Size (cm)|Total weight (kg)|CBM\nA|10|60x40x30|125|0.72\nB|2|60x40x30|25|1.5\nTotal|13||190"
    )
    assert [finding.place for finding in reading.at_level("problem")] == ["cell E3", "cell B4", "cell D4"]
    assert reading.compared()[0] == ("Pieces", "12", "13", True)


def test_an_unquoted_decimal_comma_does_not_shift_the_cells_unseen():
    text = "Item,Length (cm),Width (cm),Height (cm),Weight (kg),Qty\nA,60,40,30,12,5,10\nB,60,40,30,8,2\n"
    assert "row 2: This row has more cells" in said(read_text(text))


def test_two_sheets_of_orders_are_asked_about():
    sheets = {"North": f"{HEADER}\nA|60|40|30|5|1", "South": f"{HEADER}\nB|60|40|30|5|2"}
    assert '"North", "South"' in said(read(sheets))
    assert lines(read(sheets, sheet="south"))[0][0] == "B"


def test_a_second_table_with_another_header_is_not_read_in_the_first_ones_units():
    table = f"{HEADER}\nA|60|40|30|5|1\n\n{HEADER.replace('cm', 'mm')}\nB|600|400|300|5|1"
    assert "row 4: A table with another header" in said(read(table))


def test_a_column_that_may_be_the_missing_quantity_is_asked_about():
    table = "Item|Size (cm)|Aantal\nA|60x40x30|7"
    assert '"Aantal" is the quantity' in said(read(table))
    assert "each row is one piece" in said(read(table, roles={2: "ignore"}), "warning")


@pytest.mark.parametrize(("heading", "cell"), [("Massa", "12.5"), ("Pack", "6")])
def test_a_column_that_may_matter_is_not_passed_over_in_silence(heading, cell):
    assert heading in said(read(f"Item|Size (cm)|Qty|{heading}\nA|60x40x30|12|{cell}"), "warning")


def test_columns_with_different_decimal_marks_settle_nothing():
    assert "may mean 1.2 or 1200" in said(read(f"{HEADER}\nA|120,5|100|100|1.200|1\nC|60|40|30|2.5 kg|1"))


def test_an_error_in_a_column_that_is_not_needed_is_a_warning():
    reading = read(f"{HEADER}|CBM|Price\nA|60|40|30|5|1|#REF!|#DIV/0!")
    assert len(lines(reading)) == 1
    assert {"cell G2", "cell H2"} <= {finding.place for finding in reading.at_level("warning")}


@pytest.mark.parametrize(
    ("headings", "cells", "words"),
    [
        ("Qty ordered|Qty picked", "48|12", '"Qty picked" is not'),
        ("Qty|Carton qty", "48|12", "units inside"),
        ("Menge|VE", "48|12", "units inside"),
        ("Qty (pcs)", "48", "read as packages"),
        ("Qty|UOM", "5|DOZ", 'The quantity is in "DOZ"'),
        ("Qty|Remarks", "5|DO NOT STACK", "Not stackable"),
    ],
)
def test_a_column_that_may_change_what_is_loaded_is_named(headings, cells, words):
    assert words in said(read(f"Item|Carton size (cm)|{headings}\nA-1|60x40x30|{cells}"), "warning")
