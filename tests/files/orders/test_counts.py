"""How many pieces a row is, where the file has more than one way to tell."""

import pytest

from loadplanner.files.tables.book import Area
from tests.files.order_files import asked, lines, pieces, read, said

BOX = "60x40x30"


def tagged(heading, tags, counts):
    rows = (f"{tag}|{count}|Part {tag}|{BOX}" for tag, count in zip(tags, counts, strict=True))
    return "\n".join([f"{heading}|Description|Size (cm)", *rows])


@pytest.mark.parametrize(
    "tags",
    [
        ["24-101", "24-102", "24-107"],
        ["S01 - 07", "S01 - 08", "S01 - 12"],
        ["1-01", "1-02", "1-03"],
        ["2025-17", "2025-18", "2025-19"],
        ["1-1", "2-1", "3-1"],
        ["10-501", "11-502", "12-503"],
        ["1-3", "2-3", "3-3"],
    ],
)
@pytest.mark.parametrize("heading", ["No.|Qty", "Kolli-Nr.|Menge", "N° colis|Quantité", "箱号|数量"])
def test_tags_that_look_like_ranges_never_overrule_the_quantity(heading, tags):
    assert pieces(read(tagged(heading, tags, [1, 1, 1]))) == [1, 1, 1]


def test_tags_leave_a_quantity_of_several_and_its_total_is_compared():
    table = tagged("No.|Qty", ["24-101", "24-102", "24-107"], [2, 1, 4])
    assert pieces(read(table + "\nTotal|7")) == [2, 1, 4]
    assert asked(read(table + "\nTotal|9")) == ["total-pieces"]
    assert pieces(read(table + "\nTotal|9", answers={"total-pieces": "lines"})) == [2, 1, 4]


@pytest.mark.parametrize(
    ("tags", "units", "counts"),
    [
        (["1-5", "6-7", "8"], [60, 24, 3], [5, 2, 1]),
        (["6-7", "1-5"], [24, 60], [2, 5]),
        (["1-10", "1-4", "1-6"], [120, 48, 60], [10, 4, 6]),
        (["101-110", "111-112"], [100, 20], [10, 2]),
    ],
)
def test_ranges_that_follow_one_another_count_the_cartons(tags, units, counts):
    assert pieces(read(tagged("C/No.|Qty", tags, units))) == counts


@pytest.mark.parametrize(
    ("tags", "units"), [(["24-101"], [1]), (["1-3", "4-5"], [1, 1]), (["10-20", "300-450"], [1, 1])]
)
def test_what_may_be_a_range_or_a_tag_is_asked_about(tags, units):
    table = tagged("Case No.|Qty", tags, units)
    assert asked(read(table)) == ["numbers"]
    assert pieces(read(table, answers={"numbers": "labels"})) == units
    assert pieces(read(table, answers={"numbers": "ranges"}))[0] > 1


def test_the_total_of_cartons_is_compared_with_their_numbers():
    assert asked(read(tagged("C/No.|Qty", ["1-5", "6-7"], [60, 24]) + "\nTotal: 9 cartons")) == ["total-pieces"]


def test_a_count_that_its_package_numbers_contradict_is_asked_about():
    table = tagged("C/No.|Ctns", ["1-5", "6-8"], [5, 2])
    assert asked(read(table)) == ["numbered"]
    assert pieces(read(table, answers={"numbered": "count"})) == [5, 2]
    assert pieces(read(table, answers={"numbered": "numbers"})) == [5, 3]


def test_a_count_that_the_units_contradict_is_asked_about():
    table = f"Item|Total pcs|Pcs/ctn|Ctns|Size (cm)\nA|120|12|10|{BOX}\nB|120|12|4|{BOX}"
    assert asked(read(table)) == ["packed"]
    assert pieces(read(table, answers={"packed": "units"})) == [10, 10]


@pytest.mark.parametrize(
    "table",
    [
        f"Karton|Artikel|Menge|Maße (cm)\nFaltkarton M|A|50|{BOX}\nFaltkarton M|B|20|{BOX}\nFaltkarton L|C|8|{BOX}",
        f"Box type|SKU|Qty|Size (cm)\nMedium|A|50|{BOX}\nMedium|B|20|{BOX}\nLarge|C|8|{BOX}",
        f"箱型|货号|数量|尺寸(cm)\n大箱|A|50|{BOX}\n大箱|B|20|{BOX}\n小箱|C|8|{BOX}",
        f"SKU|Qty|Total weight (kg)|Size (cm)\nA|50|12|{BOX}\nB|20|9|{BOX}\nC|80|14|{BOX}",
        f"SKU|Qty|G.W. (kg)|Size (cm)\nA|50|12|{BOX}\nB|20|9|{BOX}\nC|80|14|{BOX}\nTotal||35",
        f"Box ID|SKU|Qty|Size (cm)\nFBA15X01|A|50|{BOX}\nFBA15X02|B|20|{BOX}\nFBA15X03|C|8|{BOX}",
        f"Référence|Quantité|Dimensions (cm)\nA|50|{BOX}\nA|50|{BOX}\nA|50|{BOX}",
        f"Código|Quantidade|Peso (kg)|Medidas (cm)\nA|50|12.5|{BOX}\nA|10|2.6|25x20x15\nB|7|3|{BOX}",
        f"货号|数量|尺寸(cm)\nA|50|{BOX}\nB|20|{BOX}\nC|8|{BOX}\n总箱数: 3",
        f"SKU|Qty|Size (cm)\nA|50|{BOX}\nB|20|{BOX}\nC|8|{BOX}\nTotal: 3 cartons",
    ],
)
def test_a_quantity_in_a_list_of_single_cartons_is_asked_about(table):
    (question,) = read(table).at_level("problem")
    assert [value for value, _ in question.choices] == ["quantity", "units"]
    assert pieces(read(table, roles={question.column: "units"})) == [1, 1, 1]
    assert pieces(read(table, roles={question.column: "quantity"}, answers={"total-pieces": "lines"}))[0] == 50


@pytest.mark.parametrize("heading", ["Packaging", "Embalaje", "Package type", "Verpackung", "包装"])
def test_a_kind_of_packaging_says_what_the_quantity_counts(heading):
    assert pieces(read(f"Item|{heading}|Qty|Size (cm)\nA|Steel drum|8|{BOX}\nB|Big bag|2|{BOX}")) == [8, 2]


@pytest.mark.parametrize("numbers", [("1", "1", "2"), ("1/1", "1/2", "2/2"), ("1 of 1", "1 of 2", "2 of 2")])
def test_package_numbers_restart_with_each_consignee(numbers):
    rows = (f"{name}|{number}|{BOX}" for name, number in zip(("Alt", "Berg", "Berg"), numbers, strict=True))
    assert pieces(read("\n".join(["Empfänger|Kolli-Nr.|Maße (cm)", *rows]))) == [1, 1, 1]


def test_a_package_number_that_repeats_is_asked_about():
    table = f"Case No.|Item|Size (cm)\n1|A|{BOX}\n1|B|{BOX}\n2|C|{BOX}"
    assert asked(read(table)) == ["repeats"]
    assert [line[0] for line in lines(read(table, answers={"repeats": "shared"}))] == ["A", "C"]
    assert pieces(read(table, answers={"repeats": "own"})) == [1, 1, 1]


@pytest.mark.parametrize(("count", "answers", "counts"), [(2, {}, [1, 1]), (6, "shared", [3, 3]), (5, "each", [5, 5])])
def test_a_count_merged_over_rows_with_their_own_sizes_loses_no_carton(count, answers, counts):
    table, merged = f"Artikel|Kolli|Maße (cm)\nBett|{count}|200x30x15\nRost||100x45x20", [Area(1, 1, 2, 1)]
    assert asked(read(table, merged=merged)) == ["merged-count"] * bool(answers)
    assert pieces(read(table, merged=merged, answers={"merged-count": answers} if answers else {})) == counts


def test_a_merged_count_that_a_text_file_lost_is_asked_about():
    table = "Item|Cartons|Size (cm)\nA|2|200x30x15\nB||100x45x20"
    assert asked(read(table)) == ["merged-count"]
    assert pieces(read(table, answers={"merged-count": "shared"})) == [1, 1]


def test_a_range_merged_over_rows_with_their_own_sizes_is_shared():
    table = "C/No.|Item|Size (cm)\n1-2|A|200x30x15\n|B|100x45x20\n3-5|C|60x40x30"
    assert pieces(read(table, merged=[Area(1, 0, 2, 0)])) == [1, 1, 3]


@pytest.mark.parametrize("heading", ["Poids total (kg)", "Poids brut (kg)"])
def test_a_weight_merged_over_lines_is_shared_as_the_user_says(heading):
    table, merged = f"Réf|Colis|Taille (cm)|{heading}\nA|4|40x30x30|60\nB|6|30x20x20", [Area(1, 3, 2, 3)]
    assert asked(read(table, merged=merged)) == ["merged-weight"]
    assert [
        line[4] for line in lines(read(table, merged=merged, answers={"merged-weight": "volume"}))
    ] == pytest.approx([10, 10 / 3])
    assert [line[4] for line in lines(read(table, merged=merged, answers={"merged-weight": "pieces"}))] == [6, 6]


@pytest.mark.parametrize(
    "cell", ["1200-1500", "1200 – 1500 kg", "1200~1500", "1200 bis 1500", "ca. 1200-1500", "max. 1500", "1200至1500"]
)
def test_a_weight_range_gives_its_upper_figure_when_the_user_agrees(cell):
    table = f"Item|Qty|Size (cm)|Weight each (kg)\nA|1|260x140x190|{cell}"
    assert asked(read(table)) == ["ranges"]
    assert lines(read(table, answers={"ranges": "upper"}))[0][4] == 1500


@pytest.mark.parametrize(("stated", "sizes"), [("mm", "60|45|40"), ("cm", "600|450|400"), ("m", "60|45|40")])
def test_a_unit_that_the_volumes_contradict_is_one_question(stated, sizes):
    table = f"Ref|Cajas|Largo ({stated})|Ancho|Alto|Volumen total (m3)\nA|10|{sizes}|1.08\nB|5|{sizes}|0.54"
    (question,) = read(table).at_level("problem")
    assert lines(read(table, answers={"sizes": question.choices[0][0]}))[0][1:4] == (60, 45, 40)


def test_a_column_that_mostly_fails_is_one_question():
    rows = "\n".join(f"A-{row}|2|{BOX}|{'yes' if row < 3 else f'Bay {row}'}" for row in range(40))
    table = f"Item|Qty|Size (cm)|Stackable\n{rows}"
    assert asked(read(table)) == ["failing-D"]
    assert "37 of 40 cells" in said(read(table))
    assert read(table, answers={"failing-D": "text"}).accepted().items[39].columns == {"Stackable": "Bay 39"}
    assert len(pieces(read(table, answers={"failing-D": "skip"}))) == 3


def test_the_weight_of_a_carton_is_compared_with_that_of_its_line():
    table = f"Item|Ctns|Size (cm)|G.W./ctn (kg)|Total G.W. (kg)\nA|10|{BOX}|12|121\nB|10|{BOX}|12|300"
    assert asked(read(table)) == ["weights"]
    assert "Rows: 3." in said(read(table))
    assert lines(read(table, answers={"weights": "line_weight"}))[1][4] == 30
