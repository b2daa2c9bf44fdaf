"""The short guide that sets up the site. Every step may be left out."""

from dataclasses import replace

from PySide6.QtCore import QSize
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QHBoxLayout, QListWidget, QPushButton, QStackedWidget, QVBoxLayout, QWidget

from loadplanner.files.equipment import with_rows
from loadplanner.files.site import store_site
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr, translatable
from loadplanner.ui.carriers.page import CarrierPage
from loadplanner.ui.document import Document
from loadplanner.ui.messages import ask, tell, wait_for
from loadplanner.ui.site.pages import ArticlePage, FleetPage, PalletPage, RulesPage
from loadplanner.ui.tables.section import Section
from loadplanner.ui.theme import label, resize_within_screen, set_role

# The name of each step, its question, and its advice.
_STEPS = (
    (
        translatable("Vehicles"),
        translatable("Which vehicles do you send?"),
        translatable(
            "Start from the nearest type, then type your price for a trip and how many you have. "
            "A hired vehicle has no number: the plan books as many as it needs."
        ),
    ),
    (
        translatable("Carriers"),
        translatable("Which carriers take your part loads?"),
        translatable("Each consignment goes with the cheapest, wherever that beats a truck."),
    ),
    (
        translatable("Articles"),
        translatable("Do your orders give article numbers only?"),
        translatable(
            "Then open the list that has their sizes, weights and pallet types. It is kept as the item master."
        ),
    ),
    (
        translatable("Pallets"),
        translatable("Which pallets do you build?"),
        translatable("Check how high and how heavy a built pallet may be."),
    ),
    (
        translatable("Rules"),
        translatable("Does your site have rules of its own?"),
        translatable("Good practice is already switched on. Most sites change nothing here."),
    ),
)


class SiteGuide(QDialog):
    """Stores the site when it is accepted. `kept` is the user's equipment, and `master` the item master."""

    def __init__(self, parent: QWidget | None, site: Job, kept: Job, master: Job) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Set up the site"))
        self.document = document = Document(self)
        document.reset(site)
        self.fleet, self.carriers = FleetPage(document, kept), CarrierPage(document, across=4)
        self.articles, self.pallets = ArticlePage(document, master), PalletPage(document, kept)
        self.rules = RulesPage(document)
        document.undo_stack.clear()
        self.steps, self.pages = QListWidget(), QStackedWidget()
        self.question, self.advice = label(role="figure"), label(role="muted", wrap=True)
        self.cancel_button, self.next_button, self.done_button = (
            QPushButton(text, autoDefault=False) for text in (tr("Cancel"), tr("Next"), tr("Done"))
        )
        self._lay_out()
        self.steps.currentRowChanged.connect(self._show_step)
        self.next_button.clicked.connect(lambda: self.steps.setCurrentRow(self.steps.currentRow() + 1))
        self.cancel_button.clicked.connect(self.reject)
        self.done_button.clicked.connect(self.accept)
        QShortcut(QKeySequence.StandardKey.Undo, self).activated.connect(document.undo_stack.undo)
        QShortcut(QKeySequence.StandardKey.Redo, self).activated.connect(document.undo_stack.redo)
        self.steps.setCurrentRow(0)

    def accept(self) -> None:
        self._finish_typing()
        for page, section in (
            (self.fleet, self.fleet.section),
            (self.pallets, self.pallets.section),
            (self.rules, self.rules),
        ):
            if (fault := section.model.first_fault()).isValid():
                self.steps.setCurrentRow(self.pages.indexOf(page))
                section.go_to(fault)
                tell(self, tr("A row is not complete. Correct the marked cell, or remove the row."))
                return
        site, added = self.document.job, self.articles.added
        lacking = [pallet for pallet in added.pallets if pallet.id not in site.pallet_by_id]
        site = replace(with_rows(site, "pallets", lacking), items=added.items)
        try:
            wait_for(self, tr("Saving the site…"), lambda: store_site(site))
        except InputError as error:
            tell(self, tr("The site was not saved."), str(error))
            return
        super().accept()

    def reject(self) -> None:
        self._finish_typing()
        changed = not self.document.undo_stack.isClean() or self.articles.added.items
        question, answers = tr("The site has changes that are not saved."), [tr("Save"), tr("Drop them")]
        answer = ask(self, question, answers) if changed else 1
        if answer == 0:
            self.accept()
        elif answer == 1:
            super().reject()

    def _finish_typing(self) -> None:
        for section in self.findChildren(Section):
            section.table.finish_typing()
            section.form.finish_typing()

    def _show_step(self, step: int) -> None:
        self._finish_typing()
        self.pages.setCurrentIndex(step)
        self.question.setText(tr(_STEPS[step][1]))
        self.advice.setText(tr(_STEPS[step][2]))
        is_last = step == len(_STEPS) - 1
        self.next_button.setHidden(is_last)
        set_role(self.done_button, "primary" if is_last else "secondary")

    def _lay_out(self) -> None:
        for page in (self.fleet, self.carriers, self.articles, self.pallets, self.rules):
            self.pages.addWidget(page)
        if inner := self.carriers.layout():
            inner.setContentsMargins(0, 6, 0, 0)
        self.steps.setProperty("role", "plain")
        self.steps.setAccessibleName(tr("Steps"))
        self.steps.addItems([f" {number}   {tr(name)}" for number, (name, _, _) in enumerate(_STEPS, 1)])
        for row in range(len(_STEPS)):
            self.steps.item(row).setSizeHint(QSize(0, 2 * self.fontMetrics().height() + 2))
        self.steps.setFixedWidth(11 * self.fontMetrics().height())
        self.next_button.setProperty("role", "primary")
        self.cancel_button.setProperty("role", "secondary")
        right, middle, foot = QVBoxLayout(), QHBoxLayout(), QHBoxLayout()
        right.addWidget(self.question)
        right.addWidget(self.advice)
        right.addWidget(self.pages, 1)
        middle.setSpacing(14)
        middle.addWidget(self.steps)
        middle.addLayout(right, 1)
        note = tr("Every new job starts with this. You can change it later in the Site menu.")
        foot.addWidget(label(note, "muted", wrap=True), 1)
        for button in (self.cancel_button, self.next_button, self.done_button):
            foot.addWidget(button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(14, 16, 18, 14)
        layout.setSpacing(12)
        layout.addLayout(middle, 1)
        layout.addLayout(foot)
        resize_within_screen(self, 980, 540)
