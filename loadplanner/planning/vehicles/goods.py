"""Counting what is aboard, and what is left of the goods and the vehicles."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.job import Job
from loadplanner.model.plan import Load, Lot


def aboard(loads: Iterable[Load]) -> Counter[tuple[str | None, str | None]]:
    return Counter((piece.item, piece.pallet) for load in loads for piece in load.pieces)


def without(cargo: Sequence[Cargo], loaded: Counter[tuple[str | None, str | None]]) -> list[Cargo]:
    rest = ((unit, unit.quantity - loaded[unit.item, unit.pallet]) for unit in cargo)
    return [unit if count == unit.quantity else replace(unit, quantity=count) for unit, count in rest if count > 0]


def cargo_in(catalogue: Catalogue, loads: Iterable[Load]) -> list[Cargo]:
    counts = aboard(loads).items()
    return [replace(catalogue.of(Lot(item, 1, pallet)), quantity=count) for (item, pallet), count in counts]


def spare_vehicles(job: Job, loads: Iterable[Load]) -> Job:
    """The job with only the vehicles that these loads leave free."""
    used = Counter(load.vehicle for load in loads)
    spare = (replace(v, available=max(0, v.available - used[v.id])) if v.available else v for v in job.vehicles)
    return replace(job, vehicles=tuple(spare))
