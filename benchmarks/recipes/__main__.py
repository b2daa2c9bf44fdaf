"""Writes the job files of one recipe, or of all, and prints the command that runs each set."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from benchmarks.recipes import RECIPES
from loadplanner.files.jobfile import save_job_file


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.recipes", description=__doc__)
    parser.add_argument("recipe", choices=[*RECIPES, "all"])
    parser.add_argument("folder", type=Path, help="where the job files go; with all, each set has a folder in it")
    parser.add_argument("--jobs", type=int, metavar="N", help="how many of each recipe (its whole set)")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="of the first job")
    options = parser.parse_args(arguments)
    every = options.recipe == "all"
    for name in RECIPES if every else [options.recipe]:
        recipe, folder = RECIPES[name], options.folder / name if every else options.folder
        folder.mkdir(parents=True, exist_ok=True)
        for seed in range(options.seed, options.seed + (recipe.jobs if options.jobs is None else options.jobs)):
            save_job_file(folder / f"{name}-{seed:02}.json", recipe.make(seed))
        print(f"python -m benchmarks {folder} --time {recipe.seconds}")


if __name__ == "__main__":
    main()
