"""Whether a crew could still bring the pieces in the hand to where they are aimed."""

from loadplanner.editing.hand import Hand, Pieces
from loadplanner.editing.space import Boxes
from loadplanner.model.language import tr
from loadplanner.rules.violation import Violation


def access_faults(hand: Hand, placed: Pieces) -> list[Violation]:
    if len(hand.closed_off.low) and len(Boxes.of(placed).pairs(hand.closed_off)[0]):
        return [Violation("loaded", tr("This spot is behind goods that are loaded already."))]
    return []
