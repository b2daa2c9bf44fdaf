"""Makes job files from recipes, so that figures can be taken without any outside file."""

import argparse
import random
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from pathlib import Path

from loadplanner.files.jobfile import save_job_file
from loadplanner.files.practice import with_practice
from loadplanner.files.presets import presets
from loadplanner.model.items import SIDES, Item
from loadplanner.model.job import Job, Rules
from loadplanner.model.quantities import CM, METRE, WEIGHT_UNITS
from loadplanner.model.vehicles import Vehicle

Range = tuple[float, float]

# Small cartons, large cartons, flat packs and bulky goods: how common, sides in cm, and kg a cubic metre.
_HOUSEHOLD: tuple[tuple[int, tuple[Range, Range, Range], Range], ...] = (
    (4, ((28, 60), (20, 42), (16, 40)), (100, 520)),
    (4, ((50, 95), (38, 65), (30, 70)), (55, 240)),
    (2, ((100, 200), (40, 82), (9, 23)), (220, 470)),
    (1, ((70, 185), (60, 90), (60, 175)), (40, 145)),
)


def household(seed: int) -> Job:
    """One 40 ft high cube under good practice, and a twentieth more goods than it holds, in 8 to 40 lines."""
    rng, container = random.Random(seed), replace(presets().vehicle_by_id["40HC"], available=1)
    shares = [rng.lognormvariate(0, 1) for _ in range((8, 15, 25, 40)[seed % 4])]
    items = []
    for row, share in enumerate(shares):
        ((often, ranges, density),) = rng.choices(_HOUSEHOLD, [kind[0] for kind in _HOUSEHOLD])
        length, width, height = (round(2 * rng.uniform(*side)) * CM // 2 for side in ranges)
        volume = length * width * height
        grams = round(volume / METRE**3 * rng.uniform(*density) * 10) * 100
        count = max(1, round(1.05 * container.volume * share / sum(shares) / volume))
        up = SIDES if often > 1 and rng.random() < 0.5 else SIDES[2:]
        items.append(Item(f"L{row + 1}", length, width, height, grams * WEIGHT_UNITS["g"], count, up=up))
    return with_practice(Job(goal="fill", items=tuple(items), vehicles=(container,)))


def all_different(side: int, longest: int, seed: int) -> Job:
    """Classes 7 and 8 of Martello, Pisinger and Vigo (2000): 50 to 200 boxes that keep their pose, in cubic bins."""
    rng = random.Random(seed)
    sizes = ([rng.randint(1, longest) * CM for _ in range(3)] for _ in range(50 * (1 + seed % 4)))
    items = tuple(Item(f"B{row}", x, y, z, turn=False) for row, (x, y, z) in enumerate(sizes, 1))
    return Job(
        items=items, vehicles=(Vehicle("bin", side * CM, side * CM, side * CM),), rules=Rules(support=Fraction(0))
    )


RECIPES: dict[str, Callable[[int], Job]] = {
    "household": household,
    "class-7": partial(all_different, 40, 35),
    "class-8": partial(all_different, 100, 100),
}


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.recipes", description=__doc__)
    parser.add_argument("recipe", choices=RECIPES)
    parser.add_argument("folder", type=Path, help="where the job files go")
    parser.add_argument("--jobs", type=int, default=8, metavar="N")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="of the first job")
    options = parser.parse_args(arguments)
    options.folder.mkdir(parents=True, exist_ok=True)
    for seed in range(options.seed, options.seed + options.jobs):
        save_job_file(options.folder / f"{options.recipe}-{seed:02}.json", RECIPES[options.recipe](seed))


if __name__ == "__main__":
    main()
