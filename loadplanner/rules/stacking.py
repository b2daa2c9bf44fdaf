"""What may rest on what."""

from collections.abc import Iterator
from operator import attrgetter

import numpy as np

from loadplanner.model.language import tr, translatable
from loadplanner.rules.geometry import Flags
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

_STACKABLE = attrgetter("stackable")
_FRAGILE = attrgetter("fragile")


def stacking(stow: Stow) -> Iterator[Violation]:
    under, over = stow.contacts.under, stow.contacts.over
    sentence = translatable("{piece} rests on {other}, which is not stackable.")
    yield from resting(stow, ~stow.trait(_STACKABLE)[under], "not stackable", sentence)
    fragile, sentence = stow.trait(_FRAGILE), translatable("{piece} rests on {other}, which is fragile.")
    yield from resting(stow, fragile[under] & ~fragile[over], "fragile", sentence)


def resting(stow: Stow, wrong: Flags, rule: str, sentence: str) -> Iterator[Violation]:
    """A violation for each contact that is marked `wrong`."""
    if np.any(wrong):
        for over, under in sorted(
            zip(stow.contacts.over[wrong].tolist(), stow.contacts.under[wrong].tolist(), strict=True)
        ):
            yield stow.violation(rule, tr(sentence, **stow.names(over, under)), [over, under])
