"""The bounds of Moura and Bortfeldt (2017), and the ways in which one truck can be divided into zones."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from loadplanner.packing.stacks.bays import Bay
from loadplanner.packing.stacks.knapsack import height_step
from loadplanner.packing.stacks.patterns import Berth, Kind
from loadplanner.packing.stacks.problem import StackProblem


def kinds_in(problem: StackProblem) -> Counter[Kind] | None:
    """The pallets as the bounds see them. None where two could stand side by side on a third, which no bound on
    the heights of stacks allows for."""
    constraints, kinds = problem.constraints, Counter[Kind]()
    for line, count in Counter(problem.pallets).items():
        poses = [(bay, pose) for bay in problem.bays for pose in bay.constraints.poses(line)]
        if not all(_fills_a_place(bay, *pose[:2]) for bay, pose in poses):
            return None
        # With no rule of support, a pallet may hover over a cap.
        is_cap = not line.stackable and constraints.support > 0
        kinds[Kind(0 if constraints.unloading == "free" else line.stop, min(pose[2] for _, pose in poses), is_cap)] += (
            count
        )
    return kinds


def least_stacks(kinds: Mapping[Kind, int], room: int) -> int:
    """Proposition 1: the caps of the later stops each take a stack that the earlier stops cannot use."""
    bounds = [sum(count for kind, count in kinds.items() if kind.is_cap)]
    for stop in {kind.stop for kind in kinds}:
        caps = sum(count for kind, count in kinds.items() if kind.is_cap and kind.stop > stop)
        height = sum(kind.height * count for kind, count in kinds.items() if kind.stop <= stop)
        bounds.append(caps - (-height // room))
    return max(bounds)


def least_highest_stack(heights: Sequence[int], places: int) -> int:
    """Proposition 2."""
    return max(*heights, -(-sum(heights) // places))


def zonings(bay: Bay, kinds: Mapping[Kind, int]) -> Iterator[Counter[Berth]]:
    """Each way to give the rows of a truck to the stops, latest first. Only where one ends do two share a row."""
    rows, falling = range(bay.grid.per_strip), sorted({kind.stop for kind in kinds}, reverse=True)
    for ends in _rising([_last_rows(bay, kinds, stop) for stop in falling[:-1]], 0):
        berths: Counter[Berth] = Counter()
        for row in rows:
            first, last = falling[sum(end <= row for end in ends)], falling[sum(end < row for end in ends)]
            berths[Berth(bay.room, first, last)] += bay.strips
        yield berths


def _rising(choices: Sequence[Sequence[int]], least: int) -> Iterator[tuple[int, ...]]:
    if not choices:
        yield ()
        return
    for first in choices[0]:
        if first >= least:
            yield from ((first, *rest) for rest in _rising(choices[1:], first))


def _last_rows(bay: Bay, kinds: Mapping[Kind, int], stop: int) -> list[int]:
    """The rows in which that stop's zone could end: what overflows into it from both sides is whole pallets."""
    step = height_step((kind.height for kind in kinds), bay.room)
    row_room, rows = bay.strips * (bay.room // step), bay.grid.per_strip
    heights = [(kind.stop >= stop, kind.height // step) for kind, count in kinds.items() for _ in range(count)]
    deep, near = ([height for is_deep, height in heights if is_deep == side] for side in (True, False))
    return [
        row
        for row in range(rows)
        if _overflow(deep, row * row_room) + _overflow(near, (rows - 1 - row) * row_room) <= row_room
    ]


def _overflow(heights: Sequence[int], room: int) -> int:
    """The least that stays outside that room."""
    reachable, within = 1, (2 << room) - 1
    for height in heights:
        reachable = (reachable | reachable << height) & within
    return sum(heights) - (reachable.bit_length() - 1)


def _fills_a_place(bay: Bay, length: int, width: int) -> bool:
    return 2 * length * bay.grid.per_strip > bay.vehicle.length and 2 * width * bay.strips > bay.vehicle.width
