"""Edits a carton's tariff, or takes it from a rate card in a file or on the clipboard."""

import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtGui import QGuiApplication, QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QHBoxLayout,
    QPushButton,
    QWidget,
)

from loadplanner.editing.cartons import with_carton, with_zones
from loadplanner.editing.reconcile import reconciled
from loadplanner.files.opening import ORDER_SUFFIXES
from loadplanner.files.rate_card import Rates, read_rate_book, read_rate_card
from loadplanner.files.tables.loading import load_book
from loadplanner.model.cartons import Band, Carton
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.ui.courier.band_table import BandTable
from loadplanner.ui.courier.curve import TariffCurve
from loadplanner.ui.document import Document
from loadplanner.ui.file_dialogs import name_to_open
from loadplanner.ui.settings import Settings
from loadplanner.ui.tables.cells import exact_text
from loadplanner.ui.tables.changes import change_job
from loadplanner.ui.tables.columns import FieldColumn
from loadplanner.ui.tables.model import TableModel
from loadplanner.ui.theme import label, resize_within_screen, set_role

_ZONE_WORD = re.compile(r"(?i)^zon[ae]\s+")


def edit_tariffs(document: Document, carton: str, parent: QWidget | None = None) -> None:
    """Asks for the tariff of the carton type with this id, and applies it as one undo step."""
    dialog = TariffDialog(document.job, document.job.carton_by_id[carton], parent)
    if dialog.exec() and (job := dialog.job) != document.job:
        document.apply(tr("Change the tariff"), document.plan and reconciled(document.job, job, document.plan), job)
    dialog.deleteLater()


def edit_new_tariff(table: TableModel, row: int, column: FieldColumn, parent: QWidget | None = None) -> None:
    """For a row of the cartons table that is no carton yet, since it has no tariff."""
    document, draft = table.document, table.row(row).draft
    typed = draft.texts if draft else {}
    blank = Carton(id=typed.get(("id",), ""), volume=1, tariff=(), zone=typed.get(("zone",)))
    dialog, known = TariffDialog(document.job, blank, parent), set(document.job.carton_by_id)
    # Copies for the other zones need the rest of the row.
    dialog.every_zone.setEnabled(draft is not None and set(draft.faults) <= {column.path})
    if dialog.exec():
        table.setData(table.index(row, table.columns.index(column)), exact_text(column, dialog.carton.tariff))
        for carton in (each for each in document.job.cartons if each.id not in known and dialog.zone_tariffs):
            change_job(document, tr("Change the tariff"), with_zones(document.job, carton, dialog.zone_tariffs))
    dialog.deleteLater()


class TariffDialog(QDialog):
    def __init__(self, job: Job, carton: Carton, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._job, self._carton = job, carton
        self._pasted: list[Rates] = []
        self._column = 0
        self.setWindowTitle(tr("Tariff of {carton}", carton=carton.id) if carton.id else tr("Tariff"))
        self.bands, self.curve, self.message = BandTable(job.units), TariffCurve(), label(wrap=True)
        self.columns = QComboBox()
        self.columns.setAccessibleName(tr("Column of the rate card"))
        self.every_zone = QCheckBox(tr("Make this carton for every zone of the rate card"))
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self._lay_out()
        self.columns.hide()
        self.every_zone.hide()
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.bands.cellChanged.connect(self._judge)
        self.columns.activated.connect(self._show_column)
        QShortcut(QKeySequence.StandardKey.Paste, self, self.paste)
        QShortcut(QKeySequence.StandardKey.Delete, self, self._remove)
        self.bands.show_tariff(carton.tariff)
        self._judge()

    @property
    def carton(self) -> Carton:
        return replace(self._carton, tariff=self.bands.tariff())

    @property
    def job(self) -> Job:
        """The job with what the dialog shows."""
        if self.zone_tariffs:
            return with_zones(self._job, self._carton, self.zone_tariffs)
        return with_carton(self._job, self.carton)

    @property
    def zone_tariffs(self) -> dict[str, tuple[Band, ...]]:
        """Empty unless the user wants a carton for every zone."""
        wanted = self.every_zone.isChecked() and not self.every_zone.isHidden()
        return {self._zone(rates): rates.tariff for rates in self._pasted} if wanted else {}

    def paste(self) -> None:
        self._take(lambda: read_rate_card(QGuiApplication.clipboard().text(), self._job.units))

    def open_card(self, path: Path | None = None) -> None:
        chosen = path or name_to_open(self, tr("Open a rate card"), Settings().folder, tr("Rate cards"), ORDER_SUFFIXES)
        if chosen:
            self._take(lambda: read_rate_book(load_book(chosen), self._job.units))

    def _take(self, read: Callable[[], list[Rates]]) -> None:
        try:
            self._pasted = read()
        except InputError as error:
            self._say(str(error), "bad")
            return
        zones = [self._zone(rates) for rates in self._pasted]
        self.columns.clear()
        self.columns.addItems([each.name or tr("Column {number}", number=n) for n, each in enumerate(self._pasted, 2)])
        self.columns.setVisible(len(zones) > 1)
        self.every_zone.setVisible(all(zones) and 1 < len(zones) == len(set(zones)))
        self._show_column(zones.index(self._carton.zone) if self._carton.zone in zones else 0)

    def _zone(self, rates: Rates) -> str:
        """The job's name for the zone of a column: its "Zone 2" may be the customers' "2"."""

        def bare(name: str) -> str:
            return _ZONE_WORD.sub("", name)

        known = [zone for each in (self._job.customers, self._job.cartons) for entry in each if (zone := entry.zone)]
        return next((zone for zone in known if bare(zone).lower() == bare(rates.name).lower()), bare(rates.name))

    def _show_column(self, column: int) -> None:
        self._column = column
        self.columns.setCurrentIndex(column)
        self.bands.show_tariff(self._pasted[column].tariff)
        self._judge()

    def _remove(self) -> None:
        self.bands.remove_selected()
        self._judge()

    def _judge(self) -> None:
        accept = self.buttons.button(QDialogButtonBox.StandardButton.Ok)
        try:
            tariff = self.bands.tariff()
        except InputError as error:
            accept.setEnabled(False)
            self._say(str(error), "bad")
            return
        accept.setEnabled(True)
        if self._pasted:
            self._pasted[self._column] = replace(self._pasted[self._column], tariff=tariff)
        self.curve.show_tariffs({tariff: ""}, self._job.units)
        self._say(
            tr("A carton is priced by the first row that its weight does not pass. The last weight is its limit.")
        )

    def _say(self, text: str, role: str = "muted") -> None:
        self.message.setText(text)
        set_role(self.message, role)

    def _lay_out(self) -> None:
        paste = QPushButton(tr("Paste rate card"), autoDefault=False)
        paste.setToolTip(tr("In the spreadsheet, first copy the weights together with their prices and headings."))
        paste.clicked.connect(self.paste)
        from_file = QPushButton(tr("Open a rate card…"), autoDefault=False)
        from_file.clicked.connect(lambda: self.open_card())
        remove = QPushButton(tr("Remove row"), autoDefault=False)
        remove.clicked.connect(self._remove)
        tools = QHBoxLayout()
        for widget in (from_file, paste, remove, self.columns, self.every_zone):
            tools.addWidget(widget)
        tools.addStretch()
        layout = QGridLayout(self)
        layout.addLayout(tools, 0, 0, 1, 2)
        layout.addWidget(self.bands, 1, 0)
        layout.addWidget(self.curve, 1, 1)
        layout.addWidget(self.message, 2, 0, 1, 2)
        layout.addWidget(self.buttons, 3, 0, 1, 2)
        layout.setColumnStretch(0, 4)
        layout.setColumnStretch(1, 5)
        layout.setRowStretch(1, 1)
        resize_within_screen(self, 900, 440)
