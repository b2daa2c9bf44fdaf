"""Boxes and cylinders as triangles for OpenGL, in metres. Only faces that can be seen are made."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from PySide6.QtGui import QColor

from loadplanner.editing.sight import BOX, Floats
from loadplanner.editing.space import Boxes, Flags
from loadplanner.model.quantities import METRE
from loadplanner.rules.geometry import Ints

Vertices = NDArray[np.float32]
# Position; colour and marks; then four numbers that the shader reads: a place on the face and its size, or in a label.
VERTEX_WIDTH = 11
SELECTED_MARK, FAULT_MARK = 1, 2

# For each face (low x, y, z, then high x, y, z): its lower left corner seen from outside, and its right and up.
_CORNER = np.array([(0, 1, 0), (0, 0, 0), (0, 1, 0), (1, 0, 0), (1, 1, 0), (0, 0, 1)], dtype=float)
_RIGHT = np.array([(0, -1, 0), (1, 0, 0), (1, 0, 0), (0, 1, 0), (-1, 0, 0), (1, 0, 0)], dtype=float)
_UP = np.array([(0, 0, 1), (0, 0, 1), (0, -1, 0), (0, 0, 1), (0, 0, 1), (0, 1, 0)], dtype=float)
_LIGHT = np.array([0.76, 0.88, 0.6, 0.76, 0.88, 1.0])
_QUAD = np.array([(0, 0), (1, 0), (1, 1), (0, 0), (1, 1), (0, 1)], dtype=float)
_EDGES = np.array(
    [np.roll((end, one, other), axis) for axis in range(3) for one in (0, 1) for other in (0, 1) for end in (0, 1)]
)
_TALLEST_LABEL = 0.3
# The sides of the prism that stands for a cylinder: as many as keep a load within `_MOST_SIDES` in all.
_FINE, _COARSE, _MOST_SIDES = 28, 10, 14_000
# The share of a cylinder's end that its label may take.
_WITHIN_CIRCLE = 0.8


def rgb(colours: Sequence[str]) -> Floats:
    known = {name: (QColor(name).redF(), QColor(name).greenF(), QColor(name).blueF()) for name in set(colours)}
    return np.array([known[name] for name in colours]).reshape(-1, 3)


def faces(boxes: Boxes, colours: Floats, visible: Flags | None = None, marks: Ints | None = None) -> Vertices:
    box, face = np.nonzero(np.ones((len(colours), 6)) if visible is None else visible)
    corner, size = _rectangles(boxes.only(box), face)
    vertices = _quads(corner, size, face)
    vertices[:, :, 3:6] = (colours[box] * _LIGHT[face, None])[:, None]
    vertices[:, :, 6] = 0 if marks is None else marks[box, None]
    vertices[:, :, 7:9] = _QUAD * size[:, None]
    vertices[:, :, 9:11] = size[:, None]
    return vertices.reshape(-1, VERTEX_WIDTH)


def solids(boxes: Boxes, axes: Ints, colours: Floats, visible: Flags, marks: Ints) -> Vertices:
    """As `faces`, but what has an axis is drawn as the cylinder within its box."""
    rounded = axes != BOX
    flat = faces(boxes, colours, visible & ~rounded[:, None], marks)
    if not rounded.any():
        return flat
    return np.vstack([flat, _cylinders(boxes.only(rounded), axes[rounded], colours[rounded], marks[rounded])])


def inner_faces(boxes: Boxes, colours: Floats, visible: Flags) -> Vertices:
    """Faces that are seen from inside only, so that the walls nearest to the eye never hide the load."""
    vertices = faces(boxes, colours, visible)[::-1].copy()
    vertices[:, 3:6] = 0.7 * colours[0] + 0.3 * vertices[:, 3:6]
    return vertices


def labels(boxes: Boxes, axes: Ints, inks: Floats, visible: Flags, cells: Floats, shapes: Floats) -> Vertices:
    """A label in the middle of each flat face. `cells` are left, top, width and height in the texture."""
    box, face = np.nonzero(visible & ((axes[:, None] == BOX) | (axes[:, None] == np.arange(6) % 3)))
    corner, room = _rectangles(boxes.only(box), face)
    usable = room * np.where(axes[box] == BOX, 1, _WITHIN_CIRCLE)[:, None]
    height = np.minimum(np.minimum(0.88 * usable[:, 0] / shapes[box], 0.55 * usable[:, 1]), _TALLEST_LABEL)
    size = np.column_stack([height * shapes[box], height])
    margin = (room - size) / 2
    vertices = _quads(corner + margin[:, :1] * _RIGHT[face] + margin[:, 1:] * _UP[face], size, face)
    vertices[:, :, 3:6] = inks[box, None]
    vertices[:, :, 7:9] = cells[box, None, :2] + np.abs(_QUAD - [0, 1]) * cells[box, None, 2:]
    vertices[:, :, 9:11] = _QUAD
    return vertices.reshape(-1, VERTEX_WIDTH)


def outlines(boxes: Boxes) -> Floats:
    """The twelve edges of each box, as pairs of points."""
    return ((boxes.low[:, None] + _EDGES * (boxes.high - boxes.low)[:, None]) / METRE).reshape(-1, 3)


def _cylinders(boxes: Boxes, axes: Ints, colours: Floats, marks: Ints) -> Vertices:
    sides = min(_FINE, max(_COARSE, _MOST_SIDES // len(axes)))
    # For one side: its two triangles, then its share of each end, as (step round, distance out, place along).
    wedge = [(0, 1, 0), (1, 1, 0), (1, 1, 1), (0, 1, 0), (1, 1, 1), (0, 1, 1)]
    wedge += [(0, 0, 1), (0, 1, 1), (1, 1, 1), (0, 0, 0), (1, 1, 0), (0, 1, 0)]
    step, out, along = np.tile(np.array(wedge, dtype=float), (sides, 1)).T
    angle = 2 * np.pi * (step + np.repeat(np.arange(sides), len(wedge))) / sides
    on_end = np.tile(np.arange(len(wedge)) >= 6, sides)
    unit = np.column_stack([out * np.cos(angle) / 2 + 0.5, out * np.sin(angle) / 2 + 0.5, along])
    normal = np.where(on_end[:, None], (2 * along[:, None] - 1) * [0, 0, 1], (2 * unit - 1) * [1, 1, 0])
    vertices = np.zeros((len(axes), len(unit), VERTEX_WIDTH), dtype=np.float32)
    for axis in np.unique(axes).tolist():
        rows = axes == axis
        low, extent = boxes.low[rows] / METRE, (boxes.high - boxes.low)[rows] / METRE
        facing = np.roll(normal, axis + 1, axis=1)
        light = (facing**2 * np.where(facing < 0, _LIGHT[:3], _LIGHT[3:])).sum(axis=1)
        # Darker towards the neighbours, or a row of one colour would melt into a wall.
        light *= np.where(on_end, 1, 1 - 0.22 * np.cos(angle + np.pi / 4) ** 2)
        length, radius = extent[:, axis, None], extent[:, axis - 1, None] / 2
        vertices[rows, :, :3] = low[:, None] + np.roll(unit, axis + 1, axis=1) * extent[:, None]
        vertices[rows, :, 3:6] = colours[rows, None] * light[:, None]
        # The shader draws an edge where a place nears 0 or its size, which here happens at the rims alone.
        vertices[rows, :, 7] = vertices[rows, :, 8] = np.where(on_end, (1 - out) * radius, along * length)
        vertices[rows, :, 9] = vertices[rows, :, 10] = np.where(on_end, 4 * radius, length)
    vertices[:, :, 6] = marks[:, None]
    return vertices.reshape(-1, VERTEX_WIDTH)


def _rectangles(boxes: Boxes, face: Ints) -> tuple[Floats, Floats]:
    extent = (boxes.high - boxes.low) / METRE
    size = np.column_stack([np.abs(extent * side[face]).sum(axis=1) for side in (_RIGHT, _UP)])
    return boxes.low / METRE + _CORNER[face] * extent, size


def _quads(corner: Floats, size: Floats, face: Ints) -> Vertices:
    vertices = np.zeros((len(face), 6, VERTEX_WIDTH), dtype=np.float32)
    steps = _QUAD * size[:, None]
    vertices[:, :, :3] = corner[:, None] + steps[:, :, :1] * _RIGHT[face, None] + steps[:, :, 1:] * _UP[face, None]
    return vertices
