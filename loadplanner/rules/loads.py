"""Every rule that can be judged from one vehicle alone, with its scope."""

from collections.abc import Iterator

from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Load
from loadplanner.model.vehicles import Vehicle
from loadplanner.rules.access import door, loose, places
from loadplanner.rules.clearance import between_pieces, to_the_walls
from loadplanner.rules.crush import crush, layers
from loadplanner.rules.customers import customers, routes
from loadplanner.rules.heavy_on_light import heavy_on_light
from loadplanner.rules.line_load import line_load
from loadplanner.rules.poses import fork_entry, poses
from loadplanner.rules.reach import header, reach
from loadplanner.rules.room import in_the_vehicle, obstacles, overlaps
from loadplanner.rules.scope import LoadRule
from loadplanner.rules.segregation import apart
from loadplanner.rules.sets import sets
from loadplanner.rules.stacking import nesting, stacking
from loadplanner.rules.stow import Stow
from loadplanner.rules.support import after_its_bearers, floor_only, support
from loadplanner.rules.unloading import reachable, zones
from loadplanner.rules.violation import Violation
from loadplanner.rules.weights import weights

LOAD_RULES = (
    LoadRule("neighbours", lambda stow, _: overlaps(stow)),
    LoadRule("piece", in_the_vehicle),
    LoadRule("piece", obstacles),
    LoadRule("piece", lambda stow, _: poses(stow)),
    LoadRule("piece", fork_entry),
    LoadRule("piece", lambda stow, _: floor_only(stow)),
    LoadRule("neighbours", lambda stow, _: stacking(stow)),
    LoadRule("neighbours", lambda stow, _: nesting(stow)),
    LoadRule("neighbours", lambda stow, _: after_its_bearers(stow, stow.job.rules.support), "order"),
    LoadRule("neighbours", lambda stow, vehicle: support(stow, stow.job.rules.support, vehicle.size)),
    LoadRule("neighbours", lambda stow, _: heavy_on_light(stow)),
    LoadRule("load", lambda stow, _: crush(stow)),
    LoadRule("load", lambda stow, _: layers(stow, stow.job.rules.max_layers)),
    LoadRule("piece", to_the_walls),
    LoadRule("neighbours", lambda stow, _: between_pieces(stow)),
    LoadRule("piece", door),
    LoadRule("piece", header),
    LoadRule("load", reach, "order"),
    LoadRule("load", places),
    LoadRule("load", reachable),
    LoadRule("load", lambda stow, _: zones(stow)),
    LoadRule("piece", lambda stow, _: loose(stow)),
    LoadRule("load", lambda stow, _: customers(stow)),
    LoadRule("load", lambda stow, _: routes(stow)),
    LoadRule("load", lambda stow, _: sets(stow), "totals"),
    LoadRule("load", lambda stow, _: apart(stow)),
    LoadRule("load", line_load),
    LoadRule("load", lambda stow, vehicle: weights(stow.job, vehicle, stow.mass, stow.dunnage), "totals"),
)


def check_load(catalogue: Catalogue, load: Load) -> list[Violation]:
    """The violations carry their pieces, but not yet which load they are in."""
    stow, vehicle = stow_of(catalogue, load), catalogue.job.vehicle_by_id[load.vehicle]
    return [violation for rule in LOAD_RULES for violation in rule.judge(stow, vehicle)]


def placement(stow: Stow, vehicle: Vehicle) -> Iterator[Violation]:
    """The rules on where pieces are, without those on the loading order and on the load's totals."""
    return (violation for rule in LOAD_RULES if rule.concern == "placing" for violation in rule.judge(stow, vehicle))


def stow_of(catalogue: Catalogue, load: Load) -> Stow:
    stow = Stow(catalogue, load.pieces)
    stow.dunnage = load.dunnage
    return stow
