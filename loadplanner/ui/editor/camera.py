"""A pyqtgraph view that orbits, pans and zooms around a box, and converts between the screen and the vehicle."""

from itertools import product
from math import radians, tan

import numpy as np
from pyqtgraph import Vector
from pyqtgraph.opengl import GLViewWidget
from PySide6.QtCore import QPointF
from PySide6.QtGui import QMatrix4x4, QResizeEvent

from loadplanner.editing.sight import Floats
from loadplanner.model.quantities import METRE, Triple
from loadplanner.ui.editor.viewpoints import VIEWPOINTS, Viewpoint

# Narrow, so that a long vehicle is not distorted.
_FIELD_OF_VIEW = 26
_HALF_WIDTH = tan(radians(_FIELD_OF_VIEW / 2))
_FILLED = 0.94
_DEGREES_A_PIXEL = 0.4


class Camera(GLViewWidget):
    """Until the user moves it, it keeps the whole vehicle in sight."""

    def __init__(self) -> None:
        super().__init__()
        self._size, self._overhang, self._fitted = np.ones(3), 0.0, True
        self.opts["fov"] = _FIELD_OF_VIEW
        self.look(VIEWPOINTS[0])

    def surround(self, size: Triple, overhang: int) -> None:
        """`overhang` is kept in sight beyond each end."""
        self._size, self._overhang = np.array(size) / METRE, overhang / METRE
        self.fit()

    def look(self, viewpoint: Viewpoint) -> None:
        self.opts.update(azimuth=viewpoint.azimuth, elevation=viewpoint.elevation)
        self.fit()

    def fit(self) -> None:
        extent = self._size + np.array([2 * self._overhang, 0, 0])
        corners = (np.array(list(product((0, 1), repeat=3))) - 0.5) * extent @ self.axes.T
        spread = _FILLED * _HALF_WIDTH * np.array([1, max(self.height(), 1) / max(self.width(), 1)])
        # The eye sits where the four planes that just hold the corners meet.
        upper, lower = ((sign * corners[:, :2] + corners[:, 2:] * spread).max(axis=0) for sign in (1, -1))
        centre = self._size / 2 + (upper - lower) / 2 @ self.axes[:2]
        self.opts.update(center=Vector(*centre), distance=float(((upper + lower) / 2 / spread).max()))
        self._fitted = True
        self.update()

    def swing(self, by: QPointF, pan: bool) -> None:
        if pan:
            self._shift((by.y() * self.axes[1] - by.x() * self.axes[0]) * self.metres_a_pixel)
            return
        self.opts["azimuth"] -= by.x() * _DEGREES_A_PIXEL
        self.opts["elevation"] = min(max(self.opts["elevation"] + by.y() * _DEGREES_A_PIXEL, 0), 90)
        self.update()

    def zoom(self, factor: float, position: QPointF) -> None:
        """The point under the cursor stays there."""
        diagonal, before = float(np.linalg.norm(self._size)), self.metres_a_pixel
        self.opts["distance"] = min(max(self.opts["distance"] / factor, diagonal / 10), diagonal * 30)
        off = position - QPointF(self.width(), self.height()) / 2
        self._shift((off.x() * self.axes[0] - off.y() * self.axes[1]) * (before - self.metres_a_pixel))

    @property
    def axes(self) -> Floats:
        """The screen's right, its up, and the way to the eye."""
        return _array(self.viewMatrix())[:3, :3]

    @property
    def metres_a_pixel(self) -> float:
        return 2 * self.opts["distance"] * _HALF_WIDTH / max(self.width(), 1)

    def ray(self, position: QPointF) -> tuple[Floats, Floats]:
        """The eye, in the vehicle's coordinates, and the direction from it through the cursor."""
        right, up, back = self.axes
        off = (position - QPointF(self.width(), self.height()) / 2) * (2 * _HALF_WIDTH / self.width())
        eye = np.array(self.opts["center"].toTuple()) + back * self.opts["distance"]
        return eye * METRE, off.x() * right - off.y() * up - back

    def on_screen(self, points: Floats) -> Floats:
        """Pixels for points in the vehicle's coordinates; not a number for those behind the eye."""
        seen = np.column_stack([points / METRE, np.ones(len(points))]) @ _array(self.viewMatrix()).T
        depth = np.where(seen[:, 2:3] < 0, -seen[:, 2:3], np.nan)
        middle = np.array([self.width(), self.height()]) / 2
        return middle + seen[:, :2] * [1, -1] / depth * middle[0] / _HALF_WIDTH

    def projectionMatrix(self, region: object, viewport: object) -> QMatrix4x4:
        """With the near and far planes drawn in, for a depth buffer fine enough to tell a label from its box."""
        near = self.opts["distance"] / 20
        across, matrix = near * _HALF_WIDTH, QMatrix4x4()
        up = across * self.height() / max(self.width(), 1)
        matrix.frustum(-across, across, -up, up, near, self.opts["distance"] + 3 * float(self._size.sum()))
        return matrix

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._fitted:
            self.fit()
        super().resizeEvent(event)

    def _shift(self, by: Floats) -> None:
        centre = np.clip(np.array(self.opts["center"].toTuple()) + by, -self._size, 2 * self._size)
        self.opts["center"], self._fitted = Vector(*centre), False
        self.update()


def _array(matrix: QMatrix4x4) -> Floats:
    return np.array(matrix.data(), dtype=float).reshape(4, 4).T
