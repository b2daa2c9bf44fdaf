"""From CBC's floating-point answer to exact pieces, which the rules then judge."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.plan import Load, Piece
from loadplanner.model.quantities import Triple
from loadplanner.packing.constraints.kinds import ListedGoods
from loadplanner.packing.exact.arrangement import AXES, Arrangement, Box
from loadplanner.packing.loading_order import in_loading_order
from loadplanner.packing.placement import settled
from loadplanner.rules.loads import check_load


def valid_load(arrangement: Arrangement, compact: bool) -> Load | None:
    """The model's solution, if it passes every rule. With `compact` it goes against the front wall where it may."""
    constraints = arrangement.constraints
    goods = list({box.kind.label: box.kind for box in arrangement.boxes}.values())
    items = tuple(Item(kind.item) for kind in goods if kind.item is not None)
    catalogue = ListedGoods(Job(items=items, vehicles=(constraints.vehicle,), rules=constraints.rules), goods)
    for pieces in _readings(arrangement, compact):
        ordered = in_loading_order(pieces)
        load = settled(constraints, ordered, [catalogue.of(piece) for piece in ordered]) if pieces else None
        if load and not check_load(catalogue, load):
            return load
    return None


def _readings(arrangement: Arrangement, compact: bool) -> Iterator[tuple[Piece, ...]]:
    """The model knows no gravity, so the same solution may stand up better pushed together or upside down."""
    loaded = [box for box in arrangement.boxes if box.loaded.x > 0.5]
    sizes = {box: next(pose for pose, chosen in box.poses.items() if chosen.x > 0.5) for box in loaded}
    pushes = (True, False) if compact else (False,)
    for pushed in product(pushes, pushes):
        x, y, z = (_starts(arrangement, sizes, axis, axis == 2 or pushed[axis]) for axis in AXES)
        pieces = tuple(box.kind.piece((x[box], y[box], z[box]), size) for box, size in sizes.items())
        yield _settled(pieces)
        yield _settled([replace(piece, at=(*piece.at[:2], -piece.end[2])) for piece in pieces])
        if not arrangement.constraints.support:
            yield pieces


def _starts(arrangement: Arrangement, sizes: dict[Box, Triple], axis: int, pushed: bool) -> dict[Box, int]:
    """Each box where the model has it, or pushed back against those that it follows."""
    step = arrangement.constraints.placing_step(list(sizes.values()))
    starts: dict[Box, int] = {}
    for box in sorted(sizes, key=lambda box: box.at[axis].x):
        wanted = 0 if pushed else round(box.at[axis].x * arrangement.room[axis] / step) * step
        ahead = [each for each in starts if (each, box, axis) in arrangement.before]
        ends = [
            starts[each] + sizes[each][axis] + arrangement.gaps[axis]
            for each in ahead
            if arrangement.before[each, box, axis].x > 0.5
        ]
        starts[box] = max([arrangement.origin[axis] + wanted, *ends])
    return starts


def _settled(pieces: Sequence[Piece]) -> tuple[Piece, ...]:
    """Each piece dropped onto what lies under it."""
    settled: list[Piece] = []
    for piece in sorted(pieces, key=lambda piece: piece.at[2]):
        under = (
            each for each in settled if all(each.at[k] < piece.end[k] and piece.at[k] < each.end[k] for k in (0, 1))
        )
        settled.append(replace(piece, at=(*piece.at[:2], max((each.end[2] for each in under), default=0))))
    return tuple(settled)
