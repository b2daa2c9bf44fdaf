"""The same goods in the same vehicles, as a crew would like them: at the front wall, low, and with none to fall."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.job import Job
from loadplanner.model.plan import Load, Plan
from loadplanner.model.quantities import CM
from loadplanner.model.vehicles import VehicleBalance
from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.search import Search
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.kinds import Assortment
from loadplanner.packing.constraints.vehicle import Constraints, compiled
from loadplanner.packing.falling import VOID, falling
from loadplanner.packing.floor.packer import floor_loads
from loadplanner.packing.placement import corners_of
from loadplanner.packing.threads import in_threads
from loadplanner.planning.vehicles.goods import cargo_in
from loadplanner.planning.vehicles.polish import MOST_TIDIED

# A fuller load has too little room to be untidy in.
_FULL = 0.88
_SECONDS_A_LOAD = 1.2
# How full the room under a lowered roof is asked to be. Goods are spread below knee height only for the axles' sake.
_FILLS, _LOW_ENOUGH = (0.88, 0.78, 0.66, 0.5), 60 * CM
_MOST_ON_A_FLOOR, _MOST_LAYERS, _LAYOUTS = 80, 6, 4
# A centre of gravity that is lower by less than this is not worth a longer load.
_NOTICEABLE = 10 * CM
# The CTU Code asks for the weight within this share of the middle. It counts above that share of the payload.
_OFF_CENTRE, _HEAVY = Fraction(1, 20), 0.2

Ease = tuple[int, ...]


def tidied(job: Job, plan: Plan, budget: Budget, first: int = 0) -> Plan:
    """The loads from the `first` on. Those that stand off the front wall have their turn before the others."""
    catalogue, loads = Catalogue(job, plan.pallets), list(plan.loads)
    rough = [row for row in range(first, len(loads)) if _is_rough(job, loads[row])]
    rough.sort(key=lambda row: (loads[row].front_gap <= VOID, loads[row].volume))

    def work(thread: int, own: Budget) -> Iterator[tuple[int, Load]]:
        mine = rough[thread :: budget.threads]
        for done, row in enumerate(mine):
            if not own.over:
                yield row, _tidiest(catalogue, loads[row], own.part(1 / min(len(mine) - done, 8), _SECONDS_A_LOAD))

    for row, load in in_threads(work, budget) if rough else ():
        loads[row] = load
    return replace(plan, loads=tuple(loads))


def _is_rough(job: Job, load: Load) -> bool:
    vehicle = job.vehicle_by_id[load.vehicle]
    movable = 0 < len(load.pieces) <= MOST_TIDIED and not vehicle.places
    return movable and (load.volume < _FULL * vehicle.volume or load.front_gap > VOID)


def _tidiest(catalogue: Catalogue, load: Load, budget: Budget) -> Load:
    job, cargo = catalogue.job, [replace(unit, priority=0) for unit in cargo_in(catalogue, [load])]
    free = compiled(job.vehicle_by_id[load.vehicle], job.rules)
    least, flat = _ease(catalogue, free, load), all(piece.at[2] == 0 for piece in load.pieces)
    wishes = [Constraints(free.vehicle, job.rules, at_front=True), free]
    if free.vehicle.balance is None and free.payload and least[2]:
        centred = replace(free.vehicle, balance=VehicleBalance(width=_OFF_CENTRE))
        wishes.insert(0, Constraints(centred, job.rules, at_front=True))
    for constraints in wishes:
        share = budget.part(0.6 if constraints is not free and (least[0] or least[2]) else 1)
        for other in _arrangements(constraints, cargo, flat, share):
            if (ease := _ease(catalogue, free, other)) < least:
                load, least = replace(load, pieces=other.pieces), ease
        if not least[0] and not (least[2] and constraints.vehicle is not free.vehicle):
            break
    return load


def _ease(catalogue: Catalogue, constraints: Constraints, load: Load) -> Ease:
    """Lower is better: a gap at the front, pieces that can fall, a lean to one side, a high weight, and length."""
    corners = corners_of(load.pieces)
    weights = np.array([float(catalogue.of(piece).weight) for piece in load.pieces])
    volumes = (corners[:, 3:] - corners[:, :3]).prod(axis=1, dtype=float)
    height = np.average(corners[:, 2] + corners[:, 5], weights=weights if weights.any() else volumes) / 2
    gap = load.front_gap - constraints.margin
    across = np.average(corners[:, 1] + corners[:, 4], weights=weights if weights.any() else volumes) / 2
    heavy = weights.sum() > _HEAVY * (constraints.payload or np.inf)
    leans = int(heavy and abs(across / constraints.vehicle.width - 0.5) > _OFF_CENTRE + 1e-9)
    return (
        int(gap > VOID),
        falling(constraints, corners),
        leans,
        gap,
        int(height // _NOTICEABLE),
        int(corners[:, 3].max()),
    )


def _arrangements(constraints: Constraints, cargo: Sequence[Cargo], flat: bool, budget: Budget) -> Iterator[Load]:
    """Loads of all the cargo. Piles in rows are the plainest, so the floor packer is asked first."""
    pieces, in_rows = sum(unit.quantity for unit in cargo), None
    if pieces <= _MOST_ON_A_FLOOR * _MOST_LAYERS:
        for in_rows in _in_rows(constraints, cargo, pieces, budget.part(0.6 if pieces <= _MOST_ON_A_FLOOR else 0.2)):
            yield in_rows
    if not (in_rows and (flat or all(piece.at[2] == 0 for piece in in_rows.pieces))):
        yield from _in_blocks(constraints, cargo, budget)


def _in_rows(constraints: Constraints, cargo: Sequence[Cargo], pieces: int, budget: Budget) -> Iterator[Load]:
    """In the lowest piles that do: without single rows if that works, and else in a few different ways."""
    area = sum(min(x * y for x, y, _ in unit.poses) * unit.quantity for unit in cargo)
    fewest = max(-(-area // (constraints.room[0] * constraints.room[1])), -(-pieces // _MOST_ON_A_FLOOR))
    most = max(constraints.resting.layers(unit) for unit in cargo)
    choices = sorted({min(most, layers) for layers in (fewest, fewest + 1, pieces)})
    for row, layers in enumerate(choices):
        turn, found = budget.part(1 / (len(choices) - row)), 0
        for layout in range(1 + _LAYOUTS * bool(constraints.limits)):
            own = replace(turn.part(0.5 if layout else 0.15), seed=budget.seed + layout)
            *_, load = None, *floor_loads(constraints, cargo, own, layers, single_rows=layout > 0)
            if load and len(load.pieces) == pieces:
                found += 1
                yield load
            if turn.over or (found and not layout):
                break
        if found or budget.over:
            return


def _in_blocks(constraints: Constraints, cargo: Sequence[Cargo], budget: Budget) -> Iterator[Load]:
    """Under roofs from low to high."""
    assortment = Assortment(cargo)
    hold, (length, width, height) = Hold(constraints, assortment.kinds), constraints.room
    wanted = np.array([kind.quantity for kind in assortment.kinds])
    level = sum(unit.least_volume * unit.quantity for unit in cargo) / (length * width)
    roofs = [min(1.0, level / fill / height) for fill in _FILLS]
    low = [roof for roof in roofs if roof * height < _LOW_ENOUGH and constraints.limits]
    roofs = [*sorted({max(roof, min(1.0, _LOW_ENOUGH / height)) for roof in roofs} | {1.0}), *low[::-1]]
    found = 0
    for row, roof in enumerate(roofs if (hold.stock >= wanted).all() else ()):
        if budget.over or found > 2 or (found and roof in low):
            return
        turn = budget.part(1 / min(3, len(roofs) - row))
        packing = Search(hold, hold.volumes, roof=roof).result(turn.part(0.7))
        if packing and (packing.counts == wanted).all():
            found += 1
            yield packing.placement().load(assortment.dealers())
            neat = Search(hold, hold.volumes, tidy=True, roof=roof).result(turn.part(0.5))
            if neat and (neat.counts == wanted).all():
                yield neat.placement().load(assortment.dealers())
