"""From the model's exact lengths and weights to the whole numbers that the kernels work in."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from loadplanner.model.cargo import Cargo
from loadplanner.model.plan import Piece
from loadplanner.model.quantities import MM, Triple
from loadplanner.packing.constraints.vehicle import Constraints

Fixed = Sequence[tuple[Piece, Cargo]]
# Sums of weights must stay exact in a float.
_MOST_WEIGHT_STEPS = 2**52


@dataclass(frozen=True)
class Grid:
    """A box takes up the clearance `gap` behind and beside it. Positions count from `margin` off the walls."""

    step: int
    gram: int
    gap: int
    margin: int

    @classmethod
    def of(cls, constraints: Constraints, kinds: Sequence[Cargo], fixed: Fixed) -> "Grid":
        vehicle, gap, margin = constraints.vehicle, constraints.gap, constraints.margin
        lengths = {side for kind in kinds for pose in kind.poses for side in pose} | {gap}
        lengths.update(kind.nesting_height for kind in kinds)
        round_goods = any(kind.diameter for kind in kinds)
        lengths.update(side for piece, _ in fixed for side in piece.at + piece.size)
        lengths.update(side for obstacle in vehicle.obstacles for side in obstacle.at + obstacle.size)
        if fixed or vehicle.obstacles or vehicle.places or round_goods:
            lengths.update((*vehicle.room, margin))
        step = math.gcd(*lengths) or 1
        # Places, staggered cylinders and goods that keep their distance may start between the steps of a coarse grid.
        finest = MM // 10 if round_goods else MM if vehicle.places else 10 * MM if constraints.line_load else step
        while step > finest and step % 10 == 0:
            step //= 10
        weights = [(kind.weight, kind.quantity) for kind in kinds] + [(cargo.weight, 1) for _, cargo in fixed]
        total = sum(weight * quantity for weight, quantity in weights)
        gram = max(math.gcd(*(weight for weight, _ in weights)), 1, -(-total // _MOST_WEIGHT_STEPS))
        return cls(step, gram, gap, margin)

    def size(self, size: Triple) -> Triple:
        return (size[0] + self.gap) // self.step, (size[1] + self.gap) // self.step, size[2] // self.step

    def position(self, at: Triple) -> Triple:
        return (at[0] - self.margin) // self.step, (at[1] - self.margin) // self.step, at[2] // self.step

    def weight(self, weight: int) -> int:
        return -(-weight // self.gram)
