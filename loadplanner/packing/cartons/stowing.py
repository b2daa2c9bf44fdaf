"""Whether rigid goods really fit a carton that has sizes, and where they lie."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from loadplanner.model.cargo import Cargo, item_cargo
from loadplanner.model.cartons import Carton
from loadplanner.model.job import Job, Rules
from loadplanner.model.plan import Piece
from loadplanner.model.quantities import Triple
from loadplanner.packing.constraints.resting import Resting

# Pairs of an order line's id and a count.
Rigid = tuple[tuple[str, int], ...]


class Stower:
    """Remembers the fullest arrangement found for each set of goods, so that what once fitted always fits."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self._known: dict[tuple[Triple, frozenset[tuple[str, int]]], tuple[Piece, ...]] = {}

    def holds(self, carton: Carton, goods: Rigid) -> bool:
        return carton.size is None or len(self.stow(carton, goods)) == sum(count for _, count in goods)

    def stow(self, carton: Carton, goods: Rigid) -> tuple[Piece, ...]:
        """As many of the goods as were found to fit, from the bottom up."""
        if carton.size is None:
            return ()
        key = carton.size, frozenset(goods)
        if key not in self._known:
            self._known[key] = ()
            self.offer(carton.size, goods, _quick_stow(carton.size, self.cargo(goods)))
        return self._known[key]

    def offer(self, room: Triple, goods: Rigid, pieces: tuple[Piece, ...]) -> None:
        """Takes an arrangement from elsewhere, if it is fuller than the one that is known."""
        known = self._known.get((room, frozenset(goods)), ())
        if sum(piece.volume for piece in pieces) > sum(piece.volume for piece in known):
            self._remember(room, goods, tuple(sorted(pieces, key=lambda piece: piece.at[::-1])))

    def cargo(self, goods: Rigid) -> list[Cargo]:
        lines = ((item_cargo(self.job, self.job.item_by_id[name]), count) for name, count in goods)
        return [replace(cargo, quantity=count, group=None, priority=0) for cargo, count in lines]

    def _remember(self, room: Triple, goods: Rigid, pieces: tuple[Piece, ...]) -> None:
        self._known[room, frozenset(goods)] = pieces
        self._known[room, frozenset(Counter(piece.item or "" for piece in pieces).items())] = pieces


@dataclass(frozen=True)
class _Space:
    """Free room on the bottom or on one piece. `under` numbers the pieces of the stack below, from the top down."""

    at: Triple
    size: Triple
    under: tuple[int, ...] = ()


def _quick_stow(room: Triple, cargo: Sequence[Cargo]) -> tuple[Piece, ...]:
    """Puts the largest goods first, each wholly on the bottom or on one piece. It needs no compiled code."""
    spaces, resting = [_Space((0, 0, 0), room)], Resting(Rules())
    pieces: list[Piece] = []
    stowed: list[Cargo] = []
    borne: list[int] = []

    def carries(space: _Space, goods: Cargo) -> bool:
        for layers, index in enumerate(space.under, 2):
            most = stowed[index].max_load
            if layers > resting.layers(stowed[index]) or (most is not None and borne[index] + goods.weight > most):
                return False
        return not space.under or resting.allows(goods, stowed[space.under[0]])

    for goods in sorted(cargo, key=lambda each: (not each.floor_only, not each.stackable, -each.volume)):
        for _ in range(goods.quantity):
            space = next((each for each in reversed(spaces) if _pose(each, goods) and carries(each, goods)), None)
            if space is None or (size := _pose(space, goods)) is None:
                break
            spaces.remove(space)
            spaces += _beside(space, size)
            if goods.stackable and size[2] < space.size[2]:
                top = space.at[0], space.at[1], space.at[2] + size[2]
                spaces.append(_Space(top, (size[0], size[1], space.size[2] - size[2]), (len(pieces), *space.under)))
            for index in space.under:
                borne[index] += goods.weight
            pieces.append(goods.piece(space.at, size))
            stowed.append(goods)
            borne.append(0)
    return tuple(pieces)


def _pose(space: _Space, goods: Cargo) -> Triple | None:
    """The pose of which most would fit the space, if any does."""
    length, width, height = space.size
    fits = [((length // pose[0]) * (width // pose[1]) * (height // pose[2]), -pose[2], pose) for pose in goods.poses]
    count, _, pose = max(fits)
    return pose if count else None


def _beside(space: _Space, size: Triple) -> list[_Space]:
    """Cuts the rest of the space's floor in two, so that the larger part stays as large as it can."""
    (x, y, z), (length, width, height) = space.at, space.size
    across = (length - size[0]) * width >= (width - size[1]) * length
    behind = _Space((x + size[0], y, z), (length - size[0], width if across else size[1], height), space.under)
    aside = _Space((x, y + size[1], z), (size[0] if across else length, width - size[1], height), space.under)
    return [part for part in ((behind, aside) if across else (aside, behind)) if all(part.size)]
