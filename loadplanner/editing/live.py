"""The rules of a load, judged while pieces are still in the hand.

The rules themselves do the judging, on only those pieces that can bear on the verdict.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np

from loadplanner.editing.edit import with_load
from loadplanner.editing.hand import Hand, Pieces
from loadplanner.editing.snapping import places_of
from loadplanner.editing.space import FLOOR_AXES, Boxes
from loadplanner.editing.stacks import above, reached, tiers
from loadplanner.editing.weighing import combined
from loadplanner.model.plan import Plan
from loadplanner.model.weights import Mass, mass_of
from loadplanner.rules.crush import borne_weights, crush, layers
from loadplanner.rules.loads import placement
from loadplanner.rules.modes import modes
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation
from loadplanner.rules.weights import weights

# Judged apart, from the stacks; and the order is mended on the drop.
_NOT_FROM_NEIGHBOURS = ("crush", "layers", "order")
# Well inside the rule's own allowance for rounding, so that no overloaded piece is passed over.
_NEARLY = 1 - 1e-6


class LiveCheck:
    """Finds every rule that the hand's pieces would break, or make others break, by being set down."""

    def __init__(self, hand: Hand) -> None:
        self._hand, self._job = hand, hand.catalogue.job
        self._cargo = [hand.catalogue.of(piece) for piece in hand.load.pieces]
        self._stops = np.array([cargo.stop for cargo in self._cargo], dtype=np.int64)
        self._staying: list[int] = hand.staying.tolist()
        self._mass = mass_of(hand.catalogue, (hand.load.pieces[index] for index in self._staying))
        self._boxes = Boxes.of(hand.load.pieces)
        self._outposts = self._first_and_last_of_each_customer()
        self._limited = self._job.rules.max_layers is not None or any(
            cargo.max_load is not None or cargo.max_layers is not None for cargo in self._cargo
        )

    def faults(self, placed: Pieces) -> list[Violation]:
        """Pieces go by their numbers in `Hand.preview`."""
        return [*self.placement_faults(placed), *weights(self._job, self._hand.vehicle, self.mass(placed))]

    def placement_faults(self, placed: Pieces) -> list[Violation]:
        hand, pieces = self._hand, self._hand.preview(placed).pieces
        self._boxes.low[hand.numbers], self._boxes.high[hand.numbers] = held = Boxes.of(placed)
        moved = {*hand.numbers, *hand.disturbed}
        # A piece that now rests on the hand's pieces shares its weight out anew.
        lids = Boxes(np.column_stack([held.low[:, :2], held.high[:, 2]]), held.high + np.array([0, 0, 1]))
        judged = moved.union(lids.pairs(self._boxes)[1].tolist())
        near = self._stow(pieces, {*judged, *self._neighbours(sorted(judged)), *self._outposts})
        found = [fault for fault in placement(near, hand.vehicle) if self._concerns(fault, moved)]
        return [*found, *self._overloaded(pieces, near, judged)] if self._limited else found

    def mass(self, placed: Pieces) -> Mass:
        return combined(self._mass, mass_of(self._hand.catalogue, placed))

    def _concerns(self, fault: Violation, moved: set[int]) -> bool:
        if fault.rule == "zones":
            customers = {self._cargo[index].customer for index in moved}
            return any(self._cargo[index].customer in customers for index in fault.pieces)
        return fault.rule not in _NOT_FROM_NEIGHBOURS and (not fault.pieces or not moved.isdisjoint(fault.pieces))

    def _stow(self, pieces: Pieces, numbers: Iterable[int]) -> Stow:
        chosen = sorted(numbers)
        return Stow(self._hand.catalogue, [pieces[index] for index in chosen], chosen)

    def _neighbours(self, rows: list[int]) -> Iterator[int]:
        """Those that touch these pieces, share their place, or stand between them and their stop."""
        boxes, mine, vehicle = self._boxes, self._boxes.only(rows), self._hand.vehicle
        gap = self._job.rules.clearance.pieces
        yield from mine.grown([gap + 1, gap + 1, 1]).pairs(boxes)[1].tolist()
        if vehicle.places:
            corner = places_of(vehicle, Boxes(mine.low, mine.low)).grown(1)
            yield from corner.pairs(boxes, FLOOR_AXES)[1].tolist()
        if self._job.rules.unloading != "free":
            for axis, across in ((0, (1, 2)), (2, FLOOR_AXES)):
                own, other = mine.pairs(boxes, across)
                later = np.sign(self._stops[other] - self._stops[rows][own])
                yield from other[later * np.sign(boxes.low[other, axis] - mine.low[own, axis]) > 0].tolist()

    def _first_and_last_of_each_customer(self) -> set[int]:
        """Enough of the load to count its customers and to mark out their zones."""
        rules = self._job.rules
        if rules.unloading != "zones" and rules.max_customers is None:
            return set()
        starts = self._boxes.low[:, 0].tolist()
        goods: dict[str | None, list[int]] = defaultdict(list)
        for index in self._staying:
            goods[self._cargo[index].customer].append(index)
        return {end(group, key=starts.__getitem__) for group in goods.values() for end in (min, max)}

    @cached_property
    def _stacks(self) -> "_Stacks":
        return _Stacks(self._stow(self._hand.load.pieces, self._staying), len(self._cargo))

    def _overloaded(self, pieces: Pieces, near: Stow, judged: set[int]) -> list[Violation]:
        """Follows the added weight and layers down, and puts the stacks that may be over a limit to the rules."""
        old = self._stacks
        bearers, riders = list(old.bearers), list(old.riders)
        for row, index in enumerate(near.numbers):
            if index in judged:
                bearers[index] = [(near.numbers[under], area) for under, area in near.bearers[row]]
                for under, _ in bearers[index]:
                    riders[under] = [*riders[under], index]
        added: dict[int, float] = defaultdict(float)
        high, suspects, most = list(old.tiers), set(), self._job.rules.max_layers
        for index in sorted(reached(judged, _Unders(bearers)), key=lambda index: -pieces[index].at[2]):
            cargo = self._cargo[index]
            heavy = cargo.max_load is not None and old.borne[index] + added[index] > cargo.max_load * _NEARLY
            if heavy or any(limit and high[index] > limit for limit in (most, cargo.max_layers)):
                suspects.add(index)
            passed = added[index] + (cargo.weight + old.borne[index] if index in judged else 0)
            contact = sum(area for _, area in bearers[index])
            for under, area in bearers[index]:
                added[under] += passed * area / contact
                high[under] = max(high[under], high[index] + 1)
        if not suspects:
            return []
        upper = reached(suspects, riders)
        stow = self._stow(pieces, upper.union(under for index in upper for under, _ in bearers[index]))
        return [fault for fault in (*crush(stow), *layers(stow, most)) if fault.pieces[0] in suspects]


def plan_faults(hand: Hand, plan: Plan, row: int) -> list[Violation]:
    """The rules on how a customer's goods travel that the hand's pieces break by joining that load at all."""
    known = {fault.message for fault in modes(hand.catalogue, plan)}
    return [fault for fault in modes(hand.catalogue, with_load(plan, row, hand.load)) if fault.message not in known]


class _Stacks:
    """How the pieces that stay behind bear on each other, by their numbers in the load."""

    def __init__(self, stow: Stow, count: int) -> None:
        self.bearers: list[list[tuple[int, int]]] = [[]] * count
        self.riders: list[list[int]] = [[]] * count
        self.borne, self.tiers = [0.0] * count, [1] * count
        numbers, riders, borne = stow.numbers, above(stow), borne_weights(stow)
        for row, (index, layers_high) in enumerate(zip(numbers, tiers(stow), strict=True)):
            self.bearers[index] = [(numbers[under], area) for under, area in stow.bearers[row]]
            self.riders[index] = [numbers[over] for over in riders[row]]
            self.borne[index] = borne[row]
            self.tiers[index] = layers_high


class _Unders:
    """Bearers without their areas, made only for the pieces that are asked about."""

    def __init__(self, bearers: list[list[tuple[int, int]]]) -> None:
        self._bearers = bearers

    def __getitem__(self, index: int) -> list[int]:
        return [under for under, _ in self._bearers[index]]
