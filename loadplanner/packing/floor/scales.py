"""How much of a floor's length goods need at the least.

A scale gives each width a share such that no row of pieces across the floor adds up to more than 1. A piece then
needs its length times its share, and all pieces together need no more than the floor is long. The plain scale,
width over floor width, is the area bound; a linear program finds the sharpest one for given goods.
"""

from collections.abc import Iterator, Mapping
from itertools import islice

import mip
import numpy as np

from loadplanner.packing.budget import Budget
from loadplanner.packing.cbc import new_model, optimise
from loadplanner.packing.floor.kinds import Shape
from loadplanner.packing.floor.skyline import Floats

_MOST_WIDTHS = 14
_MOST_ROWS = 3000
_MOST_SCALES = 40
_SECONDS = 1.0
# Needs are floats. Shaving them keeps an exact fit from ever reading as an excess.
SHAVE = 1 - 1e-9


class WidthScales:
    """The scales found so far for floors of one width. They hold for any goods, and on any narrower floor."""

    def __init__(self, width: int) -> None:
        self.width = width
        self._scales: list[dict[int, float]] = []
        self._shares: dict[int, Floats] = {}
        self._studied: set[frozenset[tuple[Shape, int]]] = set()

    def frozen(self) -> "WidthScales":
        """A copy that later studies do not change."""
        twin = WidthScales(self.width)
        twin._scales = list(self._scales)
        return twin

    def shares(self, width: int) -> Floats:
        """By each scale. A width that a scale does not know counts as the narrower pieces that it could hold."""
        if width not in self._shares:
            known = (max(width // side * share for side, share in scale.items()) for scale in self._scales)
            self._shares[width] = np.array([width / self.width, *known]) * SHAVE
        return self._shares[width]

    def need(self, shape: Shape, vehicles: int) -> Floats:
        """The length that one pile needs in any of these vehicles, by each scale."""
        needs = [length * self.shares(width) for length, width, bits in shape.footprints if bits & vehicles]
        return np.min(needs, axis=0) if needs else np.full(len(self._scales) + 1, np.inf)

    def total(self, goods: Mapping[Shape, int], vehicles: int) -> Floats:
        start = np.zeros(len(self._scales) + 1)
        return sum((count * self.need(shape, vehicles) for shape, count in goods.items()), start)

    def study(self, goods: Mapping[Shape, int]) -> None:
        """Adds the sharpest scale for these goods, unless they come in too many widths."""
        key = frozenset(goods.items())
        widths = sorted({width for shape in goods for _, width, _ in shape.footprints if width <= self.width})
        if key in self._studied or not 0 < len(widths) <= _MOST_WIDTHS or len(self._scales) >= _MOST_SCALES:
            return
        self._studied.add(key)
        rows = list(islice(_rows(widths[::-1], self.width), _MOST_ROWS))
        if len(rows) < _MOST_ROWS and (scale := self._sharpest(goods, widths[::-1], rows)):
            before = self.total(goods, -1).max()
            self._scales.append(scale)
            self._shares = {}
            if self.total(goods, -1).max() <= before * (1 + 1e-6):
                self._scales.pop()
                self._shares = {}

    def _sharpest(
        self, goods: Mapping[Shape, int], widths: list[int], rows: list[tuple[int, ...]]
    ) -> dict[int, float] | None:
        model = new_model(mip.MAXIMIZE)
        shares = {width: model.add_var(ub=1) for width in widths}
        for row in rows:
            model += mip.xsum(count * shares[width] for width, count in zip(widths, row, strict=True) if count) <= 1
        for shape, count in goods.items():
            if poses := [pose for pose in shape.footprints if pose.width in shares]:
                need = model.add_var(obj=count)
                for pose in poses:
                    model += need <= pose.length / self.width * shares[pose.width]
        if optimise(model, Budget.of_seconds(_SECONDS), relax=True) != mip.OptimizationStatus.OPTIMAL:
            return None
        found = np.array([max(0.0, shares[width].x) for width in widths])
        # Scaled by the fullest row, so that the scale is true whatever the solver's tolerances.
        fullest = (np.array(rows) @ found).max()
        return dict(zip(widths, (found / fullest).tolist(), strict=True)) if fullest > 0 else None


def _rows(widths: list[int], room: int) -> Iterator[tuple[int, ...]]:
    """Every row that has no room for another of the last, narrowest width, as a count for each width."""
    if len(widths) == 1:
        yield (room // widths[0],)
        return
    for count in range(room // widths[0] + 1):
        for rest in _rows(widths[1:], room - count * widths[0]):
            yield count, *rest
