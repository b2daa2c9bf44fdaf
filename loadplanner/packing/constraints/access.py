"""What a crew needs while it loads: a way to each place, room under the door header, and few lines open."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Rules
from loadplanner.model.quantities import CM
from loadplanner.model.vehicles import Vehicle

Ints = NDArray[np.int64]
X0, Y0, Z0, X1, Y1, Z1 = range(6)
_BODY = 60 * CM


class Access(NamedTuple):
    """None switches a rule off. `header` is the door's height, and `body` the width of floor that a loader needs."""

    reach: int | None
    header: int | None
    open_lines: int | None
    body: int

    @classmethod
    def of(cls, vehicle: Vehicle, rules: Rules) -> "Access":
        door = vehicle.limiting_door
        header = door.height if rules.header and door and door.height < vehicle.height else None
        return cls(rules.reach if vehicle.rear_loaded else None, header, rules.open_lines, min(_BODY, vehicle.width))

    def ends(self, corners: Ints) -> Ints:
        """How much of the vehicle's length each piece needs: one above the header, its own length more."""
        lifted = corners[:, Z1] > (np.inf if self.header is None else self.header)
        return corners[:, X1] + lifted * (corners[:, X1] - corners[:, X0])

    def allows(self, corners: Ints, goods: Sequence[Cargo], width: int) -> bool:
        """For pieces in loading order. It takes quadratic time where reach counts, so it is for a few hundred."""
        if self.open_lines is not None and lines_open([kind.label for kind in goods]) > self.open_lines:
            return False
        if self.reach is None:
            return True
        low, high = corners[:, None, :3], corners[:, None, 3:]
        x, y, z = np.moveaxis((low < corners[:, 3:]) & (corners[:, :3] < high), 2, 0)
        ahead, _, above = np.moveaxis(corners[:, :3] >= high, 2, 0)
        if np.tril(y & ((z & ahead) | (x & above))).any():
            return False
        far = np.flatnonzero(np.maximum.accumulate(corners[:, X1]) > corners[:, X1] + self.reach).tolist()
        return all(self._reaches(corners[: row + 1], width) for row in far if goods[row].item is not None)

    def _reaches(self, corners: Ints, width: int) -> bool:
        last, start = corners[-1], 0
        in_the_way = corners[corners[:, X1] > last[X1] + (self.reach or 0)]
        for left, right in [*sorted(in_the_way[:, [Y0, Y1]].tolist()), (width, width)]:
            if left - start >= self.body and start < last[Y1] and last[Y0] < left:
                return True
            start = max(start, right)
        return False


def lines_open(names: Sequence[str]) -> int:
    """The most that are begun and not finished at one time."""
    first, last = {name: row for row, name in reversed(list(enumerate(names)))}, {n: row for row, n in enumerate(names)}
    changes = np.bincount(list(first.values()), minlength=len(names) + 1)
    return int(np.cumsum(changes - np.bincount([row + 1 for row in last.values()], minlength=len(names) + 1)).max())
