"""Tiny jobs on a grid of whole centimetres, and their best plans by trying everything."""

import functools
import itertools
from dataclasses import replace

from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Load
from loadplanner.model.prices import vehicle_price
from loadplanner.model.quantities import CM
from loadplanner.rules.loads import check_load
from tests.builders import ANY_SIDE, customer, item, job, vehicle


def random_job(rng, longest=3, lines=3, most=2, **settings):
    """Each rule that a bound makes use of turns up now and then."""

    def sometimes(value, otherwise=None, chance=0.2):
        return value if rng.random() < chance else otherwise

    def sides(least, greatest):
        return [rng.randint(least, greatest) for _ in range(3)]

    items = [
        item(
            f"I{row}",
            sides(1, (longest + 1) * 2 // 3),
            rng.randint(1, most),
            weight=rng.randint(0, 4),
            customer=rng.choice("XY"),
            up=sometimes(ANY_SIDE, ("height",), 0.4),
            turn=sometimes(False, True),
            stackable=sometimes(False, True),
            floor_only=sometimes(True, False),
            max_load=sometimes(rng.randint(0, 5), chance=0.5),
            max_layers=sometimes(rng.randint(1, 2)),
        )
        for row in range(rng.randint(1, lines))
    ]
    vehicles = [
        vehicle(
            name,
            sides((longest + 1) // 2, longest),
            cost=rng.randint(1, 9),
            available=sometimes(rng.randint(1, 2)),
            payload=sometimes(rng.randint(3, 4 * longest)),
            door=sometimes({"width": longest - 1, "height": longest - 1}),
            places=sometimes({"strips": rng.randint(1, 2), "per_strip": 2}, chance=0.15),
            obstacles=sometimes([{"at": sides(0, 1), "size": sides(1, 2)} for _ in range(2)], (), 0.15),
        )
        for name in "ST"
    ]
    customers = [customer(name, vehicle_costs=sometimes({"S": rng.randint(1, 9)}, {}, 0.4)) for name in "XY"]
    rules = {
        "support": rng.choice([0, 0.5, 1]),
        "max_customers": sometimes(1),
        "max_layers": sometimes(2),
        "clearance": sometimes({rng.choice(["pieces", "walls", "roof"]): 1}, {}),
    }
    return job(*items, *vehicles, *customers, **(rules | settings))


def random_load(rng, of_job, carrier, tries=40):
    """A valid load, made by dropping pieces into corners."""
    catalogue, pieces = Catalogue(of_job), ()
    gaps = of_job.rules.clearance
    for _ in range(tries):
        kind = rng.choice(catalogue.handling_units())
        size = rng.choice(kind.poses)
        starts = [{gaps.walls, *(piece.end[axis] + gaps.pieces for piece in pieces)} for axis in (0, 1)]
        spots = itertools.product(*starts, {0, *(piece.end[2] for piece in pieces)})
        free = (at for at in sorted(spots) if _is_free(kind.piece(at, size), pieces, carrier))
        for at in itertools.islice(free, 3):
            if not check_load(catalogue, Load(carrier.id, (*pieces, kind.piece(at, size)))):
                pieces += (kind.piece(at, size),)
                break
    return Load(carrier.id, pieces)


def ordering(of_job, loads):
    """The job that orders exactly what these loads hold."""
    names = [piece.item for load in loads for piece in load.pieces]
    return replace(of_job, items=tuple(replace(line, quantity=names.count(line.id)) for line in of_job.items))


def best_volume(of_job, carrier):
    volumes = [kind.volume for kind in Catalogue(of_job).handling_units()]
    by_volume = sorted(
        ((sum(map(int.__mul__, volumes, counts)), counts) for counts in _parts(_all(of_job))), reverse=True
    )
    return next(volume for volume, counts in by_volume if _goes_in(of_job, carrier, counts))


def least_cost(of_job):
    """None when it cannot all be shipped."""

    @functools.cache
    def cheapest(wanted, spare):
        if not any(wanted):
            return 0
        costs = []
        for counts, (row, carrier) in itertools.product(_parts(wanted), enumerate(of_job.vehicles)):
            if any(counts) and spare[row] and _goes_in(of_job, carrier, counts):
                rest = cheapest(
                    tuple(map(int.__sub__, wanted, counts)), (*spare[:row], spare[row] - 1, *spare[row + 1 :])
                )
                aboard = [line.customer for line, count in zip(of_job.items, counts, strict=True) if count]
                costs += [] if rest is None else [rest + vehicle_price(of_job, carrier, aboard)]
        return min(costs, default=None)

    return cheapest(_all(of_job), tuple(99 if each.available is None else each.available for each in of_job.vehicles))


def _all(of_job):
    return tuple(line.quantity for line in of_job.items)


def _parts(counts):
    return itertools.product(*(range(count + 1) for count in counts))


@functools.lru_cache(maxsize=1000)
def _goes_in(of_job, carrier, counts):
    catalogue = Catalogue(of_job)
    kinds = catalogue.handling_units()
    spots = sorted(itertools.product(*(range(0, side, CM) for side in carrier.size)), key=lambda at: at[::-1])

    # Pieces go in from the floor up, so every part-built load must itself be valid.
    def extend(pieces, wanted, first):
        if not any(wanted):
            return True
        for place, (row, kind) in itertools.product(range(first, len(spots)), enumerate(kinds)):
            for size in kind.poses if wanted[row] else ():
                more = (*pieces, kind.piece(spots[place], size))
                if (
                    _is_free(more[-1], pieces, carrier)
                    and not check_load(catalogue, Load(carrier.id, more))
                    and extend(more, (*wanted[:row], wanted[row] - 1, *wanted[row + 1 :]), place + 1)
                ):
                    return True
        return False

    fewer = ((*counts[:row], count - 1, *counts[row + 1 :]) for row, count in enumerate(counts) if count)
    hopeless = of_job.rules.support == 0 and not all(_goes_in(of_job, carrier, part) for part in fewer)
    return not hopeless and extend((), counts, 0)


def _is_free(piece, others, carrier):
    at, end = piece.at, piece.end
    return all(map(int.__le__, end, carrier.size)) and not any(
        all(map(int.__lt__, at, other.end)) and all(map(int.__lt__, other.at, end)) for other in others
    )
