"""What a piece rests on: enough of it, and something that is loaded before it."""

from collections.abc import Iterator
from fractions import Fraction
from operator import attrgetter

import numpy as np

from loadplanner.model.language import tr, translatable
from loadplanner.model.quantities import Triple
from loadplanner.model.wording import length_text, percent_text
from loadplanner.rules.contacts import exact_areas
from loadplanner.rules.grooves import cradled_lengths
from loadplanner.rules.stacking import resting
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

_FLOOR_ONLY = attrgetter("floor_only")


def support(stow: Stow, share: Fraction, walls: Triple | None) -> Iterator[Violation]:
    """`walls` are those that can be one side of a groove."""
    raised = stow.low[:, 2] != 0
    if not share or not raised.any():
        return
    count, over = len(raised), stow.contacts.over
    sides = np.vstack([(stow.high - stow.low)[:, :2], stow.contacts.shared])
    areas = exact_areas(sides, share.denominator * int(np.bincount(over).max(initial=1)))
    base, contact = areas[:count], np.zeros(count, dtype=areas.dtype)
    axes = stow.axes
    lying = (axes == 0) | (axes == 1)
    flat = ~(lying[stow.contacts.under] & lying[over])
    np.add.at(contact, over[flat], areas[count:][flat])
    short = raised & (contact * share.denominator < base * share.numerator)
    cradled = cradled_lengths(stow, walls).tolist() if (short & lying).any() else None
    for index in np.flatnonzero(short).tolist():
        rests = Fraction(int(contact[index]), int(base[index]))
        if cradled and lying[index]:
            if cradled[index] * share.denominator >= stow.pieces[index].size[axes[index]] * share.numerator:
                continue
            rests += Fraction(cradled[index], stow.pieces[index].size[axes[index]])
            if not rests:
                message = tr("{piece} lies neither on something flat nor in a groove.", piece=stow.name(index))
                yield stow.violation("support", message, [index])
                continue
        if rests < share:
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
