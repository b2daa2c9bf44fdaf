"""The constraints on one hold, as the record that the kernels read."""

from collections.abc import Sequence

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.quantities import CM, METRE
from loadplanner.model.weights import LINE_STRETCH
from loadplanner.packing.boxes.grid import Grid
from loadplanner.packing.boxes.kernels import layout
from loadplanner.packing.boxes.kernels.layout import Array, Row
from loadplanner.packing.constraints.resting import UNLIMITED
from loadplanner.packing.constraints.vehicle import Constraints

_REACH_STEPS = 4096
# A deeper block is a lengthwise strip, and no wall. Tuned on generated household loads.
_WALL_DEPTH = 140 * CM
# How far a block moves on where the floor bears no more.
_STRIDE = 10 * CM


def hold_settings(constraints: Constraints, grid: Grid, kinds: Sequence[Cargo], poses: Array, rests: Array) -> Array:
    """`poses` are those on offer, and `rests` says which of `kinds` may rest on which."""
    settings, vehicle, room = np.zeros(1, dtype=layout.HOLD), constraints.vehicle, grid.size(constraints.room)
    hold, stops = settings[0], len({kind.stop for kind in kinds})
    hold["length"], hold["width"], hold["height"] = (max(side, 1) for side in room)
    hold["payload"] = np.inf if constraints.payload is None else constraints.payload // grid.gram
    hold["gap"], hold["margin"], hold["level"] = (
        grid.gap // grid.step,
        grid.margin / grid.step,
        constraints.level // grid.step,
    )
    hold["reach_scale"], hold["solids"] = min(1.0, _REACH_STEPS / max(*room, 1)), layout.WALLS + len(vehicle.obstacles)
    if places := vehicle.places:
        hold["places"] = True
        hold["place_length"] = vehicle.length / places.per_strip / grid.step
        hold["place_width"] = vehicle.width / places.strips / grid.step
    hold["zones"] = constraints.unloading == "zones" and len({kind.customer for kind in kinds}) > 1
    hold["reachable"] = constraints.unloading != "free" and stops > 1
    hold["most_customers"] = constraints.max_customers or UNLIMITED
    hold["balanced"], hold["at_front"] = any(limit.axis == 1 for limit in constraints.limits), constraints.at_front
    hold["legs"] = stops > 1 and any(limit.each_leg for limit in constraints.limits)
    _set_practice(hold, constraints, grid, kinds)
    limited = any(k.max_load is not None or (k.stackable and constraints.resting.layers(k) < UNLIMITED) for k in kinds)
    # Flags tell the kernels what carries nothing and what stays on the floor. Any finer rule needs the table.
    limited |= bool((rests != np.outer([not k.floor_only for k in kinds], [k.stackable for k in kinds])).any())
    hold["careful"] = bool(limited or hold["level"] or (grid.gap and constraints.support))
    needs_ground = any(not kind.stackable or kind.diameter for kind in kinds) or hold["careful"] or hold["places"]
    hold["grounded"] = bool(
        constraints.support or needs_ground or hold["reachable"] or hold["zones"] or hold["ordered"]
    )
    hold["share"] = float(constraints.support)
    if len(poses):
        hold["least_height"], hold["most_length"] = poses["height"].min(), poses["length"].max()
        if hold["grounded"] and not hold["places"]:
            # A grounded box never rests on less than half its base, whatever the rule would allow.
            hold["share"] = max(hold["share"], 0.5)
            hold["overhang"] = np.floor((1 - hold["share"]) * max(poses["length"].max(), poses["width"].max()) + 1e-9)
    return settings


def _set_practice(hold: Row, constraints: Constraints, grid: Grid, kinds: Sequence[Cargo]) -> None:
    access, step = constraints.access, grid.step
    hold["counts_lines"], hold["pallets"] = access.open_lines is not None, any(kind.pallet for kind in kinds)
    hold["ordered"] = access.reach is not None or hold["counts_lines"] or any(kind.load_order for kind in kinds)
    hold["depth"] = min(hold["length"], _WALL_DEPTH / step) if hold["ordered"] else hold["length"]
    hold["reach"] = np.inf if access.reach is None else access.reach / step
    hold["body"] = min(access.body / step, hold["width"])
    hold["header"] = np.inf if access.header is None else access.header / step
    hold["lifting_room"] = (constraints.vehicle.length - grid.margin + 2 * grid.gap) / step
    limit, hold["stretch"], hold["stride"] = constraints.line_load, LINE_STRETCH / step, max(1, _STRIDE // step)
    face = constraints.room[1] * constraints.room[2]
    densest = max((kind.weight / kind.least_volume for kind in kinds if kind.poses), default=0)
    total = sum(kind.weight * kind.quantity for kind in kinds)
    binds = limit and densest * face * METRE > limit and total * METRE > limit * LINE_STRETCH
    hold["line_load"] = limit / grid.gram * step / METRE if limit and binds else np.inf
