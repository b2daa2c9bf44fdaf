"""What a piece may carry, by weight and by number of layers."""

import math
from collections.abc import Iterator
from operator import attrgetter

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.language import tr, translatable
from loadplanner.model.wording import weight_text
from loadplanner.rules.geometry import Ints
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

# Shares of weight are floats; exact ones would grow without bound down a tall stack.
ROUNDING = 1 + 1e-9
WEIGHT = attrgetter("weight")
_OVER_ITS_LIMIT = translatable("{piece} carries {excess} more than its {limit} limit.")
_OVER_THE_ASSUMED = translatable("{piece} carries {excess} more than the {limit} that it is assumed to bear.")
# With fewer contacts to a level than this, a plain loop is quicker than numpy.
_CONTACTS_A_LEVEL = 30


def borne_weights(stow: Stow) -> list[float]:
    """The weight on top of each piece, passed down in proportion to contact area."""
    order, (_, unders, overs, shared) = _top_down(stow), stow.contacts
    areas = shared[:, 0].astype(float) * shared[:, 1]
    unders, overs, shares = unders[order], overs[order], (areas / np.bincount(overs, areas)[overs])[order]
    weights = stow.trait(WEIGHT, float)
    starts = (np.flatnonzero(np.diff(stow.low[overs, 2])) + 1).tolist()
    if len(starts) * _CONTACTS_A_LEVEL < len(overs):
        levels = np.zeros(len(weights))
        for level in map(slice, [0, *starts], [*starts, None]):
            np.add.at(levels, unders[level], (levels[overs[level]] + weights[overs[level]]) * shares[level])
        return levels.tolist()
    own, borne = weights.tolist(), [0.0] * len(weights)
    for under, over, share in zip(unders.tolist(), overs.tolist(), shares.tolist(), strict=True):
        borne[under] += (borne[over] + own[over]) * share
    return borne


def crush(stow: Stow) -> Iterator[Violation]:
    limits = stow.trait(_strength, float)
    if np.isinf(limits).all():
        return
    borne, assumed = borne_weights(stow), stow.job.rules.assumed_strength
    for index in np.flatnonzero(np.array(borne) > limits * ROUNDING).tolist():
        message = tr(
            _OVER_THE_ASSUMED if assumed and not stow.kinds.cargo[stow.kind[index]].rated else _OVER_ITS_LIMIT,
            piece=stow.name(index),
            excess=weight_text(borne[index] - limits[index], stow.units),
            limit=weight_text(limits[index], stow.units),
        )
        yield stow.violation("crush", message, [index])


def layers(stow: Stow, most: int | None) -> Iterator[Violation]:
    """A piece counts as the first layer of the stack that stands on it."""
    limits = np.minimum(stow.trait(_most_layers, float), most or math.inf)
    if np.isinf(limits).all():
        return
    stacked, order = [1] * len(stow.pieces), _top_down(stow)
    for under, over in zip(stow.contacts.under[order].tolist(), stow.contacts.over[order].tolist(), strict=True):
        if stacked[over] >= stacked[under]:
            stacked[under] = stacked[over] + 1
    for index in np.flatnonzero(np.array(stacked) > limits).tolist():
        message = tr(
            "The stack from {piece} up is {count} layers high, and the limit is {limit}.",
            piece=stow.name(index),
            count=stacked[index],
            limit=int(limits[index]),
        )
        yield stow.violation("layers", message, [index])


def _top_down(stow: Stow) -> Ints:
    """The contacts in an order in which a piece has got all its load before it passes any on."""
    return np.argsort(-stow.low[stow.contacts.over, 2], kind="stable")


def _strength(cargo: Cargo) -> float:
    return math.inf if cargo.max_load is None else cargo.max_load


def _most_layers(cargo: Cargo) -> float:
    return cargo.max_layers or math.inf
