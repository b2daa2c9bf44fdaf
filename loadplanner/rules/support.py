"""What a piece rests on: enough of it, something that may carry it, and something loaded before it."""

from collections.abc import Iterator
from fractions import Fraction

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
            yield stow.violation("floor only", f"{stow.name(index)} must stand on the floor, not {height} up", [index])
        base, contact = piece.size[0] * piece.size[1], 0
        for under, area in bearers:
            contact += area
            if not stow.cargo[under].stackable:
                message = f"{stow.name(index)} rests on {stow.name(under)}, which is not stackable"
                yield stow.violation("not stackable", message, [index, under])
            if numerator and under > index:
                message = f"{stow.name(index)} is loaded before {stow.name(under)}, which it rests on"
                yield stow.violation("order", message, [index, under])
        if contact * denominator < numerator * base:
            # Rounded down, so that a near miss never reads as the share that is needed.
            rests = percent_text(Fraction(1000 * contact // base, 1000), 1)
            fault = (
                f"rests on {rests} of its base and needs {percent_text(share, 1)}" if contact else "rests on nothing"
            )
            yield stow.violation("support", f"{stow.name(index)} {fault}", [index])
