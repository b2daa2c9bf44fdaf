"""The pages of the site guide. Each edits the guide's own document."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QMenu, QPushButton, QVBoxLayout, QWidget

from loadplanner.files.equipment import with_rows
from loadplanner.files.opening import ORDER_SUFFIXES
from loadplanner.files.orders.master import with_articles
from loadplanner.files.presets import in_units, presets
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.wording import count_text
from loadplanner.ui.document import Document
from loadplanner.ui.file_dialogs import name_to_open
from loadplanner.ui.file_drops import dropped_files, take_dropped_files
from loadplanner.ui.importing.dialog import import_orders
from loadplanner.ui.settings import Settings
from loadplanner.ui.tables.changes import change_job
from loadplanner.ui.tables.model import TableModel
from loadplanner.ui.tables.rows import id_of
from loadplanner.ui.tables.section import Section
from loadplanner.ui.theme import label, literal

_VEHICLE_FIELDS = ("id", "length", "width", "height", "payload", "available", "cost", "stop_cost")


class TablePage(QWidget):
    """One list of the site. Only `fields` are columns, if given; the others are in the row's details."""

    def __init__(self, document: Document, name: str, fields: Collection[str] = ()) -> None:
        super().__init__()
        self.document, self._fields = document, fields
        self.section = Section(TableModel(document, name, self), details=False)
        self.section.search.hide()
        self.section.tools.insertStretch(0)
        self.section.model.refreshed.connect(self._hide_columns)
        self._hide_columns()
        self.body = QVBoxLayout(self)
        self.body.setContentsMargins(0, 0, 0, 0)
        self.body.addWidget(self.section, 1)

    def add_menu(self, text: str, kept: Job, choose: Callable[[Any], None]) -> QPushButton:
        """A button that offers the user's own rows, then the presets: small trucks first, containers last."""
        button, name = QPushButton(text, autoDefault=False), self.section.model.section
        menu = QMenu(button)
        own = {row.id: row for row in getattr(kept, name)}
        standard = [replace(row, name=tr(row.name)) for row in getattr(presets(), name) if row.id not in own]
        containers = [row for row in standard if getattr(row, "is_container", False)]
        others = sorted((row for row in standard if row not in containers), key=lambda row: getattr(row, "volume", 0))
        for rows in (own.values(), others, containers):
            menu.addSeparator()
            for row in rows:
                menu.addAction(literal(f"{row.name}\t{row.id}" if row.name else row.id), partial(choose, row))
        button.setMenu(menu)
        self.section.tools.insertWidget(0, button)
        return button

    def add(self, row: Any, field: str = "id") -> None:
        """Adds the row, and goes to the cell that the user will want to fill in."""
        job, model = self.document.job, self.section.model
        job = with_rows(job, model.section, [in_units(row, job.units)])
        change_job(self.document, tr("Add from the list"), job)
        place = next(place for place, column in enumerate(model.columns) if column.path == (field,))
        shown = [id_of(model.record(number)) for number in range(model.rowCount())]
        self.section.go_to(model.index(shown.index(row.id), place))

    def _hide_columns(self) -> None:
        for place, column in enumerate(self.section.model.columns if self._fields else ()):
            self.section.table.setColumnHidden(place, column.path[0] not in self._fields)


class FleetPage(TablePage):
    def __init__(self, document: Document, kept: Job) -> None:
        super().__init__(document, "vehicles", _VEHICLE_FIELDS)
        self.hired = self.add_menu(tr("Add a hired vehicle"), kept, self._add_hired)
        self.own = self.add_menu(tr("Add an own vehicle"), kept, self._add_own)

    def _add_own(self, vehicle: Vehicle) -> None:
        name = _unused(self.document.job.vehicle_by_id, vehicle.id)
        self.add(replace(vehicle, id=name, available=vehicle.available or 1), "cost")

    def _add_hired(self, vehicle: Vehicle) -> None:
        taken = self.document.job.vehicle_by_id
        # The own vehicle of that name keeps it, and its number.
        is_owned = vehicle.id in taken or vehicle.available is not None
        name = _unused(taken, tr("{vehicle} hired", vehicle=vehicle.id) if is_owned else vehicle.id)
        self.add(replace(vehicle, id=name, available=None), "cost")


class PalletPage(TablePage):
    def __init__(self, document: Document, kept: Job) -> None:
        super().__init__(document, "pallets")
        self.choose = self.add_menu(tr("Add a pallet"), kept, self.add)
        self.mixed = QCheckBox(tr("Different articles for one customer may share a pallet"))
        self.body.addWidget(self.mixed)
        self.mixed.clicked.connect(self._set_mixed)
        document.changed.connect(self._refresh)
        self._refresh()

    def _set_mixed(self, mixed: bool) -> None:
        job = self.document.job
        change_job(self.document, self.mixed.text(), replace(job, rules=replace(job.rules, mixed_pallets=mixed)))

    def _refresh(self) -> None:
        self.mixed.setChecked(self.document.job.rules.mixed_pallets)


class RulesPage(Section):
    """The rules alone: a job's name and goal are no part of the site."""

    def __init__(self, document: Document) -> None:
        super().__init__(TableModel(document, "rules"))
        self.model.setParent(self)
        for place, column in enumerate(self.model.columns):
            if column.path in (("name",), ("goal",)):
                self.form.hideRow(self._form_model.cell_of(place).row())


class ArticlePage(QWidget):
    """`added` holds the articles that are to join the item master. Their pallets join the site at once."""

    def __init__(self, document: Document, master: Job) -> None:
        super().__init__()
        self._document, self._master, self.added = document, master, Job()
        self.from_file, self.count = QPushButton(tr("Open a list of articles…"), autoDefault=False), label()
        self.from_file.clicked.connect(lambda: self.add_file())
        row = QHBoxLayout()
        row.setSpacing(14)
        row.addWidget(self.from_file)
        row.addWidget(self.count, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addLayout(row)
        layout.addStretch()
        self.setAcceptDrops(True)
        self._take_pallets(master)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(dropped_files(event)))

    def dropEvent(self, event: QDropEvent) -> None:
        take_dropped_files(self, event, self.add_file)

    def add_file(self, path: Path | None = None) -> None:
        path = path or name_to_open(
            self, tr("Add articles"), Settings().folder, tr("Lists of articles"), ORDER_SUFFIXES
        )
        if path and (job := import_orders(self, path, as_master=True)):
            self.added = with_articles(self.added, job)
            self._master = with_articles(self._master, job)
            self._take_pallets(self.added)

    def _take_pallets(self, articles: Job) -> None:
        site = self._document.job
        new = [pallet for pallet in articles.pallets if pallet.id not in site.pallet_by_id]
        change_job(self._document, tr("Add articles"), with_rows(site, "pallets", new))
        self.count.setText(tr("Articles: {count}", count=count_text(len(self._master.items))))


def _unused(taken: Iterable[str], name: str) -> str:
    used = set(taken)
    return next(each for each in (name, *(f"{name} ({n})" for n in range(2, len(used) + 3))) if each not in used)
