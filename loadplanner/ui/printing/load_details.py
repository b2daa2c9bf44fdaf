"""The number, seal, tare and dunnage of each vehicle, typed once for all its papers."""

from dataclasses import replace

from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QGridLayout,
    QLineEdit,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from loadplanner.model.cargo import Catalogue
from loadplanner.model.gross_mass import gross_mass_lines, number_fault
from loadplanner.model.language import tr
from loadplanner.model.packing_list import PackingList
from loadplanner.model.plan import Load, Plan
from loadplanner.model.quantities import KG, WEIGHT_UNITS
from loadplanner.model.wording import weight_text
from loadplanner.ui.document import Document
from loadplanner.ui.theme import label, resize_within_screen

_HEAVIEST = 100_000 * KG


def edit_load_details(parent: QWidget, document: Document) -> bool:
    """One undo step. False if nothing was changed."""
    dialog = LoadDetailsDialog(document, parent)
    plan = dialog.plan() if dialog.exec() else document.plan
    dialog.deleteLater()
    if changed := plan != document.plan:
        document.apply(tr("Numbers and seals"), plan)
    return changed


class LoadDetailsDialog(QDialog):
    """A doubtful container number is pointed out, but kept: a shipper's own box may have any."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Numbers and seals"))
        self._plan = plan = document.plan or Plan()
        catalogue, sheet = Catalogue(document.job, plan.pallets), QWidget()
        grid = QGridLayout(sheet)
        headings = (
            tr("Plate or container no."),
            tr("Seal no."),
            f"{tr('Tare')} ({document.job.units.weight})",
            tr("Dunnage"),
            tr("Gross mass"),
        )
        for column, heading in enumerate(headings, 1):
            grid.addWidget(label(heading, "muted"), 0, column)
        self.rows = [_Row(catalogue, load) for load in plan.loads]
        for index, (row, name) in enumerate(zip(self.rows, plan.load_names, strict=True)):
            grid.addWidget(label(name), 2 * index + 1, 0)
            for column, widget in enumerate((row.number, row.seal, row.tare, row.dunnage, row.gross), 1):
                widget.setAccessibleName(f"{name}: {headings[column - 1]}")
                grid.addWidget(widget, 2 * index + 1, column)
            grid.addWidget(row.fault, 2 * index + 2, 1, 1, 5)
            row.refresh()
        grid.setRowStretch(2 * len(self.rows) + 1, 1)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QScrollArea.Shape.NoFrame)
        scroll.setWidget(sheet)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(scroll)
        layout.addWidget(buttons)
        resize_within_screen(self, max(760, sheet.sizeHint().width() + 50), min(sheet.sizeHint().height() + 110, 600))
        if self.rows:
            self.rows[document.shown or 0].number.setFocus()

    def plan(self) -> Plan:
        return replace(self._plan, loads=tuple(row.load() for row in self.rows))


class _Row:
    def __init__(self, catalogue: Catalogue, load: Load) -> None:
        self._load, self._units = load, catalogue.job.units
        self._vehicle, self._goods = catalogue.job.vehicle_by_id[load.vehicle], PackingList(catalogue, load)
        self.number, self.seal = QLineEdit(load.number), QLineEdit(load.seal)
        self.tare, self.dunnage = self._weight_box(load.tare or 0), self._weight_box(load.dunnage)
        self.tare.setSpecialValueText(" ")
        self._shown = self.tare.value(), self.dunnage.value()
        self.gross, self.fault = label(), label(role="bad", wrap=True)
        self.number.editingFinished.connect(self.refresh)
        self.tare.valueChanged.connect(self.refresh)
        self.dunnage.valueChanged.connect(self.refresh)

    def load(self) -> Load:
        """A weight that was not touched keeps the digits that the box does not show."""
        load, unit = self._load, WEIGHT_UNITS[self._units.weight]
        typed = replace(load, number=self.number.text().strip(), seal=self.seal.text().strip())
        if self.tare.value() != self._shown[0]:
            typed = replace(typed, tare=round(self.tare.value() * 1000) * unit // 1000 or None)
        if self.dunnage.value() != self._shown[1]:
            typed = replace(typed, dunnage=round(self.dunnage.value() * 1000) * unit // 1000)
        return load if typed == load else typed

    def refresh(self) -> None:
        load = self.load()
        _, gross = gross_mass_lines(self._goods, load, self._vehicle)[-1]
        text = "–" if gross is None else weight_text(gross, self._units)
        self.gross.setText(tr("about {weight}", weight=text) if gross and load.tare is None else text)
        self.fault.setText(number_fault(load.number) if self._vehicle.is_container else "")
        self.fault.setVisible(bool(self.fault.text()))

    def _weight_box(self, weight: int) -> QDoubleSpinBox:
        unit, box = WEIGHT_UNITS[self._units.weight], QDoubleSpinBox()
        box.setDecimals(3 if self._units.weight == "t" else 0)
        box.setRange(0, _HEAVIEST / unit)
        box.setSuffix(f" {self._units.weight}")
        box.setButtonSymbols(QDoubleSpinBox.ButtonSymbols.NoButtons)
        box.setValue(weight / unit)
        return box
