"""No piece rests on a much lighter one whose strength nobody has stated."""

from collections.abc import Iterator
from operator import attrgetter

import numpy as np

from loadplanner.model.language import tr
from loadplanner.model.wording import weight_text
from loadplanner.rules.crush import ROUNDING, WEIGHT
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

_RATED = attrgetter("rated")


def heavy_on_light(stow: Stow) -> Iterator[Violation]:
    """Much lighter is under a third of the weight, and under half of the density."""
    if not stow.job.rules.no_heavy_on_light:
        return
    unders, overs, weights = stow.contacts.under, stow.contacts.over, stow.trait(WEIGHT, float)
    densities = weights / (stow.high - stow.low).prod(axis=1, dtype=float)
    lighter = (3 * weights[unders] < weights[overs] * ROUNDING) & (2 * densities[unders] < densities[overs] * ROUNDING)
    named = set()
    # Floats only pick the suspects, since a ratio that is met exactly is allowed.
    suspects = np.flatnonzero(lighter & ~stow.trait(_RATED)[unders])
    for over, under in sorted(zip(overs[suspects].tolist(), unders[suspects].tolist(), strict=True)):
        heavy, light = stow.cargo[over].weight, stow.cargo[under].weight
        denser = 2 * light * stow.pieces[over].volume < heavy * stow.pieces[under].volume
        if 3 * light < heavy and denser and over not in named:
            named.add(over)
            amounts = {"heavy": weight_text(heavy, stow.units), "light": weight_text(light, stow.units)}
            message = tr(
                "{piece} weighs {heavy} and rests on {other}, which weighs {light}.",
                **amounts,
                **stow.names(over, under),
            )
            yield stow.violation("heavy on light", message, [over, under])
