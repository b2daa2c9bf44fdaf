"""Shows in both views where a load needs filling, blocking or lashing. The numbers are those of the printed sheet."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen

from loadplanner.editing.space import Boxes
from loadplanner.model.language import tr, translatable
from loadplanner.model.plan import Piece
from loadplanner.securing.marks import SecuringMark
from loadplanner.ui.editor.flat_frame import Frame
from loadplanner.ui.editor.marks import INK

SECURING = "#F2A900"
_WORDS = {
    "void": translatable("{number} fill"),
    "face": translatable("{number} block"),
    "bearer": translatable("{number} bearers"),
    "chock": translatable("{number} chock"),
    "tip": translatable("{number} can tip"),
    "fall": translatable("{number} can fall"),
}


def boxes_of(marks: Sequence[SecuringMark]) -> Boxes:
    return Boxes.of([Piece(mark.at, mark.size) for mark in marks])


def paint_securing(painter: QPainter, frame: Frame, marks: Sequence[SecuringMark]) -> None:
    rects = frame.rects(boxes_of(marks))
    painter.setPen(QPen(QColor(SECURING), 2))
    painter.setBrush(QBrush(QColor(SECURING), Qt.BrushStyle.FDiagPattern))
    for rect in rects:
        painter.drawRect(rect)
    paint_tags(painter, marks, [rect.center() for rect in rects])


def paint_tags(painter: QPainter, marks: Sequence[SecuringMark], points: Sequence[QPointF]) -> None:
    """A tag that would cover an earlier one shrinks to its number, or is left out."""
    metrics, taken = painter.fontMetrics(), list[QRectF]()
    painter.setPen(QColor(INK))
    for mark, point in zip(marks, points, strict=True):
        for text in (tr(_WORDS[mark.kind], number=mark.label), mark.label):
            tag = QRectF(0, 0, metrics.horizontalAdvance(text) + 6, metrics.height())
            tag.moveCenter(point)
            if not any(map(tag.intersects, taken)):
                taken.append(tag)
                painter.fillRect(tag, QColor(SECURING))
                painter.drawText(tag, Qt.AlignmentFlag.AlignCenter, text)
                break
