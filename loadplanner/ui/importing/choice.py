"""Drop-down lists of values: one to choose, or several to tick."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QMenu, QPushButton

from loadplanner.ui.theme import literal

_MOST_NAMED = 2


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


class Ticks(QPushButton):
    """`chosen` gives the texts that are ticked. With none, the button says `nothing`."""

    chosen = Signal(object)

    def __init__(self, name: str, nothing: str) -> None:
        super().__init__(nothing, autoDefault=False)
        self.setAccessibleName(name)
        self._nothing = nothing
        self.options = QMenu(self)
        self.setMenu(self.options)
        self.options.triggered.connect(self._announce)

    def offer(self, options: Sequence[str], ticked: Collection[str]) -> None:
        self.options.clear()
        for text in options:
            action = self.options.addAction(literal(text[:80]))
            action.setData(text)
            action.setCheckable(True)
            action.setChecked(text in ticked)
        names = [text[:20] for text in options if text in ticked]
        self.setText(literal(", ".join(names[:_MOST_NAMED]) + ", …" * (len(names) > _MOST_NAMED)) or self._nothing)

    def _announce(self) -> None:
        self.chosen.emit(frozenset(action.data() for action in self.options.actions() if action.isChecked()))
