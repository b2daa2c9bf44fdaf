"""The plan: where every piece goes."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated

from loadplanner.model.about import About
from loadplanner.model.quantities import Count, Position, SignedMoney, Size, Triple, Weight
from loadplanner.model.quotes import Quote
from loadplanner.model.record import V2, Record, Since

Bound = SignedMoney


@dataclass(frozen=True, slots=True)
class Piece(Record):
    """One box (`item`) or one built pallet (`pallet`), with its lowest corner and its extent along x, y and z.

    `loaded` marks a locked piece that is in the vehicle already, so that nothing can go in before it.
    """

    at: tuple[Position, Position, Position]
    size: tuple[Size, Size, Size]
    item: str | None = None
    pallet: str | None = None
    locked: bool = False
    loaded: Annotated[bool, Since(2, harmless=True)] = False

    @property
    def end(self) -> Triple:
        return self.at[0] + self.size[0], self.at[1] + self.size[1], self.at[2] + self.size[2]

    @property
    def volume(self) -> int:
        return self.size[0] * self.size[1] * self.size[2]


@dataclass(frozen=True)
class Load(Record):
    """One vehicle with its pieces in loading order. A `name` stays with it when other loads come and go."""

    vehicle: str
    pieces: tuple[Piece, ...] = ()
    locked: bool = False
    number: Annotated[str, V2, About("Container or truck number")] = ""
    seal: Annotated[str, V2, About("Seal")] = ""
    dunnage: Annotated[Weight, V2, About("Dunnage", "The weight of the securing material.")] = 0
    tare: Annotated[Weight | None, V2, About("Tare", "As marked on this container.")] = None
    name: Annotated[str, Since(2, harmless=True)] = ""

    @cached_property
    def tally(self) -> Counter[tuple[str | None, str | None, Triple]]:
        """The pieces by item, pallet and size. It spares an edit from looking into the unchanged loads."""
        return Counter((piece.item, piece.pallet, piece.size) for piece in self.pieces)

    @cached_property
    def front_gap(self) -> int:
        return min((piece.at[0] for piece in self.pieces), default=0)

    @cached_property
    def volume(self) -> int:
        return sum(size[0] * size[1] * size[2] * count for (_, _, size), count in self.tally.items())


@dataclass(frozen=True)
class BuiltPallet(Record):
    """Boxes in building order; z starts at the top of the deck."""

    id: str
    type: str
    pieces: tuple[Piece, ...] = ()


@dataclass(frozen=True)
class Lot(Record):
    """Pieces with no position: a number of one order line, or one built pallet."""

    item: str | None = None
    quantity: Count = 1
    pallet: str | None = None
    reason: str = ""
    carrier: Annotated[str | None, V2] = None


@dataclass(frozen=True)
class PackedCarton(Record):
    """`contents` counts all that is in it; `pieces` shows where the rigid goods among them lie."""

    carton: str
    contents: tuple[Lot, ...] = ()
    pieces: tuple[Piece, ...] = ()


@dataclass(frozen=True)
class Plan(Record):
    """`bound` is proven: money that no valid plan undercuts (goal cost), or a volume that none exceeds (goal fill).

    `last_pallet` is the number of a pallet that is gone, if no pallet has a higher one. `removed` has the type of each
    vehicle that was taken out by hand, which planning around this plan does not bring back. `retired` has the
    names that such vehicles had, which no other gets. `marks` keeps those of order lines once lines have gone.
    """

    pallets: tuple[BuiltPallet, ...] = ()
    loads: tuple[Load, ...] = ()
    cartons: tuple[PackedCarton, ...] = ()
    ltl: tuple[Lot, ...] = ()
    left: tuple[Lot, ...] = ()
    cost: SignedMoney | None = None
    bound: Bound | None = None
    optimal: bool = False
    quotes: tuple[Quote, ...] = ()
    last_pallet: Annotated[Count, Since(2, harmless=True)] = field(default=0, compare=False)
    removed: Annotated[tuple[str, ...], Since(2, harmless=True)] = ()
    retired: Annotated[tuple[str, ...], Since(2, harmless=True)] = ()
    marks: Annotated[Mapping[str, str], Since(2, harmless=True)] = field(default_factory=dict, compare=False)

    @property
    def loaded_volume(self) -> int:
        return sum(load.volume for load in self.loads)

    @property
    def load_names(self) -> tuple[str, ...]:
        """What the window and the sheets call each load: its own name, or "40HC #2" for the second 40HC."""
        seen: Counter[str] = Counter()
        names, taken = [], {"", *self.retired, *(load.name for load in self.loads)}
        for load in self.loads:
            name = load.name
            while not load.name and name in taken:
                seen[load.vehicle] += 1
                name = f"{load.vehicle} #{seen[load.vehicle]}"
            names.append(name)
        return tuple(names)
