"""Paints pieces in the floor plan and the side view, from the farthest to the nearest."""

import numpy as np
from PySide6.QtCore import QRect, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QGradient, QLinearGradient, QPainter, QPen

from loadplanner.editing.sight import BOX, open_faces
from loadplanner.editing.space import Boxes, Flags
from loadplanner.rules.geometry import Ints
from loadplanner.ui.editor.flat_frame import FROM_ABOVE, Frame
from loadplanner.ui.editor.marks import BROKEN, INK, SELECTED, SOUND, ink_on
from loadplanner.ui.editor.scene import Figures, Ghost, Scene
from loadplanner.ui.icons import icon

_LOCK = 11


def paint_pieces(painter: QPainter, frame: Frame, scene: Scene, shown: Flags) -> None:
    figures, parts = scene.figures, scene.figures.parts
    rows = np.flatnonzero(shown[parts.owners])
    rows = rows[open_faces(parts.boxes.only(rows), parts.axes[rows])[:, 5 if frame.upward == FROM_ABOVE else 1]]
    owners = parts.owners[rows]
    rows = rows[np.lexsort((frame.nearness(parts.boxes)[rows], owners, frame.nearness(figures.boxes)[owners]))]
    order, wholes = parts.owners[rows].tolist(), frame.edges(figures.boxes).tolist()
    edge, axes = QPen(QColor(27, 35, 48, 150), 0), parts.axes.tolist()
    half_hidden = _half_hidden(frame, parts.boxes.only(rows), parts.axes[rows])
    for turn, (row, rect) in enumerate(zip(rows.tolist(), frame.rects(parts.boxes.only(rows)), strict=True)):
        painter.setPen(edge)
        painter.setBrush(_paint(figures.colours[row], frame, axes[row]))
        _draw(painter, rect, axes[row] == frame.towards_eye)
        index = order[turn]
        if order[turn + 1 : turn + 2] != [index]:
            circle = figures.axes[index] == frame.towards_eye
            _finish(
                painter, QRectF(*wholes[index]), circle, scene, index, figures.colours[row], turn not in half_hidden
            )


def paint_outlines(painter: QPainter, frame: Frame, boxes: Boxes, axes: Ints, colour: str, wash: int = 0) -> None:
    """Drawn over everything, so that a piece is found even when it is buried."""
    rows = np.unique(np.column_stack([frame.edges(boxes), axes == frame.towards_eye]), axis=0).tolist()
    shapes, fill = [(QRectF(*row[:4]), bool(row[4])) for row in rows], QColor(colour)
    fill.setAlpha(wash)
    for pen, brush in ((QPen(QColor("white"), 4), QBrush(fill)), (QPen(QColor(colour), 2), QBrush())):
        pen.setJoinStyle(Qt.PenJoinStyle.MiterJoin)
        painter.setPen(pen)
        painter.setBrush(brush)
        for rect, circle in shapes:
            _draw(painter, rect, circle)


def paint_selection(painter: QPainter, frame: Frame, scene: Scene) -> None:
    figures, rows = scene.figures, scene.selected & scene.present
    paint_outlines(painter, frame, figures.boxes.only(rows), figures.axes[rows], SELECTED, 45)


def paint_ghost(painter: QPainter, frame: Frame, figures: Figures, ghost: Ghost) -> None:
    paint_outlines(painter, frame, figures.boxes.only(ghost.blamed), figures.axes[ghost.blamed], BROKEN)
    paint_outlines(painter, frame, ghost.figures.boxes, ghost.figures.axes, SOUND if ghost.sound else BROKEN, 170)


def _half_hidden(frame: Frame, boxes: Boxes, axes: Ints) -> set[int]:
    """The cylinders, seen from their side, that one which is drawn later lies across."""
    rows = np.flatnonzero((axes != BOX) & (axes != frame.towards_eye))
    one, other = boxes.only(rows).pairs(boxes.only(rows), (0, frame.upward))
    return set(rows[one[one < other]].tolist())


def _draw(painter: QPainter, rect: QRectF, circle: bool) -> None:
    if not circle:
        painter.drawRect(rect)
        return
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.drawEllipse(rect)
    painter.restore()


def _paint(colour: str, frame: Frame, axis: int) -> QBrush:
    """A cylinder that is seen from its side darkens towards both edges."""
    plain = QColor(colour)
    if axis in (BOX, frame.towards_eye):
        return QBrush(plain)
    shading = QLinearGradient(0, 0, axis != 0, axis == 0)
    shading.setCoordinateMode(QGradient.CoordinateMode.ObjectMode)
    shading.setStops([(0.0, plain.darker(160)), (0.3, plain), (0.65, plain), (1.0, plain.darker(160))])
    return QBrush(shading)


def _finish(
    painter: QPainter, rect: QRectF, circle: bool, scene: Scene, index: int, colour: str, labelled: bool
) -> None:
    piece, ink = scene.figures.pieces[index], ink_on(colour)
    if piece.pallet is not None:
        painter.setPen(QPen(QColor(INK), 1.5))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(rect)
    if scene.faulty[index]:
        for brush in (QBrush(QColor(BROKEN)), QBrush(QColor(255, 255, 255, 130), Qt.BrushStyle.BDiagPattern)):
            painter.setBrush(brush)
            _draw(painter, rect, circle)
        colour, ink = BROKEN, QColor("white")
    if circle:
        margin = rect.width() / 10
        rect = rect.adjusted(margin, margin, -margin, -margin)
    if piece.locked and min(rect.width(), rect.height()) >= _LOCK:
        icon("lock", ink).paint(painter, QRect(int(rect.right()) - _LOCK, int(rect.top()) + 1, _LOCK, _LOCK))
        if rect.height() < 2 * (_LOCK + painter.fontMetrics().height()):
            rect = rect.adjusted(0, 0, 2 - _LOCK, 0)
    if labelled and scene.shows_labels and rect.height() >= painter.fontMetrics().height() - 2:
        backing = QColor(colour) if piece.pallet is not None or scene.faulty[index] else None
        _label(painter, rect, str(index + 1), scene.figures.names[index], ink, backing)


def _label(painter: QPainter, rect: QRectF, number: str, name: str, ink: QColor, backing: QColor | None) -> None:
    """The loading number, and as much of the name as there is room for."""
    metrics, room = painter.fontMetrics(), int(rect.width()) - 3
    if metrics.horizontalAdvance(number) > room:
        return
    name = metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, room)
    text = number
    if rect.height() >= 2 * metrics.height() + 3 and ("…" not in name or len(name) > 3):
        text = f"{number}\n{name}"
    elif metrics.horizontalAdvance(f"{number} · {name}") <= room:
        text = f"{number} · {name}"
    if backing:
        painter.fillRect(painter.boundingRect(rect, Qt.AlignmentFlag.AlignCenter, text).adjusted(-1, 0, 1, 0), backing)
    painter.setPen(ink)
    painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, text)
