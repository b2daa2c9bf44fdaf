"""Whether a crew could still bring every piece to its place, with the pieces in the hand set down."""

from loadplanner.editing.hand import Hand, Pieces, in_order
from loadplanner.editing.replan import only
from loadplanner.editing.space import Boxes
from loadplanner.model.cargo import Catalogue
from loadplanner.model.language import tr
from loadplanner.model.plan import Load
from loadplanner.rules.reach import reach
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation


def behind_the_loaded(hand: Hand, placed: Pieces) -> list[Violation]:
    if len(hand.closed_off.low) and len(Boxes.of(placed).pairs(hand.closed_off)[0]):
        return [Violation("loaded", tr("This spot is behind goods that are loaded already."))]
    return []


def reach_faults(catalogue: Catalogue, load: Load) -> list[Violation]:
    return list(reach(Stow(catalogue, load.pieces), catalogue.job.vehicle_by_id[load.vehicle]))


def out_of_reach(hand: Hand, placed: Pieces) -> list[Violation]:
    """A fault if no loading order gets these pieces in, or if they keep another out. This orders the whole load."""
    if hand.catalogue.job.rules.reach is None or not hand.vehicle.rear_loaded:
        return []
    load, held = in_order(hand.catalogue, hand.preview(placed), hand.numbers, hand.numbers)
    if faults := reach_faults(hand.catalogue, load):
        rest = in_order(hand.catalogue, only(hand.load, hand.staying.tolist()))[0]
        if any(fault.pieces[0] in held for fault in faults) or len(faults) > len(reach_faults(hand.catalogue, rest)):
            return [Violation("reach", tr("With this here, no loading order keeps every piece within reach."))]
    return []
