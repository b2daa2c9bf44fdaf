"""The main window: the tables on the left, the plan in the middle, and its figures on the right."""

from pathlib import Path

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from loadplanner.rules.violation import Violation
from loadplanner.ui.actions import CommandWindow
from loadplanner.ui.icons import icon
from loadplanner.ui.menus import Menus
from loadplanner.ui.progress import Progress
from loadplanner.ui.settings import Settings


class MainWindow(CommandWindow):
    """With no plan yet, the tables have the plan's room too."""

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self.progress = Progress(self.planner.search)
        self.menus = Menus(self)
        self._lay_out()
        self._connect()
        self.setWindowIcon(icon("loadplanner"))
        self.setAcceptDrops(True)
        if not self.restoreGeometry(settings.geometry):
            self.setGeometry(self.screen().availableGeometry())
            self.setWindowState(Qt.WindowState.WindowMaximized)
        self._refresh()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _dropped_file(event):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        if path := _dropped_file(event):
            event.acceptProposedAction()
            # Later, or the file manager would hang for as long as a dialog is open.
            QTimer.singleShot(0, self, lambda: self.exchange.open(path))

    def changeEvent(self, event: QEvent) -> None:
        # A network drive does not report changes, so look whenever the user comes back.
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.filing.look_at_disk()
        super().changeEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        self.planner.search.stop()
        self.tables.finish_typing()
        event.setAccepted(self.filing.may_drop_work())
        if event.isAccepted():
            self.settings.geometry = self.saveGeometry()
            self.filing.autosave.close()

    def _lay_out(self) -> None:
        self._splitter = QSplitter(childrenCollapsible=False, handleWidth=2)
        self._splitter.addWidget(self.tables)
        self._splitter.addWidget(self.tabs)
        self._splitter.setStretchFactor(1, 1)
        self._splitter.setSizes([self.settings.tables_width, 1])
        edge = QFrame()
        edge.setProperty("role", "edge")
        self._workspace = QWidget()
        across = QHBoxLayout(self._workspace)
        self._stack = QStackedWidget()
        self._stack.addWidget(self.welcome)
        self._stack.addWidget(self._workspace)
        centre = QWidget()
        self.setCentralWidget(centre)
        down = QVBoxLayout(centre)
        for layout, parts in ((across, (self._splitter, edge, self.panel)), (down, (self.notices, self._stack))):
            layout.setContentsMargins(0, 0, 0, 0)
            layout.setSpacing(0)
            for part in parts:
                layout.addWidget(part, 1 if part in (self._splitter, self._stack) else 0)
        self.tables.add_corner_action(self.menus.actions["wide"])
        self.statusBar().setSizeGripEnabled(False)
        self.statusBar().addPermanentWidget(self.progress)

    def _connect(self) -> None:
        document, search, panel = self.document, self.planner.search, self.panel
        for signal in (document.changed, document.shown_changed, self.filing.changed, search.started, search.ended):
            signal.connect(self._refresh)
        self.rearranged.connect(self._refresh)
        document.undo_stack.indexChanged.connect(self._refresh)
        document.undo_stack.cleanChanged.connect(self._refresh)
        for button, name in (
            (self.welcome.open, "open"),
            (self.welcome.paste, "paste_orders"),
            (self.welcome.new, "new"),
            (self.welcome.fit, "fit"),
            (panel.order.choose, "vehicles"),
            (panel.order.plan, "plan"),
            (panel.order.by_hand, "by_hand"),
            (panel.problems.repair, "repair"),
            (panel.problems.plan, "plan"),
            (panel.left.place, "difference"),
        ):
            button.clicked.connect(self.menus.actions[name].trigger)
            self.menus.actions[name].enabledChanged.connect(button.setEnabled)
        self.welcome.example_chosen.connect(self.exchange.open_example)
        self.welcome.file_chosen.connect(self.exchange.open)
        self.tables.library.message.connect(self.say)
        self.tabs.editor.message.connect(self.say)
        self.tabs.page_changed.connect(lambda: panel.set_load_in_front(self.tabs.page is None))
        self.tabs.page_changed.connect(self.menus.refresh)
        panel.chosen.connect(self._reveal)
        panel.denser.taken.connect(self.say)
        search.started.connect(panel.denser.withdraw)
        search.started.connect(self._make_room_for_plan)
        search.started.connect(self.statusBar().clearMessage)
        self._splitter.splitterMoved.connect(lambda: setattr(self.settings, "tables_width", self.tables.width()))

    def _reveal(self, violation: Violation) -> None:
        self._make_room_for_plan()
        self.tabs.reveal(violation)

    def _make_room_for_plan(self) -> None:
        if self.wide_tables:
            self.toggle_wide_tables()

    def _refresh(self) -> None:
        started, planned, hidden = self.filing.started, self.document.plan is not None, self.settings.hidden_panes
        self.wide_tables &= planned
        self._stack.setCurrentWidget(self._workspace if started else self.welcome)
        self.tabs.setVisible(planned and not self.wide_tables)
        self.tables.setVisible(not planned or self.wide_tables or "tables" not in hidden)
        self.panel.setVisible(not planned or "panel" not in hidden)
        name = self.filing.title.replace("[*]", "[*][*]")
        self.setWindowTitle(f"{name}[*] – LoadPlanner" if started else "LoadPlanner[*]")
        self.setWindowModified(not self.document.undo_stack.isClean())
        self.menus.refresh()


def _dropped_file(event: QDropEvent) -> Path | None:
    return next((Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()), None)
