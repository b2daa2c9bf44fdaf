"""The styles worth trying on one hold, the most promising first."""

from dataclasses import replace

import numpy as np

from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.kernels.layout import Array
from loadplanner.packing.boxes.style import Style

_WALL_BY_WALL = (1.0, 0.05, 0.05)
_FLOOR_FIRST = (0.05, 0.05, 1.0)

_FREE = (
    Style(solid=0.985, nearness=0.025, crowding=0.3),
    Style(solid=1.0, nearness=0.015, crowding=0.3, usable_power=2),
    Style(solid=0.975, nearness=0.03, crowding=0.3, usable_power=2, pull=(1.0, 0.5, 0.5)),
    Style(nearness=0.025, crowding=0.2),
)
_GROUNDED = (
    Style(solid=0.98, contact_power=2, crowding=0.3, level_bonus=0.5, pull=(1.0, 1.0, 3.0)),
    Style(solid=0.99, contact_power=3, crowding=0.3, level_bonus=0.5, nearness=0.025, pull=(1.0, 0.3, 0.3)),
    Style(solid=0.965, contact_power=2, crowding=0.3, pull=(1.0, 0.5, 2.0)),
    Style(solid=1.0, contact_power=3, crowding=0.3, usable_power=2, level_bonus=0.5, nearness=0.025),
)


def styles_for(hold: Hold, counts: Array, values: Array, compact: bool = False) -> list[Style]:
    """With `compact`, or goods that leave much room, every style builds from the front wall."""
    settings = hold.settings[0]
    volume = counts @ hold.volumes[: hold.offered] / np.prod(hold.room, dtype=float)
    weight = counts @ hold.kind_table["weight"][: hold.offered] / max(settings["payload"], 1)
    styles = list(_GROUNDED if settings["grounded"] else _FREE)
    if not compact and volume / max(weight, 1) > 0.8:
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
        styles = [replace(style, pull=(1.0, 0.2, 0.2), later=6.0**row) for row, style in enumerate(styles[:2], 1)]
        styles += [replace(first, pull=_WALL_BY_WALL, phased=True), replace(styles[1], phased=True, contact_power=4)]
        first = styles[2]
    if weight > 1:
        styles += [replace(first, heavy=-1.0), replace(first, heavy=-3.0)]
    if settings["careful"]:
        styles += [replace(first, heavy=0.7, usable_power=3), replace(first, usable_power=2, pull=_FLOOR_FIRST)]
    if len(hold.simple.limits):
        styles += [
            replace(first, pull=_FLOOR_FIRST, flat=2.0),
            replace(first, heavy=-0.5),
            replace(first, crowding=1.0),
        ]
        if not settings["slides"]:
            styles += [replace(first, front=share, both_ends=False) for share in (0.1, 0.2, 0.3, 0.4, 0.45)]
    density = values[counts > 0] / np.maximum(hold.volumes[: hold.offered][counts > 0], 1)
    if len(density) and density.max() > 50 * density.min():
        styles += [replace(first, quota=share) for share in (0.9, 0.8, 0.65, 0.5)]
    return styles
