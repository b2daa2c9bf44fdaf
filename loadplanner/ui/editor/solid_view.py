"""The load in 3D."""

import numpy as np
from OpenGL import GL
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QPainter
from PySide6.QtWidgets import QWidget

from loadplanner.editing.sight import Floats, first_hit
from loadplanner.editing.space import Flags
from loadplanner.model.language import tr
from loadplanner.model.quantities import METRE
from loadplanner.model.vehicles import Vehicle
from loadplanner.ui.editor.bodywork import overhang
from loadplanner.ui.editor.camera import Camera
from loadplanner.ui.editor.marks import CENTRE_SIGN, centre_sign, paint_focus
from loadplanner.ui.editor.opengl import has_graphics_card
from loadplanner.ui.editor.scene import Scene
from loadplanner.ui.editor.securing import boxes_of, paint_tags
from loadplanner.ui.editor.stage import Stage
from loadplanner.ui.editor.surface import SNAP_PIXELS
from loadplanner.ui.editor.viewpoints import CUTS, Cut
from loadplanner.ui.theme import tone

# Below this elevation the floor is seen edge on, so a drag moves pieces across the screen instead.
_LOW_DEGREES = 10
_NOTHING, _GHOST, _MARKS, _EVERYTHING = range(4)


class SolidView(Camera):
    """A `Surface`."""

    orbits = True

    def __init__(self, scene: Scene) -> None:
        super().__init__()
        self._scene, self.stage = scene, Stage(scene)
        self._vehicle: Vehicle | None = None
        self._cut, self._cut_share = CUTS[0], 0.0
        self._stale = _EVERYTHING
        if has_graphics_card():
            smooth = self.format()
            smooth.setSamples(4)
            self.setFormat(smooth)
        self.setAccessibleName(tr("3D view"))
        self.setMinimumHeight(120)
        for depth, item in enumerate(self.stage.items):
            item.setDepthValue(depth)
            self.addItem(item)
        scene.changed.connect(self._scene_changed)
        scene.marked.connect(self._marked)
        scene.ghost_moved.connect(self._ghost_moved)
        self._scene_changed()

    @property
    def widget(self) -> QWidget:
        return self

    @property
    def shown(self) -> Flags:
        """Without the pieces whose middle is in the share of the load that is cut away."""
        boxes, (_, axis, way) = self._scene.figures.boxes, self._cut
        if not self._cut_share or not len(boxes.low):
            return self._scene.present
        start, end = boxes.low[:, axis].min(), boxes.high[:, axis].max()
        share = ((boxes.low + boxes.high)[:, axis] / 2 - start) / (end - start)
        return self._scene.present & ((1 - share if way > 0 else share) > self._cut_share)

    def cut_away(self, cut: Cut, share: float) -> None:
        self._cut, self._cut_share = cut, share
        self._redraw(_EVERYTHING)

    def piece_at(self, position: QPointF) -> tuple[int, Floats] | None:
        rows, figures = np.flatnonzero(self.shown), self._scene.figures
        hit = first_hit(figures.boxes.only(rows), *self.ray(position), figures.axes[rows])
        return hit and (int(rows[hit[0]]), hit[1])

    def pieces_in(self, band: QRectF) -> list[int]:
        boxes = self._scene.figures.boxes
        x, y = self.on_screen((boxes.low + boxes.high) / 2).T
        inside = (band.left() <= x) & (x <= band.right()) & (band.top() <= y) & (y <= band.bottom())
        return np.flatnonzero(inside & self.shown).tolist()

    def point_at(self, position: QPointF, grip: Floats) -> Floats:
        eye, direction = self.ray(position)
        axis = 2 if self.opts["elevation"] >= _LOW_DEGREES else int(np.abs(self.axes[2, :2]).argmax())
        # A ray that misses the plane, above the horizon, carries the piece far off in its direction.
        towards = 1.0 if grip[axis] > eye[axis] else -1.0
        return eye + direction * abs(grip[axis] - eye[axis]) / max(towards * direction[axis], 1e-3)

    def ground_at(self, position: QPointF) -> Floats:
        hit = self.piece_at(position)
        middle = np.array(self._vehicle.size if self._vehicle else (0, 0, 0)) * [0.5, 0.5, 0]
        return hit[1] if hit else self.point_at(position, middle)

    def reach(self) -> int:
        return max(1, round(SNAP_PIXELS * self.metres_a_pixel * METRE))

    def heading(self, right: int, up: int) -> tuple[int, int] | None:
        x, y = self.axes[0, :2]
        pointed = right * np.array([x, y]) + up * np.array([-y, x])
        axis = int(np.abs(pointed).argmax())
        return axis, 1 if pointed[axis] > 0 else -1

    def initializeGL(self) -> None:
        for item in self.stage.items:
            item.forget_context()
        super().initializeGL()

    def paintGL(self) -> None:
        if self._vehicle is None:
            return
        self._restage(self._vehicle)
        GL.glDepthMask(True)
        super().paintGL()
        for feature in (GL.GL_CULL_FACE, GL.GL_DEPTH_TEST, GL.GL_POLYGON_OFFSET_FILL):
            GL.glDisable(feature)
        with QPainter(self) as painter:
            self._paint_signs(painter, self._vehicle)
            paint_focus(painter, self)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._redraw(_EVERYTHING)
        super().changeEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """pyqtgraph would keep every key to itself."""
        event.ignore()

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        event.ignore()

    def _restage(self, vehicle: Vehicle) -> None:
        stale, self._stale = self._stale, _NOTHING
        if stale >= _EVERYTHING:
            self.opts["bgcolor"] = self.palette().base().color().getRgbF()
            self.stage.set_vehicle(vehicle, self.palette())
            self.stage.set_goods(self.shown, self.font())
        if stale >= _MARKS:
            self.stage.set_marks()
        if stale >= _GHOST:
            self.stage.set_ghost()

    def _paint_signs(self, painter: QPainter, vehicle: Vehicle) -> None:
        scene, (length, width, height) = self._scene, vehicle.size
        centre = (scene.ghost.mass if scene.ghost else scene.mass).centre if scene.shows_centre else None
        points = np.array([(0, width / 2, height), (length, width / 2, height), centre or (np.nan,) * 3], dtype=float)
        front, door, sign = (None if np.isnan(x) else QPointF(x, y) for x, y in self.on_screen(points))
        ends = [(front, tr("Front"), tone("muted")), (door, tr("Door"), tone("accent"))]
        for point, text, colour in ends[:: 1 if self.axes[2, 0] > 0 else -1] if scene.holder == "vehicle" else ():
            if point is not None:
                self._paint_tag(painter, point, text, colour)
        if marks := scene.securing:
            low, high = boxes_of(marks)
            middles = np.nan_to_num(self.on_screen((low + high) / 2), nan=-1000)
            paint_tags(painter, marks, [QPointF(x, y) for x, y in middles.tolist()])
        if sign is not None:
            painter.drawPixmap(sign - QPointF(CENTRE_SIGN, CENTRE_SIGN) / 2, centre_sign(self.devicePixelRatioF()))

    def _paint_tag(self, painter: QPainter, point: QPointF, text: str, colour: QColor) -> None:
        tag = QRectF(0, 0, self.fontMetrics().horizontalAdvance(text) + 10, self.fontMetrics().height() + 2)
        tag.moveCenter(point)
        tag = QRectF(tag.toRect())
        painter.fillRect(tag, colour)
        painter.setPen(self.palette().base().color())
        painter.drawText(tag, Qt.AlignmentFlag.AlignCenter, text)

    def _scene_changed(self) -> None:
        before, self._vehicle = self._vehicle, self._scene.vehicle
        if self._vehicle and (before is None or before.room != self._vehicle.room):
            self.surround(self._vehicle.room, overhang(self._vehicle) if self._scene.holder == "vehicle" else 0)
        self._redraw(_EVERYTHING)

    def _marked(self) -> None:
        self._redraw(_MARKS)

    def _ghost_moved(self) -> None:
        self._redraw(_GHOST)

    def _redraw(self, what: int) -> None:
        self._stale = max(self._stale, what)
        self.update()
