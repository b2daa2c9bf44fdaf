"""One table with its search box, its buttons, the details of the current row, and a line that explains the cell."""

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QMenu, QSplitter, QToolButton, QVBoxLayout, QWidget

from loadplanner.model.errors import InputError
from loadplanner.model.language import tr
from loadplanner.ui.icons import icon_button
from loadplanner.ui.practice import PracticeStrip
from loadplanner.ui.segregation import edit_segregation
from loadplanner.ui.tables.column_choice import ColumnChoice
from loadplanner.ui.tables.columns import FieldColumn
from loadplanner.ui.tables.delegate import CellDelegate
from loadplanner.ui.tables.form import Form, FormModel
from loadplanner.ui.tables.grid import Grid
from loadplanner.ui.tables.model import COLUMN_ROLE, FAULT_ROLE, TableModel
from loadplanner.ui.tables.row_header import RowHeader
from loadplanner.ui.theme import label, set_role

_WIDEST_TEXT, _ROWS_MEASURED = 170, 40


class Section(QWidget):
    """The rules have one row, so they show as a form alone."""

    keep_asked = Signal(object)

    def __init__(self, model: TableModel, details: bool = True) -> None:
        super().__init__()
        self.model, self._form_model = model, FormModel(model)
        self.table, self.form = Grid(model), Form(self._form_model)
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.search.setProperty("role", "search")
        self.search.textChanged.connect(model.search)
        self.note = label(wrap=True)
        self.tools = QHBoxLayout()
        self._lay_out(details)
        self._set_up_table()
        for view in (self.table, self.form):
            view.setItemDelegate(CellDelegate(view, self._edit_list))
            view.selectionModel().currentChanged.connect(self._explain)
        self._widths_for: object = None
        if model.section == "items":
            self._offer_columns()
        model.document.leaving.connect(self._start_afresh)
        model.refreshed.connect(self._refreshed)
        model.joined.connect(lambda row: self.table.setCurrentIndex(self.table.currentIndex().siblingAtRow(row)))
        self._refreshed()

    def add_tool(self, name: str, tip: str, text: str = "") -> QToolButton:
        button = icon_button(name, tip)
        if text:
            button.setText(text)
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.tools.insertWidget(1, button)
        return button

    def selected_rows(self) -> list[int]:
        parts = self.table.selectionModel().selection()
        return sorted({row for part in parts for row in range(part.top(), part.bottom() + 1)})  # type: ignore[attr-defined]

    def go_to(self, cell: QModelIndex) -> None:
        self.table.setCurrentIndex(cell)
        self.form.setCurrentIndex(self._form_model.cell_of(cell.column()))
        (self.form if self.table.isHidden() else self.table).setFocus()

    def start_new_row(self) -> None:
        self.go_to(self.model.index(self.model.rowCount() - 1, 0))
        self.table.edit(self.table.currentIndex())

    def remove_selected(self) -> None:
        try:
            self.model.remove(self.selected_rows())
        except InputError as error:
            self._say(str(error), "fault")

    def _edit_list(self, column: FieldColumn) -> bool:
        """Whether the list has an editor of its own."""
        if column.path == ("rules", "apart"):
            edit_segregation(self.model.document, self)
            return True
        if column.path != ("tariff",):
            return False
        from loadplanner.ui.courier.tariff_dialog import edit_new_tariff, edit_tariffs

        document, row = self.model.document, max(0, self.table.currentIndex().row())
        before = document.job.cartons
        if carton := self.model.record(row):
            edit_tariffs(document, carton.id, self)
        else:
            edit_new_tariff(self.model, row, column, self)
        self.keep_asked.emit({each.id for each in document.job.cartons if each not in before})
        return True

    def _lay_out(self, details: bool) -> None:
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=2)
        splitter.addWidget(self.table)
        splitter.addWidget(self.form)
        splitter.setSizes([200, 340])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(self.tools)
        layout.addWidget(splitter, 1)
        layout.addWidget(self.note)
        if self.model.section == "rules":
            self.table.hide()
            self.tools.addWidget(PracticeStrip(self.model.document))
            return
        self.tools.setContentsMargins(6, 5, 6, 5)
        self.tools.setSpacing(2)
        self.tools.addWidget(self.search, 1)
        toggle = self.add_tool("details", tr("Show every field of the current row"))
        toggle.setCheckable(True)
        toggle.setChecked(details)
        toggle.toggled.connect(self.form.setVisible)
        self.form.setHidden(not details)
        self.add_tool("remove", tr("Remove the selected rows")).clicked.connect(self.remove_selected)
        self.add_tool("add", tr("Add a row")).clicked.connect(self.start_new_row)

    def _offer_columns(self) -> None:
        self.column_choice = ColumnChoice(self.table, self.model)
        menu, header = self.column_choice.menu, self.table.horizontalHeader()
        button = self.add_tool("columns", tr("Show more columns"))
        button.setMenu(menu)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        header.customContextMenuRequested.connect(lambda at: menu.popup(header.mapToGlobal(at)))

    def _set_up_table(self) -> None:
        table, header = self.table, self.table.horizontalHeader()
        if self.model.section == "items":
            table.setVerticalHeader(RowHeader(table))
        else:
            table.verticalHeader().hide()
        table.frozen = sum(column.path in (("id",), ("name",)) for column in self.model.columns[:2])
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorClearable(True)
        table.setSortingEnabled(True)
        table.selectionModel().currentRowChanged.connect(lambda cell: self._form_model.show_row(cell.row()))
        table.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        table.customContextMenuRequested.connect(lambda at: self._menu().popup(table.viewport().mapToGlobal(at)))

    def _menu(self) -> QMenu:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("Copy"), self.table.copy)
        menu.addAction(tr("Paste"), self.table.paste)
        menu.addAction(tr("Empty cells"), self.table.clear_cells)
        menu.addSeparator()
        menu.addAction(tr("Add a row"), self.start_new_row)
        menu.addAction(tr("Remove the selected rows"), self.remove_selected)
        if self.model.section != "items":
            ids = {record.id for record in map(self.model.record, self.selected_rows()) if record}
            menu.addAction(tr("Keep for other jobs"), lambda: self.keep_asked.emit(ids))
        return menu

    def _start_afresh(self) -> None:
        self.search.clear()
        self.table.sortByColumn(-1, Qt.SortOrder.AscendingOrder)
        self.table.start_afresh()
        self.form.start_afresh()
        self._widths_for = None

    def _refreshed(self) -> None:
        shape = self.model.columnCount(), min(self.model.rowCount(), _ROWS_MEASURED)
        if shape != self._widths_for and not self.table.isHidden():
            self._widths_for = shape
            self._fit_columns()
        self._explain((self.form if self.form.hasFocus() else self.table).currentIndex())

    def _fit_columns(self) -> None:
        metrics, rows = self.fontMetrics(), range(min(self.model.rowCount(), _ROWS_MEASURED))
        for place, column in enumerate(self.model.columns):
            texts = [self.model.index(row, place).data() for row in rows]
            widest = min(max(map(metrics.horizontalAdvance, texts), default=0), _WIDEST_TEXT)
            heading = max(map(metrics.horizontalAdvance, (column.label, column.unit)))
            self.table.setColumnWidth(place, max(widest, heading, 70 if column.kind == "choice" else 36) + 16)

    def _explain(self, cell: QModelIndex) -> None:
        faulty = cell if cell.data(FAULT_ROLE) else self.model.first_fault()
        column = cell.data(COLUMN_ROLE)
        if fault := faulty.data(FAULT_ROLE):
            self._say(f"{faulty.data(COLUMN_ROLE).label}: {fault}", "fault")
        elif self.model.rowCount() == 1 and self.model.section != "rules" and not self.search.text():
            self._say(tr("Type into the empty row, or paste rows from a spreadsheet."), "note")
        else:
            self._say(column.explanation if column else "", "note")

    def _say(self, text: str, role: str) -> None:
        self.note.setText(text)
        self.note.setVisible(bool(text))
        set_role(self.note, role)
