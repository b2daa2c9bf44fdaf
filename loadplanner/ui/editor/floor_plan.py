"""The load seen from above, or from the left side."""

import numpy as np
from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen, QPixmap
from PySide6.QtWidgets import QWidget

from loadplanner.editing.sight import Floats
from loadplanner.editing.space import Flags
from loadplanner.model.language import tr
from loadplanner.model.vehicles import Vehicle
from loadplanner.ui.editor.flat_frame import FROM_ABOVE, Frame
from loadplanner.ui.editor.flat_pieces import paint_ghost, paint_pieces, paint_selection
from loadplanner.ui.editor.flat_vehicle import (
    CAB,
    DOOR,
    RULER_HEIGHT,
    RULER_WIDTH,
    paint_deck,
    paint_rulers,
    paint_vehicle,
)
from loadplanner.ui.editor.marks import CENTRE_SIGN, INK, balance_window, centre_sign, paint_focus
from loadplanner.ui.editor.scene import Scene
from loadplanner.ui.editor.securing import paint_securing
from loadplanner.ui.editor.surface import SNAP_PIXELS

_MARGIN = 11
_MOST_ZOOM = 40.0


class FloorPlan(QWidget):
    """A `Surface`. `level` hides the pieces that stand higher than it."""

    orbits = False

    def __init__(self, scene: Scene) -> None:
        super().__init__()
        self._scene = scene
        self.upward = FROM_ABOVE
        self.level: int | None = None
        self._zoom, self._pan = 1.0, QPointF()
        self._still: QPixmap | None = None
        self._vehicle = scene.vehicle
        self.setAccessibleName(tr("Floor plan"))
        self.setMinimumHeight(90)
        scene.changed.connect(self._scene_changed)
        scene.marked.connect(self.update)
        scene.ghost_moved.connect(self.update)

    @property
    def widget(self) -> QWidget:
        return self

    @property
    def frame(self) -> Frame:
        size = self._vehicle.room if self._vehicle else (1, 1, 1)
        room = QRectF(self.rect()).adjusted(RULER_WIDTH + CAB + 4, RULER_HEIGHT + _MARGIN, -DOOR, -_MARGIN)
        scale = self._zoom * min(max(room.width(), 1) / size[0], max(room.height(), 1) / size[self.upward])
        half = QPointF(-size[0], size[self.upward]) * (scale / 2)
        return Frame(self.upward, room.center() + self._pan + half, scale)

    @property
    def shown(self) -> Flags:
        present = self._scene.present
        return present if self.level is None else present & (self._scene.figures.boxes.low[:, 2] <= self.level)

    def look(self, upward: int) -> None:
        self.upward = upward
        self.fit()

    def show_level(self, level: int | None) -> None:
        self.level = level
        self._redraw()

    def fit(self) -> None:
        self._zoom, self._pan = 1.0, QPointF()
        self._redraw()

    def piece_at(self, position: QPointF) -> tuple[int, Floats] | None:
        boxes, frame = self._scene.figures.boxes, self.frame
        under = [index for index in self.pieces_in(QRectF(position, position)) if self._covers(index, position)]
        if not under:
            return None
        index = max(under, key=lambda index: (frame.nearness(boxes.only([index]))[0], index))
        return index, frame.located(position, boxes.high[index].astype(float))

    def pieces_in(self, band: QRectF) -> list[int]:
        left, top, width, height = self.frame.edges(self._scene.figures.boxes).T
        across = (left <= band.right()) & (band.left() < left + width)
        return np.flatnonzero(self.shown & across & (top <= band.bottom()) & (band.top() < top + height)).tolist()

    def point_at(self, position: QPointF, grip: Floats) -> Floats:
        return self.frame.located(position, grip)

    def ground_at(self, position: QPointF) -> Floats:
        hit = self.piece_at(position) if self.upward == FROM_ABOVE else None
        return hit[1] if hit else self.frame.located(position, np.zeros(3))

    def reach(self) -> int:
        return max(1, round(SNAP_PIXELS / self.frame.scale))

    def heading(self, right: int, up: int) -> tuple[int, int] | None:
        return (0, right) if right else (1, up) if self.upward == FROM_ABOVE else None

    def swing(self, by: QPointF, pan: bool) -> None:
        self._pan += by
        self._keep_in_sight()

    def zoom(self, factor: float, position: QPointF) -> None:
        held = self.frame.located(position, np.zeros(3))
        self._zoom = min(max(self._zoom * factor, 1.0), _MOST_ZOOM)
        self._pan += position - self.frame.point(held[0], held[self.upward])
        self._keep_in_sight()

    def sizeHint(self) -> QSize:
        return QSize(600, 190)

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.PaletteChange, QEvent.Type.DevicePixelRatioChange):
            self._still = None
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        scene, frame, vehicle = self._scene, self.frame, self._vehicle
        if vehicle is None:
            return
        self._still = self._still or self._painted(frame, vehicle)
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._still)
            painter.setClipRect(self.rect().adjusted(RULER_WIDTH + 1, RULER_HEIGHT + 1, 0, 0))
            paint_selection(painter, frame, scene)
            if scene.ghost:
                paint_ghost(painter, frame, scene.figures, scene.ghost)
            if scene.shows_centre:
                self._paint_centre(painter, frame, vehicle)
            paint_focus(painter, self)

    def _covers(self, index: int, position: QPointF) -> bool:
        """The corners of a drum's square belong to its neighbours."""
        figures, frame = self._scene.figures, self.frame
        rect = frame.rects(figures.boxes.only([index]))[0]
        return figures.axes[index] != frame.towards_eye or QLineF(position, rect.center()).length() <= rect.width() / 2

    def _painted(self, frame: Frame, vehicle: Vehicle) -> QPixmap:
        """All that stays as it is during a drag."""
        still = QPixmap(self.size() * self.devicePixelRatioF())
        still.setDevicePixelRatio(self.devicePixelRatioF())
        still.fill(self.palette().window().color())
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 0.85)
        with QPainter(still) as painter:
            painter.setFont(font)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self._scene.holder == "pallet":
                paint_deck(painter, frame, vehicle)
            else:
                paint_vehicle(painter, frame, vehicle, self.palette())
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
            paint_pieces(painter, frame, self._scene, self.shown)
            paint_securing(painter, frame, self._scene.securing)
            units = self._scene.document.job.units
            paint_rulers(painter, frame, vehicle, units, QRectF(self.rect()), self.palette().window())
        return still

    def _paint_centre(self, painter: QPainter, frame: Frame, vehicle: Vehicle) -> None:
        scene = self._scene
        painter.setBrush(Qt.BrushStyle.NoBrush)
        mass = scene.ghost.mass if scene.ghost else scene.mass
        if window := balance_window(scene.document.job, vehicle, mass.weight):
            for pen in (QPen(QColor("white"), 1), QPen(QColor(INK), 1, Qt.PenStyle.DashLine)):
                painter.setPen(pen)
                painter.drawRect(frame.rects(window)[0])
        if centre := mass.centre:
            point = frame.point(float(centre[0]), float(centre[self.upward]))
            painter.drawPixmap(point - QPointF(CENTRE_SIGN, CENTRE_SIGN) / 2, centre_sign(self.devicePixelRatioF()))

    def _scene_changed(self) -> None:
        if self._scene.vehicle != self._vehicle:
            self._vehicle = self._scene.vehicle
            self.fit()
        self._redraw()

    def _keep_in_sight(self) -> None:
        size, scale = self._vehicle.room if self._vehicle else (0, 0, 0), self.frame.scale
        x, y = (size[axis] * scale * (1 - 1 / self._zoom) / 2 for axis in (0, self.upward))
        self._pan = QPointF(min(max(self._pan.x(), -x), x), min(max(self._pan.y(), -y), y))
        self._redraw()

    def _redraw(self) -> None:
        self._still = None
        self.update()
