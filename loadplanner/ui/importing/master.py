"""The item master in a table of its own, edited as the orders are."""

from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from loadplanner.files import opening
from loadplanner.files.orders.lines import ORDER_FIELDS
from loadplanner.files.orders.master import load_master, save_master, with_articles
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.wording import count_text
from loadplanner.ui.document import Document
from loadplanner.ui.file_dialogs import name_to_open, name_to_save
from loadplanner.ui.importing.dialog import import_orders
from loadplanner.ui.messages import ask, tell, wait_for
from loadplanner.ui.settings import Settings
from loadplanner.ui.tables.changes import change_job
from loadplanner.ui.tables.model import TableModel
from loadplanner.ui.tables.section import Section
from loadplanner.ui.theme import label, resize_within_screen


def edit_item_master(parent: QWidget, job: Job) -> None:
    """`job` is the open one, whose articles the user may add."""
    try:
        master = wait_for(parent, tr("Opening the item master…"), load_master)
    except InputError as error:
        tell(parent, tr("The item master could not be opened."), str(error))
        return
    dialog = MasterDialog(parent, master if master.items else Job(units=job.units), job)
    dialog.exec()
    dialog.deleteLater()


class MasterDialog(QDialog):
    def __init__(self, parent: QWidget | None, master: Job, job: Job) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Item master"))
        self.document = Document(self)
        self.document.reset(master)
        self.section = Section(TableModel(self.document, "items", self), details=False)
        for place, column in enumerate(self.section.model.columns):
            self.section.table.setColumnHidden(place, column.path[0] in ORDER_FIELDS and column.path != ("id",))
        self.count = label(role="muted")
        self.from_job = QPushButton(tr("Add this job's articles"))
        self.from_job.setEnabled(bool(job.items))
        self.from_file, self.to_file = QPushButton(tr("Add from a file…")), QPushButton(tr("Export…"))
        self.cancel_button, self.save_button = QPushButton(tr("Cancel")), QPushButton(tr("Save"))
        self._lay_out()
        self.from_job.clicked.connect(lambda: self._add(job, is_order=True))
        self.from_file.clicked.connect(self._add_file)
        self.to_file.clicked.connect(self._export)
        self.cancel_button.clicked.connect(self.reject)
        self.save_button.clicked.connect(self.accept)
        QShortcut(QKeySequence.StandardKey.Undo, self).activated.connect(self.document.undo_stack.undo)
        QShortcut(QKeySequence.StandardKey.Redo, self).activated.connect(self.document.undo_stack.redo)
        self.document.changed.connect(self._show_count)
        self._show_count()

    def accept(self) -> None:
        if self.document.drafts:
            self.section.search.clear()
            self.section.go_to(self.section.model.first_fault())
            tell(self, tr("A row is not complete. Correct the marked cell, or remove the row."))
            return
        try:
            master = with_articles(Job(extra=self.document.job.extra), self.document.job)
            wait_for(self, tr("Saving the item master…"), lambda: save_master(master))
        except InputError as error:
            tell(self, tr("The item master was not saved."), str(error))
            return
        super().accept()

    def reject(self) -> None:
        if self.document.undo_stack.isClean():
            super().reject()
            return
        answer = ask(self, tr("The item master has changes that are not saved."), [tr("Save"), tr("Drop them")])
        if answer == 0:
            self.accept()
        elif answer == 1:
            super().reject()

    def _lay_out(self) -> None:
        self.save_button.setProperty("role", "primary")
        buttons = QHBoxLayout()
        for button in (self.from_job, self.from_file, self.to_file, self.cancel_button, self.save_button):
            button.setAutoDefault(False)
            buttons.addWidget(button)
        buttons.insertWidget(3, self.count, 1)
        layout = QVBoxLayout(self)
        about = tr(
            "Sizes and handling rules kept here fill in any order that gives only article numbers and quantities."
        )
        layout.addWidget(label(about, wrap=True))
        layout.addWidget(self.section, 1)
        layout.addLayout(buttons)
        resize_within_screen(self, 1040, 560)

    def _add(self, job: Job, is_order: bool = False) -> None:
        change_job(self.document, tr("Add articles"), with_articles(self.document.job, job, is_order))

    def _add_file(self) -> None:
        path = name_to_open(
            self, tr("Add articles"), Settings().folder, tr("Lists of articles"), opening.ORDER_SUFFIXES
        )
        if path and (job := import_orders(self, path, as_master=True)):
            self._add(job)

    def _export(self) -> None:
        kinds, master = {".xlsx": tr("Excel workbooks"), ".csv": tr("CSV files")}, self.document.job
        if path := name_to_save(self, tr("Export"), Settings().folder, tr("Item master"), kinds):
            try:
                wait_for(self, tr("Saving {name}…", name=path.name), lambda: opening.save(path, master))
            except InputError as error:
                tell(self, tr("The file was not written."), str(error))

    def _show_count(self) -> None:
        self.count.setText(tr("Articles: {count}", count=count_text(len(self.document.job.items))))
