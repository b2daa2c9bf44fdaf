"""The rules of a built pallet."""

from collections.abc import Iterator
from fractions import Fraction

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Balance, Rules
from loadplanner.model.language import tr
from loadplanner.model.pallets import Pallet
from loadplanner.model.plan import BuiltPallet
from loadplanner.model.wording import length_text
from loadplanner.rules.heavy_on_light import heavy_on_light
from loadplanner.rules.piles import pile
from loadplanner.rules.room import PALLET_LIMITS, inside
from loadplanner.rules.segregation import apart
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation
from loadplanner.rules.weights import payload

_NO_LIMIT = 2**60


def pallet_rules(rules: Rules) -> Rules:
    """The rules that hold on a pallet, for editors that treat it as a small vehicle."""
    return Rules(
        support=rules.pallet_support,
        unloading="free",
        balance=None if rules.pallet_balance is None else Balance(rules.pallet_balance, rules.pallet_balance),
        apart=rules.apart,
        no_heavy_on_light=rules.no_heavy_on_light,
        assumed_strength=rules.assumed_strength,
        level=rules.level,
    )


def check_pallet(catalogue: Catalogue, built: BuiltPallet) -> Iterator[Violation]:
    job = catalogue.job
    deck = job.pallet_by_id[built.type]
    stow = Stow(catalogue, built.pieces)
    if not built.pieces:
        yield stow.violation("pallet", tr("It has no boxes on it."))
        return
    limit = deck.height_limit(job.customer(stow.cargo[0].customer)) or _NO_LIMIT
    yield from inside(stow, (deck.length, deck.width, limit - deck.height), PALLET_LIMITS, deck.overhang)
    yield from pile(stow, job.rules.pallet_support)
    yield from heavy_on_light(stow)
    yield from _centred(stow, deck)
    yield from apart(stow)
    yield from payload(stow.mass.weight, deck.payload, job.units)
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


def _centred(stow: Stow, deck: Pallet) -> Iterator[Violation]:
    share, centre = stow.job.rules.pallet_balance, stow.mass.centre
    if share is not None and centre is not None:
        excess = max(
            abs(at - Fraction(side, 2)) - share * side
            for at, side in zip(centre[:2], (deck.length, deck.width), strict=True)
        )
        if excess > 0:
            amount = length_text(excess, stow.units)
            yield stow.violation(
                "pallet balance", tr("Its centre of gravity is {excess} too far from the middle.", excess=amount)
            )
