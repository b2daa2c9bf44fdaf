import pytest
from hypothesis import given
from hypothesis import strategies as st

from loadplanner.files.jobfile import job_text, parse_job
from loadplanner.files.tables.book import Area
from loadplanner.model.quantities import KG, METRE
from tests.files.order_files import HEADER, LAYOUTS, TWO_LINES, lines, read, said

BOX = "60|40|30|5"


def test_each_skipped_row_has_its_reason():
    reading = read(
        f"Title\n{HEADER}\nA|{BOX}|1\n\n{HEADER}\nFragile goods\nB|{BOX}|0\nC|{BOX}|2\nD|{BOX}|1\nTotal|||||4",
        skipped_rows=frozenset({9}),
    )
    assert [line[0] for line in lines(reading)] == ["A", "C"]
    assert {row + 1: reason for row, reason in reading.skipped.items()} == {
        1: "Above the header",
        4: "Empty",
        5: "The header again",
        6: "No sizes and no quantity",
        7: "The quantity is 0",
        9: "Left out by you",
        10: "A total",
    }


def test_a_repeated_article_number_keeps_both_lines_and_goes_in_the_name():
    job = read(f"{HEADER}\nA|{BOX}|1\nA (2)|{BOX}|2\nA|{BOX}|3").accepted()
    assert [(each.id, each.name, each.quantity) for each in job.items] == [
        ("A", "A", 1),
        ("A (2)", "", 2),
        ("A (3)", "A", 3),
    ]


def test_spare_rows_in_which_formulas_leave_zeros_are_no_lines():
    assert len(lines(read(f"{HEADER}|CBM\nA|{BOX}|1|0.07\n|0|0|0|0|0|0\n||||||0"))) == 1


def test_goods_called_total_are_goods():
    assert [line[0] for line in lines(read(f"{HEADER}\nA|{BOX}|1\nTotal Care|{BOX}|1\nSum-1|{BOX}|2"))] == [
        "A",
        "Total Care",
        "Sum-1",
    ]
    assert "has no sizes" in said(read(f"{HEADER}\nA|{BOX}|1\nTotal Care|||||7"))


def test_an_article_with_nothing_but_its_number_is_left_out_aloud():
    assert '"B-2" has no sizes and no quantity' in said(read(f"{HEADER}\nA|{BOX}|1\nB-2\nC|{BOX}|1"), "warning")


def test_dittos_and_merged_cells_repeat_the_cell_above():
    table = 'Customer|Item|Ctns|Size (cm)\nAcme|A|1|60x40x30\n|B|2|"\n同上|C|3|ditto'
    job = read(table, merged=[Area(1, 0, 2, 0)]).accepted()
    assert {(item.customer, item.size) for item in job.items} == {("Acme", job.items[0].size)}
    assert [item.quantity for item in job.items] == [1, 2, 3]


def test_articles_that_share_a_carton_make_one_line():
    table = "Item|Pcs|Ctns|Size (cm)|Total G.W. (kg)\nA|20|2|60x40x30|30\nB|10\nC|5|1|50x40x30|9"
    merged = read(table, merged=[Area(1, column, 2, column) for column in (2, 3, 4)])
    assert lines(merged) == lines(read(table)) == [("A", 60, 40, 30, 15, 2), ("C", 50, 40, 30, 9, 1)]
    assert merged.skipped == {2: "Packed with row 2"}
    assert "packed with row 2" in said(read(table), "warning")
    assert "has a weight but no package" in said(read(table.replace("B|10", "B|10|||4")))


def test_a_line_weight_merged_over_two_lines_is_not_counted_twice():
    table = "Item|Ctns|Size (cm)|Total G.W. (kg)\nA|2|60x40x30|50\nB|1|50x40x30"
    assert "stands for several lines" in said(read(table, merged=[Area(1, 3, 2, 3)]))


def test_numbered_cartons_are_one_piece_each():
    reading = read("Carton No.|Item|Qty|Carton size (cm)\n1|A|24|60x40x30\n2|B|12|50x40x30")
    assert [line[5] for line in lines(reading)] == [1, 1]


def test_numbered_pallets_are_not_counted_by_their_numbers():
    reading = read("Pallet|L (cm)|W (cm)|H (cm)|kg\n1|120|80|100|300\n2|120|80|150|400")
    assert [line[5] for line in lines(reading)] == [1, 1]


def test_a_part_package_counts_as_a_whole_one_aloud():
    reading = read("Item|Qty|Pcs/ctn|Size (cm)\nA|25|12|60x40x30")
    assert lines(reading)[0][5] == 3
    assert "part package" in said(reading, "warning")


def test_a_diameter_stands_for_two_sides():
    assert lines(read("Item|Drums|Ø (cm)|Height (cm)\nOil|4|58|88"))[0][1:4] == (58, 58, 88)
    assert lines(read("Item|Qty|Length (cm)|Diameter (cm)\nPipe|4|600|20"))[0][1:4] == (20, 20, 600)


def test_handling_rules_in_other_words():
    table = "Item|Size (cm)|Qty|Do not stack|This side up|Max load on top (kg)|Priority|Nur Boden\n"
    table += "A|60x40x30|1|x|no|40|high|ja\nB|60x40x30|1"
    first, second = read(table).accepted().items
    assert (first.stackable, len(first.up), first.max_load, first.priority, first.floor_only) == (
        False,
        3,
        40 * KG,
        1,
        True,
    )
    assert (second.stackable, second.up, second.max_load) == (True, ("height",), None)


def test_no_tick_in_a_column_of_ticks_is_a_no():
    job = read(f"{HEADER}|stapelbar\nA|{BOX}|1|x\nB|{BOX}|1").accepted()
    assert [item.stackable for item in job.items] == [True, False]


def test_customers_and_stops_come_from_the_lines():
    job = read(
        f"{HEADER}|Customer|Stop\nA|{BOX}|1|Acme|2\nB|{BOX}|1|Brown|1\nC|{BOX}|1|Acme|3\nD|{BOX}|1||4"
    ).accepted()
    assert [(item.customer, job.customer(item.customer).stop) for item in job.items] == [
        ("Acme", 2),
        ("Brown", 1),
        ("Acme, stop 3", 3),
        ("Stop 4", 4),
    ]


def test_customers_come_from_rows_between_the_lines():
    job = read(f"{HEADER}\nKunde: Acme\nA|{BOX}|1\nKunde:|Brown\nB|{BOX}|1").accepted()
    assert [item.customer for item in job.items] == ["Acme", "Brown"]


def test_one_customer_in_several_spellings_is_one_customer():
    names = ["Müller", "Müller", "MÜLLER", "Mu\u0308ller.", "Ｍüller", "Muller"]
    job = read(f"{HEADER}|Customer\n" + "\n".join(f"A|{BOX}|1|{name}" for name in names)).accepted()
    assert [customer.id for customer in job.customers] == ["Müller", "Muller"]


def test_parcel_goods_need_only_a_volume():
    (item,) = read("Item|Qty|Volume (l)|Weight each (g)|Parcel\nShirt|3|2|250|yes").accepted().items
    assert (item.size, item.volume, item.weight) == (None, 2 * METRE**3 // 1000, KG // 4)
    assert "only parcel goods" in said(read("Item|Qty|Volume (l)\nShirt|3|2"))


def test_a_file_with_no_header_is_read_as_the_user_says():
    table = "A-1|10|60|40|30|12.5\nB-2|2|120|80|95|310"
    assert "No header" in said(read(table))
    roles = dict(enumerate(["id", "quantity", "length", "width", "height", "weight"]))
    assert lines(read(table, roles=roles, length_unit="cm", weight_unit="kg")) == TWO_LINES


WORDS = sorted({cell for table in LAYOUTS.values() for row in table.splitlines() for cell in row.split("|")})
CELLS = st.one_of(
    st.sampled_from(WORDS),
    st.sampled_from(["", "0", "-1", "1.200", '"', "Stop", "Pallet", "Volume", "Customer", "1e30"]),
    st.sampled_from(
        ["1-3", "24-101", "Ø", "Ø5x9", "Remarks", "Do not stack", "IMDG", "6.1", "Max stack", "Route", "TI"]
    ),
    st.sampled_from(["Shape", "drum", "Nesting height", "Pallet type", "EUR", "Destination", "Delivery date", "C/No"]),
    st.text(max_size=6),
)


@given(st.sampled_from(list(LAYOUTS)), st.lists(st.tuples(st.integers(0, 11), st.integers(0, 11), CELLS), max_size=8))
def test_a_damaged_layout_gives_a_sound_job_or_a_problem(name, changes):
    table = [row.split("|") for row in LAYOUTS[name].splitlines()]
    for row, column, cell in changes:
        cells = table[row % len(table)]
        cells[column % len(cells)] = cell
    reading = read("\n".join(map("|".join, table)) + "\nEnd")
    if not reading.at_level("problem"):
        assert len(parse_job(job_text(reading.job), "job")[0].items) == len(reading.rows)
    assert len(reading.compared()) == 3


@pytest.mark.parametrize("table", ["Title", HEADER, "1|2|3", "Item|Quantity\nA|1"])
def test_a_file_with_no_goods_is_a_problem(table):
    assert said(read(table))
