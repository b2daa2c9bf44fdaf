"""A customer's remainders share pallets, which the 3D packer fills."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from loadplanner.model.cargo import item_cargo
from loadplanner.model.job import Job
from loadplanner.model.plan import BuiltPallet, Piece
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.boxes.packer import pack_boxes
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.sharing import Sharing
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.planning.pallets.dividing import divide
from loadplanner.planning.pallets.lines import Build, Line, built_pallets
from loadplanner.rules.pallets import ON_A_PALLET

_SECONDS_PER_PALLET = 0.5


def mixed(job: Job, lines: Sequence[Line], budget: Budget) -> tuple[BuiltPallet, ...]:
    """Full pallets of one line each, then the shared ones. Groups and priorities mix only where all can go."""
    builds: list[Build] = []
    scarce = bool(job.vehicles) and all(vehicle.available is not None for vehicle in job.vehicles)
    remainders: dict[tuple[object, ...], dict[Line, int]] = defaultdict(dict)
    for line in lines:
        item, fullest = line.item, max(line.designs, key=lambda design: design.count)
        full, rest = divmod(item.quantity, fullest.count)
        # A line that is less than a pallet has no design for more than its own quantity.
        if fullest.count == item.quantity:
            full, rest = 0, item.quantity
        builds += [(line, fullest)] * full
        if rest:
            remainders[item.customer, item.pallet, scarce and (item.group, item.priority)][line] = rest
    shared: list[tuple[str, tuple[Piece, ...]]] = []
    parts = (
        Sharing(job.rules).divided(own.items(), lambda rest: item_cargo(job, rest[0].item))
        for own in remainders.values()
    )
    groups = [dict(part) for each in parts for part in each]
    for done, rests in enumerate(groups):
        loads, unmixed = _shared(job, rests, budget.part(1 / (len(groups) - done)))
        shared += [(next(iter(rests)).deck.id, pieces) for pieces in loads]
        builds += [build for line, quantity in unmixed.items() for build in divide(line, quantity)]
    pallets = built_pallets(builds)
    return *pallets, *(BuiltPallet(f"P{number}", *each) for number, each in enumerate(shared, len(pallets) + 1))


def _shared(job: Job, rests: dict[Line, int], budget: Budget) -> tuple[list[tuple[Piece, ...]], dict[Line, int]]:
    """As many mixed pallets as give the fewest pallets in all, and what is then left of each line."""
    first = next(iter(rests))
    height = min(line.brief.room[2] for line in rests)
    payload = min((line.payload for line in rests if line.payload is not None), default=None)
    deck = Vehicle(first.deck.id, first.deck.length, first.deck.width, height, payload)
    loads: list[tuple[Piece, ...]] = []
    best = loads, rests
    while len(rests) > 1:
        cargo = [replace(item_cargo(job, line.item), quantity=quantity) for line, quantity in rests.items()]
        to_fill = 1 + sum(each.volume * each.quantity for each in cargo) // deck.volume
        pieces = pack_boxes(
            compiled(deck, ON_A_PALLET), cargo, budget.part(1 / (to_fill + 1), _SECONDS_PER_PALLET)
        ).pieces
        if not pieces:
            break
        taken = Counter(piece.item for piece in pieces)
        loads = [*loads, pieces]
        rests = {line: left for line, quantity in rests.items() if (left := quantity - taken[line.item.id])}
        if len(loads) + len(rests) < len(best[0]) + len(best[1]):
            best = loads, rests
    return best
