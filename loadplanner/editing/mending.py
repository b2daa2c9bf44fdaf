"""Mends one load: by small moves where they do, and else by taking out the fewest pieces that it finds."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from loadplanner.editing.hand import Hand, in_order
from loadplanner.editing.live import LiveCheck
from loadplanner.editing.replan import only
from loadplanner.editing.snapping import step_of, within
from loadplanner.editing.space import FLOOR_AXES, Boxes, room_of, shifted
from loadplanner.editing.spots import sound_spots
from loadplanner.editing.stacks import above, carried, reached, tiers
from loadplanner.editing.weighing import combined, relieving_shift, strain
from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Load
from loadplanner.model.weights import mass_of
from loadplanner.rules.crush import borne_weights
from loadplanner.rules.geometry import Ints
from loadplanner.rules.loads import check_load
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

# Past these a repair is no longer small, and the planner does better with the pieces.
_MOST_TRIES = 30
_MOST_WEIGHT_MOVES = 8
# A search that finds no spot takes the longest, and the next is likely to find none either.
_FAILURE = 5
_CANDIDATES = 4
# In these faults the piece beneath is not to blame.
_OF_THE_UPPER = ("not stackable", "fragile", "stack code", "round", "heavy on light")


def mended(catalogue: Catalogue, load: Load) -> Load:
    """A load that breaks none of its rules. A locked piece is touched only when nothing else helps."""
    mender = _Mender(catalogue, in_order(catalogue, load)[0])
    while mender.load.pieces and (faults := check_load(catalogue, mender.load)):
        mender.mend(faults)
    return mender.load


def without(catalogue: Catalogue, load: Load, pieces: Collection[int]) -> Load:
    """The load less these pieces and all that cannot stay up without them."""
    gone = carried(Stow(catalogue, load.pieces), pieces, even_locked=True)
    return only(load, set(range(len(load.pieces))) - gone)


class _Mender:
    def __init__(self, catalogue: Catalogue, load: Load) -> None:
        self.load, self._catalogue, self._job = load, catalogue, catalogue.job
        self._vehicle = self._job.vehicle_by_id[load.vehicle]
        self._tries = _MOST_TRIES

    def mend(self, faults: list[Violation]) -> None:
        """Uses up a try, takes out a piece, or leaves the weights in order; so it comes to an end."""
        self._stow = Stow(self._catalogue, self.load.pieces)
        self._riders = above(self._stow)
        rules = {fault.rule for fault in faults}
        if "customers" in rules:
            self._take_out(self._smallest_customer())
        elif strangers := next((fault for fault in faults if fault.rule in ("route", "apart")), None):
            self._take_out(self._strangers(strangers))
        elif of_pieces := [fault for fault in faults if fault.pieces]:
            self._mend_pieces(of_pieces)
        elif "set" in rules:
            self._take_out(self._odd_of_sets())
        elif "payload" in rules:
            self._take_out(self._overweight())
        else:
            self._mend_weights()

    def _take_out(self, pieces: Collection[int]) -> None:
        self.load = without(self._catalogue, self.load, pieces)
        if self._job.rules.reach is not None:
            self.load = in_order(self._catalogue, self.load)[0]

    def _strangers(self, fault: Violation) -> list[int]:
        """No spot helps goods that may not share the vehicle. The rule names those that there are fewer of first."""
        cargo = self._stow.cargo
        first = cargo[fault.pieces[0]]
        return [index for index in fault.pieces if fault.rule == "route" or cargo[index].classes == first.classes]

    def _odd_of_sets(self) -> list[int]:
        """Of each line of a set, the last pieces loaded beyond the whole sets."""
        contents = [dict(cargo.contents) or {cargo.label: 1} for cargo in self._stow.cargo]
        over = sum(map(Counter, contents), Counter[str]())
        for lines in self._job.sets.values():
            whole = min(over[item.id] // item.per_set for item in lines)
            over.subtract({item.id: whole * item.per_set for item in lines})
        odd = []
        for index in reversed(range(len(contents))):
            if any(over[line] > 0 and self._job.item_by_id[line].set is not None for line in contents[index]):
                over.subtract(contents[index])
                odd.append(index)
        return odd

    def _smallest_customer(self) -> list[int]:
        goods: dict[str | None, list[int]] = {}
        for index, cargo in enumerate(self._stow.cargo):
            goods.setdefault(cargo.customer, []).append(index)
        return min(goods.values(), key=lambda own: (any(self.load.pieces[index].locked for index in own), len(own)))

    def _mend_pieces(self, faults: list[Violation]) -> None:
        borne = borne_weights(self._stow)
        self._burdens: dict[str, Sequence[float]] = {
            "crush": [cargo.weight + weight for cargo, weight in zip(self._stow.cargo, borne, strict=True)],
            "layers": tiers(self._stow),
        }
        options = [self._culprits(fault) for fault in faults]
        blame = Counter(index for culprits in options for index in culprits)

        def cost(index: int) -> tuple[bool, Fraction, int]:
            stack = reached([index], self._riders)
            return any(self.load.pieces[each].locked for each in stack), Fraction(len(stack), blame[index]), -index

        costs = {index: cost(index) for index in blame}
        options = sorted((sorted(each, key=costs.__getitem__) for each in options), key=lambda each: costs[each[0]])
        cover: set[int] = set()
        for culprits in options:
            if cover.isdisjoint(culprits):
                cover.add(culprits[0])
        if len(cover) > self._tries:
            self._take_out(cover)
            return
        self._tries -= 1
        first = options[0][0]
        if not any(self._move(index) for index in options[0] if costs[index][0] == costs[first][0]):
            self._tries -= _FAILURE
            self._take_out([first])

    def _culprits(self, fault: Violation) -> list[int]:
        """The pieces of which any one, by leaving, goes towards mending the fault."""
        if fault.rule in ("crush", "layers"):
            return [self._top_of(fault.pieces[0], self._burdens[fault.rule])]
        if fault.rule == "zones":
            sides = Counter(self._stow.cargo[index].customer for index in fault.pieces)
            return [min(fault.pieces, key=lambda index: sides[self._stow.cargo[index].customer])]
        return list(fault.pieces[: 1 if fault.rule in _OF_THE_UPPER else 2])

    def _top_of(self, index: int, burdens: Sequence[float]) -> int:
        """Climbs the stack by what weighs on it the most, and by unlocked pieces where there are any."""
        while riders := self._riders[index]:
            index = max(riders, key=lambda over: (not self.load.pieces[over].locked, burdens[over]))
        return index

    def _move(self, index: int) -> bool:
        hand = Hand.lifting(self._catalogue, self.load, [index])
        corner = Boxes.of(hand.pieces).low.min(axis=0).tolist()
        placed = next(sound_spots(hand, LiveCheck(hand), (corner[0], corner[1], corner[2])), None)
        if placed:
            self.load = hand.dropped(placed)[0]
        return placed is not None

    def _on_top(self) -> list[int]:
        tops = [index for index, riders in enumerate(self._riders) if not riders]
        return [index for index in tops if not self.load.pieces[index].locked] or tops

    def _overweight(self) -> list[int]:
        """The heaviest pieces on top, and last the lightest that is enough."""
        weights = [cargo.weight for cargo in self._stow.cargo]
        excess = sum(weights) + self.load.dunnage - (self._vehicle.weight_limit or 0)
        gone: list[int] = []
        tops = sorted(self._on_top(), key=lambda index: (weights[index], index))
        while tops and excess > 0 and (not gone or 2 * weights[tops[-1]] >= max(weights)):
            enough = [index for index in tops if weights[index] >= excess]
            gone.append(min(enough, key=lambda index: (weights[index], -index)) if enough else tops[-1])
            tops.remove(gone[-1])
            excess -= weights[gone[-1]]
        return gone

    def _mend_weights(self) -> None:
        """Single pieces first, since a slide moves them all."""
        before, self._tries = self.load, self._tries - 1 - len(self.load.pieces) // 200
        moved = self._rebalanced(before) if self._tries >= 0 else before
        for load in (moved, *self._slid(before), *self._slid(moved)):
            if not check_load(self._catalogue, load):
                self.load = load
                return
        straining = self._straining()
        if self._strain(without(self._catalogue, before, straining)) >= self._strain(before):
            # The weight is in locked pieces, and unloading the others would not help.
            self.load = self._rebalanced(before, even_locked=True)
            if not check_load(self._catalogue, self.load):
                return
        self.load = without(self._catalogue, before, straining)

    def _strain(self, load: Load) -> Fraction:
        return strain(self._job, self._vehicle, mass_of(self._catalogue, load.pieces))

    def _shift(self, load: Load) -> Ints:
        mass, step = mass_of(self._catalogue, load.pieces), step_of(self._job.units)
        return np.array([*(relieving_shift(self._job, self._vehicle, mass, axis, step) for axis in FLOOR_AXES), 0])

    def _slid(self, load: Load) -> Iterator[Load]:
        if any(piece.locked for piece in load.pieces):
            return
        shift, places = self._shift(load), self._vehicle.places
        if places:
            cell = np.array(self._vehicle.size) // [places.per_strip, places.strips, 1]
            shift = np.sign(shift) * -(-np.abs(shift) // cell) * cell
        room = room_of(self._vehicle, self._job.rules.clearance)
        yield replace(load, pieces=shifted(load.pieces, within(Boxes.of(load.pieces).hull(), shift, room)))

    def _rebalanced(self, load: Load, even_locked: bool = False) -> Load:
        for _ in range(_MOST_WEIGHT_MOVES):
            best = min([load, *self._weight_moves(load, even_locked)], key=self._strain) if self._strain(load) else load
            if best is load:
                break
            load = best
        return load

    def _weight_moves(self, load: Load, even_locked: bool) -> Iterator[Load]:
        """The pieces with the most leverage, each moved towards where it alone would set the load right."""
        stow, shift = Stow(self._catalogue, load.pieces), self._shift(load)
        weights = np.array([float(cargo.weight) for cargo in stow.cargo])
        goals = np.clip(stow.low + shift * (weights.sum() / np.maximum(weights, 1))[:, None], 0, self._vehicle.size)
        leverage = weights * np.abs(goals - stow.low).sum(axis=1)
        free = [
            index for index, piece in enumerate(load.pieces) if leverage[index] and (even_locked or not piece.locked)
        ]
        heights = tiers(stow)
        for index in sorted(free, key=lambda index: (heights[index], -leverage[index]))[:_CANDIDATES]:
            hand = Hand.lifting(self._catalogue, load, [index])
            x, y, _ = (round(place) for place in goals[index])
            if placed := next(sound_spots(hand, LiveCheck(hand), (x, y, 0)), None):
                yield hand.dropped(placed)[0]

    def _straining(self) -> list[int]:
        """Pieces on top, those that relieve the most first, for as long as each helps."""
        mass, pieces = mass_of(self._catalogue, self.load.pieces), self.load.pieces

        def after(index: int) -> Fraction:
            return strain(self._job, self._vehicle, combined(mass, mass_of(self._catalogue, [pieces[index]]), -1))

        gone: list[int] = []
        for index in sorted(self._on_top(), key=after)[: len(pieces) // 20 + 1]:
            if gone and after(index) >= strain(self._job, self._vehicle, mass):
                break
            gone.append(index)
            mass = combined(mass, mass_of(self._catalogue, [pieces[index]]), -1)
        return gone
