"""The most volume that some vehicles can hold."""

import math
from collections import Counter
from collections.abc import Sequence

import mip

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Rules
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.bounds.cuts import CapacityCuts, are_plain_boxes, kinds_of
from loadplanner.packing.bounds.program import Program
from loadplanner.packing.constraints.vehicle import compiled

_MOST_COLUMNS = 5000
_FEW_COLUMNS = 150
_FEW_PIECES = 12
_WHOLE_ROUNDS = 4
# The objective's size. CBC's absolute tolerances are then far below any difference between two loads.
_SCALE = 10**6
_MARGIN = 1 + 1e-7


def fill_bound(vehicles: Sequence[Vehicle], rules: Rules, cargo: Sequence[Cargo]) -> int:
    """No valid loads of one each of these vehicles hold more volume together. List a vehicle twice for two of it."""
    kinds = [kind for kind in kinds_of(cargo) if any(compiled(each, rules).poses(kind) for each in set(vehicles))]
    # The boxes around cylinders may overlap.
    room = sum(compiled(each, rules).free_volume for each in vehicles)
    room = room * 1275 // 1000 if any(kind.diameter for kind in kinds) else room
    plain = min(sum(kind.volume * kind.quantity for kind in kinds), room)
    columns = sum(len(kind.poses) for kind in kinds) * len(set(vehicles))
    if not plain or columns > _MOST_COLUMNS or not are_plain_boxes(kinds):
        return plain
    program = _program(Counter(vehicles), rules, kinds, plain)
    relaxed = program.relaxed_bound(rounds=20 if columns <= _FEW_COLUMNS else 3)
    step = math.gcd(*(kind.volume for kind in kinds))
    bound = plain if relaxed is None else min(plain, int(relaxed * _MARGIN * plain / _SCALE))
    if columns <= _FEW_COLUMNS and (len(kinds) <= 2 or sum(kind.quantity for kind in kinds) <= _FEW_PIECES):
        bound = min(bound, _in_whole_pieces(program, kinds, plain))
    return bound - bound % step


def _program(fleet: Counter[Vehicle], rules: Rules, kinds: Sequence[Cargo], plain: int) -> Program:
    program = Program(mip.MAXIMIZE)
    for vehicle, count in fleet.items():
        hold = CapacityCuts(compiled(vehicle, rules), kinds)
        program.share(hold, program.model.add_var(lb=count, ub=count), range(len(hold.columns)))
    worth = []
    for row, amounts in program.by_kind.items():
        # Whole pieces of each kind, in any mix of poses: this leaves CBC far fewer ways to branch.
        pieces = program.model.add_var(ub=kinds[row].quantity, var_type=mip.INTEGER)
        program.model.add_constr(mip.xsum(amounts) == pieces)
        worth.append(kinds[row].volume * _SCALE / plain * pieces)
    program.model.objective = mip.maximize(mip.xsum(worth))
    return program


def _in_whole_pieces(program: Program, kinds: Sequence[Cargo], plain: int) -> int:
    bound = plain
    for _ in range(_WHOLE_ROUNDS):
        found, solved = program.solve(relax=False)
        if not solved:
            return bound if found is None else min(bound, int(found * _MARGIN * plain / _SCALE))
        bound = sum(kinds[row].volume * round(sum(each.x for each in parts)) for row, parts in program.by_kind.items())
        if not program.tighten():
            break
    return bound
