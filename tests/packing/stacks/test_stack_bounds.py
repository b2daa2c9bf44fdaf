import random
from itertools import combinations

from loadplanner.model.weights import Mass
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.constraints.weight_limits import window
from loadplanner.packing.stacks.bounds import kinds_in, least_stacks
from loadplanner.packing.stacks.knapsack import best_stack
from loadplanner.packing.stacks.patterns import Kind
from loadplanner.packing.stacks.problem import StackProblem
from loadplanner.rules.weights import weights
from tests.builders import cargo_of, cm, item, job, kg, vehicle

PLACES = {"strips": 2, "per_strip": 10}


def test_the_best_stack_matches_trying_every_one():
    rng = random.Random(2)
    for _ in range(40):
        rows = range(7)
        heights, values = [rng.randint(1, 9) for _ in rows], [rng.randint(1, 20) for _ in rows]
        caps = [rng.random() < 0.4 for _ in rows]
        stacks = [
            stack
            for size in range(8)
            for stack in combinations(rows, size)
            if sum(heights[row] for row in stack) <= 15 and sum(caps[row] for row in stack) <= 1
        ]
        taken = tuple(best_stack(heights, values, caps, 15))
        assert taken in stacks
        assert sum(values[row] for row in taken) == max(sum(values[row] for row in stack) for stack in stacks)


def test_a_later_stops_caps_take_stacks_that_earlier_stops_cannot_use():
    assert least_stacks({Kind(2, 10, True): 3, Kind(1, 50, False): 4}, 100) == 5
    assert least_stacks({Kind(1, 10, True): 3, Kind(2, 50, False): 4}, 100) == 3


def test_heights_bound_nothing_where_two_pieces_could_stand_on_a_third():
    orders = job(item("HALF", (80, 60, 50)), vehicle("T", (800, 250, 230), places=PLACES))
    assert kinds_in(StackProblem(orders, cargo_of(orders))) is None


def test_caps_bound_nothing_without_a_rule_of_support():
    orders = job(item("A", (120, 80, 50), stackable=False), vehicle("T", (800, 250, 230), places=PLACES), support=0)
    assert not any(kind.is_cap for kind in kinds_in(StackProblem(orders, cargo_of(orders))))


def test_the_straight_line_limits_agree_with_the_rules():
    tractor = {"steer_x": -200, "drive_x": 170, "steer_max": 7000, "drive_max": 11500, "min_drive_share": 0.25}
    axles = {"front_x": 120, "rear_x": 900, "front_max": 12000, "rear_max": 20000, "rear_empty": 4000}
    tractor |= {"steer_empty": 5000, "drive_empty": 3500}
    truck = vehicle("T", (1360, 250, 270), payload=24000, axles=axles | {"tractor": tractor})
    orders = job(truck, balance={"length": 0.2, "width": 0.1})
    limits, rng, verdicts = compiled(truck, orders.rules).limits, random.Random(3), set()
    for _ in range(300):
        weight, x, y = kg(rng.randint(1, 26000)), cm(rng.randint(300, 1000)), cm(rng.randint(91, 160)) + 7
        within = weight <= truck.payload and all(
            window(limits, axis, weight)[0] <= at <= window(limits, axis, weight)[1] for axis, at in enumerate((x, y))
        )
        assert within == (not list(weights(orders, truck, Mass(weight, (x, y, 0)))))
        verdicts.add(within)
    assert verdicts == {True, False}
