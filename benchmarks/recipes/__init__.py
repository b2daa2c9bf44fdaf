"""Makes job files from recipes, so that figures can be taken without any outside file."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from benchmarks.known_fleet import CONTAINERS, numbered_fleet
from benchmarks.recipes.containers import all_different, every_rule, household, scale
from benchmarks.recipes.days import day
from benchmarks.recipes.pallets import LAYERS, pallet_layer, short_lines, two_stage
from benchmarks.recipes.parcels import known_parcels, random_parcels
from benchmarks.recipes.trucks import FOOTPRINTS, stacks, trucks_or_ltl
from loadplanner.model.job import Job


@dataclass(frozen=True)
class Recipe:
    """`make` gives the job of a seed. The set is the first `jobs` seeds, each planned for `seconds`."""

    make: Callable[[int], Job]
    jobs: int
    seconds: int


def _by_size(make: Callable[[int, int], Job], sizes: Sequence[int], seconds: int) -> Recipe:
    """One job of each size. Further seeds go through the sizes again."""
    return Recipe(lambda seed: make(sizes[seed % len(sizes)], seed), len(sizes), seconds)


_CUSTOMERS = 7, 22, 60, 220

RECIPES = {
    "household": Recipe(household, 8, 10),
    "every-rule": _by_size(every_rule, (8, 10, 10, 12, 12, 15, 15, 20), 10),
    "class-7": Recipe(partial(all_different, 40, 35, boxes=100), 10, 5),
    "class-8": Recipe(partial(all_different, 100, 100, boxes=200), 10, 5),
    "known-fleet": Recipe(numbered_fleet, len(CONTAINERS), 20),
    "scale": Recipe(partial(scale, 10_000), 1, 10),
    "scale-large": Recipe(partial(scale, 100_000), 1, 60),
    "trucks-or-ltl": _by_size(partial(trucks_or_ltl, FOOTPRINTS[:1]), _CUSTOMERS, 10),
    "trucks-or-ltl-mixed": _by_size(partial(trucks_or_ltl, FOOTPRINTS), _CUSTOMERS, 10),
    "stacks": Recipe(stacks, 24, 3),
    "two-stage": _by_size(two_stage, (3, 3, 3, 3, 5, 5), 3),
    "pallet-layer": Recipe(pallet_layer, len(LAYERS), 10),
    "short-lines": Recipe(partial(short_lines, 2000), 1, 10),
    "parcels-known": _by_size(lambda cartons, seed: known_parcels(cartons, seed)[0], (25, 50, 100, 200), 10),
    "parcels-random": Recipe(random_parcels, 8, 20),
    "day": Recipe(partial(day, 32), 3, 10),
    "day-large": Recipe(partial(day, 300), 1, 30),
}
