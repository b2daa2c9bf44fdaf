"""The handling signs of ISO 780, and barcodes."""

from itertools import groupby
from typing import Literal

import numpy as np
import zxingcpp
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPolygonF

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.sheets.area import Area, pen
from loadplanner.sheets.goods import keeps_upright, takes_freight_on_top
from loadplanner.sheets.lettering import Style

# A number is the most layers of a stack.
Sign = Literal["up", "fragile", "no stacking"] | int

# In points. A bar of 0.25 mm still scans from an office printer, and one over 0.5 mm gains nothing.
_FINEST, _COARSEST = 0.72, 1.44
_QUIET = 10
_LONGEST_CODE = 40


def signs_of(job: Job, cargo: Cargo, by_carrier: bool = False) -> list[Sign]:
    lines = [line for line, _ in cargo.contents] or [cargo.item or ""]
    signs: list[Sign] = ["up"] if keeps_upright(job, cargo) else []
    if any(job.item_by_id[line].fragile for line in lines if line):
        signs.append("fragile")
    bears_nothing = not cargo.stackable or cargo.max_load == 0 or cargo.max_layers == 1
    if bears_nothing or (by_carrier and not takes_freight_on_top(cargo)):
        signs.append("no stacking")
    elif cargo.max_layers:
        # The sign counts the pieces on top of the lowest.
        signs.append(cargo.max_layers - 1)
    return signs


def draw_sign(area: Area, sign: Sign) -> None:
    """In a square area."""

    def paint(painter: QPainter) -> None:
        painter.translate(area.x, area.y)
        painter.scale(area.width / 20, area.height / 20)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor("#000000"))
        if sign == "up":
            _paint_arrows(painter)
        elif sign == "fragile":
            _paint_glass(painter)
        else:
            _paint_stack(painter, crossed=sign == "no stacking")

    area.frame(0.7)
    area.paint(paint)
    if isinstance(sign, int):
        unit = area.width / 20
        area.part(5 * unit, 2 * unit, 10 * unit, 9 * unit).fitted_text(str(sign), Style(7 * unit, True), "centre")


def draw_barcode(area: Area, *codes: str) -> None:
    """In Code 128, with its text below: the first of the codes that a scanner could read at this width."""
    for code in codes:
        if not (code and code.isascii() and code.isprintable() and len(code) <= _LONGEST_CODE):
            continue
        symbol = zxingcpp.create_barcode(code, zxingcpp.BarcodeFormat.Code128)
        modules = (np.asarray(symbol.to_image(add_quiet_zones=False))[0] == 0).tolist()
        if (module := min(_COARSEST, area.width / (len(modules) + 2 * _QUIET))) >= _FINEST:
            letters = min(8.0, 0.24 * area.height)
            x = left = area.x + _QUIET * module
            bars = QPainterPath()
            for black, run in groupby(modules):
                width = len(list(run)) * module
                if black:
                    bars.addRect(x, area.y, width, area.height - 1.25 * letters)
                x += width
            area.paint(lambda painter: painter.fillPath(bars, QColor("#000000")))  # noqa: B023
            below = area.part(left - area.x, area.height - 1.25 * letters, x - left, 1.25 * letters)
            below.fitted_text(code, Style(letters), "centre")
            return


def _paint_arrows(painter: QPainter) -> None:
    painter.drawRect(QRectF(3, 16, 14, 1.6))
    for x in (6.5, 13.5):
        painter.drawRect(QRectF(x - 0.9, 7, 1.8, 8))
        painter.drawPolygon(QPolygonF([QPointF(x, 2), QPointF(x - 2.6, 8), QPointF(x + 2.6, 8)]))


def _paint_glass(painter: QPainter) -> None:
    painter.drawRect(QRectF(6, 2.5, 8, 4.6))
    painter.drawPie(QRectF(6, 2.5, 8, 9), 0, -180 * 16)
    painter.drawRect(QRectF(9.3, 11, 1.4, 5.5))
    painter.drawRect(QRectF(6.5, 16.2, 7, 1.4))


def _paint_stack(painter: QPainter, crossed: bool) -> None:
    painter.drawRect(QRectF(5, 12, 10, 6))
    painter.setPen(pen(0.9))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(QRectF(5.4, 2.6, 9.2, 8))
    if crossed:
        painter.drawLines([QLineF(3, 1.5, 17, 11.5), QLineF(3, 11.5, 17, 1.5)])
