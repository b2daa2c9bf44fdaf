"""Routes, drop charges and carriers."""

from loadplanner.model.cargo import Catalogue
from loadplanner.model.carriers import Carrier
from tests.builders import customer, item, job, pallet, record, vehicle
from tests.planning.modes.days import standing
from tests.planning.solving import solved


def orders(pallets=2, **routes):
    names = [
        customer(name, stop, route=route, postcode=f"{name}1 1AA") for stop, (name, route) in enumerate(routes.items())
    ]
    return *names, *(standing(name, quantity=pallets, customer=name, weight=300) for name in routes)


def carrier(id, **zones):
    return record(Carrier, id=id, rates=[{"postcodes": [start], "pallets": prices} for start, prices in zones.items()])


def riders(day, plan):
    catalogue = Catalogue(day, plan.pallets)
    return sorted("".join(sorted({catalogue.of(piece).customer for piece in load.pieces})) for load in plan.loads)


def test_customers_share_a_truck_only_on_one_route():
    day = job(*orders(A="north", B="south", C="north", D=None, E=None), vehicle(cost=300))
    assert riders(day, solved(day)) == ["AC", "B", "D", "E"]


def test_a_drop_that_costs_more_than_the_carrier_goes_by_carrier():
    def day(stop_cost):
        card = carrier("X", A=[400, 800], B=[30, 50])
        return job(*orders(A="north", B="north"), vehicle(cost=300, stop_cost=stop_cost), card)

    assert (riders(day(40), plan := solved(day(40))), plan.cost) == (["AB"], 340)
    assert (riders(day(60), plan := solved(day(60))), plan.cost) == (["A"], 350)


def test_each_consignment_takes_its_cheapest_carrier():
    cards = carrier("X", A=[40, 70], B=[60, 110]), carrier("Y", A=[50, 90], B=[45, 80])
    assert solved(job(*orders(A=None, B=None), vehicle(cost=900), *cards)).cost == 70 + 80


def test_a_truck_that_is_owned_once_is_booked_once():
    fleet = vehicle("own", cost=100, available=1), vehicle("hired", cost=400)
    plan = solved(job(*orders(A="north", B="south", C="west"), *fleet))
    assert sorted(load.vehicle for load in plan.loads) == ["hired", "hired", "own"]


def test_pallets_are_built_low_enough_for_the_carrier():
    card = record(Carrier, id="X", rates=[{"pallets": [40, 70]}], pallet_height=120)
    boxes = item("A", (40, 40, 40), 24, weight=5, pallet="EUR", customer="C")
    assert solved(job(customer(), boxes, pallet(max_height=200), vehicle(cost=900), card)).cost == 70
