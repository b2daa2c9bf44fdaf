import itertools
import random

import pytest

from loadplanner.model.quantities import CM
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.floor.coordinates import decide_by_model
from loadplanner.packing.floor.fitting import TOP_EFFORT, Floors
from loadplanner.packing.floor.kinds import Kind, Stock
from tests.builders import assert_valid, cargo_of, customer, job, plan, vehicle
from tests.planning.modes.days import standing


def verdict(day, fleet=(0,), effort=TOP_EFFORT):
    floors = Floors([compiled(each, day.rules) for each in day.vehicles], 300 * CM)
    by_customer = itertools.groupby(cargo_of(day), lambda line: line.customer)
    footings = [floors.footing(list(lines)) for _, lines in by_customer]
    fits = floors.decide(footings, fleet, effort, Budget.of_steps(1000))
    if fits:
        made = plan(day, *floors.loads(footings, fleet))
        assert not made.left
        assert_valid(day, made)
    return fits


def fits_by_trying_all(day, fleet):
    """Every piece on every cell of every floor."""
    pieces = sorted((line for line in cargo_of(day) for _ in range(line.quantity)), key=lambda line: -line.volume)

    def place(done):
        if len(done) == len(pieces):
            return True
        line = pieces[len(done)]
        for floor, deck in enumerate(fleet):
            truck = day.vehicles[deck]
            for length, width, _ in line.poses:
                for x, y in itertools.product(
                    range(0, truck.length - length + 1, CM), range(0, truck.width - width + 1, CM)
                ):
                    new = floor, x, y, x + length, y + width, line
                    repeat = done and done[-1][5] is line and new[:3] < done[-1][:3]
                    if not repeat and all(agree(new, old) for old in done) and place([*done, new]):
                        return True
        return False

    def agree(new, old):
        apart = new[1] >= old[3] or old[1] >= new[3] or new[2] >= old[4] or old[2] >= new[4]
        ordered = day.rules.unloading == "free" or (new[5].stop - old[5].stop) * (new[1] - old[1]) <= 0
        return new[0] != old[0] or (apart and ordered)

    return place([])


def tight_floor(rng, floors):
    trucks = [vehicle(f"T{row}", (rng.randint(4, 7 - floors), rng.randint(3, 5), 1)) for row in range(floors)]
    room, lines = sum(truck.length * truck.width for truck in trucks) // CM**2, []
    for _ in range(12):
        size, count = (rng.randint(2, 4), rng.randint(1, 3), 1), rng.randint(1, 2)
        if size[0] * size[1] * count <= room and sum(line.quantity for line in lines) < 5:
            room -= size[0] * size[1] * count
            lines.append(
                standing(f"I{len(lines)}", size, count, customer="XY"[len(lines) > 1], turn=rng.random() < 0.8)
            )
    return job(*trucks, *lines, customer("X", 2), customer("Y", 1), unloading=rng.choice(["free", "zones"]))


@pytest.mark.parametrize("floors", [1, 2])
def test_verdicts_agree_with_trying_every_position(floors):
    rng, verdicts = random.Random(floors), []
    for _ in range(60):
        day, fleet = tight_floor(rng, floors), tuple(range(floors))
        verdicts.append(verdict(day, fleet))
        assert verdicts[-1] == fits_by_trying_all(day, fleet) or (verdicts[-1] is None and floors > 1)
    assert min(verdicts.count(True), verdicts.count(False)) > verdicts.count(None)


@pytest.mark.parametrize(("size", "most"), [((960, 240), 10), ((1350, 250), 14), ((1650, 250), 17)])
def test_one_pallet_more_than_a_truck_holds_is_proven_not_to_fit(size, most):
    def day(count):
        return job(standing("P", (191, 111, 250), count), vehicle(size=(*size, 260)))

    assert (verdict(day(most)), verdict(day(most + 1))) == (True, False)


def test_zones_rule_out_a_floor_that_fits_when_customers_may_mix():
    def day(unloading):
        lines = standing("X", (2, 1, 1), 2, customer="X", turn=False), standing("Y", (4, 1, 1), customer="Y")
        return job(*lines, customer("X", 2), customer("Y", 1), vehicle(size=(4, 2, 1)), unloading=unloading)

    assert (verdict(day("free")), verdict(day("zones"))) == (True, False)


def test_customers_at_one_stop_may_stand_in_either_order():
    lines = standing("X", (2, 1, 1), 2, customer="X", turn=False), standing("Y", (4, 1, 1), customer="Y")
    assert verdict(job(*lines, vehicle(size=(4, 2, 1)), unloading="zones"))


@pytest.mark.parametrize(("side", "fits"), [(200, True), (199, False)])
def test_the_coordinate_model_decides_a_pinwheel(side, fits):
    day = job(standing("P", quantity=4), vehicle(size=(side, side, 200)))
    floors = Floors([compiled(each, day.rules) for each in day.vehicles], 0)
    columns = {Kind(0, shape): each for shape, each in floors.footing(cargo_of(day)).piles.items()}
    found, layouts = decide_by_model(floors.decks, [0], dict.fromkeys(columns, 4), Budget.of_seconds(60))
    assert found is fits
    if fits:
        assert_valid(day, Stock(columns).load(compiled(day.vehicles[0], day.rules), layouts[0]))
