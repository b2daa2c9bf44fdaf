"""A narrower model, whose loads stand up and can be unloaded. It leaves out some valid loads, so it proves nothing."""

import math
from itertools import permutations

import mip

from loadplanner.packing.exact.arrangement import Arrangement, Box


def restrict(arrangement: Arrangement) -> None:
    if arrangement.constraints.support:
        for box in arrangement.boxes:
            _rest_on_one(arrangement, box)
    if arrangement.constraints.unloading != "free":
        _unload_in_order(arrangement)


def _rest_on_one(arrangement: Arrangement, box: Box) -> None:
    """A box stands on the floor, or on a single other with no more overhang than the support rule allows."""
    model, kept = arrangement.model, math.sqrt(arrangement.constraints.support)
    overhang = (1 - kept) / 2
    choices, heights = [], []
    for under in arrangement.boxes:
        bears = arrangement.constraints.resting.stands([under.kind, box.kind])
        if bears and (under, box, 2) in arrangement.before:
            rests = model.add_var(var_type=mip.BINARY)
            choices.append(rests)
            heights.append(min(pose[2] for pose in under.poses) / arrangement.room[2] * rests)
            for pose, chosen in box.poses.items():
                wide = [each for top, each in under.poses.items() if all(top[k] >= kept * pose[k] for k in (0, 1))]
                model += rests + chosen <= 1 + mip.xsum(wide)
            model += rests <= arrangement.before[under, box, 2]
            model += rests <= under.loaded
            model += box.at[2] <= under.end(2) + 1 - rests
            for axis in (0, 1):
                model += box.at[axis] + overhang * box.size[axis] >= under.at[axis] - 1 + rests
                model += box.end(axis) - overhang * box.size[axis] <= under.end(axis) + 1 - rests
    model += box.at[2] <= mip.xsum(choices)
    model += box.at[2] >= mip.xsum(heights)


def _unload_in_order(arrangement: Arrangement) -> None:
    for early, late in permutations(arrangement.boxes, 2):
        if early.kind.stop < late.kind.stop:
            for axis in (0, 2):
                if (early, late, axis) in arrangement.before:
                    arrangement.before[early, late, axis].ub = 0
            if arrangement.constraints.unloading == "zones":
                arrangement.model += late.at[0] <= early.at[0] + 1 - early.loaded
