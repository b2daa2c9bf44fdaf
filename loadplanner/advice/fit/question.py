"""The question and its answers. The window imports this, so nothing here loads a planner."""

from dataclasses import dataclass, field, replace

import numpy as np

from loadplanner.model.job import Job
from loadplanner.model.pallets import Pallet
from loadplanner.model.plan import BuiltPallet, Load, Piece, Plan
from loadplanner.model.prices import priced
from loadplanner.model.vehicles import Vehicle
from loadplanner.rules.geometry import Ints

# More pieces than this are counted, and not laid out one by one.
MOST_LAID_OUT = 100_000


@dataclass(frozen=True)
class Question:
    """`job` holds one order line or the lines of one set, the vehicles to try, and the rules.

    With a `pallet`, a single line is also counted on whole pallets of that type, `two_high` where they can bear it.
    """

    job: Job
    pallet: Pallet | None = None
    two_high: bool = False


@dataclass(frozen=True, eq=False)
class Layout:
    """Pieces in loading order: a row of `boxes` is a corner and an extent, and `lines` gives each one's order line."""

    boxes: Ints = field(default_factory=lambda: np.zeros((0, 6), np.int64))
    lines: Ints = field(default_factory=lambda: np.zeros(0, np.int64))

    def __len__(self) -> int:
        return len(self.boxes)


@dataclass(frozen=True, eq=False)
class Answer:
    """`count` is of pieces, or of sets. With a `built` pallet, the layout is of pallets that are all built like it."""

    question: Question
    vehicle: Vehicle
    count: int
    layout: Layout = field(default_factory=Layout)
    by_weight: bool = False
    on_pallets: bool = False
    built: BuiltPallet | None = None

    @property
    def job(self) -> Job:
        """An order for that many, to go in this vehicle."""
        job, deck = self.question.job, self.question.pallet if self.on_pallets else None
        changes = {"pallet": deck.id, "double_stack": self.question.two_high} if deck else {}
        items = tuple(replace(item, quantity=self.count * item.per_set, **changes) for item in job.items)  # type: ignore[arg-type]
        return replace(job, items=items, vehicles=(self.vehicle,), pallets=(deck,) if deck else ())

    @property
    def plan(self) -> Plan:
        job, built, rows = self.job, self.built, self.layout.boxes.tolist()
        pallets = tuple(replace(built, id=f"P{number + 1}") for number in range(len(rows))) if built else ()
        lines = self.layout.lines.tolist()
        names = [(None, each.id) for each in pallets] if built else [(job.items[line].id, None) for line in lines]
        pieces = tuple(Piece((x, y, z), (a, b, c), *name) for (x, y, z, a, b, c), name in zip(rows, names, strict=True))
        return priced(job, Plan(pallets, (Load(self.vehicle.id, pieces),) if pieces else ()))
