"""The choices beside the preview."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from PySide6.QtCore import QDate, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDateEdit,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QWidget,
)

from loadplanner.model.errors import InputError
from loadplanner.model.language import tr, translatable
from loadplanner.model.plan import Plan
from loadplanner.sheets.logo import read_logo
from loadplanner.sheets.options import PARTS, Options, Reader, Selection
from loadplanner.ui.file_dialogs import name_to_open
from loadplanner.ui.printing.assumptions import ask_for_assumptions
from loadplanner.ui.theme import label

_PARTS = {
    "summary": translatable("Summary"),
    "vehicles": translatable("Views and list of goods"),
    "steps": translatable("Loading steps"),
    "advice": translatable("Securing"),
    "unloading": translatable("Driver's manifest"),
    "packing": translatable("Packing list and VGM"),
    "other_goods": translatable("Pallets, cartons and LTL"),
}

_READERS: dict[Reader, str] = {
    "all": translatable("For everyone"),
    "loader": translatable("For the loader"),
    "picker": translatable("For the picker"),
    "driver": translatable("For the driver"),
    "office": translatable("For the office"),
}


class OptionsForm(QWidget):
    changed = Signal()
    failed = Signal(str)

    def __init__(self, plan: Plan, options: Options) -> None:
        super().__init__()
        self._logo, self._securing = options.logo, options.securing
        loads = [(name, Selection.of_load(plan, index)) for index, name in enumerate(plan.load_names)]
        changed = [(tr("Only what has changed"), options.only)] if options.only else []
        self.load = self._choice([(tr("The whole plan"), None), *changed, *loads], options.only)
        self.reader = self._choice([(tr(text), reader) for reader, text in _READERS.items()], options.reader)
        self.assume = QPushButton(tr("Assumptions…"), autoDefault=False)
        self.paper = self._choice([("A4", "A4"), (tr("Letter"), "Letter")], options.paper)
        labels = [(tr("No labels"), "none"), (tr("Pallets and cartons"), "pallets"), (tr("Every piece"), "pieces")]
        self.labels = self._choice(labels, options.labels)
        texts = {name: tr(text) for name, text in _PARTS.items()} | {"prices": tr("Prices"), "colour": tr("Colour")}
        self.ticks = {name: QCheckBox(text) for name, text in texts.items()}
        self.company = QLineEdit(options.company)
        self.day = QDateEdit(QDate(options.day.year, options.day.month, options.day.day))
        self.day.setCalendarPopup(True)
        self.choose_logo = QPushButton(tr("Choose…"), autoDefault=False)
        self.remove_logo = QPushButton(tr("Remove"), autoDefault=False)
        self.remove_logo.setEnabled(bool(self._logo))
        self._lay_out()
        for name, tick in self.ticks.items():
            tick.setChecked(getattr(options, name))
            tick.toggled.connect(self.changed)
        self.company.textChanged.connect(self.changed)
        self.day.dateChanged.connect(self.changed)
        self.load.currentIndexChanged.connect(self._offer_parts)
        self.reader.currentIndexChanged.connect(self._offer_parts)
        self.assume.clicked.connect(self._ask_for_assumptions)
        self._offer_parts()
        self.choose_logo.clicked.connect(self._ask_for_logo)
        self.remove_logo.clicked.connect(self._drop_logo)

    def options(self) -> Options:
        day = self.day.date()
        return Options(
            paper=self.paper.currentData(),
            company=self.company.text().strip(),
            logo=self._logo,
            day=date(day.year(), day.month(), day.day()),
            labels=self.labels.currentData(),
            reader=self.reader.currentData(),
            securing=self._securing,
            only=self.load.currentData(),
            **{name: tick.isChecked() for name, tick in self.ticks.items()},
        )

    def use_logo(self, path: str | Path) -> None:
        try:
            self._set_logo(read_logo(path))
        except InputError as error:
            self.failed.emit(str(error))

    def _choice(self, entries: Sequence[tuple[str, object]], chosen: object) -> QComboBox:
        box = QComboBox()
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        for text, value in entries:
            box.addItem(text, value)
        box.setCurrentIndex([value for _, value in entries].index(chosen))
        box.currentIndexChanged.connect(self.changed)
        return box

    def _lay_out(self) -> None:
        form, logo = QFormLayout(self), QHBoxLayout()
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(label(tr("What to print"), "heading"))
        form.addRow(self.load)
        form.addRow(self.reader)
        for name in (*_PARTS, "prices"):
            row = QHBoxLayout()
            row.addWidget(self.ticks[name], 1)
            if name == "advice":
                row.addWidget(self.assume)
            form.addRow(row)
        form.addRow(tr("Labels"), self.labels)
        form.addRow(label(tr("On every page"), "heading"))
        form.addRow(tr("Company"), self.company)
        logo.addWidget(self.choose_logo)
        logo.addWidget(self.remove_logo)
        form.addRow(tr("Logo"), logo)
        form.addRow(tr("Date"), self.day)
        form.addRow(tr("Paper"), self.paper)
        form.addRow(self.ticks["colour"])

    def _offer_parts(self) -> None:
        for name, readers in PARTS.items():
            self.ticks[name].setEnabled(self.reader.currentData() in ("all", *readers))
        if self.load.currentData() is not None:
            self.ticks["summary"].setEnabled(False)

    def _ask_for_assumptions(self) -> None:
        if assumptions := ask_for_assumptions(self, self._securing):
            self._securing = assumptions
            self.changed.emit()

    def _ask_for_logo(self) -> None:
        suffixes = (".png", ".jpg", ".jpeg", ".bmp", ".gif", ".svg")
        if path := name_to_open(self, tr("Choose a logo"), Path.home(), tr("Pictures"), suffixes):
            self.use_logo(path)

    def _drop_logo(self) -> None:
        self._set_logo(b"")

    def _set_logo(self, logo: bytes) -> None:
        self._logo = logo
        self.remove_logo.setEnabled(bool(logo))
        self.changed.emit()
