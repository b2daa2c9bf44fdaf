"""More goods into a vehicle whose pieces stay where they are."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.plan import Load, Plan
from loadplanner.model.prices import load_price, vehicle_price
from loadplanner.packing.boxes.packer import pack_boxes
from loadplanner.packing.budget import Budget


def topped_up(catalogue: Catalogue, load: Load, cargo: Sequence[Cargo], budget: Budget) -> Load:
    job = catalogue.job
    fixed = [(piece, catalogue.of(piece)) for piece in load.pieces]
    packed = pack_boxes(job.vehicle_by_id[load.vehicle], job.rules, cargo, budget, fixed) if cargo else load
    return load if len(packed.pieces) == len(load.pieces) else replace(load, pieces=packed.pieces)


def customers_aboard(catalogue: Catalogue, plan: Plan) -> list[set[str | None]]:
    return [{catalogue.of(piece).customer for piece in load.pieces} for load in plan.loads]


def welcome(
    catalogue: Catalogue, plan: Plan, row: int, aboard: Sequence[set[str | None]]
) -> Callable[[str | None], bool]:
    """Whether a customer's goods may join that load, at no higher price and within the rules on sharing."""
    job, load = catalogue.job, plan.loads[row]
    vehicle, price = job.vehicle_by_id[load.vehicle], load_price(catalogue, load)
    handed = (*plan.ltl, *(lot for packed in plan.cartons for lot in packed.contents))
    elsewhere = {catalogue.of(lot).customer for lot in handed} if job.rules.one_mode else set()

    def admits(customer: str | None) -> bool:
        if load.locked or customer in elsewhere or (job.rules.share_only_whole and customer not in aboard[row]):
            return False
        return not load.pieces or vehicle_price(job, vehicle, [customer]) <= price

    return admits
