"""What a piece rests on: enough of it, something that may carry it, and something loaded before it."""

from collections.abc import Iterator
from fractions import Fraction

from loadplanner.model.language import tr
from loadplanner.model.wording import length_text, percent_text
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation


def support(stow: Stow, share: Fraction) -> Iterator[Violation]:
    numerator, denominator = share.as_integer_ratio()
    for index, (piece, bearers) in enumerate(zip(stow.pieces, stow.bearers, strict=True)):
        if piece.at[2] == 0:
            continue
        if stow.cargo[index].floor_only:
            height = length_text(piece.at[2], stow.units)
            message = tr("{piece} must stand on the floor, not {height} up.", piece=stow.name(index), height=height)
            yield stow.violation("floor only", message, [index])
        base, contact = piece.size[0] * piece.size[1], 0
        for under, area in bearers:
            contact += area
            if not stow.cargo[under].stackable:
                message = tr("{piece} rests on {other}, which is not stackable.", **_names(stow, index, under))
                yield stow.violation("not stackable", message, [index, under])
            if numerator and under > index:
                message = tr("{piece} is loaded before {other}, which it rests on.", **_names(stow, index, under))
                yield stow.violation("order", message, [index, under])
        if contact * denominator < numerator * base:
            yield stow.violation("support", _lacking(stow.name(index), Fraction(contact, base), share), [index])


def _names(stow: Stow, index: int, under: int) -> dict[str, str]:
    return {"piece": stow.name(index), "other": stow.name(under)}


def _lacking(name: str, rests: Fraction, share: Fraction) -> str:
    if not rests:
        return tr("{piece} rests on nothing.", piece=name)
    # Rounded down, so that a near miss never reads as the share that is needed.
    shown, needed = percent_text(Fraction(int(1000 * rests), 1000), 1), percent_text(share, 1)
    return tr("{piece} rests on {share} of its base and needs {needed}.", piece=name, share=shown, needed=needed)
