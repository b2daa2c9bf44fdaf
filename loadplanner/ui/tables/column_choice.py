"""Which columns the orders table shows: those that the job uses, and those that the user asks for."""

from collections.abc import Sequence
from functools import partial
from operator import attrgetter

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMenu, QTableView

from loadplanner.model.items import Item
from loadplanner.model.labels import describe
from loadplanner.model.record import fields_of
from loadplanner.ui.tables.model import TableModel
from loadplanner.ui.tables.topics import by_topic
from loadplanner.ui.theme import literal, plain_tip

_ALWAYS = frozenset({"id", "name", "quantity", "length", "width", "height", "weight"})


class ColumnChoice(QObject):
    """A column that holds a value is never hidden, and none goes away under the hands of someone who is typing."""

    def __init__(self, table: QTableView, model: TableModel) -> None:
        super().__init__(table)
        self._table, self._model = table, model
        self._shown = set(_ALWAYS)
        self._items: Sequence[Item] | None = None
        self.menu = QMenu(table)
        self.menu.aboutToShow.connect(self._fill_menu)
        model.document.leaving.connect(self._start_afresh)
        model.document.changed.connect(self._follow)
        self._follow()

    def show_field(self, name: str, shown: bool = True) -> None:
        self._shown = self._shown | {name} if shown else self._shown - {name}
        self._follow()
        places = [place for place, column in enumerate(self._model.columns) if column.path[0] == name]
        if shown and places:
            cell = self._model.index(max(0, self._table.currentIndex().row()), places[0])
            self._table.setCurrentIndex(cell)
            self._table.scrollTo(cell)

    def _start_afresh(self) -> None:
        self._shown, self._items = set(_ALWAYS), None

    def _follow(self) -> None:
        items = self._model.document.job.items
        if self._items is None and not items:
            # Whoever types an order in needs this one.
            self._shown.add("customer")
        if items is not self._items:
            seen = set(map(id, self._items or ()))
            self._shown |= _used([item for item in items if id(item) not in seen])
            self._items = items
        self._shown |= self._typed()
        for place, column in enumerate(self._model.columns):
            self._table.setColumnHidden(place, column.path[0] not in self._shown)

    def _typed(self) -> set[str]:
        drafts = (draft for draft in self._model.document.drafts if draft.section == "items")
        return {str(path[0]) for draft in drafts for path in (*draft.texts, *draft.faults)}

    def _fill_menu(self) -> None:
        self.menu.clear()
        for submenu in self.menu.findChildren(QMenu):
            submenu.deleteLater()
        columns, fixed = self._model.columns, _ALWAYS | _used(self._items or ()) | self._typed()
        for title, places in by_topic("items", columns).items():
            submenu = self.menu.addMenu(title)
            for name in dict.fromkeys(str(columns[place].path[0]) for place in places):
                if name not in _ALWAYS and name != "columns":
                    label, explanation = describe(Item, (name,))
                    action = submenu.addAction(literal(label))
                    action.setToolTip(plain_tip(explanation))
                    action.setCheckable(True)
                    action.setChecked(name in self._shown)
                    action.setEnabled(name not in fixed)
                    action.toggled.connect(partial(self.show_field, name))
            submenu.setToolTipsVisible(True)


def _used(items: Sequence[Item]) -> set[str]:
    """The fields in which some line departs from the default."""
    return {
        field.name
        for field in fields_of(Item)
        if list(map(attrgetter(field.name), items)).count(field.default) < len(items)
    }
