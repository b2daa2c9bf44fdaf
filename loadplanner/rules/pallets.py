"""The rules of a built pallet."""

from collections.abc import Iterator
from fractions import Fraction

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Rules
from loadplanner.model.language import tr
from loadplanner.model.plan import BuiltPallet
from loadplanner.rules.piles import pile
from loadplanner.rules.room import PALLET_LIMITS, inside
from loadplanner.rules.segregation import apart
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation
from loadplanner.rules.weights import payload

# The rules of a pallet, for packers and editors that treat it as a small vehicle.
ON_A_PALLET = Rules(support=Fraction(1), unloading="free")
_NO_LIMIT = 2**60


def check_pallet(catalogue: Catalogue, built: BuiltPallet) -> Iterator[Violation]:
    job = catalogue.job
    deck = job.pallet_by_id[built.type]
    stow = Stow(catalogue, built.pieces)
    if not built.pieces:
        yield stow.violation("pallet", tr("It has no boxes on it."))
        return
    limit = deck.height_limit(job.customer(stow.cargo[0].customer)) or _NO_LIMIT
    yield from inside(stow, (deck.length, deck.width, limit - deck.height), PALLET_LIMITS)
    yield from pile(stow, Fraction(1))
    yield from apart(stow)
    yield from payload(sum(cargo.weight for cargo in stow.cargo), deck.payload, job.units)
    strays = [index for index, cargo in enumerate(stow.cargo) if job.item_by_id[cargo.label].pallet != deck.id]
    if strays:
        message = tr("{piece} does not belong on a pallet of type {type}.", piece=stow.name(strays[0]), type=deck.id)
        yield stow.violation("pallet", message, strays)
    mixed = job.rules.mixed_pallets
    kinds = {cargo.customer if mixed else cargo.item for cargo in stow.cargo}
    if len(kinds) > 1 and mixed:
        yield stow.violation("pallet", tr("It mixes the goods of {count} customers.", count=len(kinds)))
    elif len(kinds) > 1:
        yield stow.violation("pallet", tr("It mixes {count} order lines.", count=len(kinds)))
