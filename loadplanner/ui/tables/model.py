"""One list of the job as a Qt table: its records, then the new rows that are still drafts, then an empty row."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt, Signal

from loadplanner.model.language import tr
from loadplanner.model.validation import Path
from loadplanner.ui.document import Document
from loadplanner.ui.icons import icon
from loadplanner.ui.tables.cells import exact_text, shown_text
from loadplanner.ui.tables.changes import change_job
from loadplanner.ui.tables.columns import FieldColumn, columns_of
from loadplanner.ui.tables.references import job_following, without_rows
from loadplanner.ui.tables.rows import KINDS, Row, TableEdit, id_of, records_of
from loadplanner.ui.theme import plain_tip, tone

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
COLUMN_ROLE, FAULT_ROLE = Role.UserRole + 1, Role.UserRole + 2
ROOT = QModelIndex()


class TableModel(QAbstractTableModel):
    """`edited` brings the ids of the rows that the user changed, and the old ids of those that were renamed."""

    edited = Signal(object, object)
    refreshed = Signal()
    # A draft was completed, and has moved up past other drafts to this row.
    joined = Signal(int)

    def __init__(self, document: Document, section: str, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document, self.section = document, section
        self.columns: tuple[FieldColumn, ...] = ()
        self._job, self._drafts = document.job, document.drafts
        self._records: Sequence[Any] = ()
        self._order: list[int] = []
        self._typing = False
        self._rows: list[int | Row] = []
        self._search, self._sorting = "", (-1, False)
        self.refresh()
        document.changed.connect(self._follow)

    def row(self, number: int) -> Row:
        entry = self._rows[number] if number < len(self._rows) else Row()
        return Row(entry, self._waiting.get(id_of(self._records[entry]))) if isinstance(entry, int) else entry

    def record(self, number: int) -> Any:
        index = self.row(number).index
        return None if index is None else self._records[index]

    def first_fault(self) -> QModelIndex:
        for number in range(len(self._rows)) if any(each.section == self.section for each in self._drafts) else ():
            if draft := self.row(number).draft:
                places = [place for place, column in enumerate(self.columns) if column.path in draft.faults]
                return self.index(number, min(places, default=0))
        return ROOT

    def search(self, text: str) -> None:
        self._search = text.strip().casefold()
        self.refresh()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        """Sorts what is shown. The job keeps its order, and so its colours."""
        self._sorting = column, order == Qt.SortOrder.DescendingOrder
        self.refresh()

    def type_in(self, cells: Mapping[tuple[int, int], str], step: str) -> None:
        """Takes texts by row and column as one undo step. Rows past the end are added."""
        typed: dict[int, dict[Path, str]] = {}
        for (number, place), text in cells.items():
            typed.setdefault(number, {})[self.columns[place].path] = text
        before, listed = {id(record) for record in self._records}, len(self._order)
        edit = TableEdit(self._job, self.section, self._drafts)
        for number, texts in typed.items():
            edit.type_in(self.row(number), texts)
        self._typing = True
        try:
            change_job(self.document, step, job_following(edit.job, self.section, edit.renamed), edit.drafts)
        finally:
            self._typing = False
        self.edited.emit({id_of(each) for each in self._records if id(each) not in before}, set(edit.renamed))
        if len(typed) == 1 and len(self._order) > listed and listed not in typed:
            self.joined.emit(listed)

    def remove(self, numbers: Iterable[int]) -> None:
        """Raises InputError for a row that is still in use."""
        rows = [self.row(number) for number in numbers]
        ids = {self._records[row.index].id for row in rows if row.index is not None}
        gone = {id(row.draft) for row in rows}
        drafts = tuple(draft for draft in self._drafts if id(draft) not in gone)
        change_job(self.document, tr("Remove rows"), without_rows(self._job, self.section, ids), drafts)

    def refresh(self) -> None:
        job, drafts = self._job, [draft for draft in self._drafts if draft.section == self.section]
        columns, records = columns_of(KINDS[self.section], job), records_of(job, self.section)
        # Rows must not jump or vanish under the hands of someone who is typing along them.
        added = range(len(self._records), len(records))
        order = [*self._order, *added] if self._typing else self._ordered(records, columns)
        rows: list[int | Row] = [*order, *(Row(None, draft) for draft in drafts if draft.record is None)]
        rows += [] if self.section == "rules" else [Row()]
        # Rows come and go at the end only, so that the current cell stays where it is.
        if [each.path for each in columns] != [each.path for each in self.columns]:
            self.beginResetModel()
            finish = self.endResetModel
        elif len(rows) > len(self._rows):
            self.beginInsertRows(ROOT, len(self._rows), len(rows) - 1)
            finish = self.endInsertRows
        elif len(rows) < len(self._rows):
            self.beginRemoveRows(ROOT, len(rows), len(self._rows) - 1)
            finish = self.endRemoveRows
        else:
            finish = _nothing
        self.columns, self._records, self._order, self._rows = columns, records, order, rows
        self._waiting = {draft.record: draft for draft in drafts}
        finish()
        self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, len(columns) - 1))
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(columns) - 1)
        self.refreshed.emit()

    def _follow(self) -> None:
        if self._job is not self.document.job or self._drafts is not self.document.drafts:
            self._job, self._drafts = self.document.job, self.document.drafts
            self.refresh()

    def _ordered(self, records: Any, columns: tuple[FieldColumn, ...]) -> list[int]:
        order = list(range(len(records)))
        if self._search:
            names = [str(column.path[0]) for column in columns if column.kind == "text" and len(column.path) == 1]
            texts = (_searched(record, names) for record in records)
            order = [index for index, text in enumerate(texts) if self._search in text]
        place, descending = self._sorting
        if 0 <= place < len(columns):
            order.sort(key=lambda index: _sort_key(columns[place].value(records[index])), reverse=descending)
        return order

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical or section >= len(self.columns):
            return None
        column = self.columns[section]
        if role == Role.DisplayRole:
            return f"{column.label}\n{column.unit}"
        return plain_tip(column.explanation) if role == Role.ToolTipRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if not index.isValid():
            return None
        column, draft = self.columns[index.column()], self.row(index.row()).draft
        typed = draft.texts.get(column.path) if draft else None
        if role == COLUMN_ROLE:
            return column
        if role in (Role.DisplayRole, Role.EditRole, Role.CheckStateRole):
            return _content(column, self.record(index.row()), typed, role)
        if role == Role.TextAlignmentRole and column.kind == "number":
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        fault = draft.faults.get(column.path, "") if draft else ""
        if role == FAULT_ROLE:
            return fault
        if role == Role.ToolTipRole:
            return plain_tip(fault or (index.data() if column.kind == "text" else ""))
        if role == Role.BackgroundRole and (fault or typed is not None):
            return tone("bad_wash" if fault else "track")
        return icon("problem", tone("bad")) if role == Role.DecorationRole and fault else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if value != self.data(index, Role.EditRole):
            step = tr("Change {field}", field=self.columns[index.column()].label)
            self.type_in({(index.row(), index.column()): value}, step)
        return True


def _content(column: FieldColumn, record: Any, typed: str | None, role: int) -> Any:
    value = column.value(record)
    if role == Role.EditRole:
        return exact_text(column, value) if typed is None else typed
    if role == Role.CheckStateRole:
        ticked = Qt.CheckState.Checked if value else Qt.CheckState.Unchecked
        return ticked if column.kind == "flag" and record is not None and typed is None else None
    if typed is None:
        return shown_text(column, value)
    return "…" if column.kind == "list" else typed


def _searched(record: Any, names: list[str]) -> str:
    texts = [getattr(record, name) or "" for name in names]
    return "\n".join([*texts, *getattr(record, "classes", ()), *getattr(record, "columns", {}).values()]).casefold()


def _sort_key(value: Any) -> tuple[int, Any]:
    """Empty cells go last, and codes such as 9 and 10 sort as numbers."""
    if isinstance(value, tuple) and all(isinstance(part, str) for part in value):
        value = ", ".join(value) or None
    if isinstance(value, str):
        return (0, int(value)) if value.isdecimal() and len(value) < 20 else (1, value.casefold())
    return (2, 0) if value is None else (0, len(value) if isinstance(value, tuple) else value)


def _nothing() -> None:
    pass
