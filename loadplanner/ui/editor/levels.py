"""The level picker of the floor plan."""

import numpy as np
from PySide6.QtWidgets import QComboBox

from loadplanner.model.language import tr
from loadplanner.model.wording import length_text
from loadplanner.ui.editor.floor_plan import FloorPlan
from loadplanner.ui.editor.scene import Scene

_MOST_LEVELS = 30


class LevelPicker(QComboBox):
    """Offers the heights at which pieces stand. Picking one lifts off all that stands higher."""

    def __init__(self, scene: Scene, floor_plan: FloorPlan) -> None:
        super().__init__()
        self._scene, self._floor_plan = scene, floor_plan
        self._levels: list[int | None] = []
        self._shown = scene.document.shown
        self.setAccessibleName(tr("Level"))
        self.setToolTip(tr("Hide the pieces that stand above a level"))
        self.setMinimumContentsLength(9)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.activated.connect(self.pick)
        scene.changed.connect(self._refresh)
        self._refresh()

    def pick(self, row: int) -> None:
        self.setCurrentIndex(row)
        self._floor_plan.show_level(self._levels[row])

    def _refresh(self) -> None:
        scene = self._scene
        if scene.hand:
            return
        level = self._floor_plan.level if scene.document.shown == self._shown else None
        self._shown = scene.document.shown
        heights = np.unique(scene.figures.boxes.low[:, 2])[:-1].tolist()
        heights = heights[:: len(heights) // _MOST_LEVELS + 1]
        self._levels = [None, *sorted({*heights, *([] if level is None else [level])})]
        self.clear()
        self.addItems([self._name(each) for each in self._levels])
        self.pick(self._levels.index(level))

    def _name(self, level: int | None) -> str:
        if level is None:
            return tr("All levels")
        height = length_text(level, self._scene.document.job.units)
        return tr("Up to {height}", height=height) if level else tr("Lowest level")
