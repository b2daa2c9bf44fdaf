"""The trade-off between a central and a low centre of gravity, for one load."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Load
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.exact.centre import centred_load
from loadplanner.packing.loading_order import in_loading_order
from loadplanner.planning.balance.climb import Climber
from loadplanner.planning.balance.point import Point, curve_of, front_gap, point_of
from loadplanner.planning.balance.repack import repacked
from loadplanner.planning.vehicles.goods import cargo_in
from loadplanner.rules.loads import check_load

THETAS = (0.95, 0.02, 0.5, 0.15)
_MOST_FOR_THE_MODEL = 10
_CLIMB_SECONDS = 0.4
_KEPT_STEPS = 6


def balance_curves(
    catalogue: Catalogue, load: Load, budget: Budget, slide: bool = True, thetas: Sequence[float] = THETAS
) -> Iterator[tuple[Point, ...]]:
    """Ever better curves of arrangements of the same pieces, each of which passes every rule.

    Locked pieces stay where they are. Without `slide`, the load stays against the front wall.
    """
    start = point_of(catalogue, load)
    if start is None:
        return
    curve = curve_of([] if check_load(catalogue, load) else [start])
    yield curve
    for loads in _arrangements(catalogue, load, budget, slide, thetas):
        ordered = (replace(load, pieces=in_loading_order(each.pieces)) for each in loads)
        points = (point_of(catalogue, each) for each in ordered if not check_load(catalogue, each))
        better = curve_of([*curve, *filter(None, points)])
        if better != curve:
            curve = better
            yield curve


def _arrangements(
    catalogue: Catalogue, load: Load, budget: Budget, slide: bool, thetas: Sequence[float]
) -> Iterator[list[Load]]:
    free = not any(piece.locked for piece in load.pieces)
    reached = dict.fromkeys(thetas, load)
    climber = Climber(catalogue, load, slide, budget.seed)
    yield from _climbs(climber, reached, budget.part(0.3 if free else 1))
    if free and slide and len(load.pieces) <= _MOST_FOR_THE_MODEL:
        for row, theta in enumerate(thetas):
            yield _modelled(catalogue, reached[theta], theta, budget.part(1 / (len(thetas) - row)))
    elif free:
        fresh = [
            each for each in repacked(catalogue, load, budget.part(0.6)) if slide or front_gap(each) <= front_gap(load)
        ]
        yield fresh
        for row, each in enumerate(fresh):
            starts, share = dict.fromkeys(thetas, each), 1 / (len(fresh) - row + 1)
            yield from _climbs(Climber(catalogue, each, slide, budget.seed), starts, budget.part(share))
        yield from _climbs(climber, reached, budget)


def _climbs(climber: Climber, reached: dict[float, Load], budget: Budget) -> Iterator[list[Load]]:
    """Takes turns at each θ, from the best that any has reached, until two rounds in a row gain nothing."""
    last_gain = 0
    for turn in count():
        if budget.over or turn > last_gain + 2 * len(reached):
            return
        theta = list(reached)[turn % len(reached)]
        reached[theta] = climber.best_of(reached.values(), theta)
        steps = list(climber.climb(reached[theta], theta, budget.part(at_most=_CLIMB_SECONDS)))
        if steps:
            reached[theta], last_gain = steps[-1], turn
            yield steps[:: -(1 + len(steps) // _KEPT_STEPS)][::-1]


def _modelled(catalogue: Catalogue, start: Load, theta: float, budget: Budget) -> list[Load]:
    if budget.over:
        return []
    job, cargo = catalogue.job, cargo_in(catalogue, [start])
    found = centred_load(compiled(job.vehicle_by_id[start.vehicle], job.rules), cargo, theta, budget, start)
    return [found] if found else []
