"""One answer's load, seen from a corner."""

import numpy as np
from PySide6.QtCore import QEvent, QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen, QPixmap, QPolygonF
from PySide6.QtWidgets import QWidget

from loadplanner.advice.fit.question import Answer
from loadplanner.editing.sight import parts_of
from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Piece
from loadplanner.sheets.boxes import Box, paint_boxes
from loadplanner.sheets.camera import Camera, View
from loadplanner.sheets.colours import TIMBER
from loadplanner.sheets.views import boxes_of
from loadplanner.ui.theme import tone

# Beyond this, pieces are too small to tell apart and too many to draw at once.
_MOST_DRAWN = 4000


class Picture(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.answer: Answer | None = None
        self._still: QPixmap | None = None
        self.setMinimumSize(320, 170)

    def show_answer(self, answer: Answer | None) -> None:
        if answer is not self.answer:
            self.answer, self._still = answer, None
            self.update()

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.PaletteChange):
            self._still = None
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.answer:
            self._still = self._still or self._painted(self.answer)
            with QPainter(self) as painter:
                painter.drawPixmap(0, 0, self._still)

    def _painted(self, answer: Answer) -> QPixmap:
        still = QPixmap(self.size() * self.devicePixelRatioF())
        still.setDevicePixelRatio(self.devicePixelRatioF())
        still.fill(Qt.GlobalColor.transparent)
        camera = Camera(View.ISO, (0, 0, 0), answer.vehicle.room, QRectF(self.rect()).adjusted(4, 4, -4, -4))
        x, y, z = answer.vehicle.size
        with QPainter(still) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(tone("muted"), 1))
            painter.setBrush(tone("track"))
            for wall in (
                [(0, 0, 0), (x, 0, 0), (x, y, 0), (0, y, 0)],
                [(0, 0, 0), (0, y, 0), (0, y, z), (0, 0, z)],
                [(0, y, 0), (x, y, 0), (x, y, z), (0, y, z)],
            ):
                painter.drawPolygon(QPolygonF([camera.point(*corner) for corner in wall]))
            paint_boxes(painter, camera, [box._replace(label="") for box in _boxes(answer)])
        return still


def _boxes(answer: Answer) -> list[Box]:
    job, rows = answer.job, answer.layout.boxes
    if len(rows) > _MOST_DRAWN:
        low, high = rows[:, :3].min(axis=0), (rows[:, :3] + rows[:, 3:]).max(axis=0)
        return _as_pieces(answer, np.array([[*low, *(high - low)]]).tolist())
    if not len(rows) or answer.count > _MOST_DRAWN:
        return _as_pieces(answer, rows.tolist())
    plan = answer.plan
    parts = parts_of(Catalogue(job, plan.pallets), plan.loads[0].pieces)
    corners = zip(parts.boxes.low.tolist(), (parts.boxes.high - parts.boxes.low).tolist(), parts.items, strict=True)
    pieces = [Piece(tuple(at), tuple(size), item) for at, size, item in corners]
    timber = [Box(piece.at, piece.size, colour=TIMBER) for piece in pieces if piece.item is None]
    return [*timber, *boxes_of(job, [piece for piece in pieces if piece.item is not None])]


def _as_pieces(answer: Answer, rows: list[list[int]]) -> list[Box]:
    """Plain blocks in the colour of the goods."""
    item = answer.job.items[0]
    (sample,) = boxes_of(answer.job, [Piece((0, 0, 0), item.poses[0], item.id)])
    return [Box((x, y, z), (a, b, c), colour=sample.colour) for x, y, z, a, b, c in rows]
