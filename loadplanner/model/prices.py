"""What a plan costs."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction

from loadplanner.model.cargo import Catalogue
from loadplanner.model.consignments import consignments, goods_of, ltl_price
from loadplanner.model.job import Job
from loadplanner.model.plan import Load, Lot, PackedCarton, Plan
from loadplanner.model.quantities import ZERO
from loadplanner.model.vehicles import Vehicle


def vehicle_price(job: Job, vehicle: Vehicle, customers: Iterable[str | None]) -> Fraction:
    """The highest lane price among the customers aboard, and the charge for each after the first.

    An empty vehicle is not sent, and costs nothing.
    """
    lanes = [job.customer(name).vehicle_costs.get(vehicle.id, vehicle.cost) for name in set(customers)]
    return max(lanes) + vehicle.stop_cost * (len(lanes) - 1) if lanes else ZERO


def load_price(catalogue: Catalogue, load: Load) -> Fraction:
    customers = {catalogue.of(Lot(item, pallet=pallet)).customer for item, pallet, _ in load.tally}
    return vehicle_price(catalogue.job, catalogue.job.vehicle_by_id[load.vehicle], customers)


def carton_measures(catalogue: Catalogue, contents: Iterable[Lot]) -> tuple[int, int]:
    """The weight and the volume of a carton's goods."""
    lines = [(catalogue.of(lot), lot.quantity) for lot in contents]
    return sum(cargo.weight * count for cargo, count in lines), sum(
        cargo.billed_volume * count for cargo, count in lines
    )


def carton_price(catalogue: Catalogue, packed: PackedCarton) -> Fraction:
    weight, _ = carton_measures(catalogue, packed.contents)
    return catalogue.job.carton_by_id[packed.carton].price(weight) or ZERO


def ltl_charges(catalogue: Catalogue, lots: Iterable[Lot]) -> dict[str | None, Fraction]:
    """The charge for each customer who has goods among `lots`. What nobody takes breaks a rule, and adds nothing."""
    charges: dict[str | None, Fraction] = defaultdict(Fraction)
    for (name, carrier), own in consignments(catalogue, lots).items():
        charges[name] += ltl_price(catalogue.job, name, carrier, goods_of(catalogue, own)) or ZERO
    return dict(charges)


def plan_cost(job: Job, plan: Plan) -> Fraction:
    catalogue = Catalogue(job, plan.pallets)
    loads = sum((load_price(catalogue, load) for load in plan.loads), ZERO)
    cartons = sum((carton_price(catalogue, packed) for packed in plan.cartons), ZERO)
    return loads + cartons + sum(ltl_charges(catalogue, plan.ltl).values(), ZERO)


def priced(job: Job, plan: Plan) -> Plan:
    """The plan with its cost added up anew, and called optimal exactly when it meets its bound."""
    cost = plan_cost(job, plan)
    if plan.bound is None:
        optimal = False
    elif job.goal == "fill":
        optimal = plan.loaded_volume >= plan.bound
    else:
        optimal = not plan.left and cost <= plan.bound
    return replace(plan, cost=cost, optimal=optimal)
