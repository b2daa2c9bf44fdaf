import pytest

from loadplanner.model.cartons import Carton
from loadplanner.model.plan import Lot, Plan
from loadplanner.model.validation import job_flaws, plan_flaws
from tests.builders import built, customer, item, job, load, piece, record, vehicle

AXLES = {"front_x": 100, "rear_x": 400, "front_max": 1, "rear_max": 1}
TRACTOR = {"steer_x": 0, "drive_x": 0, "steer_max": 1, "drive_max": 1}


def carton(tariff=({"up_to": 5},), **more):
    return record(Carton, id="K", volume=1, tariff=tariff, **more)


@pytest.mark.parametrize(
    ("made", "sentence"),
    [
        (job(item(size=(1, 0, 1))), 'items, entry 1 ("A"), width: 0 must be more than 0.'),
        (job(item(weight=-2.5)), "weight: -2.5 must not be negative."),
        (job(item(size=(2 * 10**6, 1, 1))), "2000000 must be at most 10 km."),
        (job(item(), item()), 'entry 2 ("A"), id: The id is used twice.'),
        (job(item(" ")), "The id is empty."),
        (job(item(size=None, volume=1)), "length: A size is missing."),
        (job(item(up=())), "Name at least one side"),
        (job(item(customer="X"), customer("Y")), '"X" is not among the customers.'),
        (job(item(pallet="EUR")), '"EUR" is not among the pallets.'),
        (job(item(quantity=10**9)), "A job holds at most 1,000,000"),
        (job(vehicle(), customer(vehicle_costs={"U": 1})), '"U" is not among the vehicles.'),
        (job(vehicle(), customer(vehicle_costs={"T": -1})), "vehicle_costs, T: -1 must not be negative."),
        (job(vehicle(axles=AXLES | {"rear_x": 100})), "The rear axle must lie behind"),
        (job(vehicle(axles=AXLES | {"tractor": TRACTOR})), "The drive axle must lie behind"),
        (job(carton(tariff=[{"up_to": 5}, {"up_to": 5}])), "in rising order"),
        (job(carton(length=10, width=10)), "height: Give all of length, width and height"),
        (job(support=80), "write 0.8 for 80%"),
    ],
)
def test_a_flaw_is_named_with_its_place(made, sentence):
    (flaw,) = job_flaws(made)
    assert sentence in flaw.sentence(made)


def test_soft_parcels_and_customers_without_records_are_sound():
    assert job_flaws(job(item(size=None, volume=0.01, parcel=True, customer="anyone"), carton())) == []


@pytest.mark.parametrize(
    ("plan", "path"),
    [
        (Plan(loads=(load("U"),)), ("loads", 0, "vehicle")),
        (Plan(loads=(load("T", piece(item("B"))),)), ("loads", 0, "pieces", 0, "item")),
        (Plan(pallets=(built("P1", "EUR"),)), ("pallets", 0, "type")),
        (Plan(ltl=(Lot(pallet="P1"),)), ("ltl", 0, "pallet")),
        (Plan(left=(Lot(),)), ("left", 0)),
    ],
)
def test_a_plan_may_name_only_what_the_job_has(plan, path):
    assert [flaw.path for flaw in plan_flaws(job(item(), vehicle()), plan)] == [("plan", *path)]
