from dataclasses import replace

import openpyxl
import pytest

from loadplanner.files.workbook.export import write_workbook
from loadplanner.model.cargo import Catalogue
from loadplanner.model.gross_mass import check_digit, number_fault
from loadplanner.model.packing_list import PackingList
from loadplanner.model.plan import Lot
from loadplanner.sheets.contents import compose
from loadplanner.sheets.options import Options
from tests.builders import built, customer, item, job, kg, load, pallet, piece, plan, vehicle
from tests.sheets.pages import text_of


def container(weight=38, **details):
    """Two of three tables, and a pallet of two cases. The third table goes by LTL."""
    own = {"HS code": "9403.60", "N.W./ctn (kg)": "34"}
    table = item("FT-1", (100, 100, 50), 3, weight=weight, name="=Table", order="SO1", customer="C", columns=own)
    own = {"HS code": "7013.37", "N.W./ctn (kg)": "4,5"}
    case = item("GL", (60, 80, 50), 2, weight=6, pallet="EUR", order="SO2", customer="C", columns=own)
    shop = customer(name="Casa Bella", route="SOUTH", ltl={"minimum": 5})
    orders = job(table, case, shop, pallet(weight=25), vehicle(kind="container", tare=2300))
    glasses = built("P1", "EUR", piece(case), piece(case, (60, 0, 0)))
    pieces = piece(table), piece(table, (0, 100, 0)), piece(glasses, (100, 0, 0), (120, 80, 65))
    return orders, plan(orders, load("T", *pieces, **details), pallets=[glasses], ltl=[Lot("FT-1")])


def page(title, orders, made):
    return text_of(*(each for each in compose(orders, made, Options("A4")).pages if each.title.endswith(title)))


@pytest.mark.parametrize(("number", "digit"), [("CSQU305438", 3), ("MSKU907032", 3), ("TEXU307007", 9)])
def test_check_digits(number, digit):
    assert check_digit(number) == digit


def test_a_mistyped_container_number_is_pointed_out():
    assert number_fault("csqu 305438-3") == number_fault("") == ""
    assert "would be 3" in number_fault("CSQU3054384")
    assert "four letters" in number_fault("CSQU30543")


def test_the_packing_list_has_the_orders_own_columns_and_totals(qapp):
    text = page("packing list", *container(number="CSQU3054383", seal="S-77"))
    assert "Container no. CSQU3054383 Seal no. S-77" in text
    assert "SO1 FT-1 =Table 9403.60 34 2 of 3 68 kg 76 kg" in text
    assert "Total 1 4 77 kg 88 kg" in text
    assert "The pallets add 25 kg, which makes 113 kg in all." in text


def test_the_gross_mass_adds_goods_pallets_dunnage_and_the_tare_on_the_door(qapp):
    assert "as on its door 2,230 kg Gross mass 2,383 kg" in page("mass", *container(tare=kg(2230), dunnage=kg(40)))
    assert "typical for the type: read the door 2,300 kg Gross mass 2,413 kg" in page("mass", *container())


def test_goods_with_no_weight_give_no_gross_mass(qapp):
    assert "Gross mass Some goods have no weight" in page("mass", *container(weight=0))


@pytest.mark.parametrize(
    ("cell", "net"), [("34", 68), ("102", 68), ("15.4", None), ("75", 50), ("200", None), ("?", None)]
)
def test_net_weight_is_added_up_only_where_the_order_leaves_no_doubt(cell, net):
    table = item("A", (100, 100, 50), 3, weight=38, columns={"Net weight": cell})
    listed = PackingList(Catalogue(job(table, vehicle())), load("T", piece(table), piece(table, (0, 100, 0))))
    assert listed.net == (net and kg(net))


@pytest.mark.parametrize(
    ("heading", "typed", "shown"),
    [("Total pcs", "120", "80"), ("Total value", "1.140", "2/3 × 1.140"), ("HS code", "9403.60", "9403.60")],
)
def test_the_orders_own_totals_are_for_the_part_of_a_line_that_is_aboard(heading, typed, shown):
    table = item("A", (100, 100, 50), 3, columns={heading: typed})
    [line] = PackingList(Catalogue(job(table, vehicle())), load("T", piece(table), piece(table, (0, 100, 0)))).lines
    assert line.cell(heading) == shown


def test_the_workbook_has_the_packing_list_the_gross_mass_and_a_row_for_each_line_shipped(tmp_path):
    orders, made = container(number="CSQU3054383", tare=kg(2230))
    write_workbook(tmp_path / "plan.xlsx", orders, replace(made, ltl=(Lot("FT-1"),)))
    book = openpyxl.load_workbook(tmp_path / "plan.xlsx")

    def columns(sheet, *names):
        headings, *rows = book[sheet].values
        return [tuple(row[headings.index(name)] for name in names) for row in rows]

    assert columns("Packing list", "Article", "Pieces", "Net weight (kg)", "Gross weight (kg)", "HS code") == [
        ("FT-1", 2, 68, 76, "9403.60"),
        ("GL", 2, 9, 12, "7013.37"),
        ("Total", 4, 77, 88, None),
    ]
    assert columns("VGM worksheet", "Description", "Weight (kg)")[-1] == ("Gross mass", 2343)
    assert columns("Shipments", "Order", "Customer", "Article", "Pieces", "Pallet", "Vehicle", "Carrier", "Route") == [
        ("SO1", "Casa Bella", "FT-1", 2, None, "T #1", None, "SOUTH"),
        ("SO2", "Casa Bella", "GL", 2, "P1", "T #1", None, "SOUTH"),
        ("SO1", "Casa Bella", "FT-1", 1, None, None, "LTL", "SOUTH"),
    ]
    assert all(cell.data_type != "f" for sheet in book for row in sheet.iter_rows() for cell in row)
