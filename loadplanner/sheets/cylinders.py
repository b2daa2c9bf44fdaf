"""The outline of a cylinder on the page."""

import numpy as np

from loadplanner.model.quantities import Triple
from loadplanner.sheets.camera import Camera

Outline = list[list[float]]

_TURNS = np.linspace(0, 2 * np.pi, 28, endpoint=False)


def cylinder_outlines(camera: Camera, at: Triple, size: Triple, axis: int) -> tuple[Outline, Outline]:
    """All that shows of a cylinder in this box, and the end of it that faces the eye. That is empty if seen edge on."""
    one, other = (side for side in range(3) if side != axis)
    rim = np.zeros((len(_TURNS), 3))
    rim[:, one], rim[:, other] = (1 + np.cos(_TURNS)) / 2, (1 + np.sin(_TURNS)) / 2
    ends = [camera.project(at + (rim + end * np.eye(3)[axis]) * size).round(4).tolist() for end in (0, 1)]
    facing = camera.view.axes[2, axis]
    return _convex_hull(ends[0] + ends[1]), ends[int(facing > 0)] if facing else []


def _convex_hull(points: Outline) -> Outline:
    """Andrew's monotone chain."""
    hull: Outline = []
    for chain in (sorted(points), sorted(points, reverse=True)):
        half: Outline = []
        for x, y in chain:
            while len(half) > 1:
                (x0, y0), (x1, y1) = half[-2:]
                if (x1 - x0) * (y - y0) > (y1 - y0) * (x - x0):
                    break
                half.pop()
            half.append([x, y])
        hull += half[:-1]
    return hull
