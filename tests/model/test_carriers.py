from dataclasses import replace
from fractions import Fraction

import pytest

from loadplanner.model.cargo import Catalogue
from loadplanner.model.carriers import Carrier, HandlingUnits
from loadplanner.model.comparison import all_ltl_cost, compare
from loadplanner.model.consignments import cheapest_offer, has_ltl
from loadplanner.model.plan import Lot
from loadplanner.model.quotes import Quote
from loadplanner.model.shipping_words import reason_text
from loadplanner.rules.check import check
from tests.builders import built, customer, item, job, kg, load, pallet, piece, plan, record, vehicle

NETWORK = record(
    Carrier,
    id="Network",
    rates=[
        {"name": "1", "postcodes": ["LS", "YO2"], "pallets": [40, 70]},
        {"name": "2", "postcodes": ["L", "YO", "20"], "pallets": [50, 90]},
        {"name": "none", "postcodes": ["LS29"]},
    ],
    surcharge=0.1,
    fee=5,
    pallet_weight=500,
    pallet_height=200,
)
SCALES = record(Carrier, id="Scales", rates=[{"weights": [{"up_to": 100, "price": 30}, {"up_to": 900, "price": 99}]}])


def day(*more, weight=100, quantity=1, height=100, postcode="LS10 1AB", **tariff):
    goods = item("A", (120, 80, height), quantity, weight=weight, customer="C")
    return job(goods, customer("C", postcode=postcode, **tariff), *(more or (NETWORK, SCALES)))


def offer(of_job):
    return cheapest_offer(of_job, "C", [(cargo, cargo.quantity) for cargo in Catalogue(of_job).handling_units()])


@pytest.mark.parametrize(
    ("postcode", "zone"),
    [
        ("LS10 1AB", "1"),
        (" ls10 1ab", "1"),
        ("L1 8JQ", "2"),
        ("YO26 4XX", "1"),
        ("YO1 7HH", "2"),
        ("20095", "2"),
        ("LS29 8AA", "none"),
        ("LE1 1AA", None),
        ("", None),
    ],
)
def test_the_longest_start_wins_and_letters_match_whole(postcode, zone):
    assert getattr(NETWORK.rate_for(postcode), "name", None) == zone
    assert has_ltl(day(NETWORK, postcode=postcode), "C") == (zone in ("1", "2"))


def test_a_consignment_costs_the_dearer_table_with_the_surcharge_and_then_the_fee():
    both = replace(NETWORK, rates=(replace(SCALES.rates[0], pallets=NETWORK.rates[0].pallets),))
    assert both.price("", HandlingUnits(1, kg(100))) == 49
    assert both.price("", HandlingUnits(2, kg(101))) == Fraction("113.9")
    assert both.price("", HandlingUnits(3, kg(100))) is None
    assert both.price("", HandlingUnits(1, kg(901))) is None


def test_the_cheapest_offer_is_taken_and_the_customers_own_tariff_competes():
    assert offer(day()) == ("Scales", 30)
    assert offer(day(weight=101)) == ("Network", 49)
    assert offer(day(weight=101, ltl={"minimum": 45})) == (None, 45)
    assert offer(day(weight=901)) is None


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"weight": 501}, "C: Network takes no pallet or piece heavier than 500 kg."),
        ({"height": 201}, "C: Network takes no pallet or piece higher than 200 cm."),
        ({"quantity": 3}, "C: Network has no price for 3 pallets or pieces."),
        ({"postcode": "G1 1AA"}, "C: Network has no price for G1 1AA."),
        ({"postcode": ""}, "C: Network needs the customer's postcode."),
        ({"weight": 500, "height": 200, "quantity": 2}, None),
    ],
)
def test_a_carrier_must_take_its_consignment(change, reason):
    today = day(**change)
    sent = plan(today, ltl=[Lot("A", today.items[0].quantity, carrier="Network")])
    assert [violation.message for violation in check(today, sent)] == ([reason] if reason else [])


def test_lots_with_two_carriers_are_two_consignments():
    today = day(quantity=3)
    sent = plan(today, ltl=[Lot("A", carrier="Network"), Lot("A", carrier="Scales"), Lot("A", carrier="Network")])
    assert sent.cost == 82 + 30
    assert not check(today, sent)


def test_each_customer_after_the_first_adds_the_stop_cost():
    lines = [item(name, customer=name[0]) for name in ("A1", "A2", "B1", "C1")]
    today = job(*lines, vehicle(cost=300, stop_cost=18))
    pieces = [piece(line, (100 * place, 0, 0)) for place, line in enumerate(lines)]
    assert plan(today, load("T", *pieces)).cost == 336
    assert plan(today, load("T", *pieces[:2])).cost == 300


def test_the_comparison_has_each_carriers_price():
    (shipment,) = compare(day(), plan(day(), ltl=[Lot("A", carrier="Scales")]))
    assert shipment.offers == {"Network": 49, "Scales": 30}
    assert reason_text(shipment) == "Scales 30.00; Network would be 49.00."


def test_no_saving_is_claimed_against_pallets_that_were_built_for_a_truck():
    box = item("A", (120, 80, 50), 2, customer="C", pallet="EUR")
    today = job(box, customer("C", postcode="LS1"), pallet(), vehicle(cost=60), NETWORK)
    halves = [built(name, "EUR", piece(box)) for name in ("P1", "P2")]
    aboard = load("T", *(piece(each, (120 * row, 0, 0), (120, 80, 65)) for row, each in enumerate(halves)))
    by_truck = plan(today, aboard, pallets=halves)
    assert all_ltl_cost(today, by_truck) is None
    assert all_ltl_cost(today, replace(by_truck, quotes=(Quote("C", 2, ltl=Fraction(49)),))) == 49
