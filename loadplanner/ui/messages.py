"""Message boxes and the wait for slow work. Their text is never read as markup."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QDialog, QMessageBox, QProgressBar, QVBoxLayout, QWidget

from loadplanner.model.language import tr
from loadplanner.ui.theme import label

Result = TypeVar("Result")

_MOST_LINES = 6
_UNNOTICED_SECONDS = 0.15


def tell(parent: QWidget | None, headline: str, details: str = "") -> QMessageBox:
    """Shows a warning and returns without waiting for it to be read."""
    lines = details.splitlines()
    box = _box(parent, QMessageBox.Icon.Warning, "\n\n".join([headline, *lines[:_MOST_LINES]]))
    if len(lines) > _MOST_LINES:
        box.setDetailedText(details)
    box.addButton(QMessageBox.StandardButton.Ok)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
    return box


def ask(parent: QWidget, question: str, answers: Sequence[str]) -> int | None:
    """The number of the answer, or None for Cancel. The first answer is the default."""
    box = _box(parent, QMessageBox.Icon.Question, question)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole)
    box.setDefaultButton(buttons[0])
    box.exec()
    box.deleteLater()
    return next((number for number, button in enumerate(buttons) if button is box.clickedButton()), None)


def wait_for(parent: QWidget, text: str, work: Callable[[], Result]) -> Result:
    """Does work that must not be cut short, such as a save. If it takes a while, the window goes on drawing."""
    with ThreadPoolExecutor(1) as thread:
        outcome = thread.submit(work)
        if not wait([outcome], _UNNOTICED_SECONDS).done:
            notice, loop = _Waiting(parent, text), QEventLoop()
            watch = QTimer(loop, interval=30)
            watch.timeout.connect(lambda: loop.quit() if outcome.done() else None)
            watch.start()
            notice.show()
            loop.exec()
            watch.stop()
            notice.accept()
            notice.deleteLater()
        return outcome.result()


class _Waiting(QDialog):
    def __init__(self, parent: QWidget, text: str) -> None:
        super().__init__(parent, modal=True)
        self.setWindowTitle("LoadPlanner")
        layout = QVBoxLayout(self)
        layout.addWidget(label(text))
        layout.addWidget(QProgressBar(minimum=0, maximum=0))
        self.setMinimumWidth(320)

    def reject(self) -> None:
        """Neither Esc nor the close button ends the wait."""


def _box(parent: QWidget | None, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, "LoadPlanner", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box
