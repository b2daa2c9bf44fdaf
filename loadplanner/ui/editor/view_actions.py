"""The controls for how the load is seen. None of them changes the plan."""

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QComboBox, QSlider, QWidget

from loadplanner.model.language import tr
from loadplanner.ui.editor.actions import Entries, action, menu_of
from loadplanner.ui.editor.colouring import MODES
from loadplanner.ui.editor.flat_frame import FROM_ABOVE, FROM_THE_LEFT
from loadplanner.ui.editor.floor_plan import FloorPlan
from loadplanner.ui.editor.scene import Scene
from loadplanner.ui.editor.viewpoints import CUTS, VIEWPOINTS

if TYPE_CHECKING:
    from loadplanner.ui.editor.solid_view import SolidView


class ViewActions(QObject):
    def __init__(self, editor: QWidget, scene: Scene, floor_plan: FloorPlan, solid: "SolidView | None") -> None:
        super().__init__(editor)
        self._scene, self._floor_plan, self._solid = scene, floor_plan, solid
        add = partial(action, editor)
        looks = [add(tr(each.name), partial(self._look, row), str(row + 1)) for row, each in enumerate(VIEWPOINTS)]
        self.viewpoints = menu_of(editor, tr("3D view"), looks, "camera")
        self.fit = add(tr("Show the whole load"), self._fit, "F", "fit")
        self.cuts = menu_of(
            editor, tr("Cut-away"), self._one_of(add(tr(cut.name), self._begin_cut) for cut in CUTS), "cut"
        )
        self.cut_depth = QSlider(Qt.Orientation.Horizontal)
        self.cut_depth.setMaximum(95)
        self.cut_depth.setToolTip(tr("Cut the 3D view open"))
        self.cut_depth.setAccessibleName(tr("Cut-away"))
        self.cut_depth.valueChanged.connect(self._cut)
        self.above, self.side = self._one_of(
            add(text, partial(floor_plan.look, upward))
            for text, upward in ((tr("Floor plan"), FROM_ABOVE), (tr("Side view"), FROM_THE_LEFT))
        )
        modes = [add(tr(text), partial(self._colour, row)) for row, text in enumerate(MODES.values())]
        self.colours = menu_of(editor, tr("Colour by"), self._one_of(modes))
        self.colour_box = QComboBox()
        self.colour_box.setToolTip(tr("Colour by"))
        self.colour_box.setAccessibleName(tr("Colour by"))
        self.colour_box.addItems([mode.text() for mode in modes])
        self.colour_box.activated.connect(self._colour)
        self.labels, self.centre = add(tr("Labels on pieces"), self._dress), add(tr("Centre of gravity"), self._dress)
        self.securing = add(tr("Where to secure"), self._dress)
        self.securing.setVisible(scene.holder == "vehicle")
        for toggle, on in (
            (self.labels, scene.shows_labels),
            (self.centre, scene.shows_centre),
            (self.securing, False),
        ):
            toggle.setCheckable(True)
            toggle.setChecked(on)
        for needs_3d in (self.viewpoints.menuAction(), self.cuts.menuAction(), self.cut_depth):
            needs_3d.setEnabled(solid is not None)

    @property
    def entries(self) -> Entries:
        solid: Entries = [self.viewpoints.menuAction(), self.cuts.menuAction(), self.fit, None]
        return [*solid, self.above, self.side, None, self.colours.menuAction(), self.labels, self.centre, self.securing]

    def _one_of(self, choices: Iterable[QAction]) -> list[QAction]:
        group = QActionGroup(self)
        for choice in choices:
            choice.setCheckable(True)
            group.addAction(choice)
        group.actions()[0].setChecked(True)
        return group.actions()

    def _look(self, row: int) -> None:
        if self._solid:
            self._solid.look(VIEWPOINTS[row])

    def _fit(self) -> None:
        self._floor_plan.fit()
        if self._solid:
            self._solid.fit()

    def _begin_cut(self) -> None:
        self.cut_depth.setValue(self.cut_depth.value() or 50)
        self._cut()

    def _cut(self) -> None:
        if self._solid:
            row = [choice.isChecked() for choice in self.cuts.actions()].index(True)
            self._solid.cut_away(CUTS[row], self.cut_depth.value() / 100)

    def _colour(self, row: int) -> None:
        self.colours.actions()[row].setChecked(True)
        self.colour_box.setCurrentIndex(row)
        self._scene.mode = list(MODES)[row]
        self._scene.refresh()

    def _dress(self) -> None:
        self._scene.shows_labels, self._scene.shows_centre = self.labels.isChecked(), self.centre.isChecked()
        self._scene.shows_securing = self.securing.isChecked()
        self._scene.refresh()
