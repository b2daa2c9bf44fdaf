"""A drop-down list of values."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox


class Choice(QComboBox):
    """`chosen` comes only from the user, and also when they confirm what is shown."""

    chosen = Signal(object)

    def __init__(self, name: str, options: Mapping[Any, str] | None = None) -> None:
        super().__init__(maxVisibleItems=20)
        self.setAccessibleName(name)
        self._values: list[Any] = []
        self.offer(options or {})
        self.activated.connect(self._announce)

    def offer(self, options: Mapping[Any, str]) -> None:
        self.clear()
        self._values = list(options)
        self.addItems(list(options.values()))
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)

    @property
    def value(self) -> Any:
        return self._values[self.currentIndex()] if self._values else None

    def show_value(self, value: Any) -> None:
        self.setCurrentIndex(self._values.index(value) if value in self._values else 0)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling past must not change how a file is read."""
        event.ignore()

    def _announce(self) -> None:
        self.chosen.emit(self.value)
