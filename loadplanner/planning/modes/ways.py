"""The ways of shipping that are open to an order line."""

from loadplanner.model.cargo import Cargo, item_cargo
from loadplanner.model.consignments import cheapest_offer, has_ltl
from loadplanner.model.customers import Mode
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.modes import pin_of
from loadplanner.planning.courier.quotes import refusal
from loadplanner.planning.vehicles.refusals import fits_a_vehicle

Ways = frozenset[Mode]


def ways_of(job: Job, item: Item) -> Ways:
    """Whether a line that goes on pallets fits a vehicle is known only once they are built."""
    offered: dict[Mode, bool] = {
        "vehicle": any(each.available != 0 for each in job.vehicles)
        if item.pallet
        else fits_a_vehicle(job, item_cargo(job, item)),
        "ltl": has_ltl(job, item.customer) and (bool(item.pallet) or goes_by_ltl(job, item_cargo(job, item))),
        "courier": bool(job.cartons) and refusal(job, item) is None,
    }
    return frozenset(way for way, is_open in offered.items() if is_open and pin_of(job, item) in (None, way))


def goes_by_ltl(job: Job, cargo: Cargo) -> bool:
    """Whether anyone takes one such piece."""
    return job.customer(cargo.customer).ltl is not None or cheapest_offer(job, cargo.customer, [(cargo, 1)]) is not None


def why_not(job: Job, item: Item) -> str:
    """The reason for leaving a line that has no way open."""
    if has_ltl(job, item.customer) and pin_of(job, item) in (None, "ltl"):
        return tr("no carrier takes it, and no vehicle")
    match pin_of(job, item):
        case "ltl":
            return tr("pinned to LTL, but its customer has no LTL rate")
        case "courier":
            return tr("pinned to the courier, which cannot take it: {reason}", reason=refusal(job, item))
        case "vehicle":
            return tr("pinned to a vehicle, but it fits none that is available")
    if item.parcel and job.cartons:
        return tr("it fits no vehicle, has no LTL rate and cannot go by courier: {reason}", reason=refusal(job, item))
    return tr("it fits no available vehicle, and its customer has no LTL rate")
