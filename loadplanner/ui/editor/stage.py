"""Turns the scene into the items of the 3D view: the vehicle, one mesh of goods, their labels, and the ghost."""

import numpy as np
from PySide6.QtGui import QFont, QPalette

from loadplanner.editing.sight import open_faces
from loadplanner.editing.space import Boxes, Flags, obstacles_of
from loadplanner.model.plan import Piece
from loadplanner.model.vehicles import Vehicle
from loadplanner.sheets.colours import TIMBER
from loadplanner.ui.editor import bodywork, mesh
from loadplanner.ui.editor.gl_items import Faces, Labels, Lines
from loadplanner.ui.editor.lettering import Lettering
from loadplanner.ui.editor.marks import BROKEN, INK, SELECTED, SOUND, balance_window, ink_on
from loadplanner.ui.editor.scene import Scene
from loadplanner.ui.editor.securing import SECURING, boxes_of
from loadplanner.ui.theme import tone

# Beyond this many, outlines that show through the load would only be a tangle.
_MOST_OUTLINES = 150


class Stage:
    def __init__(self, scene: Scene) -> None:
        self._scene = scene
        self.body, self.goods, self.labels = Faces(), Faces(), Labels()
        self.frame, self.door, self.window = Lines(0.7), Lines(width=2.5), Lines(0.35, through=True)
        self.openings, self.securing = Lines(0.5), Faces(0.4, through=True)
        self.selection, self.blamed = Lines(0.6, through=True), Lines(0.8, through=True, width=2)
        self.ghost, self.ghost_behind = Faces(0.85), Faces(0.3, through=True)
        # Seen through, so that they hide nothing from the front or the back.
        self.cab, self.leaves = Faces(0.45), Faces(0.18)
        self.items = [self.goods, self.body, self.labels, self.frame, self.door, self.window, self.cab, self.leaves]
        self.items += [self.openings, self.securing, self.selection, self.blamed, self.ghost, self.ghost_behind]
        self._lettering: Lettering | None = None

    def set_vehicle(self, vehicle: Vehicle, palette: QPalette) -> None:
        scene, (length, width, _) = self._scene, vehicle.size
        on_pallet = scene.holder == "pallet"
        room, slab = Boxes.of([Piece((0, 0, 0), vehicle.size)]), width // (10 if on_pallet else 20)
        floor, fixed = Boxes.of([Piece((0, 0, -slab), (length, width, slab))]), obstacles_of(vehicle)
        walls = np.array([[True, not vehicle.side_door, False, False, not vehicle.side_door, False]]) & (not on_pallet)
        colours = [TIMBER if on_pallet else tone("line").name(), *[tone("muted").name()] * len(fixed.low)]
        solid = mesh.faces(floor.joined(fixed), mesh.rgb(colours))
        self.body.draw(np.vstack([solid, mesh.inner_faces(room, mesh.rgb([palette.window().color().name()]), walls)]))
        self.frame.join(mesh.outlines(room.joined(_places(vehicle))), tone("muted").name())
        if not on_pallet:
            self._set_ends(vehicle)
        window = None
        if scene.shows_centre and scene.mass.centre:
            window = balance_window(scene.document.job, vehicle, scene.mass.weight)
            if window:
                window.low[:, 2] = window.high[:, 2] = round(scene.mass.centre[2])
        self.window.join(mesh.outlines(window or Boxes.of([])), palette.text().color().name())

    def set_goods(self, shown: Flags, font: QFont) -> None:
        scene, parts = self._scene, self._scene.figures.parts
        rows = np.flatnonzero(shown[parts.owners])
        self._shown, self._owners, self._boxes = shown, parts.owners[rows], parts.boxes.only(rows)
        self._axes = parts.axes[rows]
        self._open = open_faces(self._boxes, self._axes)
        self._colours = mesh.rgb(scene.figures.colours)[rows]
        self._colours[scene.faulty[self._owners]] = mesh.rgb([BROKEN])
        self._set_labels(np.flatnonzero(shown & scene.shows_labels).tolist(), font)
        self.securing.draw(mesh.faces(boxes_of(scene.securing), mesh.rgb([SECURING] * len(scene.securing))))

    def set_marks(self) -> None:
        scene, selected = self._scene, self._scene.selected & self._shown
        marks = selected * mesh.SELECTED_MARK + scene.faulty * mesh.FAULT_MARK
        self.goods.draw(mesh.solids(self._boxes, self._axes, self._colours, self._open, marks[self._owners]))
        outlined = scene.figures.boxes.only(selected & (selected.sum() <= _MOST_OUTLINES))
        self.selection.join(mesh.outlines(outlined), SELECTED)

    def set_ghost(self) -> None:
        ghost = self._scene.ghost
        boxes, axes = (ghost.figures.boxes, ghost.figures.axes) if ghost else (Boxes.of([]), np.zeros(0, np.int64))
        sound = ghost is None or ghost.sound
        colours = mesh.rgb([SOUND if sound else BROKEN] * len(boxes.low))
        marks = np.full(len(colours), 0 if sound else mesh.FAULT_MARK)
        vertices = mesh.solids(boxes, axes, colours, open_faces(boxes, axes), marks)
        for item in (self.ghost, self.ghost_behind):
            item.draw(vertices)
        blamed = self._scene.figures.boxes.only(ghost.blamed[:_MOST_OUTLINES] if ghost else [])
        self.blamed.join(mesh.outlines(blamed), BROKEN)

    def _set_ends(self, vehicle: Vehicle) -> None:
        accent, cab = tone("accent").name(), bodywork.cab(vehicle)
        self.cab.draw(mesh.faces(cab, mesh.rgb([tone("muted").name(), accent][: len(cab.low)])))
        self.leaves.draw(mesh.faces(bodywork.door_leaves(vehicle), mesh.rgb([accent, accent])))
        self.door.join(mesh.outlines(bodywork.doorway(vehicle)), accent)
        self.openings.join(mesh.outlines(bodywork.headroom(vehicle).joined(bodywork.side_openings(vehicle))), accent)

    def _set_labels(self, rows: list[int], font: QFont) -> None:
        scene, figures = self._scene, self._scene.figures
        names = [(name, piece.locked) for name, piece in zip(figures.names, figures.pieces, strict=True)]
        if self._lettering is None or not self._lettering.names.issuperset(names):
            self._lettering = Lettering(names, font)
        self.labels.image = self._lettering.image
        known = {name: self._lettering.cell(name) for name in set(names)}
        cells = np.array([known[names[row]] for row in rows]).reshape(-1, 5)
        grounds = dict(zip(figures.parts.owners.tolist(), figures.colours, strict=True))
        inks = ["white" if scene.faulty[row] else ink_on(grounds.get(row, INK)).name() for row in rows]
        visible = np.zeros((len(names), 6), dtype=bool)
        np.logical_or.at(visible, self._owners, self._open)
        boxes, axes = figures.boxes.only(rows), figures.axes[rows]
        self.labels.draw(mesh.labels(boxes, axes, mesh.rgb(inks), visible[rows], cells[:, :4], cells[:, 4]))


def _places(vehicle: Vehicle) -> Boxes:
    places, (length, width, _) = vehicle.places, vehicle.size
    along, across = (places.per_strip, places.strips) if places else (1, 1)
    lines = [Piece((length * place // along, 0, 0), (0, width, 0)) for place in range(1, along)]
    return Boxes.of(lines + [Piece((0, width * strip // across, 0), (length, 0, 0)) for strip in range(1, across)])
