"""Plans random days freely, and again with all goods pinned to one way of shipping, and compares the costs.

Exit status 1 means that a plan was invalid. A dearer plan is a figure, not a fault.
"""

import argparse
import json
import sys
import tempfile
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from random import Random
from typing import Any, get_args

from benchmarks.measure import dropped_plans, plan_faults
from loadplanner.files.jobfile import parse_job, save_job_file
from loadplanner.model.customers import Mode
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.planning.solve import solve
from loadplanner.planning.warm_up import warm_up

_WAYS: tuple[Mode, ...] = get_args(Mode)
_STANDING = {"stackable": False, "floor_only": True}
# Each kind of goods: its size in cm, its weight in kg, the most in an order line, and its other keys.
_GOODS: tuple[tuple[tuple[int, int, int], int, int, dict[str, Any]], ...] = (
    ((120, 80, 150), 250, 6, _STANDING),
    ((120, 100, 110), 400, 4, _STANDING),
    ((80, 60, 50), 15, 12, {}),
    ((60, 40, 40), 10, 24, {"pallet": "EUR"}),
    ((30, 20, 20), 3, 5, {"parcel": True}),
)


def random_day(seed: int) -> Job:
    """5 to 40 customers. LTL is cheap for even seeds, and for odd ones so dear that vehicles take nearly all."""
    chance = Random(seed)
    names = [f"C{number}" for number in range(chance.randint(5, 40))]
    least = 250 if seed % 2 else 40
    customers = [
        {"id": name, "stop": chance.randint(1, 3), "ltl": {"per_volume": chance.randint(30, 90), "minimum": least}}
        for name in names
    ]
    items = [
        {"id": f"{name}-{row}", "customer": name, "quantity": chance.randint(1, most), "weight": weight}
        | _sides(*size)
        | more
        for name in names
        for row, (size, weight, most, more) in enumerate(chance.choices(_GOODS, k=chance.randint(1, 3)))
    ]
    day = {
        "format": "loadplanner",
        "version": 1,
        "name": f"Random day {seed}",
        "goal": "cost",
        "units": {"length": "cm", "weight": "kg", "volume": "m3"},
        "customers": customers,
        "items": items,
        "vehicles": [
            {"id": "Van", "cost": 200, "payload": 1400} | _sides(330, 180, 190),
            {"id": "Truck", "cost": 420, "payload": 6000} | _sides(610, 245, 230),
        ],
        "pallets": [{"id": "EUR", "length": 120, "width": 80, "height": 15, "weight": 20, "max_height": 160}],
        "cartons": [{"id": "Box", "volume": 0.1, "tariff": [{"up_to": 30, "base": 5, "per_weight": 0.5}]}],
        "rules": {
            "max_customers": chance.choice((None, 1, 2, 3)),
            "share_only_whole": chance.random() < 0.5,
            "one_mode": chance.random() < 0.5,
            "unloading": chance.choice(("free", "reachable", "zones")),
        },
    }
    return parse_job(json.dumps(day), f"seed {seed}")[0]


def _sides(length: int, width: int, height: int) -> dict[str, Any]:
    return {"length": length, "width": width, "height": height}


def pinned(day: Job, way: Mode) -> Job:
    return replace(day, items=tuple(replace(item, mode=way) for item in day.items))


def excess(free: Plan, singles: list[Plan]) -> Fraction:
    """How much dearer the free plan is than the best single way that ships everything, as a share of that."""
    assert free.cost is not None
    return free.cost / min(plan.cost for plan in singles if plan.cost and not plan.left) - 1


def _faults(day: Job, plan: Plan, checker: str | None) -> list[str]:
    with tempfile.TemporaryDirectory() as scratch:
        save_job_file(saved := Path(scratch, "day.loadplan"), day, plan)
        return plan_faults(day, plan, saved, checker)


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser("python -m benchmarks.one_way", description=__doc__)
    parser.add_argument("--days", type=int, default=40, help="how many (40)")
    parser.add_argument("--seed", type=int, default=0, help="of the first day; the others count on (0)")
    parser.add_argument("--time", type=float, default=10, help="seconds for each plan (10)")
    parser.add_argument("--checker", help="a command to run on each saved plan")
    options = parser.parse_args(arguments)
    warm_up()
    excesses, sound = [], True
    for seed in range(options.seed, options.seed + max(1, options.days)):
        day = random_day(seed)
        with dropped_plans() as faults:
            free, *singles = (solve(each, seconds=options.time) for each in (day, *(pinned(day, way) for way in _WAYS)))
        faults += ["leaves goods"] if free.left else []
        faults += [fault for plan in (free, *singles) if not plan.left for fault in _faults(day, plan, options.checker)]
        excesses.append(float(excess(free, singles)))
        sound = sound and not faults
        print(f"seed {seed}: {len(day.customers)} customers, {excesses[-1]:+.1%}", *faults, sep="; ", flush=True)
    cheaper, dearer = sum(each < 0 for each in excesses), sum(each > 0 for each in excesses)
    print(
        f"{len(excesses)} days against the best single way: {cheaper} cheaper, {dearer} dearer; "
        f"mean {sum(excesses) / len(excesses):+.1%}, worst {max(excesses):+.1%}"
    )
    return int(not sound)


if __name__ == "__main__":
    sys.exit(main())
