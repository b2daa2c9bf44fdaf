"""What a piece rests on: enough of it, and something that is loaded before it."""

from collections.abc import Iterator
from fractions import Fraction
from operator import attrgetter

import numpy as np

from loadplanner.model.language import tr, translatable
from loadplanner.model.wording import length_text, percent_text
from loadplanner.rules.contacts import exact_areas
from loadplanner.rules.stacking import resting
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

_FLOOR_ONLY = attrgetter("floor_only")


def support(stow: Stow, share: Fraction) -> Iterator[Violation]:
    raised = stow.low[:, 2] != 0
    if not share or not raised.any():
        return
    count, over = len(raised), stow.contacts.over
    sides = np.vstack([(stow.high - stow.low)[:, :2], stow.contacts.shared])
    areas = exact_areas(sides, share.denominator * int(np.bincount(over).max(initial=1)))
    base, contact = areas[:count], np.zeros(count, dtype=areas.dtype)
    np.add.at(contact, over, areas[count:])
    for index in np.flatnonzero(raised & (contact * share.denominator < base * share.numerator)).tolist():
        rests = Fraction(int(contact[index]), int(base[index]))
        yield stow.violation("support", _lacking(stow.name(index), rests, share), [index])


def after_its_bearers(stow: Stow, share: Fraction) -> Iterator[Violation]:
    if share:
        sentence = translatable("{piece} is loaded before {other}, which it rests on.")
        yield from resting(stow, stow.contacts.under > stow.contacts.over, "order", sentence)


def floor_only(stow: Stow) -> Iterator[Violation]:
    for index in np.flatnonzero(stow.trait(_FLOOR_ONLY) & (stow.low[:, 2] != 0)).tolist():
        height = length_text(int(stow.low[index, 2]), stow.units)
        message = tr("{piece} must stand on the floor, not {height} up.", piece=stow.name(index), height=height)
        yield stow.violation("floor only", message, [index])


def _lacking(name: str, rests: Fraction, share: Fraction) -> str:
    if not rests:
        return tr("{piece} rests on nothing.", piece=name)
    # Rounded down, so that a near miss never reads as the share that is needed.
    shown, needed = percent_text(Fraction(int(1000 * rests), 1000), 1), percent_text(share, 1)
    return tr("{piece} rests on {share} of its base and needs {needed}.", piece=name, share=shown, needed=needed)
