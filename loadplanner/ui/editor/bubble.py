"""The verdict beside the cursor."""

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtWidgets import QWidget

from loadplanner.ui.icons import MarkedLabel

_STYLE = "QLabel {{ background: {}; color: white; border-radius: 5px; padding: 5px 8px; }}"
_LOOKS = {True: ("#187A43", "good"), False: ("#C22B2B", "close"), None: ("#3A4452", "")}
_WIDEST = 400
_OFFSET = 20


class Bubble(MarkedLabel):
    def __init__(self, editor: QWidget) -> None:
        super().__init__(editor)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._editor = editor
        self._timer = QTimer(self, singleShot=True, interval=3000)
        self._timer.timeout.connect(self.hide)
        self.hide()

    def say(self, text: str, sound: bool | None, position: QPoint) -> None:
        """Green when `sound`, red when not, and grey for a mere hint. It stays inside the editor."""
        colour, mark = _LOOKS[sound]
        self._timer.stop()
        if self.styleSheet() != _STYLE.format(colour):
            self.setStyleSheet(_STYLE.format(colour))
        self.setText(text)
        self.set_mark(mark)
        self.setWordWrap(False)
        size = self.sizeHint()
        if size.width() > _WIDEST:
            self.setWordWrap(True)
            size.setWidth(_WIDEST)
            size.setHeight(self.heightForWidth(_WIDEST))
        self.resize(size)
        at, room = self._editor.mapFromGlobal(position), self._editor.size() - size
        y = at.y() + _OFFSET if at.y() + _OFFSET <= room.height() else at.y() - _OFFSET - size.height()
        self.move(max(0, min(at.x() + _OFFSET, room.width())), max(0, min(y, room.height())))
        self.show()
        self.raise_()

    def flash(self, text: str, position: QPoint) -> None:
        self.say(text, None, position)
        self._timer.start()
