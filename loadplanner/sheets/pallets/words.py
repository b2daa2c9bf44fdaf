"""How a built pallet is described, alike on screen and on paper."""

from collections import Counter

from loadplanner.model.built import pallet_fill, top_share
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import BuiltPallet, Lot, Plan
from loadplanner.model.wording import count_text, length_text, percent_text, weight_text


def customer_name(job: Job, name: str | None) -> str:
    return job.customer(name).name or name or tr("No customer")


def goods_text(job: Job, item: str | None, quantity: int) -> str:
    line = job.item_by_id[item or ""]
    return f"{count_text(quantity)} × {line.article} {line.description}".rstrip()


def contents_text(job: Job, built: BuiltPallet) -> str:
    return ", ".join(goods_text(job, *entry) for entry in Counter(piece.item for piece in built.pieces).items())


def pallet_facts(catalogue: Catalogue, built: BuiltPallet) -> list[tuple[str, str]]:
    job, cargo = catalogue.job, catalogue.of(Lot(pallet=built.id))
    return [
        (tr("Height with deck"), length_text(cargo.poses[0][2], job.units)),
        (tr("Gross weight"), weight_text(cargo.weight, job.units)),
        (tr("Fill"), percent_text(pallet_fill(job, built))),
        (tr("Level top"), percent_text(top_share(job, built))),
    ]


def stacking_text(catalogue: Catalogue, built: BuiltPallet) -> str:
    cargo = catalogue.of(Lot(pallet=built.id))
    if not cargo.stackable or cargo.max_load == 0:
        return tr("Cap: nothing may stand on it.")
    if cargo.max_load is None:
        return tr("It can carry other pallets.")
    return tr("It can carry up to {weight}.", weight=weight_text(cargo.max_load, catalogue.job.units))


def whereabouts(plan: Plan) -> dict[str | None, str]:
    """For each built pallet, the load that it is in, or LTL, or the dock."""
    places = {lot.pallet: tr("Dock") for lot in plan.left} | {lot.pallet: lot.carrier or tr("LTL") for lot in plan.ltl}
    named = zip(plan.loads, plan.load_names, strict=True)
    return places | {piece.pallet: name for load, name in named for piece in load.pieces}
