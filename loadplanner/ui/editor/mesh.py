"""Boxes as triangles for OpenGL, in metres. Only faces that can be seen are made."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from PySide6.QtGui import QColor

from loadplanner.editing.sight import Floats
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


def inner_faces(boxes: Boxes, colours: Floats, visible: Flags) -> Vertices:
    """Faces that are seen from inside only, so that the walls nearest to the eye never hide the load."""
    vertices = faces(boxes, colours, visible)[::-1].copy()
    vertices[:, 3:6] = 0.7 * colours[0] + 0.3 * vertices[:, 3:6]
    return vertices


def labels(boxes: Boxes, inks: Floats, visible: Flags, cells: Floats, shapes: Floats) -> Vertices:
    """A label in the middle of each face. `cells` are left, top, width and height in the texture."""
    box, face = np.nonzero(visible)
    corner, room = _rectangles(boxes.only(box), face)
    height = np.minimum(np.minimum(0.88 * room[:, 0] / shapes[box], 0.55 * room[:, 1]), _TALLEST_LABEL)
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


def _rectangles(boxes: Boxes, face: Ints) -> tuple[Floats, Floats]:
    extent = (boxes.high - boxes.low) / METRE
    size = np.column_stack([np.abs(extent * side[face]).sum(axis=1) for side in (_RIGHT, _UP)])
    return boxes.low / METRE + _CORNER[face] * extent, size


def _quads(corner: Floats, size: Floats, face: Ints) -> Vertices:
    vertices = np.zeros((len(face), 6, VERTEX_WIDTH), dtype=np.float32)
    steps = _QUAD * size[:, None]
    vertices[:, :, :3] = corner[:, None] + steps[:, :, :1] * _RIGHT[face, None] + steps[:, :, 1:] * _UP[face, None]
    return vertices
