"""The middle of the window: a tab for each load, which share the editor, and one for each page."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QMenu, QStackedWidget, QToolButton, QVBoxLayout, QWidget

from loadplanner.model.language import tr
from loadplanner.model.plan import Load
from loadplanner.model.wording import percent_text
from loadplanner.rules.violation import Violation
from loadplanner.ui import courier, ltl, pallets
from loadplanner.ui.document import Document
from loadplanner.ui.editor.load_editor import LoadEditor
from loadplanner.ui.fleets import FLEETS
from loadplanner.ui.icons import icon, icon_button
from loadplanner.ui.page import Page
from loadplanner.ui.tab_drops import TabDrops
from loadplanner.ui.theme import literal, set_role, tab_bar, tab_strip, tone

# Beyond this the bar holds only the tabs near the shown load, and the list has them all.
_MOST_TABS = 40
# More pages than this would crowd out the loads, and get a row of their own.
_MOST_PAGES_BESIDE = 3
_WIDEST_NAME = 170


class LoadTabs(QWidget):
    """`page` is the page in front, or None while a load is. `first` is the load of the first tab."""

    page_changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.editor, self.bar, self._stack = LoadEditor(document), tab_bar(), QStackedWidget()
        self.page: Page | None = None
        self.buttons = {page: self._page_button(page) for page in (*pallets.PAGES, *ltl.PAGES, *courier.PAGES, FLEETS)}
        self._widgets: dict[Page, QWidget] = {}
        self.first, self._had_loads = 0, False
        self._volumes: dict[int, tuple[Load, int]] = {}
        self._list = self._list_button()
        self.add_button = icon_button("add", tr("Add a vehicle. Drop pieces here to give them one of their own."))
        self.add_button.setMenu(self.editor.edits.add_vehicle)
        self.add_button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.editor.edits.add_vehicle.triggered.connect(lambda: self.show_page(None))
        self._stack.addWidget(self.editor)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        self._strips = tab_strip(self.bar, self._list, self.add_button), tab_strip(QWidget())
        layout.addWidget(self._strips[0])
        layout.addWidget(self._strips[1])
        layout.addWidget(self._stack, 1)
        self.bar.currentChanged.connect(self._tab_chosen)
        self.bar.tabBarClicked.connect(self._tab_chosen)
        TabDrops(self, self.editor, self.bar, self._drops, lambda: self.first)
        self.editor.pallet_opened.connect(self._open_pallet)
        document.changed.connect(self.refresh)
        document.shown_changed.connect(self._fill_bar)

    def show_load(self, index: int) -> None:
        self._document.show_load(index)
        self.show_page(None)

    def show_page(self, page: Page | None) -> None:
        changed, self.page = page is not self.page, page
        self._stack.setCurrentWidget(self._widget(page) if page else self.editor)
        for each, button in self.buttons.items():
            button.setChecked(each is page)
        set_role(self.bar, "idle tabs" if page else "tabs")
        if changed:
            self.page_changed.emit()

    def step(self, way: int) -> None:
        """Goes to the next or the previous tab."""
        plan = self._document.plan
        tabs: list[int | Page] = [*range(len(plan.loads) if plan else 0), *self.pages()]
        current = self.page or self._document.shown
        if tabs:
            tab = tabs[((tabs.index(current) if current in tabs else -way) + way) % len(tabs)]
            self.show_load(tab) if isinstance(tab, int) else self.show_page(tab)

    def reveal(self, violation: Violation) -> None:
        if violation.load is not None:
            self.show_load(violation.load)
            self.editor.reveal(violation.pieces)
        elif violation.pallet is not None or violation.carton is not None:
            among = pallets.PAGES if violation.pallet is not None else courier.PAGES
            if widget := self._page_with("reveal", among):
                widget.reveal(violation)

    def refresh(self) -> None:
        document = self._document
        for page, button in self.buttons.items():
            title = page.title(document) if document.plan else None
            button.setText(literal(title or ""))
            button.setHidden(title is None)
        self.add_button.setVisible(bool(document.job.vehicles))
        self._fill_bar()
        pages, has_loads = self.pages(), document.load is not None
        self._place_buttons(own_row=has_loads and len(pages) > _MOST_PAGES_BESIDE)
        if self.page not in pages or (has_loads and not self._had_loads):
            shipped_otherwise = document.plan and (document.plan.cartons or document.plan.ltl)
            first = self.pages(courier.PAGES if document.plan and document.plan.cartons else ltl.PAGES)
            self.show_page(first[0] if not has_loads and shipped_otherwise and first else None)
        self._had_loads = has_loads

    def _drops(self) -> dict[QWidget, Callable[[], None]]:
        editor = self.editor
        drops: dict[QWidget, Callable[[], None]] = {self.add_button: editor.send_to_new_vehicle}
        for page in self.pages():
            if page.drop:
                drops[self.buttons[page]] = partial(page.drop, editor.document, editor.dock_lots())
        return drops

    def pages(self, among: tuple[Page, ...] | None = None) -> list[Page]:
        return [page for page in (self.buttons if among is None else among) if not self.buttons[page].isHidden()]

    def _widget(self, page: Page) -> QWidget:
        if page not in self._widgets:
            self._widgets[page] = page.widget(self._document)
            self._stack.addWidget(self._widgets[page])
        return self._widgets[page]

    def _place_buttons(self, own_row: bool) -> None:
        strip = self._strips[own_row]
        for button in self.buttons.values():
            if button.parent() is not strip and (row := strip.layout()):
                hidden = button.isHidden()
                row.addWidget(button)
                button.setHidden(hidden)
        self._strips[1].setVisible(own_row)

    def _page_with(self, method: str, among: tuple[Page, ...]) -> Any:
        """Brings the first page whose widget has this method to the front, and returns the widget."""
        page = next((page for page in self.pages(among) if hasattr(self._widget(page), method)), None)
        if page:
            self.show_page(page)
        return page and self._widgets[page]

    def _titles(self) -> list[tuple[str, QIcon]]:
        document, plan = self._document, self._document.plan
        if plan is None:
            return []
        # Adding up every load anew at each edit would stall a very large plan.
        known = self._volumes
        self._volumes = {id(load): known.get(id(load)) or (load, load.volume) for load in plan.loads}
        broken, titles = {violation.load for violation in document.violations}, []
        for row, (load, name) in enumerate(zip(plan.loads, plan.load_names, strict=True)):
            fill = percent_text(self._volumes[id(load)][1] / document.job.vehicle_by_id[load.vehicle].volume)
            sign = icon("problem", tone("bad")) if row in broken else icon("lock") if load.locked else QIcon()
            titles.append((literal(f"{self._shortened(name)} · {fill}"), sign))
        return titles

    def _shortened(self, name: str) -> str:
        """In the middle, so that the number at its end stays."""
        return self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideMiddle, _WIDEST_NAME)

    def _fill_bar(self) -> None:
        titles, shown, bar = self._titles(), self._document.shown or 0, self.bar
        self._list.setVisible(len(titles) > 3)
        if not self.first < shown < min(len(titles), self.first + _MOST_TABS) - 1:
            self.first = max(0, min(shown - _MOST_TABS // 2, len(titles) - _MOST_TABS))
        titles = titles[self.first : self.first + _MOST_TABS]
        with QSignalBlocker(bar):
            while bar.count() > len(titles):
                bar.removeTab(bar.count() - 1)
            for tab, (title, sign) in enumerate(titles):
                if tab == bar.count():
                    bar.addTab(title)
                if bar.tabText(tab) != title:
                    bar.setTabText(tab, title)
                if bar.tabIcon(tab).cacheKey() != sign.cacheKey():
                    bar.setTabIcon(tab, sign)
            bar.setCurrentIndex(shown - self.first)

    def _tab_chosen(self, tab: int) -> None:
        if tab >= 0:
            self.show_load(self.first + tab)

    def _page_button(self, page: Page) -> QToolButton:
        button = QToolButton(self)
        button.setCheckable(True)
        button.hide()
        button.setProperty("role", "tab")
        button.clicked.connect(lambda: self.show_page(page))
        return button

    def _list_button(self) -> QToolButton:
        button = icon_button("list", tr("All vehicles"))
        menu = QMenu(button)
        menu.setStyleSheet("QMenu { menu-scrollable: 1; }")

        def fill() -> None:
            menu.clear()
            for row, (title, sign) in enumerate(self._titles()):
                menu.addAction(sign, title, lambda row=row: self.show_load(row))

        menu.aboutToShow.connect(fill)
        button.setMenu(menu)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        return button

    def _open_pallet(self, name: str) -> None:
        if widget := self._page_with("open_pallet", pallets.PAGES):
            widget.open_pallet(name)
