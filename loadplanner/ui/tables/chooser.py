"""Picks vehicles, pallets, cartons or customers from the user's own and from the presets."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QAbstractItemModel, QEvent, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QVBoxLayout,
    QWidget,
)

from loadplanner.files.equipment import forget_equipment, read_equipment, with_kept
from loadplanner.files.presets import presets
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr, translatable
from loadplanner.model.quantities import Units
from loadplanner.model.wording import money_text, size_text, volume_text, weight_text
from loadplanner.ui.messages import tell
from loadplanner.ui.row_list import RowList
from loadplanner.ui.tables.model import Index
from loadplanner.ui.theme import label, resize_within_screen

_TITLES = {
    "vehicles": translatable("Which vehicles can you book?"),
    "pallets": translatable("Which pallets do you use?"),
    "cartons": translatable("Which cartons do you use?"),
    "customers": translatable("Which customers are in this job?"),
}
_TICKED, _CLEAR = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class _RowTicker(QStyledItemDelegate):
    """A click anywhere in a row ticks it or clears it, just as one on its box does."""

    def editorEvent(self, event: QEvent, model: QAbstractItemModel, option: QStyleOptionViewItem, index: Index) -> bool:
        if not isinstance(event, QMouseEvent):
            return super().editorEvent(event, model, option, model.index(index.row(), 0))
        if event.type() == QEvent.Type.MouseButtonRelease and event.button() == Qt.MouseButton.LeftButton:
            box, role = model.index(index.row(), 0), Qt.ItemDataRole.CheckStateRole
            model.setData(box, _CLEAR if Qt.CheckState(box.data(role)) == _TICKED else _TICKED, role)
        return False


class Chooser(QDialog):
    def __init__(self, parent: QWidget, job: Job, section: str, kept: Job, ticked: Collection[str] = ()) -> None:
        super().__init__(parent)
        self._job, self._section, self._kept = job, section, kept
        self.setWindowTitle(tr("Choose from the list"))
        self.list = RowList([tr("Code"), tr("Description"), tr("Size"), tr("Payload"), tr("Price"), ""])
        self.list.setColumnHidden(4, section != "vehicles")
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.confirm = self.buttons.addButton(tr("Add"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.confirm.setProperty("role", "primary")
        self._forget = self.buttons.addButton(tr("Forget my own"), QDialogButtonBox.ButtonRole.ResetRole)
        self._forget.setToolTip(tr("Takes the highlighted row out of what is kept between jobs."))
        self._lay_out()
        # Only once it is inside the dialog, or Enter would not find it.
        self.confirm.setDefault(True)
        self._fill(ticked)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self._forget.clicked.connect(self._forget_current)
        self.list.setItemDelegate(_RowTicker(self.list))
        self.list.itemChanged.connect(self._enable)
        self.list.currentItemChanged.connect(self._enable)

    def chosen(self) -> list[Any]:
        return [self._offered[row.text(0)] for row in self._rows if row.checkState(0) == _TICKED]

    def allow_none(self, text: str) -> None:
        """Adds a button that goes on with nothing chosen."""

        def go_on() -> None:
            for row in self._rows:
                row.setCheckState(0, _CLEAR)
            self.accept()

        self.buttons.addButton(text, QDialogButtonBox.ButtonRole.ActionRole).clicked.connect(go_on)

    def job_with_chosen(self) -> Job:
        return with_kept(self._job, self._section, self.chosen(), self._kept)

    def _lay_out(self) -> None:
        advice = tr("What you type into the tables is kept, and is offered here for later jobs.")
        if self._section == "vehicles":
            advice = tr(
                "Tick all that you could use; the plan takes the cheapest mix. The presets have typical sizes "
                "and example prices, which you can change under Equipment."
            )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(18, 16, 18, 14)
        layout.setSpacing(10)
        for widget in (
            label(tr(_TITLES[self._section]), "figure"),
            label(advice, "muted", True),
            self.list,
            self.buttons,
        ):
            layout.addWidget(widget)
        resize_within_screen(self, 940, 500)

    def _fill(self, ticked: Collection[str]) -> None:
        self._own = {record.id: record for record in getattr(self._kept, self._section)}
        standard = {
            record.id: replace(record, name=tr(record.name))
            for record in getattr(presets(), self._section)
            if record.id not in self._own
        }
        present = {record.id for record in getattr(self._job, self._section)}
        self._offered = {name: record for name, record in (self._own | standard).items() if name not in present}
        self._rows = []
        self.list.clear()
        for name, record in self._offered.items():
            origin = tr("your own") if name in self._own else tr("preset")
            if (available := getattr(record, "available", None)) is not None:
                origin = tr("{count} available", count=available)
            row = self.list.add_row([name, record.name, *_figures(record, self._job.units), origin])
            row.setCheckState(0, _TICKED if name in ticked else _CLEAR)
            self._rows.append(row)
        self._enable()

    def _enable(self) -> None:
        current = self.list.currentItem()
        self.confirm.setEnabled(bool(self.chosen()))
        self._forget.setVisible(bool(self._own))
        self._forget.setEnabled(current is not None and current.text(0) in self._own)

    def _forget_current(self) -> None:
        try:
            forget_equipment(self._section, [row.text(0) for row in self.list.selectedItems()])
            self._kept = read_equipment()
        except InputError as error:
            tell(self, str(error))
        self._fill([record.id for record in self.chosen()])


def _figures(record: Any, units: Units) -> tuple[str, str, str]:
    sides = [getattr(record, side, None) for side in ("length", "width", "height")]
    volume, payload, cost = (getattr(record, name, None) for name in ("volume", "payload", "cost"))
    size = size_text(tuple(sides), units) if None not in sides else volume_text(volume, units) if volume else ""  # type: ignore[arg-type]
    price = "" if cost is None else money_text(cost)
    if getattr(record, "example_cost", False):
        price = tr("{price} (example)", price=price)
    return size, weight_text(payload, units) if payload else "", price
