import shutil
from dataclasses import replace

import pytest

from loadplanner.files.orders import layouts
from loadplanner.files.orders.corrections import Corrections
from loadplanner.files.orders.importer import read_orders
from loadplanner.files.orders.master import load_master, master_path, save_master, with_articles, with_own_pallets
from loadplanner.files.presets import presets
from loadplanner.files.tables.book import Book, Sheet
from loadplanner.files.user_files import prepared
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from tests.files.order_files import HEADER, SAMPLES, TWO_LINES, lines, read, said, typed

ARTICLES = "SKU|Size (cm)|G.W. (kg)|Stackable\nA-1|60x40x30|12.5|yes\nB-2|120x80x95|310|no\n00123|10x10x10|1|yes"
ORDER = "Article|Qty\nA-1|10\nB-2|2\nTotal|12"
DUTCH = "Nummer|Aantal|Lengte|Breedte|Hoogte|Massa\nA-1|10|60|40|30|12.5\nB-2|2|120|80|95|310"
SAID = {
    "roles": dict(enumerate(["id", "quantity", "length", "width", "height", "weight"])),
    "length_unit": "cm",
    "weight_unit": "kg",
}


def book(table):
    return Book("orders.xlsx", [Sheet("Sheet1", typed(table))])


def articles(table=ARTICLES):
    return with_articles(Job(), read_orders(book(table), as_master=True).accepted())


def test_article_numbers_and_quantities_are_enough_with_a_saved_master():
    save_master(articles())
    reading = read(ORDER, load_master())
    assert lines(reading) == TWO_LINES
    assert [item.stackable for item in reading.job.items] == [True, False]


def test_articles_match_without_case_and_leading_zeros():
    assert [line[1] for line in lines(read("Article|Qty\na-1|1\n123|1", articles()))] == [60, 10]


def test_the_order_goes_before_the_master():
    assert lines(read(f"{HEADER}\nA-1|70|||9|1", articles())) == [("A-1", 70, 40, 30, 9, 1)]


def test_an_unknown_article_is_named():
    assert 'cell A3: "Z-9" has no sizes' in said(read("Article|Qty\nA-1|1\nZ-9|5", articles()))


def test_an_unknown_article_with_no_quantity_column_is_not_dropped():
    assert '"Widget" has no sizes' in said(read("Article|Customer\nA-1|Acme\nWidget|Acme", articles()))


def test_units_are_packed_as_the_master_says():
    master = articles("SKU|Pcs/ctn|Carton size (cm)\nA-1|12|60x40x30")
    reading = read("Article|Qty\nA-1|120", master)
    assert lines(reading)[0][5] == 10
    assert "packed as the item master says" in said(reading, "warning")
    assert lines(read("Article|Cartons\nA-1|120", master))[0][5] == 120


def test_a_workbook_may_carry_its_own_articles():
    assert lines(read({"Articles": ARTICLES, "Week 45": ORDER})) == TWO_LINES


def test_a_job_adds_its_articles_without_what_belongs_to_the_order():
    job = read(f"{HEADER}|Customer\nA-1|61|40|30|5|3|Acme\nA-1|61|40|30|5|4|Brown").accepted()
    master = with_articles(articles(), job)
    assert [item.id for item in master.items] == ["A-1", "B-2", "00123"]
    assert master.items[0] == replace(job.items[0], quantity=1, customer=None, name="")


def test_corrections_return_for_the_same_header_wherever_it_stands():
    layouts.remember(read(DUTCH, **SAID))
    later = book(f"Week 46\n\n{DUTCH}")
    assert lines(read_orders(later, layouts.recall(later))) == TWO_LINES
    assert layouts.recall(book(f"{HEADER}\nA|60|40|30|5|1")) is None


def test_corrections_return_for_a_file_with_no_header():
    table = DUTCH.split("\n", 1)[1]
    layouts.remember(read(table, **SAID))
    assert lines(read_orders(book(table), layouts.recall(book(table)))) == TWO_LINES
    assert layouts.recall(book(DUTCH)) is None


def test_rows_left_out_are_not_remembered_and_no_corrections_forget_the_layout():
    layouts.remember(read(DUTCH, **SAID, skipped_rows=frozenset({2})))
    assert layouts.recall(book(DUTCH)) == Corrections(header_row=1, **SAID)
    layouts.remember(read(DUTCH))
    assert layouts.recall(book(DUTCH)) is None


@pytest.mark.parametrize("content", ['{"version": 2}', "{", '{"version": 1, "layouts": [{"header": 3}]}'])
def test_layouts_that_are_newer_or_damaged_are_named_and_kept(content):
    prepared(layouts.layouts_path()).write_text(content)
    with pytest.raises(InputError, match="import-layouts"):
        layouts.remember(read(DUTCH, **SAID))
    assert layouts.layouts_path().read_text() == content


def test_files_saved_by_version_1_still_work():
    shutil.copy(SAMPLES / "import-layouts-1.json", prepared(layouts.layouts_path()))
    shutil.copy(SAMPLES / "item-master-1.loadplan", master_path())
    assert lines(read_orders(book(DUTCH), layouts.recall(book(DUTCH)))) == TWO_LINES
    assert lines(read(ORDER, load_master())) == TWO_LINES


def test_a_bad_article_stops_only_the_order_that_names_it():
    reading = read_orders(book(f"{ARTICLES}\nC-3|TBC|5|yes\nD-4|60x40x30|heavy|yes"), as_master=True)
    assert "left out" in said(reading, "warning")
    assert lines(read(ORDER, reading.accepted())) == TWO_LINES
    assert '"D-4" has no sizes' in said(read("Article|Qty\nA-1|1\nD-4|1", reading.accepted()))


def test_an_order_takes_the_stock_pallet_and_pick_location_of_its_article():
    master = articles("SKU|Size (cm)|TI|HI|Pallet type|Bin|Brand\nA-1|60x40x30|4|5|EUR|D-01|Own")
    job = read("Article|Cases|Colour\nA-1|1|red", master).accepted()
    (item,) = job.items
    assert (item.per_layer, item.layers, item.pallet, item.location) == (4, 5, job.pallets[0].id, "D-01")
    assert item.columns == {"Brand": "Own", "Colour": "red"}
    assert with_articles(Job(), job, is_order=True).items[0].columns == {}


def test_no_single_article_stops_the_master_or_spoils_it():
    table = "SKU|Size (cm)|Weight each (kg)|Shape|UN No\nA|60x40x30|4-5\nB|60x40x30|5|drum\nC|60x40x30|5||1263"
    save_master(articles(table))
    assert [item.id for item in load_master().items] == ["A", "C"]


def test_an_order_may_name_a_pallet_of_the_site():
    site = Job(pallets=(replace(presets().pallets[0], id="Blue"),))
    job = read(f"{HEADER}|Pallet type\nA|60|40|30|5|1|BLUE", with_own_pallets(None, site)).accepted()
    assert (job.items[0].pallet, job.pallets) == ("Blue", site.pallets)
