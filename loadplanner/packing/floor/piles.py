"""What stands on a floor: single pieces, or piles of pieces with one footprint."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from loadplanner.model.cargo import Cargo
from loadplanner.model.plan import Piece
from loadplanner.model.quantities import Triple
from loadplanner.packing.constraints.resting import UNLIMITED
from loadplanner.packing.constraints.vehicle import Constraints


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


def admits(constraints: Constraints, stance: Sequence[Triple]) -> bool:
    """Whether a pile passes the door piece by piece, and stands in the empty vehicle."""
    (length, width, height), door = constraints.room, constraints.door
    inside = stance[0][0] <= length and stance[0][1] <= width and sum(size[2] for size in stance) <= height
    return inside and (door is None or all(map(door.passes, stance)))


def stand_one_high(vehicles: Sequence[Constraints], cargo: Sequence[Cargo]) -> bool:
    """Whether the rules let no piece be anywhere but on the floor, so that floor plans are all the plans there are."""
    if not vehicles:
        return True
    if any(
        line.diameter or line.nested_poses or (line.fork_pose and not all(v.vehicle.rear_loaded for v in vehicles))
        for line in cargo
    ):
        return False
    floating, resting = not vehicles[0].support, vehicles[0].resting
    lowest = [(min(pose[2] for pose in line.poses), line) for line in cargo if line.poses]
    tops = [height for height, line in lowest if not line.floor_only]
    bases = [height for height, line in lowest if floating or resting.layers(line) > 1]
    return not tops or not bases or min(tops) + min(bases) > max(each.room[2] for each in vehicles)


def singles(cargo: Sequence[Cargo]) -> list[Pile]:
    return [
        Pile((line,), tuple((pose,) for pose in ([line.fork_pose] if line.fork_pose else line.poses)), line.quantity)
        for line in cargo
        if line.quantity
    ]


def in_piles(constraints: Constraints, cargo: Sequence[Cargo], most: int = UNLIMITED) -> list[Pile]:
    """Piles each line as high as it may go, up to `most` pieces, then joins short piles of one footprint."""
    full: list[Pile] = []
    short: dict[object, list[Pile]] = defaultdict(list)
    for single in singles(cargo):
        line = single.layers[0]
        tallest = _tallest(constraints, single, most)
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
    return full + [pile for stubs in short.values() for pile in _piled_up(constraints, stubs, most)]


def _tallest(constraints: Constraints, single: Pile, most: int) -> Pile:
    """The pile of one line that takes the least floor for each piece."""
    line, options = single.layers[0], []
    for height in dict.fromkeys(pose[2] for pose in line.poses):
        level = tuple(stance for stance in single.stances if stance[0][2] == height and admits(constraints, stance))
        pile = unit = replace(single, stances=level)
        while len(pile.layers) < min(most, line.quantity) and (taller := _on_top(constraints, pile, unit)):
            pile = taller
        if level:
            options.append((len(pile.layers) * height, pile))
    best = max(options, key=lambda option: option[0])[1] if options else single
    return best if len(best.layers) > 1 else single


def _footing(pile: Pile) -> object:
    base = pile.layers[0]
    return (
        base.customer,
        base.priority,
        base.stack_code,
        base.classes,
        tuple(sorted(pile.stances[0][0][:2])) if pile.stances else None,
    )


def _piled_up(constraints: Constraints, stubs: list[Pile], most: int) -> list[Pile]:
    piles: list[Pile] = []
    for stub in sorted(
        stubs, key=lambda stub: (not stub.layers[0].floor_only, not stub.layers[0].stackable, -stub.weight)
    ):
        for row, pile in enumerate(piles):
            if len(pile.layers) + len(stub.layers) <= most and (taller := _on_top(constraints, pile, stub)):
                piles[row] = taller
                break
        else:
            piles.append(stub)
    return piles


def _on_top(constraints: Constraints, lower: Pile, upper: Pile) -> Pile | None:
    layers, payload = lower.layers + upper.layers, constraints.payload
    if not constraints.resting.stands(layers) or (payload is not None and lower.weight + upper.weight > payload):
        return None
    sink = upper.layers[0].nesting_height
    nested = {high: (*high[0][:2], high[0][2] - sink) for high in upper.stances}
    tops = [(first, *high[1:]) if first in upper.layers[0].nested_poses else high for high, first in nested.items()]
    joined = (low + high for low in lower.stances for high in tops if low[0][:2] == high[0][:2])
    stances = tuple(stance for stance in joined if admits(constraints, stance))
    return Pile(layers, stances, 1) if stances else None
