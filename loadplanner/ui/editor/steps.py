"""The slider that plays the loading, piece by piece."""

from PySide6.QtCore import QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QHideEvent, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QSlider, QWidget

from loadplanner.model.language import tr, translatable
from loadplanner.model.wording import count_text
from loadplanner.ui.editor.scene import Scene
from loadplanner.ui.icons import give_icon, icon_button
from loadplanner.ui.theme import label

_WHOLE_LOAD_MS, _FASTEST_MS, _SLOWEST_MS = 20_000, 50, 500
_ROOMY = 320


class Steps(QWidget):
    """The piece that went in last is selected, so that both views and the side panel point it out."""

    def __init__(self, scene: Scene) -> None:
        super().__init__()
        self._scene = scene
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(tr("Loading step"))
        self.slider.setMinimumWidth(40)
        self.play = icon_button("play", tr("Play the loading"))
        self.back, self.on = icon_button("step-back", tr("One step back")), icon_button("step-on", tr("One step on"))
        self.caption = label(role="muted")
        self._timer = QTimer(self)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(2)
        for widget in (self.play, self.back, self.slider, self.on, self.caption):
            row.addWidget(widget)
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

    def _show(self, steps: int) -> None:
        self._scene.show_steps(steps)
        self._scene.document.select([steps - 1] if steps else [])

    def _refresh(self) -> None:
        load = self._scene.document.load
        count = len(load.pieces) if load else 0
        steps = count if self._scene.steps is None else self._scene.steps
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
        self.caption.setText(texts[0])
        self.caption.setMinimumWidth(self.caption.fontMetrics().horizontalAdvance(texts[1]) + 4)
