"""The parts of the main window, on which its commands work."""

from typing import cast

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QApplication,
    QMainWindow,
)

from loadplanner.ui.document import Document
from loadplanner.ui.filing import Filing
from loadplanner.ui.icons import recolour_icons
from loadplanner.ui.load_tabs import LoadTabs
from loadplanner.ui.notices import Notices
from loadplanner.ui.panel.side_panel import SidePanel
from loadplanner.ui.settings import Settings
from loadplanner.ui.tables.pane import TablesPane
from loadplanner.ui.theme import use_theme
from loadplanner.ui.welcome import Welcome

_MESSAGE_MS = 8000


class Workspace(QMainWindow):
    """MainWindow lays the parts out, and again at `rearranged`."""

    rearranged = Signal()

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self.settings, self.document, self.wide_tables = settings, Document(self), False
        self.notices, self.welcome = Notices(), Welcome(settings.recent_files)
        self.tables = TablesPane(self.document, settings)
        self.tabs, self.panel = LoadTabs(self.document), SidePanel(self.document)
        self.filing = Filing(self, self.document, settings, self.notices)

    def say(self, text: str) -> None:
        self.statusBar().showMessage(text, _MESSAGE_MS)

    def toggle_pane(self, name: str) -> None:
        self.settings.hidden_panes = sorted({*self.settings.hidden_panes} ^ {name})
        self.rearranged.emit()

    def toggle_wide_tables(self) -> None:
        self.wide_tables = not self.wide_tables
        self.rearranged.emit()

    def show_tables(self) -> None:
        if self.tables.isHidden():
            self.toggle_pane("tables")

    def find_in_table(self) -> None:
        self.show_tables()
        if self.tables.current is self.tables.sections["rules"]:
            self.tables.show_section("items")
        self.tables.current.search.setFocus()
        self.tables.current.search.selectAll()

    def set_theme(self, choice: str) -> None:
        self.settings.theme = choice
        use_theme(cast(QApplication, QApplication.instance()), choice)
        recolour_icons(self)
        self.tabs.refresh()
