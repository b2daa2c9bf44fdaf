"""What is not blocked on each leg of the trip, and the blocking or the straps that would hold it."""

import math
from dataclasses import dataclass

import numpy as np

from loadplanner.model.quantities import KG, METRE
from loadplanner.rules.geometry import Ints
from loadplanner.securing.forces import (
    Assumptions,
    Way,
    accelerations,
    blocking_force,
    direct_lashings,
    front_wall_strength,
    top_over_straps,
    us_tie_downs,
)
from loadplanner.securing.gaps import DIRECTIONS, FORWARD, Bodies, Direction, Flags, Gaps

# The angles that are assumed for direct lashings: to the floor, and to the way that they hold against.
DIRECT_ANGLE, DIRECT_SPLAY = 45, 30


@dataclass(frozen=True)
class Row:
    """Goods across the vehicle that are not blocked. Either `straps` over the top hold them, or `direct` lashings."""

    start: int
    end: int
    pieces: tuple[int, ...]
    weight: int
    ways: tuple[Way, ...]
    angle: int
    straps: int
    direct: int


@dataclass(frozen=True)
class Leg:
    """The way to one stop. The goods end at `face`. `forces` are what blocking must take in place of the straps.

    `on_front_wall` is the force of the goods that are blocked by it, and `front_wall` what such a wall is built for.
    """

    stop: int
    face: int
    rows: tuple[Row, ...]
    forces: dict[Way, float]
    on_front_wall: float
    front_wall: float | None

    @property
    def straps(self) -> int:
        return sum(row.straps for row in self.rows)


def legs_of(bodies: Bodies, assumptions: Assumptions) -> list[Leg]:
    return [_Lashing(bodies, assumptions, stop).leg() for stop in sorted({cargo.stop for cargo in bodies.cargo})]


class _Lashing:
    def __init__(self, bodies: Bodies, assumptions: Assumptions, stop: int) -> None:
        self._bodies, self._assumptions, self._stop = bodies, assumptions, stop
        self._transport = assumptions.transport_of(bodies.vehicle)
        aboard = bodies.aboard(stop)
        self._goods = aboard & bodies.movable
        self._unblocked = {direction: Gaps(bodies, direction, aboard).unblocked for direction in DIRECTIONS}
        # The figure for pallets is for the floor; what one stands on higher up is not known.
        self._friction = np.full(len(aboard), assumptions.friction)
        on_deck = [body for body, cargo in enumerate(bodies.cargo) if cargo.pallet and not bodies.low[body, 2]]
        self._friction[on_deck] = assumptions.pallet_friction

    def leg(self) -> Leg:
        forces: dict[Way, float] = {}
        for direction, unblocked in self._unblocked.items():
            if force := self._force(unblocked, direction):
                forces[direction.way] = max(force, forces.get(direction.way, 0))
        return Leg(
            self._stop,
            int(self._bodies.high[self._goods, 0].max()),
            tuple(row for members in self._rows() if (row := self._row(members)).straps),
            forces,
            self._force(self._goods & ~self._unblocked[FORWARD], FORWARD),
            front_wall_strength(self._bodies.vehicle),
        )

    def _rows(self) -> list[list[int]]:
        """A row runs on while the middle of the next body lies beside the row's first."""
        low, high = self._bodies.low[:, 0], self._bodies.high[:, 0]
        loose = np.flatnonzero(np.any(list(self._unblocked.values()), axis=0))
        rows: list[list[int]] = []
        for body in loose[np.argsort((low + high)[loose], kind="stable")].tolist():
            # Straps are not set closer than a lashing point to the metre.
            if rows and (low[body] + high[body]) // 2 < max(high[rows[-1][0]], low[rows[-1][0]] + METRE * 4 // 5):
                rows[-1].append(body)
            else:
                rows.append([body])
        return rows

    def _row(self, members: list[int]) -> Row:
        bodies, assumptions = self._bodies, self._assumptions
        start, end = int(bodies.low[members, 0].min()), int(bodies.high[members, 0].max())
        friction, angle = float(self._friction[members].min()), self._angle(members)
        capacity, mass = assumptions.capacity_in(bodies.vehicle), float(bodies.mass[members].sum())
        straps: dict[Way, int] = {}
        direct = 0
        for direction, unblocked in self._unblocked.items():
            moving, way = np.array(members)[unblocked[members]], direction.way
            if force := self._force(moving, direction):
                needed = top_over_straps(force, friction, angle, assumptions.pretension, way)
                if self._transport == "us-road" and direction == FORWARD:
                    needed = max(needed, us_tie_downs(mass, (end - start) / METRE, capacity))
                straps[way] = max(needed, straps.get(way, 0))
                direct += max(
                    direct_lashings(bodies.mass[moving].sum(), friction, each, capacity, DIRECT_ANGLE, DIRECT_SPLAY)
                    for each in accelerations(self._transport, way)
                )
        most = max(straps.values(), default=0)
        return Row(start, end, bodies.pieces(members), round(mass * KG), tuple(straps), angle, most, direct)

    def _angle(self, members: list[int]) -> int:
        """Of the flatter side of a strap, from the top of the goods to the foot of the wall."""
        low, high = self._bodies.low[members], self._bodies.high[members]
        aside = max(low[:, 1].min(), self._bodies.vehicle.width - high[:, 1].max(), 0)
        return max(1, math.floor(math.degrees(math.atan2(high[:, 2].max(), aside))))

    def _force(self, moving: Flags | Ints, direction: Direction) -> float:
        masses, frictions = self._bodies.mass[moving], self._friction[moving]
        return max(
            sum(blocking_force(masses[frictions == each].sum(), each, force) for each in set(frictions.tolist()))
            for force in accelerations(self._transport, direction.way)
        )
