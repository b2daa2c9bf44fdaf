"""Presets for the rule `apart`. They are an aid to planning, and certify nothing."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from loadplanner.model.job import Job
from loadplanner.model.language import translatable

Pair = tuple[str, str]

NOTE = translatable(
    "This is an aid and certifies nothing. A substance's own entry in the dangerous goods code overrules the table."
)
FOOD = "food"
# The sea table of 49 CFR 176.83(b), which follows IMDG 7.2.4: any entry there forbids one container.
# Each class has those after it. Explosives among themselves follow rules of their own, which are not here.
_AT_SEA = {
    "1.1": "2.1 2.2 2.3 3 4.1 4.2 4.3 5.1 5.2 6.1 6.2 7 8",
    "1.3": "2.1 2.2 2.3 3 4.1 4.2 4.3 5.1 5.2 6.1 6.2 7 8",
    "1.4": "2.1 2.2 2.3 3 4.1 4.2 4.3 5.1 5.2 6.2 7 8",
    "2.1": "3 4.1 4.2 4.3 5.1 5.2 6.2 7 8",
    "2.2": "3 4.2 5.2 6.2 7",
    "2.3": "3 4.2 5.2 6.2 7",
    "3": "4.2 4.3 5.1 5.2 6.2 7",
    "4.1": "4.2 5.1 5.2 6.2 7 8",
    "4.2": "4.3 5.1 5.2 6.1 6.2 7 8",
    "4.3": "5.1 5.2 6.2 7 8",
    "5.1": "5.2 6.1 6.2 7 8",
    "5.2": "6.1 6.2 7 8",
    "6.1": "6.2",
    "6.2": "7 8",
    "7": "8",
}
# Divisions that share a row. The two codes differ on 1.6, which gets the stricter.
_SAME_ROW = {"1.1": ("1.1", "1.2", "1.5"), "1.3": ("1.3", "1.6")}
# The compatibility groups of explosives, as in "1.4S".
_GROUPS = "ABCDEFGHJKLNS"


class Preset(NamedTuple):
    name: str
    pairs: tuple[Pair, ...]


SEA = Preset(
    translatable("Dangerous goods at sea"),
    tuple(
        (one, other)
        for row, others in _AT_SEA.items()
        for one in _SAME_ROW.get(row, (row,))
        for other in others.split()
    ),
)
TOXIC_AND_FOOD = Preset(translatable("Toxic apart from food"), (("2.3", FOOD), ("6.1", FOOD), ("6.2", FOOD)))
PRESETS = (SEA, TOXIC_AND_FOOD)


def with_segregation(job: Job, presets: Iterable[Preset] = PRESETS) -> Job:
    """The job with those pairs of the presets that its goods have, beside its own.

    A substance with a subsidiary hazard is not kept apart from itself, unless other goods need that pair.
    A class without its division, such as "5", is kept apart from all that any of its divisions is.
    """
    kinds = {frozenset(item.classes) for item in job.items if item.classes}
    table = {frozenset(pair) for preset in presets for pair in preset.pairs}
    listed = {name for pair in table for name in pair}
    meant = {
        name: [
            each for each in listed if each == name or each.partition(".")[0] == name or each == name.rstrip(_GROUPS)
        ]
        for kind in kinds
        for name in kind
    }
    own = {frozenset(pair) for pair in job.rules.apart}
    added = [
        (one, other)
        for one, other in combinations(sorted(meant), 2)
        if frozenset((one, other)) not in own
        and any(frozenset((a, b)) in table for a in meant[one] for b in meant[other])
        and any((one in kind) != (other in kind) for kind in kinds)
    ]
    return replace(job, rules=replace(job.rules, apart=(*job.rules.apart, *added))) if added else job
