"""One vehicle and the goods on offer, laid out for the kernels."""

import math
import random
from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.quantities import CM, Triple
from loadplanner.packing.boxes.grid import Fixed, Grid
from loadplanner.packing.boxes.kernels import blocks, layout
from loadplanner.packing.boxes.kernels.layout import Array, Tables
from loadplanner.packing.boxes.rounds import Bundle, bundles
from loadplanner.packing.boxes.settings import hold_settings
from loadplanner.packing.constraints.vehicle import Constraints, Feature
from loadplanner.packing.constraints.weight_limits import limit_rows

_MOST_SIMPLE_BLOCKS = 12_000
_GROWTHS = (1.0, 1.15, 1.3, 1.6, 2.0, 3.0, 6.0, 1e4)
_BRIDGE = 6 * CM
_MOST_PAIRS = 8000
_PAIR_SECONDS = 0.25
_PAIR_WORK = 10_000_000


def _sink(kind: Cargo, pose: Triple) -> int:
    return kind.nesting_height if (*pose[:2], pose[2] - kind.nesting_height) in kind.nested_poses else 0


class Hold:
    """`kinds` are the goods on offer; each `fixed` piece is already aboard, and becomes one more kind after them."""

    def __init__(
        self, constraints: Constraints, kinds: Sequence[Cargo], fixed: Fixed = (), on_a_pallet: bool = False
    ) -> None:
        self.on_a_pallet = on_a_pallet
        self.constraints, self.vehicle, self.offered = constraints, constraints.vehicle, len(kinds)
        self.fixed = sorted(fixed, key=lambda entry: entry[0].at[2])
        self.grid = grid = Grid.of(constraints, kinds, fixed)
        self.room = grid.size(constraints.room)
        self.kinds = [kind.but(poses=tuple(constraints.poses(kind))) for kind in kinds]
        self.kinds += [cargo.but(quantity=1, poses=(piece.size,)) for piece, cargo in self.fixed]
        customers = sorted({(-kind.stop, kind.customer or "") for kind in self.kinds})
        self.customers = {name: rank for rank, (_, name) in enumerate(customers)}
        self.stops = sorted({kind.stop for kind in self.kinds})
        self.volumes = np.array(
            [float(math.prod(grid.size(k.poses[0]))) * k.least_volume / k.volume if k.poses else 0 for k in self.kinds]
        )
        poses = [
            (*grid.size(pose), _sink(kind, pose) // grid.step, row, kind.stackable and kind.axis(pose) in (None, 2))
            for row, kind in enumerate(self.kinds)
            for pose in kind.poses
        ]
        self.poses = np.array(poses, dtype=layout.POSE)
        self.rests = constraints.resting.table(self.kinds)
        self.shares = constraints.sharing.table([constraints.sharing.company(kind) for kind in self.kinds])
        self.settings = hold_settings(
            constraints, grid, self.kinds, self.poses[self.poses["kind"] < self.offered], self.rests
        )
        if on_a_pallet and constraints.support < 1:
            # Cases may bridge the gaps between tops, so their support is worked out in full.
            self.settings["bridge"], self.settings["careful"] = _BRIDGE // grid.step, True
        self.settings["exclusive"] = not self.shares.all()
        self.settings["slides"] = not (self.fixed or self.vehicle.places)
        self.kind_table = self._kind_table()
        self._paired: dict[float, Tables] = {}
        self._asked = 0.0

    @property
    def stock(self) -> Array:
        return self.kind_table["quantity"][: self.offered]

    def sink_of(self, block: np.void) -> int:
        """How far each piece of a block of one kind sinks into the one below."""
        poses = self.poses[self.poses["kind"] == block["kind"]]
        alike = (poses["length"] == block["grip_length"]) & (poses["width"] == block["grip_width"])
        alike &= block["up"] * (poses["height"] - poses["sink"]) + poses["sink"] == block["height"]
        return int(poses["sink"][alike][0]) if alike.any() else 0

    @cached_property
    def given(self) -> Array:
        """The moves that put the fixed pieces aboard. Their poses are the last, and each pose is a block."""
        moves = np.zeros(len(self.fixed), dtype=layout.MOVE)
        for axis, name in enumerate("xyz"):
            moves[name] = [self.grid.position(piece.at)[axis] for piece, _ in self.fixed]
        moves["block"] = np.arange(len(self.poses) - len(moves), len(self.poses))
        return moves

    @cached_property
    def floors(self) -> Array:
        """The first spaces: the whole inside, or each fixed place."""
        grid, places = self.grid, self.vehicle.places

        def cuts(axis: int, cells: int) -> list[tuple[int, int]]:
            size = self.vehicle.size[axis]
            starts = (-((grid.margin - -(-size * cell // cells)) // grid.step) for cell in range(cells))
            ends = ((size * (cell + 1) // cells - grid.margin + grid.gap) // grid.step for cell in range(cells))
            return [(max(start, 0), min(end, self.room[axis])) for start, end in zip(starts, ends, strict=True)]

        rows, strips = cuts(0, places.per_strip if places else 1), cuts(1, places.strips if places else 1)
        cells = [(x[0], y[0], 0, x[1], y[1], self.room[2]) for x in rows for y in strips if x[0] < x[1] and y[0] < y[1]]
        return np.array(cells, dtype=float).reshape(-1, 6)

    @cached_property
    def solids(self) -> Array:
        """The six walls, then the obstacles."""
        walls = np.tile(np.array([0, 0, 0, *self.room], dtype=float), (layout.WALLS, 1))
        for axis, size in enumerate(self.room):
            walls[axis, [axis, axis + 3]] = -1, 0
            walls[axis + 3, [axis, axis + 3]] = size, size + 1
        starts = np.array([self.grid.position(each.at) for each in self.vehicle.obstacles], dtype=float).reshape(-1, 3)
        sizes = np.array([each.size for each in self.vehicle.obstacles], dtype=float).reshape(-1, 3) / self.grid.step
        return np.vstack([walls, np.hstack([starts, starts + sizes])])

    @cached_property
    def simple(self) -> Tables:
        """With blocks of one kind each, thinned out where there would be too many."""
        none = np.zeros(0, dtype=layout.BLOCK), np.zeros((0, layout.MOST_PARTS), dtype=layout.PART)
        for growth in _GROWTHS:
            count = blocks.simple_blocks(self.settings, self.kind_table, self.poses, growth, *none)
            if count <= _MOST_SIMPLE_BLOCKS + len(self.poses):
                break
        table, parts = np.empty(count, dtype=layout.BLOCK), np.empty((count, layout.MOST_PARTS), dtype=layout.PART)
        blocks.simple_blocks(self.settings, self.kind_table, self.poses, growth, table, parts)
        if self.bundles:
            round_ones, their_parts = self._bundle_blocks()
            table, parts = np.concatenate([table, round_ones]), np.concatenate([parts, their_parts])
        return Tables(
            self.settings, self.kind_table, self.rests, self.shares, self._limits(), table, parts, self._reach()
        )

    @cached_property
    def bundles(self) -> list[Bundle]:
        """Their corners are in the model's lengths."""
        kinds = enumerate(self.kinds[: self.offered])
        return [
            each
            for row, kind in kinds
            if kind.diameter
            for each in bundles(self.constraints, kind, row, self.grid.step)
        ]

    def _bundle_blocks(self) -> tuple[Array, Array]:
        """A bundle stands on the floor, and carries nothing."""
        table, parts = (
            np.zeros(len(self.bundles), layout.BLOCK),
            np.zeros((len(self.bundles), layout.MOST_PARTS), layout.PART),
        )
        for number, (block, (row, corners, crowding)) in enumerate(zip(table, self.bundles, strict=True)):
            kind, count, boxes = self.kind_table[row], len(corners), corners / self.grid.step
            size, centre = boxes[:, 3:].max(axis=0), (boxes[:, :3] + boxes[:, 3:]).mean(axis=0) / 2
            block["length"], block["width"], block["height"] = block["grip_length"], block["grip_width"], _ = size
            block["weight"], block["line_weight"] = count * kind["weight"], count * kind["weight"] * crowding
            block["moment_x"], block["moment_y"], block["moment_z"] = count * kind["weight"] * centre
            block["volume"], block["piece_length"] = size.prod(), boxes[0, 3] - boxes[0, 0]
            block["last_start"], block["mark"] = boxes[:, 0].max(), int(kind["mark"]) * count % 2**64
            block["pieces"], block["kind"], block["stop"], block["customer"] = (
                count,
                row,
                kind["stop"],
                kind["customer"],
            )
            block["along"] = block["across"] = block["up"] = block["parts"] = block["floor_only"] = 1
            block["bundle"], parts[number, 0] = number, (row, count)
        return table, parts

    def tables(self, solid: float | None) -> Tables:
        """With further blocks that combine kinds and poses, and are at least `solid`."""
        if solid is None:
            return self.simple
        # Of two threads that make the same tables, both go on with the first.
        return self._paired.get(solid) or self._paired.setdefault(solid, self._with_pairs(solid, _MOST_PAIRS))

    @property
    def pairs_up(self) -> bool:
        """A block of two kinds hides what each piece bears, and when it is loaded."""
        hold, plain = (
            self.settings[0],
            self.constraints.features(self.kinds) in Feature.FREE_PLACING | Feature.OBSTACLES,
        )
        return plain and not (
            hold["careful"] or hold["ordered"] or min(hold["header"], hold["line_load"]) < np.inf or hold["legs"]
        )

    def is_ready(self, solid: float | None, seconds: float) -> bool:
        """Whether these blocks exist, or enough search has asked for them to repay their making."""
        self._asked += seconds
        effort = _PAIR_SECONDS * min(1.0, len(self.simple.blocks) / 500) * (1 + len(self._paired))
        return solid is None or solid in self._paired or self._asked > effort

    def solid_of(self, tables: Tables) -> float | None:
        return next((solid for solid, paired in list(self._paired.items()) if paired is tables), None)

    def _with_pairs(self, solid: float, most: int) -> Tables:
        tables = self.simple
        count = len(tables.blocks)
        plain = (
            (tables.blocks["top_length"] > 0)
            & (tables.blocks["floor_only"] == 0)
            & (tables.blocks["kind"] < self.offered)
        )
        if not self.pairs_up or not plain.any():
            return tables
        candidates = np.random.default_rng(0).permutation(np.flatnonzero(plain))
        order = np.full(count + most, -1, dtype=np.int32)
        order[: len(candidates)] = candidates
        table, parts = np.empty(count + most, layout.BLOCK), np.empty((count + most, layout.MOST_PARTS), layout.PART)
        table[:count], parts[:count] = tables.blocks, tables.parts
        seen = np.zeros(4 * (count + most) + 1, dtype=np.uint64)
        count = blocks.add_pairs(tables.hold, tables.kinds, table, parts, order, count, solid, seen, _PAIR_WORK)
        return tables._replace(blocks=table[:count], parts=parts[:count])

    def _kind_table(self) -> Array:
        grid, marks = self.grid, random.Random(0)
        weight = sum(kind.weight * kind.quantity for kind in self.kinds) / grid.gram
        # The height of average goods that a unit of pressure stands for.
        headroom = float(self.volumes @ [kind.quantity for kind in self.kinds]) / weight if weight else np.inf
        room = float(np.prod(self.room, dtype=float))
        rows = [
            (
                grid.weight(kind.weight),
                1e300 if kind.max_load is None else kind.max_load / grid.gram,
                min(headroom, 1e6 * self.room[2]),
                marks.getrandbits(64),
                min(kind.quantity, max(1, int(room / volume + 1e-6))) if volume else 0,
                self.constraints.resting.layers(kind),
                self.stops.index(kind.stop),
                self.customers[kind.customer or ""],
                kind.stackable,
                kind.floor_only,
                kind.pallet is not None or kind.quantity == 1,
                kind.pallet is None,
            )
            for kind, volume in zip(self.kinds, self.volumes.tolist(), strict=True)
        ]
        return np.array(rows, dtype=layout.KIND)

    def _limits(self) -> Array:
        """The limits on the centre of gravity, which on the grid lies half a gap further on and a margin nearer."""
        grid = self.grid
        rows = limit_rows(self.constraints.limits, grid.margin - Fraction(grid.gap, 2), grid.step, grid.gram)
        return np.array(rows, dtype=layout.LIMIT)

    def _reach(self) -> Array:
        scale, poses = self.settings[0]["reach_scale"], self.poses[self.poses["kind"] < self.offered]
        reach = np.zeros((3, int(max(*self.room, 1) * scale) + 1))
        for axis, side in enumerate(("length", "width", "height")):
            blocks.fill_reach(np.unique(np.maximum(poses[side] * scale, 1).astype(np.int64)), reach[axis])
        return reach / scale
