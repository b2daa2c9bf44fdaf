"""The ways of looking at a holder, and where a point of it falls on the page."""

import math
from collections.abc import Sequence
from enum import Enum
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF

Floats = NDArray[np.float64]


class View(Enum):
    """Degrees round from the door towards the left side, and degrees above the floor."""

    TOP = (90, 90)
    # From above with the door at the foot, as a forklift drives in.
    PLAN = (0, 90)
    SIDE = (90, 0)
    DOOR = (0, 0)
    ISO = (52, 27)
    # Flatter, to suit a long vehicle across the page.
    ISO_LONG = (68, 24)
    # Nearly from the door, as the crew sees a wall.
    ISO_DOOR = (20, 17)

    @property
    def flat(self) -> bool:
        return self in (View.TOP, View.PLAN, View.SIDE, View.DOOR)

    @cached_property
    def axes(self) -> Floats:
        """Rows: the directions of the page's right, of the page's foot, and of the eye."""
        turn, tilt = map(math.radians, self.value)
        eye = np.array([math.cos(turn) * math.cos(tilt), -math.sin(turn) * math.cos(tilt), math.sin(tilt)])
        right = np.array([math.sin(turn), math.cos(turn), 0.0])
        return np.array([right, np.cross(right, eye), eye]).round(12)

    def extent(self, size: Sequence[float]) -> tuple[float, float]:
        """The width and height that a box of this size takes on the page, before scaling."""
        width, height = np.abs(self.axes[:2]) @ np.array(size, dtype=float)
        return float(width), float(height)


class Camera:
    """Shows the box from `low` to `high` as large as fits in the middle of `frame`."""

    def __init__(self, view: View, low: Sequence[float], high: Sequence[float], frame: QRectF) -> None:
        self.view = view
        width, height = view.extent([end - start for start, end in zip(low, high, strict=True)])
        self.scale = min(frame.width() / max(width, 1), frame.height() / max(height, 1))
        self._matrix = view.axes[:2].T * self.scale
        middle = (np.array(low, dtype=float) + high) / 2 @ self._matrix
        self._shift = np.array([frame.center().x(), frame.center().y()]) - middle

    def project(self, points: NDArray[np.int64] | Floats) -> Floats:
        return points @ self._matrix + self._shift

    def point(self, x: float, y: float, z: float) -> QPointF:
        return QPointF(*self.project(np.array([x, y, z], dtype=float)).tolist())
