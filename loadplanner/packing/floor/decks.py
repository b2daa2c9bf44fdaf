"""A vehicle as the floor packer sees it.

Clearance is folded in: every footprint and the deck grow by the gap between pieces, and the deck loses the margin
to the walls. Footprints may then touch.
"""

from dataclasses import dataclass

from loadplanner.packing.constraints.vehicle import Constraints


@dataclass(frozen=True, eq=False)
class Deck:
    """`blocked` holds the obstacles' footprints as (x0, y0, x1, y1)."""

    constraints: Constraints
    length: int
    width: int
    blocked: tuple[tuple[int, int, int, int], ...]

    @property
    def area(self) -> int:
        return self.length * self.width


def deck_of(constraints: Constraints, tallest: int) -> Deck:
    """Obstacles above the `tallest` pile are no concern."""
    gap, walls, vehicle = constraints.gap, constraints.margin, constraints.vehicle
    blocked = tuple(
        (x - walls, y - walls, x + length + gap - walls, y + width + gap - walls)
        for (x, y, z), (length, width, _) in ((obstacle.at, obstacle.size) for obstacle in vehicle.obstacles)
        if z < tallest
    )
    length, width = (max(0, side + gap) for side in constraints.room[:2])
    return Deck(constraints, length, width, blocked)
