"""More goods into a vehicle whose pieces stay where they are."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.job import Job
from loadplanner.model.loaded import shadows
from loadplanner.model.plan import Load, Plan
from loadplanner.model.prices import load_price, vehicle_price
from loadplanner.packing.boxes.packer import pack_boxes
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.kinds import ListedGoods
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.planning.vehicles.goods import aboard, cargo_in, without


def topped_up(catalogue: Catalogue, load: Load, cargo: Sequence[Cargo], budget: Budget) -> Load:
    job = catalogue.job
    fixed = [(piece, catalogue.of(piece)) for piece in load.pieces]
    vehicle = job.vehicle_by_id[load.vehicle]
    vehicle = replace(vehicle, obstacles=vehicle.obstacles + shadows(load.pieces))
    packed = pack_boxes(compiled(vehicle, job.rules), cargo, budget, fixed) if cargo else load
    if len(packed.pieces) == len(load.pieces):
        return load
    inside = [piece for piece in load.pieces if piece.loaded]
    return replace(load, pieces=(*inside, *(piece for piece in packed.pieces if not piece.loaded)))


def all_topped_up(job: Job, loads: Sequence[Load], goods: Sequence[Cargo], budget: Budget) -> list[Load]:
    """`goods` are all there are, those aboard included. The emptiest load takes first."""
    catalogue, filled = ListedGoods(job, goods), sorted(loads, key=lambda load: load.volume)
    rest = without(goods, aboard(loads))
    for row, load in enumerate(filled):
        filled[row] = topped_up(catalogue, load, rest, budget.part(1 / min(len(filled) - row, 3)))
        rest = without(rest, aboard(filled[row : row + 1]) - aboard([load]))
    return filled


def customers_aboard(catalogue: Catalogue, plan: Plan) -> list[set[str | None]]:
    return [{unit.customer for unit in cargo_in(catalogue, [load])} for load in plan.loads]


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
