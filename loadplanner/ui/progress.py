"""The end of the status bar, which shows what goes on in the background."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QWidget

from loadplanner.model.language import tr
from loadplanner.ui.search import Search
from loadplanner.ui.theme import label


class Progress(QWidget):
    def __init__(self, search: Search) -> None:
        super().__init__()
        self._search, self._compiling = search, False
        self.text, self.bar = label(role="muted"), QProgressBar(textVisible=False)
        self.text.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.bar.setProperty("role", "thin")
        self.bar.setFixedWidth(200)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 8, 0)
        layout.addWidget(self.text)
        layout.addWidget(self.bar)
        for signal in (search.started, search.ticked, search.ended):
            signal.connect(self._refresh)
        self._refresh()

    def set_compiling(self, compiling: bool) -> None:
        self._compiling = compiling
        self._refresh()

    def _refresh(self) -> None:
        search = self._search
        self.bar.setVisible(search.running)
        if not search.running:
            self.text.setText(tr("Tuning the planner for this computer. You can work meanwhile.") * self._compiling)
            return
        endless = self._compiling or search.elapsed > search.seconds
        self.bar.setRange(0, 0 if endless else 1000)
        self.bar.setValue(int(1000 * search.elapsed / max(search.seconds, search.elapsed, 1e-3)))
        on_screen = search.found or search.is_outdone
        if self._compiling and not on_screen:
            self.text.setText(tr("Tuning the planner for this computer. The first plan takes longer."))
        elif not on_screen:
            self.text.setText(tr("Planning…"))
        elif self._compiling:
            self.text.setText(tr("The first search on this computer takes longer. Stop keeps this plan."))
        else:
            self.text.setText(tr("Looking for a better plan. Stop keeps this one."))
