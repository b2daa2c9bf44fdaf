"""Every rule that can be judged from one vehicle alone."""

from collections.abc import Iterator

from loadplanner.model.cargo import Catalogue
from loadplanner.model.language import tr
from loadplanner.model.plan import Load
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.weights import mass_of
from loadplanner.rules.access import door, places
from loadplanner.rules.clearance import clearance
from loadplanner.rules.crush import crush, layers
from loadplanner.rules.poses import poses
from loadplanner.rules.room import inside, obstacles, overlaps
from loadplanner.rules.stow import Stow
from loadplanner.rules.support import support
from loadplanner.rules.unloading import reachable, zones
from loadplanner.rules.violation import Violation
from loadplanner.rules.weights import weights


def check_load(catalogue: Catalogue, load: Load) -> list[Violation]:
    """The violations carry their pieces, but not yet which load they are in."""
    job = catalogue.job
    vehicle = job.vehicle_by_id[load.vehicle]
    stow = Stow(catalogue, load.pieces)
    return [*placement(stow, vehicle), *weights(job, vehicle, mass_of(catalogue, load.pieces))]


def placement(stow: Stow, vehicle: Vehicle) -> Iterator[Violation]:
    """Every rule of a load but those on its total weight and its centre of gravity."""
    rules = stow.catalogue.job.rules
    yield from overlaps(stow)
    yield from inside(stow, vehicle.size)
    yield from obstacles(stow, vehicle)
    yield from poses(stow)
    yield from support(stow, rules.support)
    yield from crush(stow)
    yield from layers(stow, rules.max_layers)
    yield from clearance(stow, vehicle.size, rules.clearance)
    yield from door(stow, vehicle)
    yield from places(stow, vehicle)
    if rules.unloading != "free":
        yield from reachable(stow)
    if rules.unloading == "zones":
        yield from zones(stow)
    yield from _goods_aboard(stow)


def _goods_aboard(stow: Stow) -> Iterator[Violation]:
    job = stow.catalogue.job
    for index, piece in enumerate(stow.pieces):
        if piece.item is not None and (pallet := job.item_by_id[piece.item].pallet) is not None:
            message = tr("{piece} is loose but belongs on a {pallet} pallet.", piece=stow.name(index), pallet=pallet)
            yield stow.violation("loose", message, [index])
    customers, most = {cargo.customer for cargo in stow.cargo}, job.rules.max_customers
    if most is not None and len(customers) > most:
        message = tr(
            "It carries goods for {count} customers, and the limit is {most}.", count=len(customers), most=most
        )
        yield stow.violation("customers", message)
