"""Stacks for vehicles with no fixed places. Each goes to the floor packer as one piece."""

from bisect import insort
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Clearance, Job
from loadplanner.model.plan import Load, Lot, Piece, Plan
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.budget import Budget
from loadplanner.packing.stacks.problem import StackProblem
from loadplanner.planning.vehicles.loading import load_vehicles

# Built pallets of one customer on equal decks, from the floor up.
Pile = tuple[Cargo, ...]


def piles_of(job: Job, pallets: Sequence[Cargo], room: int, proposed: Sequence[Pile] = ()) -> list[Pile]:
    """Keeps each proposed pile that stands, and adds the other pallets by best fit, the tallest first."""
    side = max(pallet.poses[0][axis] for pallet in pallets for axis in (0, 1))
    rules = replace(job.rules, clearance=Clearance())
    problem = StackProblem(replace(job, vehicles=(Vehicle("", side, side, room),), rules=rules), pallets)
    bay, numbers = problem.bays[0], {pallet: number for number, pallet in enumerate(problem.pallets)}
    kept: dict[object, list[list[int]]] = defaultdict(list)
    for pile in proposed:
        stack = sorted(numbers[pallet] for pallet in pile if pallet in numbers)
        if stack and len({_kin(pallet) for pallet in pile}) == 1 and problem.stands(bay, stack):
            kept[_kin(pile[0])].append(stack)
    piled = {number for stacks in kept.values() for stack in stacks for number in stack}
    for number in sorted(set(numbers.values()) - piled, key=lambda number: -problem.heights[number]):
        stacks, spare = kept[_kin(problem.pallets[number])], room - problem.heights[number]
        low = (stack for stack in stacks if problem.height(bay, stack) <= spare)
        fitting = [stack for stack in low if problem.stands(bay, sorted([*stack, number]))]
        if fitting:
            insort(max(fitting, key=lambda stack: problem.height(bay, stack)), number)
        else:
            stacks.append([number])
    piles = [tuple(problem.pallets[number] for number in stack) for stacks in kept.values() for stack in stacks]
    return piles + [(pallet,) for pallet in problem.unfit]


def load_piles(job: Job, piles: Sequence[Pile], loose: Sequence[Cargo], budget: Budget) -> Iterator[Plan]:
    by_bottom = {pile[0].pallet: pile for pile in piles}

    def pieces(piece: Piece) -> Iterator[Piece]:
        (x, y, z), (length, width, _) = piece.at, piece.size
        for pallet in by_bottom[piece.pallet]:
            yield pallet.piece((x, y, z), (length, width, pallet.poses[0][2]))
            z += pallet.poses[0][2]

    def unpiled(load: Load) -> Load:
        return replace(load, pieces=tuple(p for each in load.pieces for p in (pieces(each) if each.pallet else [each])))

    def lots(lot: Lot) -> list[Lot]:
        return [pallet.lot(1, lot.reason) for pallet in by_bottom[lot.pallet]] if lot.pallet else [lot]

    for plan in load_vehicles(job, [*map(_as_one, piles), *loose], budget):
        yield Plan(loads=tuple(map(unpiled, plan.loads)), left=tuple(each for lot in plan.left for each in lots(lot)))


def _kin(pallet: Cargo) -> tuple[object, ...]:
    return (
        pallet.customer,
        pallet.poses[0][:2],
        pallet.group,
        pallet.priority,
        pallet.classes,
        pallet.set,
        pallet.load_order,
        pallet.fork_pose and pallet.fork_pose[:2],
    )


def _as_one(pile: Pile) -> Cargo:
    height = sum(pallet.poses[0][2] for pallet in pile)
    return replace(
        pile[0],
        poses=tuple((length, width, height) for length, width, _ in pile[0].poses),
        weight=sum(pallet.weight for pallet in pile),
        fork_pose=pile[0].fork_pose and (*pile[0].fork_pose[:2], height),
        boxes_volume=sum(pallet.goods_volume for pallet in pile),
        contents=tuple(each for pallet in pile for each in pallet.contents),
        stackable=False,
        floor_only=True,
    )
