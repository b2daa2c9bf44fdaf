"""The coordinate model of Zhou, Liu, Mandania, Li, Chen and Xu: where each pallet stands, and in which truck.

Numbers in brackets are those of the paper's constraints. Lengths are scaled to the widest floor.
"""

from collections.abc import Mapping, Sequence
from itertools import combinations, pairwise

import mip

from loadplanner.packing.budget import Budget
from loadplanner.packing.cbc import IMPOSSIBLE, SOLVED, new_model, optimise
from loadplanner.packing.floor.decks import Deck
from loadplanner.packing.floor.kinds import Footprint, Kind, Layout, Spot


class CoordinateModel:
    """`aboard[i][k]` puts unit i into truck k, and `used[k]` sends that truck. The caller adds the objective."""

    def __init__(self, decks: Sequence[Deck], fleet: Sequence[int], units: Sequence[Kind]) -> None:
        self.model, self.units, self.fleet = new_model(), units, fleet
        self._decks = [decks[deck] for deck in fleet]
        self._scale = max(deck.width for deck in self._decks)
        # The tailored big M of each axis.
        self._reach = max(deck.length for deck in self._decks) / self._scale, 1.0
        self.used = self.flags(len(fleet))
        self.aboard = [self.flags(len(fleet)) for _ in units]
        self._poses = [self.flags(len(unit.shape.footprints)) for unit in units]
        self._at = [[self.model.add_var(ub=reach) for reach in self._reach] for _ in units]
        self._sides = [[self._side(row, axis) for axis in (0, 1)] for row in range(len(units))]
        self._before: dict[tuple[int, int], list[mip.Var]] = {}
        self._last_rows: dict[tuple[int, int], tuple[mip.LinExpr, int]] = {}
        for row in range(len(units)):
            self._keep_inside(row)
        for earlier, later in pairwise(range(len(fleet))):
            if fleet[earlier] == fleet[later]:
                self.model += self.used[earlier] >= self.used[later]  # (13)

    def flags(self, count: int) -> list[mip.Var]:
        return [self.model.add_var(var_type=mip.BINARY) for _ in range(count)]

    def keep_apart(self, one: int, other: int) -> None:
        """Of two equal units, the first lies to the front or to the left of the second."""
        orders = [(one, other)] if self.units[one] == self.units[other] else [(one, other), (other, one)]  # (14)
        for first, second in orders:
            self._before[first, second] = self.flags(2)
            for axis, flag in enumerate(self._before[first, second]):  # (2), (3)
                end = self._at[first][axis] + self._sides[first][axis]
                self.model += end - self._at[second][axis] <= self._reach[axis] * (1 - flag)
        for axis in (0, 1) if len(orders) > 1 else ():
            self.model += mip.xsum(self._before[order][axis] for order in orders) <= 1  # (15), (16)
        apart = mip.xsum(flag for order in orders for flag in self._before[order])
        for mine, theirs in zip(self.aboard[one], self.aboard[other], strict=True):
            self.model += apart >= mine + theirs - 1  # (7)

    def keep_deeper(self, deep: int, near: int, unless: mip.LinExpr | int = 0, rows: int = 1) -> None:
        """Where `deep` is a block of several `rows` of pallets, this holds for its last row."""
        start = self._at[deep][0]
        if rows > 1:
            start = start + (rows - 1) / rows * self._sides[deep][0]
            self._last_rows[deep, near] = start, rows
        slack = self._reach[0] * (1 + (rows > 1))
        for mine, theirs in zip(self.aboard[deep], self.aboard[near], strict=True):  # (9)
            self.model += start - self._at[near][0] <= slack * (2 - mine - theirs + unless)

    def layouts(self) -> tuple[Layout, ...] | None:
        """The solution in exact lengths, rebuilt from which unit lies before which. None if it does not hold up."""
        layouts = []
        for truck, deck in enumerate(self._decks):
            rows = [row for row, flags in enumerate(self.aboard) if flags[truck].x > 0.5]
            poses = {row: self._pose(row) for row in rows}
            xs, ys = self._pushed_up(poses, 0), self._pushed_up(poses, 1)
            layout = tuple(Spot(self.units[row], xs[row], ys[row], *poses[row][:2]) for row in rows)
            if any(spot.x + spot.length > deck.length or spot.y + spot.width > deck.width for spot in layout):
                return None
            layouts.append(layout)
        return tuple(layouts)

    def _pose(self, row: int) -> Footprint:
        return next(
            pose for pose, flag in zip(self.units[row].shape.footprints, self._poses[row], strict=True) if flag.x > 0.5
        )

    def _pushed_up(self, poses: Mapping[int, Footprint], axis: int) -> dict[int, int]:
        """Along the floor the order of starts is kept too, and with it the zones."""
        starts: dict[int, int] = {}
        for row in sorted(poses, key=lambda row: (round(self._at[row][axis].x, 5), self.units[row].zone)):
            ahead = [each for each in starts if (flags := self._before.get((each, row))) and flags[axis].x > 0.5]
            least = max(starts.values(), default=0) if axis == 0 else 0
            for each in starts if axis == 0 else ():
                start, rows = self._last_rows.get((each, row), (None, 1))
                if start is not None and start.x <= self._at[row][0].x + 1e-4:
                    least = max(least, starts[each] + poses[each][0] // rows * (rows - 1))
            starts[row] = max([least, *(starts[each] + poses[each][axis] for each in ahead)])
        return starts

    def _side(self, row: int, axis: int) -> mip.LinExpr:
        poses = zip(self.units[row].shape.footprints, self._poses[row], strict=True)
        return mip.xsum(pose[axis] / self._scale * flag for pose, flag in poses)

    def _keep_inside(self, row: int) -> None:
        model, poses = self.model, list(zip(self.units[row].shape.footprints, self._poses[row], strict=True))
        model += mip.xsum(self._poses[row]) == 1
        model += mip.xsum(self.aboard[row]) <= 1  # (4)
        for truck, (deck, flag) in enumerate(zip(self._decks, self.aboard[row], strict=True)):
            model += flag <= self.used[truck]  # (1)
            model += flag <= mip.xsum(chosen for pose, chosen in poses if pose.vehicles >> self.fleet[truck] & 1)
            for axis, room in enumerate((deck.length / self._scale, deck.width / self._scale)):  # (5), (6)
                model += self._at[row][axis] + self._sides[row][axis] <= room + self._reach[axis] * (1 - flag)


def decide_by_model(
    decks: Sequence[Deck], fleet: Sequence[int], goods: Mapping[Kind, int], budget: Budget
) -> tuple[bool | None, tuple[Layout, ...] | None]:
    """Whether all the goods fit, weights and obstacles aside, and if so how. None when time ran out."""
    units = [kind for kind in sorted(goods) for _ in range(goods[kind])]
    floors = CoordinateModel(decks, fleet, units)
    for flags in floors.aboard:
        floors.model += mip.xsum(flags) == 1
    for one, other in combinations(range(len(units)), 2):
        floors.keep_apart(one, other)
        if units[one].zone < units[other].zone:
            floors.keep_deeper(one, other)
    floors.model.objective = mip.xsum(floors.used)
    status = optimise(floors.model, budget)
    if status in SOLVED:
        return True, floors.layouts()
    return (False if status in IMPOSSIBLE else None), None
