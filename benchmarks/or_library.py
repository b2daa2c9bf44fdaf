"""The public instance files, in their own formats. They name no unit, and are read as centimetres."""

from collections.abc import Iterator
from itertools import takewhile

from loadplanner.model.items import SIDES, Item
from loadplanner.model.job import Job, Rules
from loadplanner.model.quantities import CM, ZERO
from loadplanner.model.vehicles import Vehicle


def container_jobs(text: str) -> Iterator[Job]:
    """A thpack or BR file. Files that give each instance a seed are the ones that fill a single container."""
    lines = iter(_numbers(text))
    (count,) = next(lines)
    for _ in range(count):
        seeded = len(next(lines)) > 1
        length, width, height = next(lines)
        (kinds,) = next(lines)
        yield Job(
            goal="fill" if seeded else "cost",
            items=tuple(_box(*next(lines)) for _ in range(kinds)),
            vehicles=(Vehicle("container", length * CM, width * CM, height * CM, available=1 if seeded else None),),
            rules=Rules(support=ZERO),
        )


def floor_jobs(text: str) -> Iterator[Job]:
    """A .2bp file of Berkey and Wang or Martello and Vigo, with turning allowed."""
    lines = iter(_numbers(text))
    for _problem_class in lines:
        (count,), _instance, (length, width) = next(lines), next(lines), next(lines)
        sizes = [next(lines) for _ in range(count)]
        items = (Item(str(row), a * CM, b * CM, CM, floor_only=True) for row, (a, b) in enumerate(sizes, 1))
        yield Job(items=tuple(items), vehicles=(Vehicle("floor", length * CM, width * CM, CM),))


def _box(number: int, *columns: int) -> Item:
    length, on_length, width, on_width, height, on_height, quantity = columns
    up = tuple(side for side, allowed in zip(SIDES, (on_length, on_width, on_height), strict=True) if allowed)
    return Item(str(number), length * CM, width * CM, height * CM, quantity=quantity, up=up)


def _numbers(text: str) -> list[list[int]]:
    """The numbers that start each line; some lines end in a caption."""
    lines = ([int(word) for word in takewhile(str.isdigit, line.split())] for line in text.splitlines())
    return [line for line in lines if line]
