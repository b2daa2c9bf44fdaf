"""What a piece may carry, by weight and by number of layers."""

from collections.abc import Iterator

from loadplanner.model.language import tr
from loadplanner.model.wording import weight_text
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

# Shares of weight are floats; exact ones would grow without bound down a tall stack.
_ROUNDING = 1 + 1e-9


def borne_weights(stow: Stow) -> list[float]:
    """The weight on top of each piece, passed down in proportion to contact area."""
    borne = [0.0] * len(stow.pieces)
    for index in stow.top_down:
        if bearers := stow.bearers[index]:
            pressure = (borne[index] + stow.cargo[index].weight) / sum(area for _, area in bearers)
            for under, area in bearers:
                borne[under] += pressure * area
    return borne


def crush(stow: Stow) -> Iterator[Violation]:
    if all(cargo.max_load is None for cargo in stow.cargo):
        return
    for index, (cargo, borne) in enumerate(zip(stow.cargo, borne_weights(stow), strict=True)):
        if cargo.max_load is not None and borne > cargo.max_load * _ROUNDING:
            message = tr(
                "{piece} carries {excess} more than its {limit} limit.",
                piece=stow.name(index),
                excess=weight_text(borne - cargo.max_load, stow.units),
                limit=weight_text(cargo.max_load, stow.units),
            )
            yield stow.violation("crush", message, [index])


def layers(stow: Stow, most: int | None) -> Iterator[Violation]:
    """A piece counts as the first layer of the stack that stands on it."""
    if most is None and all(cargo.max_layers is None for cargo in stow.cargo):
        return
    stacked = [1] * len(stow.pieces)
    for index in stow.top_down:
        for under, _ in stow.bearers[index]:
            stacked[under] = max(stacked[under], stacked[index] + 1)
    for index, cargo in enumerate(stow.cargo):
        limit = min((count for count in (most, cargo.max_layers) if count), default=stacked[index])
        if stacked[index] > limit:
            message = tr(
                "The stack from {piece} up is {count} layers high, and the limit is {limit}.",
                piece=stow.name(index),
                count=stacked[index],
                limit=limit,
            )
            yield stow.violation("layers", message, [index])
