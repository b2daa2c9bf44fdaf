"""The rules of a built pallet."""

from collections.abc import Iterator
from fractions import Fraction

from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import BuiltPallet
from loadplanner.rules.crush import crush, layers
from loadplanner.rules.poses import poses
from loadplanner.rules.room import PALLET_LIMITS, inside, overlaps
from loadplanner.rules.stow import Stow
from loadplanner.rules.support import support
from loadplanner.rules.violation import Violation
from loadplanner.rules.weights import payload

_NO_LIMIT = 2**60


def check_pallet(catalogue: Catalogue, built: BuiltPallet) -> Iterator[Violation]:
    job = catalogue.job
    deck = job.pallet_by_id[built.type]
    stow = Stow(catalogue, built.pieces)
    if not built.pieces:
        yield stow.violation("pallet", "it has no boxes on it")
        return
    limit = deck.height_limit(job.customer(stow.cargo[0].customer)) or _NO_LIMIT
    yield from overlaps(stow)
    yield from inside(stow, (deck.length, deck.width, limit - deck.height), PALLET_LIMITS)
    yield from poses(stow)
    yield from support(stow, Fraction(1))
    yield from crush(stow)
    yield from layers(stow, None)
    yield from payload(sum(cargo.weight for cargo in stow.cargo), deck.payload, job.units)
    strays = [index for index, cargo in enumerate(stow.cargo) if job.item_by_id[cargo.label].pallet != deck.id]
    if strays:
        yield stow.violation("pallet", f"{stow.name(strays[0])} does not belong on a {deck.id} pallet", strays)
    mixed = job.rules.mixed_pallets
    kinds = {cargo.customer if mixed else cargo.item for cargo in stow.cargo}
    if len(kinds) > 1:
        yield stow.violation("pallet", f"it mixes {len(kinds)} {'customers' if mixed else 'order lines'}")
