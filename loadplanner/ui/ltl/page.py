"""What the LTL and comparison pages have in common."""

from collections.abc import Callable

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QAbstractItemView, QMenu, QPushButton, QWidget

from loadplanner.editing.edit import RefusedError
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.ui.document import Document
from loadplanner.ui.ltl.commands import Pick, add_pin_actions, pin
from loadplanner.ui.theme import label, set_role


class ShippingPage(QWidget):
    """Redraws only while it is seen, and says in `notice` why an edit was refused."""

    def __init__(self, document: Document, hint: str) -> None:
        super().__init__()
        self.document, self._hint, self._stale = document, hint, True
        self.notice = label(hint, "muted", wrap=True)
        self.pin_menu = QMenu(self)
        self.pin_menu.aboutToShow.connect(self._fill_pin_menu)
        self.pin_button = QPushButton(tr("Pin"))
        self.pin_button.setMenu(self.pin_menu)
        document.changed.connect(self._changed)

    def fill(self, plan: Plan) -> None:
        raise NotImplementedError

    def picks(self) -> list[Pick]:
        raise NotImplementedError

    def attempt(self, edit: Callable[[], None]) -> None:
        try:
            edit()
        except RefusedError as refusal:
            self.notice.setText(str(refusal))
            set_role(self.notice, "bad")

    def offer_pins_in(self, view: QAbstractItemView) -> None:
        def show_menu(at: QPoint) -> None:
            if self.picks():
                self.pin_menu.popup(view.viewport().mapToGlobal(at))

        view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        view.customContextMenuRequested.connect(show_menu)

    def showEvent(self, event: QShowEvent) -> None:
        if self._stale:
            self._changed()
        super().showEvent(event)

    def _changed(self) -> None:
        self._stale = not self.isVisible()
        if not self._stale:
            self.notice.setText(self._hint)
            set_role(self.notice, "muted")
            self.fill(self.document.plan or Plan())

    def _fill_pin_menu(self) -> None:
        self.pin_menu.clear()
        add_pin_actions(
            self.pin_menu, self.document.job, lambda mode: self.attempt(lambda: pin(self.document, self.picks(), mode))
        )
