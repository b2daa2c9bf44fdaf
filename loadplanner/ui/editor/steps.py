"""The slider that plays the loading, in the steps of the load sheets."""

from bisect import bisect_left

from PySide6.QtCore import QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QHideEvent, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QSlider, QWidget

from loadplanner.model.language import tr, translatable
from loadplanner.model.plan import Load
from loadplanner.model.steps import loading_steps
from loadplanner.model.wording import count_text
from loadplanner.ui.editor.commands import Commands
from loadplanner.ui.editor.scene import Scene
from loadplanner.ui.icons import give_icon, icon_button
from loadplanner.ui.theme import label

_WHOLE_LOAD_MS, _FASTEST_MS, _SLOWEST_MS = 20_000, 50, 500
_ROOMY = 320


class Steps(QWidget):
    """The pieces of the last step are selected, so that both views and the side panel point them out."""

    def __init__(self, scene: Scene, commands: Commands) -> None:
        super().__init__()
        self._scene, self._commands = scene, commands
        self._load: Load | None = None
        # How many pieces are in after each step, from step 0 on.
        self._counts = [0]
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(tr("Loading step"))
        self.slider.setMinimumWidth(40)
        self.play = icon_button("play", tr("Play the loading"))
        self.back, self.on = icon_button("step-back", tr("One step back")), icon_button("step-on", tr("One step on"))
        self.caption = label(role="muted")
        self.loaded = icon_button("lock", tr("Loaded up to here: lock all that is in at this step"))
        self.loaded.setText(tr("Loaded up to here"))
        self.loaded.clicked.connect(self._mark_loaded)
        self._timer = QTimer(self)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(2)
        for widget in (self.play, self.back, self.slider, self.on, self.caption, self.loaded):
            row.addWidget(widget)
        self.loaded.setVisible(scene.holder == "vehicle")
        for button, way in (
            (self.back, QSlider.SliderAction.SliderSingleStepSub),
            (self.on, QSlider.SliderAction.SliderSingleStepAdd),
        ):
            button.setAutoRepeat(True)
            button.clicked.connect(lambda _=False, way=way: self.slider.triggerAction(way))
        self.play.clicked.connect(self.toggle)
        self._timer.timeout.connect(self._advance)
        self.slider.valueChanged.connect(self._show)
        scene.changed.connect(self._refresh)
        self._refresh()

    def toggle(self) -> None:
        if self._timer.isActive():
            self._stop()
        elif count := self.slider.maximum():
            if self.slider.value() == count:
                self.slider.setValue(0)
            self._timer.start(min(max(_WHOLE_LOAD_MS // count, _FASTEST_MS), _SLOWEST_MS))
            give_icon(self.play, "pause")

    def hideEvent(self, event: QHideEvent) -> None:
        self._stop()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._write_caption()

    def _advance(self) -> None:
        self.slider.setValue(self.slider.value() + max(1, self.slider.maximum() * _FASTEST_MS // _WHOLE_LOAD_MS))

    def _stop(self) -> None:
        self._timer.stop()
        give_icon(self.play, "play")

    def _show(self, step: int) -> None:
        self._scene.show_steps(self._counts[step])
        self._scene.document.select(range(self._counts[max(0, step - 1)], self._counts[step]))

    def _mark_loaded(self) -> None:
        count = self._counts[self.slider.value()]
        self._stop()
        self._commands.mark_loaded(count)
        self._scene.show_steps(count)

    def _refresh(self) -> None:
        load = self._scene.document.load
        if load is not self._load:
            self._load, self._counts = load, [0, *(step.end for step in loading_steps(load.pieces if load else ()))]
        count = len(self._counts) - 1
        steps = count if self._scene.steps is None else bisect_left(self._counts, self._scene.steps)
        with QSignalBlocker(self.slider):
            self.slider.setRange(0, count)
            self.slider.setValue(steps)
        if self._scene.steps is None:
            self._stop()
        self.setEnabled(count > 0)
        self._write_caption()

    def _write_caption(self) -> None:
        steps, count = self.slider.value(), self.slider.maximum()
        wording = translatable("Step {step} of {count}") if self.width() >= _ROOMY else "{step}/{count}"
        texts = [tr(wording, step=count_text(n), count=count_text(count)) for n in (steps, count)]
        style = Qt.ToolButtonStyle
        worded = self.width() >= _ROOMY + self.fontMetrics().horizontalAdvance(self.loaded.text())
        self.loaded.setToolButtonStyle(style.ToolButtonTextBesideIcon if worded else style.ToolButtonIconOnly)
        self.caption.setText(texts[0])
        self.caption.setMinimumWidth(self.caption.fontMetrics().horizontalAdvance(texts[1]) + 4)
