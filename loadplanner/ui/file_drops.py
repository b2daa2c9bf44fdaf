"""Files that are dragged onto a widget."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QWidget


def dropped_files(event: QDropEvent) -> list[Path]:
    return [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]


def take_dropped_files(widget: QWidget, event: QDropEvent, take: Callable[[Path], object]) -> None:
    paths = dropped_files(event)
    event.acceptProposedAction()
    # Later, or the file manager would hang for as long as a dialog is open.
    QTimer.singleShot(0, widget, lambda: list(map(take, paths)))
