"""Customers, routes and dates, and orders on several sheets."""

import pytest

from loadplanner.files.orders import layouts
from loadplanner.files.orders.corrections import Corrections
from loadplanner.files.orders.importer import read_orders
from loadplanner.model.errors import InputError
from tests.files.order_files import HEADER, asked, lines, read, said

DAY = """|Item|Qty|Size (cm)
S1|C1|Alder|1 Mill Lane|Leeds|LS10 1AB|NORTH|1|28/12/2026|A|1|60x40x30
S2|C2|Birch||York|yo264xx|NORTH|2|29/12/2026|B|2|60x40x30
S3|C3|Birch||Bath|BA1 1AA|WEST|2|28/12/2026|C|3|60x40x30"""
HEADINGS = [
    "Order No|Customer No|Customer Name|Address|Town|Postcode|Route|Drop|Delivery Date",
    "Auftrag|Kundennr.|Kunde|Straße|Ort|PLZ|Tour|Stopp|Liefertermin",
    "N° commande|Code client|Nom du client|Adresse|Ville|Code postal|Tournée|Arrêt|Date de livraison",
    "Pedido|Cód. cliente|Cliente|Dirección|Población|C.P.|Ruta|Parada|Fecha de entrega",
    "Nº pedido|Código do cliente|Nome do cliente|Endereço|Cidade|CEP|Rota|Ordem de entrega|Data de entrega",
    "订单号|客户编号|客户名称|收货地址|城市|邮编|线路|卸货顺序|交货日期",
]


@pytest.mark.parametrize("headings", HEADINGS)
def test_a_day_gives_customers_with_their_routes_and_addresses(headings):
    reading = read(headings + DAY)
    job = reading.accepted()
    assert [(each.id, each.number, each.route, each.stop, each.postcode, each.address) for each in job.customers] == [
        ("Alder", "C1", "NORTH", 1, "LS10 1AB", "1 Mill Lane, Leeds"),
        ("Birch", "C2", "NORTH", 2, "YO26 4XX", "York"),
        ("Birch, C3", "C3", "WEST", 2, "BA1 1AA", "Bath"),
    ]
    assert [item.order for item in job.items] == ["S1", "S2", "S3"]
    assert "several dates: 28/12/2026, 29/12/2026" in said(reading, "warning")


def test_one_date_or_some_routes_are_taken_and_the_total_is_then_no_clash():
    table = HEADINGS[0] + DAY + "\nTotal||||||||||6"
    assert [line[0] for line in lines(read(table, date="2026-12-28"))] == ["A", "C"]
    reading = read(table, date="28/12/2026", routes=frozenset({"west"}))
    assert [line[0] for line in lines(reading)] == ["C"]
    assert list(reading.skipped.values())[:2] == ["Another route", "Another route"]
    with pytest.raises(InputError, match="NORTH, WEST"):
        read(table, routes=frozenset({"EAST"}))


def test_the_date_and_routes_of_one_day_are_not_remembered():
    reading = read(HEADINGS[0] + DAY, date="28/12/2026", routes=frozenset({"WEST"}), weight_unit="kg")
    layouts.remember(reading)
    assert layouts.recall(reading.book) == Corrections(header_row=1, weight_unit="kg")


def test_a_customer_on_its_first_row_only_is_asked_about():
    table = "Kunde|Tour|Auftrag|Artikel|Anzahl|Maße (cm)\nAlt|N|1|A|1|60x40x30\n|||B|1|60x40x30\nBerg|S|2|C|1|60x40x30"
    assert asked(read(table)) == ["blanks"]
    job = read(table, answers={"blanks": "above"}).accepted()
    assert [(item.customer, item.order) for item in job.items] == [("Alt", "1"), ("Alt", "1"), ("Berg", "2")]
    assert read(table, answers={"blanks": "empty"}).accepted().items[1].customer is None


@pytest.mark.parametrize("heading", ["Destination", "Port of discharge", "Bestimmungsort", "Destino", "目的港"])
def test_goods_for_several_destinations_are_not_mixed_unasked(heading):
    table = f"Item|Qty|Size (cm)|{heading}\nA|1|60x40x30|Santos\nB|1|60x40x30|Durban"
    assert asked(read(table)) == ["destinations"]
    assert [each.route for each in read(table, answers={"destinations": "separate"}).accepted().customers] == [
        "Santos",
        "Durban",
    ]
    assert [item.customer for item in read(table, answers={"destinations": "drops"}).accepted().items] == [
        "Santos",
        "Durban",
    ]


def test_several_sheets_are_imported_together_each_in_its_own_layout():
    sheets = {"North": f"{HEADER}\nA|60|40|30|5|1", "South": "Ref|Colis|Taille (mm)|Vrac\nA|2|600x400x300|7"}
    reading = read(sheets, answers={"sheets": "all"})
    assert lines(reading) == [("A", 60, 40, 30, 5, 1), ("A (2)", 60, 40, 30, 0, 2)]
    assert (reading.totals.pieces, reading.job.items[1].columns["Sheet"]) == (3, "South")
    own = {"South": Corrections(roles={3: "weight"}, units={3: "kg"})}
    reading = read(sheets, sheet="North", others=own)
    assert lines(reading)[1][4] == 7
    layouts.remember(reading)
    assert len(lines(read_orders(reading.book, layouts.recall(reading.book)))) == 2
