"""What may rest on what."""

from collections.abc import Iterator
from operator import attrgetter

import numpy as np

from loadplanner.model.language import tr, translatable
from loadplanner.rules.geometry import Flags
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

_STACKABLE = attrgetter("stackable")


def stacking(stow: Stow) -> Iterator[Violation]:
    under = stow.contacts.under
    sentence = translatable("{piece} rests on {other}, which is not stackable.")
    yield from resting(stow, ~stow.trait(_STACKABLE)[under], "not stackable", sentence)


def resting(stow: Stow, wrong: Flags, rule: str, sentence: str) -> Iterator[Violation]:
    """A violation for each contact that is marked `wrong`."""
    if np.any(wrong):
        for over, under in sorted(
            zip(stow.contacts.over[wrong].tolist(), stow.contacts.under[wrong].tolist(), strict=True)
        ):
            yield stow.violation(rule, tr(sentence, **stow.names(over, under)), [over, under])
