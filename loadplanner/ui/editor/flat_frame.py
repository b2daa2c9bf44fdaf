"""How a vehicle lies on the screen in the floor plan and in the side view."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, QRectF

from loadplanner.editing.sight import Floats
from loadplanner.editing.space import Boxes

FROM_ABOVE, FROM_THE_LEFT = 1, 2


@dataclass(frozen=True)
class Frame:
    """x runs to the right and the axis `upward` up the screen, from `origin`, at `scale` pixels a unit."""

    upward: int
    origin: QPointF
    scale: float

    @property
    def towards_eye(self) -> int:
        """The axis that the view looks along."""
        return 2 if self.upward == FROM_ABOVE else 1

    def point(self, along: float, up: float) -> QPointF:
        return QPointF(self.origin.x() + along * self.scale, self.origin.y() - up * self.scale)

    def rect(self, low: Sequence[float], high: Sequence[float]) -> QRectF:
        return QRectF(self.point(low[0], high[self.upward]), self.point(high[0], low[self.upward]))

    def edges(self, boxes: Boxes) -> Floats:
        """Left, top, width and height of each box."""
        size = (boxes.high - boxes.low) * self.scale
        left = self.origin.x() + boxes.low[:, 0] * self.scale
        top = self.origin.y() - boxes.high[:, self.upward] * self.scale
        return np.column_stack([left, top, size[:, 0], size[:, self.upward]])

    def rects(self, boxes: Boxes) -> list[QRectF]:
        return [QRectF(*edges) for edges in self.edges(boxes).tolist()]

    def located(self, position: QPointF, rest: Floats) -> Floats:
        """The point under the cursor; the coordinate that the view does not show is that of `rest`."""
        point = rest.astype(float)
        point[0] = (position.x() - self.origin.x()) / self.scale
        point[self.upward] = (self.origin.y() - position.y()) / self.scale
        return point

    def nearness(self, boxes: Boxes) -> Floats:
        """Greater for boxes nearer to the eye."""
        return (boxes.high[:, 2] if self.upward == FROM_ABOVE else -boxes.low[:, 1]).astype(float)
