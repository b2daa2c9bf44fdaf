"""The rules of a load, judged while pieces are still in the hand.

The rules themselves do the judging. Each is shown as much of the load as its scope says that it needs.
"""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from loadplanner.editing.edit import with_load
from loadplanner.editing.hand import Hand, Pieces
from loadplanner.editing.space import Boxes
from loadplanner.editing.weighing import combined
from loadplanner.model.plan import Plan
from loadplanner.model.weights import Mass, mass_of
from loadplanner.rules.check import PLAN_RULES
from loadplanner.rules.loads import LOAD_RULES, stow_of
from loadplanner.rules.scope import Concern, LoadRule, Scope
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation


class LiveCheck:
    """Finds every rule that the hand's pieces would break, or make others break, by being set down.

    The loading order is not judged, since the drop puts it right.
    """

    def __init__(self, hand: Hand) -> None:
        self._hand = hand
        self._stow = stow_of(hand.catalogue, hand.load)
        self._moved = frozenset({*hand.numbers, *hand.disturbed})
        self._focus = np.array(sorted(self._moved), dtype=np.int64)
        self._old_faults: dict[LoadRule, set[str]] = {}

    def faults(self, placed: Pieces) -> list[Violation]:
        """Pieces go by their numbers in `Hand.preview`."""
        return list(self._faults(placed, ("placing", "totals")))

    def placement_faults(self, placed: Pieces) -> list[Violation]:
        return list(self._faults(placed, ("placing",)))

    def may_stand(self, placed: Pieces) -> bool:
        """Whether there are no placement faults. It is quicker, as it stops at the first."""
        views = self._views(placed)
        rules = sorted(
            (rule for rule in LOAD_RULES if rule.concern == "placing"), key=lambda rule: rule.scope == "load"
        )
        return not any(True for rule in rules for _ in self._judged(rule, views))

    def mass(self, placed: Pieces) -> Mass:
        return combined(self._rest.mass, mass_of(self._hand.catalogue, placed))

    def _faults(self, placed: Pieces, concerns: tuple[Concern, ...]) -> Iterator[Violation]:
        views = self._views(placed)
        return (fault for rule in LOAD_RULES if rule.concern in concerns for fault in self._judged(rule, views))

    def _views(self, placed: Pieces) -> dict[Scope, Stow]:
        """The load with the hand's pieces set down, and the parts of it that the narrower scopes need."""
        whole = self._stow.moved(self._hand.numbers, placed, self._focus)
        rules, boxes = whole.job.rules, Boxes(whole.low, whole.high)
        gap = rules.clearance.pieces + 1
        near = boxes.only(self._focus).grown([gap, gap, rules.level + 1]).pairs(boxes)[1]
        return {"load": whole, "piece": whole.only(self._focus), "neighbours": whole.only(np.unique(near))}

    def _judged(self, rule: LoadRule, views: dict[Scope, Stow]) -> Iterator[Violation]:
        for fault in rule.judge(views[rule.scope], self._hand.vehicle):
            own = not fault.pieces or not self._moved.isdisjoint(fault.pieces)
            if own or (rule.scope == "load" and fault.message not in self._without_the_hand(rule)):
                yield fault

    def _without_the_hand(self, rule: LoadRule) -> set[str]:
        """What is wrong with the load anyway."""
        if rule not in self._old_faults:
            self._old_faults[rule] = {fault.message for fault in rule.judge(self._rest, self._hand.vehicle)}
        return self._old_faults[rule]

    @cached_property
    def _rest(self) -> Stow:
        return self._stow.only(self._hand.staying)


def plan_faults(hand: Hand, plan: Plan, row: int) -> list[Violation]:
    """The rules on the whole plan that the hand's pieces break by joining that load at all."""

    def faults(of: Plan) -> list[Violation]:
        return [fault for rule in PLAN_RULES if rule.concern == "placing" for fault in rule.judge(hand.catalogue, of)]

    known = {fault.message for fault in faults(plan)}
    return [fault for fault in faults(with_load(plan, row, hand.load)) if fault.message not in known]
