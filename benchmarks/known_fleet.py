"""Makes jobs whose cheapest fleet is known, by cutting full containers into blocks of cartons.

The cut gives a fully supported plan. A job is kept only if no cheaper fleet has even the volume for its goods.
"""

import argparse
import random
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise, product
from pathlib import Path

from loadplanner.files.jobfile import save_job_file
from loadplanner.model.items import Item
from loadplanner.model.job import Job, Rules
from loadplanner.model.plan import Load, Piece, Plan
from loadplanner.model.prices import priced
from loadplanner.model.quantities import CM, Triple
from loadplanner.model.vehicles import Vehicle

VEHICLES = (
    Vehicle("20GP", 589 * CM, 235 * CM, 239 * CM, cost=Fraction(1500)),
    Vehicle("40HC", 1203 * CM, 235 * CM, 269 * CM, cost=Fraction(2650)),
)
CONTAINERS = 2, 3, 4, 6, 8
_SHORTEST, _LONGEST = 30, 110
_SHORTEST_BLOCK = 100


def known_fleet(containers: int, seed: int, blocks: int = 4) -> tuple[Job, Plan]:
    """A job for so many containers, each cut into `blocks` lengthwise, with a plan of the least cost."""
    rng = random.Random(seed)
    while True:
        fleet = [VEHICLES[-1]] * (containers - 1) + [rng.choice(VEHICLES)]
        cartons: dict[Triple, str] = {}
        loads = tuple(_cut(rng, vehicle, blocks, cartons) for vehicle in fleet)
        cost = sum(vehicle.cost for vehicle in fleet)
        if _cheapest_by_volume(sum(load.volume for load in loads)) == cost:
            break
    counts = Counter(piece.item for load in loads for piece in load.pieces)
    items = [Item(name, *size, quantity=counts[name]) for size, name in cartons.items()]
    rng.shuffle(items)
    reference = {"reference": {"optimal_cost": int(cost)}}
    job = Job(items=tuple(items), vehicles=VEHICLES, rules=Rules(support=Fraction(1)), extra=reference)
    return job, priced(job, Plan(loads=loads, bound=Fraction(cost)))


def numbered_fleet(number: int) -> Job:
    """The command's default jobs in one row: those of seed 0, then those of seed 1, and so on."""
    seed, row = divmod(number, len(CONTAINERS))
    return _seeded(CONTAINERS[row], seed)


def _seeded(containers: int, seed: int, blocks: int = 4) -> Job:
    return known_fleet(containers, 1000 * seed + containers, blocks)[0]


def _cut(rng: random.Random, vehicle: Vehicle, blocks: int, cartons: dict[Triple, str]) -> Load:
    length, width, height = (side // CM for side in vehicle.size)
    blocks = min(blocks, length // _SHORTEST_BLOCK)
    spare = sorted(rng.randint(0, length - blocks * _SHORTEST_BLOCK) for _ in range(blocks - 1))
    walls = [0, *(extra + row * _SHORTEST_BLOCK for row, extra in enumerate(spare, 1)), length]
    pieces: list[Piece] = []
    for start, end in pairwise(walls):
        room = end - start, width, height
        counts = [rng.randint(-(-side // _LONGEST), side // _SHORTEST) for side in room]
        along, across, tall = (side // count * CM for side, count in zip(room, counts, strict=True))
        name = cartons.setdefault((max(along, across), min(along, across), tall), f"K{len(cartons) + 1}")
        first = Piece((0, 0, 0), (along, across, tall), name)
        for x, y, z in product(*map(range, counts)):
            pieces.append(replace(first, at=(start * CM + x * along, y * across, z * tall)))
    return Load(vehicle.id, tuple(pieces))


def _cheapest_by_volume(volume: int) -> Fraction:
    small, large = VEHICLES
    return min(
        count * large.cost + max(0, -((count * large.volume - volume) // small.volume)) * small.cost
        for count in range(volume // large.volume + 2)
    )


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.known_fleet", description=__doc__)
    parser.add_argument("folder", type=Path, help="where the job files go")
    parser.add_argument("--containers", type=int, nargs="+", default=CONTAINERS, choices=range(1, 21), metavar="N")
    parser.add_argument("--blocks", type=int, default=4, choices=range(1, 13), metavar="N", help="in each container")
    parser.add_argument("--seed", type=int, default=0, metavar="N")
    options = parser.parse_args(arguments)
    options.folder.mkdir(parents=True, exist_ok=True)
    for containers in options.containers:
        job = _seeded(containers, options.seed, options.blocks)
        save_job_file(options.folder / f"{containers:02}-{options.seed}.json", job)


if __name__ == "__main__":
    main()
