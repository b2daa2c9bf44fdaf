"""The left of the window: Orders, Customers, Equipment and Rules."""

import functools

from PySide6.QtCore import QModelIndex
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QStackedWidget, QToolButton, QVBoxLayout, QWidget

from loadplanner.model.language import tr
from loadplanner.ui.carriers.page import CarrierPage
from loadplanner.ui.document import Document
from loadplanner.ui.routes import edit_routes
from loadplanner.ui.settings import Settings
from loadplanner.ui.tables.changes import change_job
from loadplanner.ui.tables.chooser import Chooser
from loadplanner.ui.tables.library import Library
from loadplanner.ui.tables.model import TableModel
from loadplanner.ui.tables.order_model import OrderModel
from loadplanner.ui.tables.section import Section
from loadplanner.ui.theme import tab_bar, tab_strip

_EQUIPMENT = ("vehicles", "pallets", "cartons")


class _Tabs(QWidget):
    def __init__(self, pages: dict[str, QWidget]) -> None:
        super().__init__()
        self.bar, self.stack = tab_bar(), QStackedWidget()
        for title, page in pages.items():
            self.bar.addTab(title)
            self.stack.addWidget(page)
        self.bar.currentChanged.connect(self.stack.setCurrentIndex)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        self._strip = tab_strip(self.bar)
        layout.addWidget(self._strip)
        layout.addWidget(self.stack)

    def add_corner_action(self, action: QAction) -> None:
        button = QToolButton()
        button.setProperty("role", "flat")
        button.setDefaultAction(action)
        if row := self._strip.layout():
            row.addWidget(button)

    def show_page(self, page: QWidget) -> None:
        self.bar.setCurrentIndex(self.stack.indexOf(page))


class TablesPane(_Tabs):
    def __init__(self, document: Document, settings: Settings) -> None:
        sections = {"items": Section(OrderModel(document), details=False)}
        sections |= {name: Section(TableModel(document, name)) for name in ("customers", *_EQUIPMENT, "rules")}
        titles = (tr("Vehicles"), tr("Pallets"), tr("Cartons"))
        carriers = CarrierPage(document)
        pages: dict[str, QWidget] = {title: sections[name] for title, name in zip(titles, _EQUIPMENT, strict=True)}
        equipment = _Tabs(pages | {tr("Carriers"): carriers})
        super().__init__(
            {
                tr("Orders"): sections["items"],
                tr("Customers"): sections["customers"],
                tr("Equipment"): equipment,
                tr("Rules"): sections["rules"],
            }
        )
        self._document, self._settings, self._equipment, self.sections = document, settings, equipment, sections
        self.library, self.carriers = Library(document, self), carriers
        routes = sections["customers"].add_tool("truck", tr("Drag the customers into routes"), tr("Routes…"))
        routes.clicked.connect(lambda: edit_routes(document, self))
        for name, section in sections.items():
            section.model.setParent(section)
            if name not in ("items", "rules"):
                self._offer_library(name, section)
        sections["items"].table.clicked.connect(self._select_line)

    @property
    def current(self) -> Section:
        """The table in sight. The carriers are no table, and the rules stand in for them."""
        return next((each for each in self.sections.values() if each.isVisibleTo(self)), self.sections["rules"])

    def show_section(self, name: str) -> None:
        if name in _EQUIPMENT:
            self._equipment.show_page(self.sections[name])
        self.show_page(self._equipment if name in _EQUIPMENT else self.sections[name])

    def finish_typing(self) -> None:
        """Takes a cell that is still being typed in. A toolbar button or a shortcut does not move the focus."""
        for section in self.sections.values():
            section.table.finish_typing()
            section.form.finish_typing()

    def show_first_fault(self) -> None:
        section = self.sections[self._document.drafts[0].section]
        self.show_section(section.model.section)
        section.search.clear()
        section.go_to(section.model.first_fault())

    def choose(self, name: str, confirm: str = "", without: str = "") -> bool:
        """Offers the user's own equipment and the presets. Returns false for Cancel.

        `without` is the text of a button that goes on with nothing added.
        """
        remembered = self._settings.last_vehicles if name == "vehicles" and not self._document.job.vehicles else []
        dialog = Chooser(self, self._document.job, name, self.library.read(), remembered)
        if confirm:
            dialog.confirm.setText(confirm)
        if without:
            dialog.allow_none(without)
        if added := bool(dialog.exec()):
            change_job(self._document, tr("Add from the list"), dialog.job_with_chosen())
            if name == "vehicles" and dialog.chosen():
                self._settings.last_vehicles = list(self._document.job.vehicle_by_id)
        dialog.deleteLater()
        return added

    def _offer_library(self, name: str, section: Section) -> None:
        button = section.add_tool("keep", tr("Choose from your own and the presets"), tr("Choose…"))
        button.clicked.connect(lambda: self.choose(name))
        section.model.edited.connect(functools.partial(self.library.keep, name))
        section.keep_asked.connect(functools.partial(self.library.keep, name))

    def _select_line(self, cell: QModelIndex) -> None:
        item, load = self.sections["items"].model.record(cell.row()), self._document.load
        if item and load:
            self._document.select(place for place, piece in enumerate(load.pieces) if piece.item == item.id)
