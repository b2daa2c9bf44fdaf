"""The sheet as it is in the file, with what became of each row."""

from collections import defaultdict
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QFont, QIcon

from loadplanner.files.cells.cell import text_of
from loadplanner.files.cells.numbers import is_number
from loadplanner.files.orders.reading import Reading
from loadplanner.files.tables.findings import Finding, Level
from loadplanner.model.items import Item
from loadplanner.model.language import tr
from loadplanner.model.quantities import WEIGHT_UNITS
from loadplanner.model.wording import count_text, number_text, size_text, volume_text
from loadplanner.ui.icons import icon
from loadplanner.ui.theme import plain_tip, tone

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole

_ROOT = QModelIndex()


def sign(level: Level) -> QIcon:
    if level == "note":
        return icon("details", tone("muted"))
    return icon("close", tone("bad")) if level == "problem" else icon("problem", tone("warning"))


class RowsModel(QAbstractTableModel):
    """Column 0 says how the row was read and has the tick that leaves it out; the sheet's columns follow."""

    # The row's number as the user sees it.
    toggled = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.reading: Reading | None = None
        self.rows: list[int] = []
        self._items: dict[int, Item] = {}
        self._findings: dict[int, list[Finding]] = {}

    def show(self, reading: Reading | None, only_odd: bool) -> None:
        """`only_odd` keeps to the rows that were skipped or have a finding."""
        self.beginResetModel()
        self.reading, self.rows, self._findings = reading, [], defaultdict(list)
        if reading:
            self._items = dict(zip(reading.rows, reading.job.items, strict=False))
            for finding in reading.findings:
                if finding.row is not None and finding.sheet == reading.sheet.name and finding.level != "note":
                    self._findings[finding.row].append(finding)
            odd = reading.skipped.keys() | self._findings.keys() | set(reading.header.rows)
            self.rows = sorted(odd) if only_odd else list(range(len(reading.sheet.rows)))
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 1 + len(self.reading.header.headings) if self.reading and not parent.isValid() else 0

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role != Role.DisplayRole:
            return None
        if orientation == Qt.Orientation.Vertical:
            return str(self.rows[section] + 1)
        return tr("Read as") if section == 0 else ""

    def flags(self, index: Index) -> Qt.ItemFlag:
        ticked = index.column() == 0 and self._tick(self.rows[index.row()]) is not None
        return super().flags(index) | (Qt.ItemFlag.ItemIsUserCheckable if ticked else Qt.ItemFlag.NoItemFlags)

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if role == Role.CheckStateRole:
            self.toggled.emit(self.rows[index.row()] + 1)
        return role == Role.CheckStateRole

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if self.reading is None:
            return None
        row, column = self.rows[index.row()], index.column() - 1
        findings = [each for each in self._findings.get(row, ()) if column in (-1, each.column)]
        cell = self.reading.sheet.cell(row, column) if column >= 0 else ""
        if role == Role.DisplayRole:
            return " ".join(text_of(cell)[:300].split()) if column >= 0 else self._outcome(self.reading, row, findings)
        if role == Role.DecorationRole and column < 0 and findings:
            return sign("problem" if any(finding.level == "problem" for finding in findings) else "warning")
        if role == Role.CheckStateRole and column < 0:
            return self._tick(row)
        if role == Role.ToolTipRole:
            return plain_tip("\n".join(finding.message for finding in findings) or self.data(index))
        if role == Role.BackgroundRole and any(finding.level == "problem" for finding in findings):
            return tone("bad_wash")
        if role == Role.ForegroundRole:
            return self._colour(self.reading, row, column, findings)
        if role == Role.FontRole and column >= 0 and (findings or row in self.reading.header.rows):
            font = QFont()
            font.setBold(True)
            return font
        if role == Role.TextAlignmentRole and is_number(cell):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None

    def _tick(self, row: int) -> Qt.CheckState | None:
        if self.reading and row + 1 in self.reading.corrections.skipped_rows:
            return Qt.CheckState.Unchecked
        return Qt.CheckState.Checked if row in self._items or row in self._findings else None

    def _outcome(self, reading: Reading, row: int, findings: list[Finding]) -> str:
        if problem := next((finding for finding in findings if finding.level == "problem"), None):
            return problem.message
        if item := self._items.get(row):
            units = reading.job.units
            size = size_text(item.size, units) if item.size else volume_text(item.billed_volume, units)
            text = tr("{count} of {size}", count=count_text(item.quantity), size=size)
            text += (
                f", {number_text(item.weight / WEIGHT_UNITS[units.weight], 3)} {units.weight}" if item.weight else ""
            )
            return text
        if row in reading.skipped:
            return tr("Skipped: {reason}", reason=reading.skipped[row])
        return tr("Header") if row in reading.header.rows else ""

    def _colour(self, reading: Reading, row: int, column: int, findings: list[Finding]) -> Any:
        if findings:
            return tone("bad" if any(finding.level == "problem" for finding in findings) else "warning")
        unused = 0 <= column < len(reading.columns) and not reading.columns[column].role
        return tone("muted") if unused or row in reading.skipped else None
