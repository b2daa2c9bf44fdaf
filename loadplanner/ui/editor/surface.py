"""What the gestures need from a view. Points are in the vehicle's coordinates."""

from typing import Protocol

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtWidgets import QWidget

from loadplanner.editing.sight import Floats

# How near an edge must come, on the screen, to draw a piece to it.
SNAP_PIXELS = 8


class Surface(Protocol):
    @property
    def widget(self) -> QWidget: ...

    @property
    def orbits(self) -> bool:
        """Whether a drag on the background turns the view, where otherwise it selects."""

    def piece_at(self, position: QPointF) -> tuple[int, Floats] | None:
        """The piece under the cursor, and the point of it that is touched."""

    def pieces_in(self, band: QRectF) -> list[int]: ...

    def point_at(self, position: QPointF, grip: Floats) -> Floats:
        """Where a piece that was gripped at `grip` is now held."""

    def ground_at(self, position: QPointF) -> Floats:
        """The point under the cursor for a piece that comes from elsewhere."""

    def reach(self) -> int:
        """`SNAP_PIXELS` as a length."""

    def heading(self, right: int, up: int) -> tuple[int, int] | None:
        """The floor axis, and the way along it, that an arrow key points to."""

    def swing(self, by: QPointF, pan: bool) -> None: ...

    def zoom(self, factor: float, position: QPointF) -> None: ...
