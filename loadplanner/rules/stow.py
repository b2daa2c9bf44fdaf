"""The pieces of one vehicle, pallet or carton, measured once for all the rules that look at them."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.language import tr
from loadplanner.model.plan import Piece
from loadplanner.model.quantities import Triple
from loadplanner.model.weights import Mass, mass_of_lots
from loadplanner.rules.contacts import BOX, Contacts, contacts_of
from loadplanner.rules.geometry import Ints, triples
from loadplanner.rules.violation import Violation

Trait = Callable[[Cargo], Any]


class Kinds:
    """The different pieces, by cargo and by size as placed. A rule asks each kind once, however many pieces it has."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._numbers: dict[tuple[str | None, str | None, Triple], int] = {}
        self._traits: dict[Trait, NDArray[Any]] = {}
        self.cargo: list[Cargo] = []
        self.sizes: list[Triple] = []
        self.axes: Ints = np.zeros(0, dtype=np.int64)

    def of(self, pieces: Iterable[Piece]) -> Ints:
        """The number of each piece's kind. New kinds are added."""
        known = self._numbers
        numbers = [known.setdefault((piece.item, piece.pallet, piece.size), len(known)) for piece in pieces]
        if len(known) > len(self.cargo):
            for item, pallet, size in list(known)[len(self.cargo) :]:
                self.cargo.append(self._catalogue.named(item, pallet))
                self.sizes.append(size)
            axes = (cargo.axis(size) for cargo, size in zip(self.cargo, self.sizes, strict=True))
            self.axes = np.array([BOX if axis is None else axis for axis in axes], dtype=np.int64)
            self._traits = {}
        return np.array(numbers, dtype=np.int64)

    def trait(self, trait: Trait, dtype: DTypeLike) -> NDArray[Any]:
        if trait not in self._traits:
            self._traits[trait] = np.array(list(map(trait, self.cargo)), dtype=dtype)
        return self._traits[trait]


class Stow:
    """`numbers` gives each piece's index in its load, for when `pieces` is only a part of it.

    With a `focus`, a rule may pass over the faults that none of those pieces has a part in.
    """

    def __init__(self, catalogue: Catalogue, pieces: Sequence[Piece], numbers: Sequence[int] | None = None) -> None:
        self.catalogue, self.job, self.units = catalogue, catalogue.job, catalogue.job.units
        self.pieces = pieces
        self.numbers = range(len(pieces)) if numbers is None else numbers
        self.kinds = Kinds(catalogue)
        self.kind = self.kinds.of(pieces)
        self.low = triples([piece.at for piece in pieces])
        self.high = self.low + triples(self.kinds.sizes)[self.kind]
        self.focus: Ints | None = None
        self.dunnage = 0

    def moved(self, rows: Sequence[int], placed: Sequence[Piece], focus: Ints) -> "Stow":
        """With these pieces set down elsewhere. Only their contacts are measured again."""
        pieces, chosen = list(self.pieces), np.array(rows, dtype=np.int64)
        for row, piece in zip(rows, placed, strict=True):
            pieces[row] = piece
        stow = self._with(pieces, self.numbers, np.arange(len(pieces)))
        stow.kind[chosen], stow.focus = self.kinds.of(placed), focus
        stow.low[chosen] = triples([piece.at for piece in placed])
        stow.high[chosen] = stow.low[chosen] + triples([piece.size for piece in placed])
        stow.contacts = self.contacts.without(chosen, len(pieces)).plus(stow._contacts(chosen))
        return stow

    def only(self, rows: Ints) -> "Stow":
        listed = rows.tolist()
        return self._with([self.pieces[row] for row in listed], [self.numbers[row] for row in listed], rows)

    def trait(self, trait: Trait, dtype: DTypeLike = bool) -> NDArray[Any]:
        """One figure for each piece. It is kept for the next call with the same function, so pass no new lambda."""
        return self.kinds.trait(trait, dtype)[self.kind]

    def by_kind(self, judge: Callable[[Cargo, Triple], Any]) -> Iterable[tuple[int, Any]]:
        """Each piece whose cargo and size get a finding from `judge`, with that finding."""
        kinds = self.kinds
        findings = {kind: found for kind in self.present if (found := judge(kinds.cargo[kind], kinds.sizes[kind]))}
        rows = np.flatnonzero(np.isin(self.kind, list(findings))).tolist() if findings else []
        return [(row, findings[self.kind[row]]) for row in rows]

    def name(self, index: int) -> str:
        piece, number = self.pieces[index], self.numbers[index] + 1
        if piece.item is None:
            return tr("piece {number} (pallet {name})", number=number, name=piece.pallet)
        return tr("piece {number} ({name})", number=number, name=piece.item)

    def names(self, index: int, other: int) -> dict[str, str]:
        return {"piece": self.name(index), "other": self.name(other)}

    def violation(self, rule: str, message: str, pieces: Iterable[int] = ()) -> Violation:
        """A sentence may begin with a piece's name, which gets its capital here."""
        sentence = f"{message[0].upper()}{message[1:]}{'' if message[-1] in '.。' else '.'}"
        return Violation(rule, sentence, pieces=tuple(self.numbers[index] for index in pieces))

    @property
    def axes(self) -> Ints:
        """The axis of each cylinder, and BOX for the other pieces."""
        return self.kinds.axes[self.kind]

    @cached_property
    def cargo(self) -> list[Cargo]:
        return list(map(self.kinds.cargo.__getitem__, self.kind.tolist()))

    @cached_property
    def present(self) -> dict[int, int]:
        """How many pieces there are of each kind."""
        counts = np.bincount(self.kind)
        kinds = np.flatnonzero(counts)
        return dict(zip(kinds.tolist(), counts[kinds].tolist(), strict=True))

    @cached_property
    def goods(self) -> list[Cargo]:
        """The cargo of each kind that is present."""
        return [self.kinds.cargo[kind] for kind in self.present]

    @cached_property
    def mass(self) -> Mass:
        sums = np.zeros((3, len(self.kinds.cargo)), dtype=np.int64)
        for axis in range(3):
            np.add.at(sums[axis], self.kind, self.low[:, axis] + self.high[:, axis])
        return mass_of_lots(zip(self.goods, self.present.values(), sums.T[list(self.present)].tolist(), strict=True))

    @cached_property
    def contacts(self) -> Contacts:
        return self._contacts(None)

    @cached_property
    def bearers(self) -> list[list[tuple[int, int]]]:
        """For each piece, the pieces that it rests on, with the area of contact."""
        _, unders, overs, shared = self.contacts
        bearers: list[list[tuple[int, int]]] = [[] for _ in self.pieces]
        for under, over, (along, across) in zip(unders.tolist(), overs.tolist(), shared.tolist(), strict=True):
            bearers[over].append((under, along * across))
        return bearers

    @cached_property
    def top_down(self) -> list[int]:
        return np.argsort(-self.low[:, 2], kind="stable").tolist()

    def _contacts(self, focus: Ints | None) -> Contacts:
        return contacts_of(self.low, self.high, self.axes, self.job.rules.level, focus)

    def _with(self, pieces: Sequence[Piece], numbers: Sequence[int], rows: Ints) -> "Stow":
        stow = Stow(self.catalogue, ())
        stow.pieces, stow.numbers, stow.kinds, stow.dunnage = pieces, numbers, self.kinds, self.dunnage
        stow.kind, stow.low, stow.high = self.kind[rows], self.low[rows], self.high[rows]
        return stow
