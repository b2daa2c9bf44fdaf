"""The styles worth trying on one hold, the most promising first."""

from dataclasses import replace

import numpy as np

from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.kernels.layout import NEVER, Array
from loadplanner.packing.boxes.style import Style

_WALL_BY_WALL = (1.0, 0.05, 0.05)
_ROOMY = 0.85
_FLOOR_FIRST = (0.05, 0.05, 1.0)

# For goods of many kinds, and then of few. The figures come from a random search on generated jobs.
_FREE = (
    Style(solid=0.98, nearness=0.06, dense=7, pull=(1.0, 0.75, 2.0)),
    Style(solid=0.99, nearness=0.035, usable_power=2, dense=14),
    Style(solid=0.98, nearness=0.045, contact_power=5, few=0.3, pull=(1.0, 0.5, 0.7)),
    Style(solid=0.99, nearness=0.025, contact_power=3, usable_power=2, few=0.3, dense=30, pull=(0.5, 1.0, 1.0)),
)
_GROUNDED = (
    Style(solid=0.97, contact_power=2, usable_power=2, nearness=0.075, few=0.45, large=0.5, pull=(1.0, 0.55, 9.0)),
    Style(solid=0.99, contact_power=2, usable_power=2, few=0.45, dense=13, pull=(1.0, 0.7, 4.0)),
    Style(solid=0.97, contact_power=3, nearness=0.06, large=0.4, pull=(1.0, 0.3, 0.5)),
    Style(solid=0.99, contact_power=3, usable_power=2, nearness=0.035, few=0.3, dense=25),
)
_WALLS = (
    _WALL := Style(contact_power=4, nearness=0.12, few=0.42, large=0.33, thin=0.5, flat=-0.22, pull=(1.0, 0.2, 0.06)),
    replace(_WALL, contact_power=3, usable_power=2, nearness=0.09, few=0.35, thin=0.3, heavy=0.15, new_line=0.6),
    replace(_WALL, usable_power=2, few=0.5, thin=0.6, heavy=0.1, pull=(1.0, 0.4, 0.06), abandoning=1.0),
    replace(_WALL, contact_power=3, large=0.45, thin=0.2, other_line=0.7, pull=(1.0, 0.1, 0.06), unfinished=0.8),
)
_CASES = (
    Style(contact_power=3, usable_power=1, nearness=0.08, few=0.2, large=0.3, heavy=0.3, pull=(0.1, 0.1, 1.0)),
    Style(contact_power=2, usable_power=2, nearness=0.06, few=0.3, large=0.5, pull=(0.3, 0.3, 1.0)),
)


def styles_for(hold: Hold, counts: Array, values: Array, compact: bool = False) -> list[Style]:
    """With `compact`, or goods that leave much room, every style builds from the front wall."""
    settings = hold.settings[0]
    volume = counts @ hold.volumes[: hold.offered] / np.prod(hold.room, dtype=float)
    weight = counts @ hold.kind_table["weight"][: hold.offered] / max(settings["payload"], 1)
    styles = list(_GROUNDED if settings["grounded"] else _FREE)
    if hold.on_a_pallet:
        styles = list(_CASES)
    elif settings["ordered"]:
        styles = list(_WALLS)
        if volume < _ROOMY and weight <= 1:
            # Where all may go in, a gap is better than a line left unfinished.
            styles = [*(replace(style, abandoning=NEVER) for style in styles), styles[0]]
    elif not compact and volume / max(weight, 1) > 0.8:
        styles = [replace(style, both_ends=True) for style in styles]
    else:
        styles = [
            replace(styles[0], pull=_WALL_BY_WALL),
            *styles[1:],
            replace(styles[0], pull=_WALL_BY_WALL, heavy=1.0),
        ]
        if not compact:
            styles.append(replace(styles[1], both_ends=True))
    first = styles[0]
    if settings["reachable"] or settings["zones"]:
        first = replace(first, pull=_WALL_BY_WALL, phased=True, thin=1.0, large=0.1)
        mixing = [replace(styles[row], pull=(1.0, 0.2, 0.2), later=6.0 ** (row + 1), thin=0.5) for row in (0, 1)]
        styles = [first, *mixing, replace(styles[1], pull=(1.0, 0.2, 0.2), phased=True, contact_power=4, thin=0.5)]
    if weight > 1:
        styles += [replace(first, heavy=-1.0), replace(first, heavy=-3.0)]
    if settings["careful"]:
        styles += [replace(first, heavy=0.7, usable_power=3), replace(first, usable_power=2, pull=_FLOOR_FIRST)]
    if hold.on_a_pallet:
        return styles[: len(_CASES) + 1]
    if len(hold.simple.limits) or settings["line_load"] < np.inf:
        # Heavy goods that leave much room are spread over the floor.
        share = volume / max(weight, 1)
        styles += [replace(first, roof=roof, both_ends=False) for roof in (1.25 * share, 1.8 * share) if roof < 0.9]
    if len(hold.simple.limits):
        styles += [replace(first, pull=_FLOOR_FIRST, flat=2.0), replace(first, heavy=-0.5), replace(first, few=2.0)]
        if not settings["slides"] or hold.vehicle.obstacles:
            styles += [replace(first, front=share, both_ends=False) for share in (0.1, 0.2, 0.3, 0.4, 0.45)]
    density = values[counts > 0] / np.maximum(hold.volumes[: hold.offered][counts > 0], 1)
    if len(density) and density.max() > 50 * density.min():
        styles += [replace(first, quota=share) for share in (1.0, 0.9, 0.8, 0.65, 0.5)]
    return styles
