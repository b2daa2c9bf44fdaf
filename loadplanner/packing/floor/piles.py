"""What stands on a floor: single pieces, or piles of pieces with one footprint."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Rules
from loadplanner.model.plan import Piece
from loadplanner.model.quantities import Triple
from loadplanner.model.vehicles import Vehicle


@dataclass(frozen=True)
class Pile:
    """`quantity` equal piles. Each of `stances` gives the size of every layer, from the floor up."""

    layers: tuple[Cargo, ...]
    stances: tuple[tuple[Triple, ...], ...]
    quantity: int

    @property
    def weight(self) -> int:
        return sum(cargo.weight for cargo in self.layers)

    def pieces(self, stance: tuple[Triple, ...], x: int, y: int) -> Iterator[Piece]:
        z = 0
        for cargo, size in zip(self.layers, stance, strict=True):
            yield cargo.piece((x, y, z), size)
            z += size[2]


def admits(vehicle: Vehicle, rules: Rules, stance: Sequence[Triple]) -> bool:
    """Whether a pile passes the door piece by piece, and stands in the empty vehicle."""
    walls = 2 * rules.clearance.walls
    return (
        stance[0][0] + walls <= vehicle.length
        and stance[0][1] + walls <= vehicle.width
        and sum(size[2] for size in stance) + rules.clearance.roof <= vehicle.height
        and (vehicle.door is None or all(map(vehicle.door.passes, stance)))
    )


def stand_one_high(rules: Rules, vehicles: Sequence[Vehicle], cargo: Sequence[Cargo]) -> bool:
    """Whether the rules let no piece be anywhere but on the floor, so that floor plans are all the plans there are."""
    floating = not rules.support
    if rules.max_layers == 1 and not floating:
        return True
    lowest = [(min(pose[2] for pose in line.poses), line) for line in cargo if line.poses]
    tops = [height for height, line in lowest if not line.floor_only]
    bases = [height for height, line in lowest if floating or (line.stackable and line.max_layers != 1)]
    room = max((vehicle.height for vehicle in vehicles), default=0) - rules.clearance.roof
    return not tops or not bases or min(tops) + min(bases) > room


def singles(cargo: Sequence[Cargo]) -> list[Pile]:
    return [Pile((line,), tuple((pose,) for pose in line.poses), line.quantity) for line in cargo if line.quantity]


def in_piles(vehicle: Vehicle, rules: Rules, cargo: Sequence[Cargo]) -> list[Pile]:
    """Piles each line as high as it may go, then piles up the short piles that share a footprint."""
    full: list[Pile] = []
    short: dict[object, list[Pile]] = defaultdict(list)
    for single in singles(cargo):
        line = single.layers[0]
        tallest = _tallest(vehicle, rules, single)
        count, rest = divmod(line.quantity, len(tallest.layers))
        if count:
            piled = replace(tallest, quantity=count)
            if count == 1 and len(tallest.layers) == line.quantity:
                short[_footing(piled)].append(piled)
            else:
                full.append(piled)
        if rest:
            stub = Pile(tallest.layers[:rest], tuple(stance[:rest] for stance in tallest.stances), 1)
            short[_footing(stub)].append(stub)
    return full + [pile for stubs in short.values() for pile in _piled_up(vehicle, rules, stubs)]


def _tallest(vehicle: Vehicle, rules: Rules, single: Pile) -> Pile:
    """The pile of one line that takes the least floor for each piece."""
    line, options = single.layers[0], []
    for height in dict.fromkeys(pose[2] for pose in line.poses):
        level = tuple(stance for stance in single.stances if stance[0][2] == height and admits(vehicle, rules, stance))
        pile = unit = replace(single, stances=level)
        while len(pile.layers) < line.quantity and (taller := _on_top(vehicle, rules, pile, unit)):
            pile = taller
        if level:
            options.append((len(pile.layers) * height, pile))
    best = max(options, key=lambda option: option[0])[1] if options else single
    return best if len(best.layers) > 1 else single


def _footing(pile: Pile) -> object:
    base = pile.layers[0]
    return base.customer, base.priority, tuple(sorted(pile.stances[0][0][:2])) if pile.stances else None


def _piled_up(vehicle: Vehicle, rules: Rules, stubs: list[Pile]) -> list[Pile]:
    piles: list[Pile] = []
    for stub in sorted(
        stubs, key=lambda stub: (not stub.layers[0].floor_only, not stub.layers[0].stackable, -stub.weight)
    ):
        for row, pile in enumerate(piles):
            if taller := _on_top(vehicle, rules, pile, stub):
                piles[row] = taller
                break
        else:
            piles.append(stub)
    return piles


def _on_top(vehicle: Vehicle, rules: Rules, lower: Pile, upper: Pile) -> Pile | None:
    if not lower.layers[-1].stackable or upper.layers[0].floor_only:
        return None
    layers, borne = lower.layers + upper.layers, 0
    for count, cargo in enumerate(reversed(layers), 1):
        if borne > (borne if cargo.max_load is None else cargo.max_load):
            return None
        if count > min(cargo.max_layers or count, rules.max_layers or count):
            return None
        borne += cargo.weight
    if vehicle.payload is not None and borne > vehicle.payload:
        return None
    joined = (low + high for low in lower.stances for high in upper.stances if low[0][:2] == high[0][:2])
    stances = tuple(stance for stance in joined if admits(vehicle, rules, stance))
    return Pile(layers, stances, 1) if stances else None
