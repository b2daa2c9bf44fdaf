"""What may rest on what."""

from collections.abc import Iterator
from operator import attrgetter

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.language import tr, translatable
from loadplanner.rules.geometry import Flags
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

_STACKABLE = attrgetter("stackable")
_FRAGILE = attrgetter("fragile")
_CODE = attrgetter("stack_code")
_NESTS = attrgetter("nesting_height")


def stacking(stow: Stow) -> Iterator[Violation]:
    under, over = stow.contacts.under, stow.contacts.over
    sentence = translatable("{piece} rests on {other}, which is not stackable.")
    yield from resting(stow, ~stow.trait(_STACKABLE)[under], "not stackable", sentence)
    fragile, sentence = stow.trait(_FRAGILE), translatable("{piece} rests on {other}, which is fragile.")
    yield from resting(stow, fragile[under] & ~fragile[over], "fragile", sentence)
    codes, sentence = stow.trait(_CODE, object), translatable("{piece} rests on {other}, which has another stack code.")
    if stow.trait(_has_code).any():
        yield from resting(stow, codes[under] != codes[over], "stack code", sentence)
    axes, sentence = stow.axes, translatable("{piece} rests on {other}, which is round and lies on its side.")
    yield from resting(stow, ((axes == 0) | (axes == 1))[under] & (axes[under] != axes[over]), "round", sentence)


def nesting(stow: Stow) -> Iterator[Violation]:
    """A piece that is placed lower than it is sits squarely in one with its own code and footprint."""
    sunk = (
        [index for index, _ in stow.by_kind(lambda cargo, size: size in cargo.nested_poses)]
        if stow.trait(_NESTS).any()
        else []
    )
    if sunk:
        under, over, codes = stow.contacts.under, stow.contacts.over, stow.trait(_CODE, object)
        outlines = np.hstack([stow.low[:, :2], stow.high[:, :2]])
        held = over[(outlines[under] == outlines[over]).all(axis=1) & (codes[under] == codes[over])]
        for index in np.setdiff1d(sunk, held).tolist():
            message = tr(
                "{piece} is placed as nested, but does not sit squarely in a piece of its kind.", piece=stow.name(index)
            )
            yield stow.violation("nesting", message, [index])


def resting(stow: Stow, wrong: Flags, rule: str, sentence: str) -> Iterator[Violation]:
    """A violation for each contact that is marked `wrong`."""
    if np.any(wrong):
        for over, under in sorted(
            zip(stow.contacts.over[wrong].tolist(), stow.contacts.under[wrong].tolist(), strict=True)
        ):
            yield stow.violation(rule, tr(sentence, **stow.names(over, under)), [over, under])


def _has_code(cargo: Cargo) -> bool:
    return cargo.stack_code is not None
