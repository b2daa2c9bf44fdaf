"""Boxes as vector drawings, the nearer hiding the farther."""

import functools
from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QPointF
from PySide6.QtGui import QBrush, QColor, QPainter, QPainterPath, QPolygonF

from loadplanner.model.quantities import Triple
from loadplanner.sheets.area import pen
from loadplanner.sheets.camera import Camera
from loadplanner.sheets.cylinders import cylinder_outlines
from loadplanner.sheets.lettering import Style
from loadplanner.sheets.occlusion import back_to_front, exposed

# The faces that can show, by axis: towards the door, the left side and the roof. 1 is a box's high end.
_FACES = np.array(
    [
        [(1, 0, 0), (1, 1, 0), (1, 1, 1), (1, 0, 1)],
        [(0, 0, 0), (1, 0, 0), (1, 0, 1), (0, 0, 1)],
        [(0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1)],
    ]
)
_SHADES = (0.95, 0.86, 1.0)
_SMALLEST_LETTERS = 4.0
_PLAIN, _BOLD = Style(1), Style(1, bold=True)
_FAINT, _FAINT_EDGE = QBrush(QColor("#FFFFFF")), "#999999"

Face = list[list[float]]


class Box(NamedTuple):
    """`label` is written on it, and `note` below that where there is room. A `faint` box is only background.

    A `fixed` box is part of the holder, such as a wheel arch, and is crossed out. With an `axis`, it holds a
    cylinder that lies along it.
    """

    at: Triple
    size: Triple
    label: str = ""
    colour: str = "#DDDDDD"
    faint: bool = False
    note: str = ""
    fixed: bool = False
    axis: int | None = None


class _Room(NamedTuple):
    """Room for text, about its middle."""

    x: float
    y: float
    width: float
    height: float


def paint_boxes(painter: QPainter, camera: Camera, boxes: Sequence[Box], colour: bool = True) -> None:
    eye = np.abs(camera.view.axes[2])
    axes = np.flatnonzero(eye).tolist()
    both = np.array([box.at + box.size for box in boxes], dtype=np.int64).reshape(-1, 6)
    # The eye is on the left, at -y, so y is mirrored for working out what hides what.
    low, size = both[:, :3] * (1, -1, 1) - both[:, 3:] * (0, 1, 0), both[:, 3:]
    # In a flat view faint boxes lie beneath all others, and so hide nothing.
    mixed = camera.view.flat and len({box.faint for box in boxes}) > 1
    round_ones = any(box.axis is not None for box in boxes)
    bare = exposed(low, low + size, axes) | (mixed or round_ones)
    shown = np.flatnonzero(bare.any(axis=1))
    low, high = low[shown], (low + size)[shown]
    order: list[tuple[int, list[int]]]
    if camera.view.flat:
        stressed = np.array([not boxes[index].faint for index in shown.tolist()], dtype=np.int64)
        order = [(index, []) for index in np.lexsort((high[:, axes[0]], stressed)).tolist()]
    else:
        inset = np.array([_inset(box) for box in boxes], dtype=np.int64) if round_ones else 0
        order = back_to_front(low, high, (eye[0], eye[1], eye[2]), inset)
    faces = camera.project(both[shown, None, None, :3] + both[shown, None, None, 3:] * _FACES[axes]).tolist()
    shades = [_SHADES[axis] for axis in axes] if len(axes) > 1 else [1.0]
    bare_faces = bare[shown].tolist()
    for index, ahead in order:
        if ahead:
            painter.save()
            painter.setClipPath(_all_but([face for other in ahead for face in faces[other]]))
        box = boxes[shown[index]]
        if box.axis is None:
            sides = compress(zip(faces[index], shades, strict=True), bare_faces[index])
            _paint_box(painter, box, list(sides), colour)
        else:
            _paint_cylinder(painter, box, *cylinder_outlines(camera, box.at, box.size, box.axis), colour)
        if ahead:
            painter.restore()


def _paint_box(painter: QPainter, box: Box, faces: list[tuple[Face, float]], colour: bool) -> None:
    """`faces` are those that may show, each with its shade."""
    if box.faint:
        painter.setPen(pen(0.3, _FAINT_EDGE))
        painter.setBrush(_FAINT)
        for face, _ in faces:
            painter.drawPolygon(_polygon(face))
        return
    room = max((_room(face) for face, _ in faces), key=lambda room: min(room.width, 1.5 * room.height))
    painter.setPen(pen(round(min(0.6, max(0.1, min(room.width, room.height) / 14)), 1)))
    for face, shade in faces:
        painter.setBrush(_brush(box.colour, shade, colour))
        painter.drawPolygon(_polygon(face))
        if box.fixed:
            painter.drawLines([QLineF(*face[0], *face[2]), QLineF(*face[1], *face[3])])
    if box.label and 0.9 * room.height >= _SMALLEST_LETTERS:
        _write(painter, box, room)


def _paint_cylinder(painter: QPainter, box: Box, body: Face, end: Face, colour: bool) -> None:
    room = _polygon(end or body).boundingRect()
    painter.setPen(pen(0.3, _FAINT_EDGE) if box.faint else pen(round(min(0.6, max(0.1, room.width() / 14)), 1)))
    for outline, shade in ((body, _SHADES[1] if end else 1.0), (end, 1.0)):
        painter.setBrush(_FAINT if box.faint else _brush(box.colour, shade, colour))
        painter.drawPolygon(_polygon(outline))
    share = 0.8 if end else 1.0
    if box.label and not box.faint and 0.9 * share * room.height() >= _SMALLEST_LETTERS:
        _write(painter, box, _Room(room.center().x(), room.center().y(), share * room.width(), share * room.height()))


def _inset(box: Box) -> list[int]:
    """From a cylinder's box to the square within its circle."""
    return [0 if box.axis in (None, axis) else side * 3 // 20 for axis, side in enumerate(box.size)]


def _write(painter: QPainter, box: Box, room: _Room) -> None:
    """The label as large as fits, and the note in smaller letters if both can still be read."""
    width, height = 0.82 * room.width, 0.9 * room.height
    size = min(8.5, width / max(_BOLD.width(box.label), 0.1), height)
    small = min(6.5, width / max(_PLAIN.width(box.note), 0.1), 0.44 * height, size)
    lines = [(box.label, Style(size, True))] if size >= _SMALLEST_LETTERS else []
    if box.note and small >= _SMALLEST_LETTERS + 0.5:
        lines = [(box.label, Style(min(size, height - small), True)), (box.note, Style(small))]
    top = room.y - sum(style.size for _, style in lines) / 2
    for text, style in lines:
        style.draw(painter, room.x - style.width(text) / 2, top - 0.11 * style.size, text)
        top += style.size


def _room(face: Face) -> _Room:
    """An upright rectangle about the middle of a face, small enough for text to stay on the face."""
    (x0, y0), (x1, y1), (x2, y2), (x3, y3) = face
    area = abs((x1 - x0) * (y3 - y0) - (y1 - y0) * (x3 - x0))
    width = max(abs(x1 - x0), abs(x3 - x0), 1e-9)
    height = area / width * (1.0 if abs(x3 - x0) < 1e-6 or abs(x1 - x0) < 1e-6 else 0.7)
    return _Room((x0 + x2) / 2, (y0 + y2) / 2, width, height)


def _polygon(face: Face) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in face])


def _all_but(faces: list[Face]) -> QPainterPath:
    rest = QPainterPath()
    rest.addRect(0, 0, 2000, 2000)
    for face in faces:
        hole = QPainterPath()
        hole.addPolygon(_polygon(face))
        hole.closeSubpath()
        rest = rest.subtracted(hole)
    return rest


@functools.lru_cache(maxsize=512)
def _brush(name: str, shade: float, colour: bool) -> QBrush:
    """Pale under black letters, and never as pale as what is loaded already. White stays white."""
    lightness = 1.0 if name == "#FFFFFF" else 0.79 if colour else 0.82
    return QBrush((tint(name, lightness) if colour else tint("#000000", lightness)).darker(round(100 / shade)))


def tint(name: str, lightness: float) -> QColor:
    """The colour mixed with white, or darkened, until it prints as that share of white."""
    base = QColor(name)
    parts = (base.redF(), base.greenF(), base.blueF())
    grey = 0.3 * parts[0] + 0.59 * parts[1] + 0.11 * parts[2]
    if grey >= lightness:
        return QColor.fromRgbF(*(part * min(1, lightness / grey) for part in parts))
    return QColor.fromRgbF(*(1 - (1 - lightness) / (1 - grey) * (1 - part) for part in parts))
