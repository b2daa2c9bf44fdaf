"""The list of built pallets, and the chosen one in the same editor as a vehicle's load."""

from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QMenu,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from loadplanner.editing.edit import RefusedError
from loadplanner.editing.pallets import start_pallet, waiting_boxes
from loadplanner.model.items import Item
from loadplanner.model.language import tr
from loadplanner.model.plan import BuiltPallet, Lot, Plan
from loadplanner.rules.violation import Violation
from loadplanner.sheets.pallets.words import contents_text, customer_name, pallet_facts, stacking_text, whereabouts
from loadplanner.ui.document import Document
from loadplanner.ui.editor.load_editor import LoadEditor
from loadplanner.ui.icons import icon
from loadplanner.ui.pallets.deck_document import DeckDocument
from loadplanner.ui.theme import label, literal, plain_tip, tone

_LIST_WIDTH = 184


class PalletPage(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.deck = document, DeckDocument(document, self)
        self._name: str | None = None
        self._stale = True
        self.pallets = QTreeWidget()
        self.pallets.setProperty("role", "rows")
        self.pallets.setRootIsDecorated(False)
        self.pallets.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.pallets.setUniformRowHeights(True)
        self.pallets.setHeaderLabels([tr("Pallet"), tr("Goes in")])
        self.pallets.setAccessibleName(tr("Built pallets"))
        self.pallets.header().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self.new_menu = QMenu(self)
        self.new_button = QPushButton(tr("New pallet"))
        self.new_button.setToolTip(tr("Starts a pallet for boxes that are on the dock."))
        self.new_button.setMenu(self.new_menu)
        self.title, self.facts = label(role="heading", wrap=True), label(role="muted", wrap=True)
        self.editor = LoadEditor(self.deck, "pallet")
        self._lay_out()
        self.pallets.currentItemChanged.connect(self._picked)
        document.changed.connect(self._changed)

    def open_pallet(self, name: str) -> None:
        self._name = name
        if self._stale:
            self._fill()
        else:
            self._show_chosen()

    def reveal(self, violation: Violation) -> bool:
        if violation.pallet is None or self.document.plan is None:
            return False
        self.open_pallet(self.document.plan.pallets[violation.pallet].id)
        self.editor.reveal(violation.pieces)
        return True

    def showEvent(self, event: QShowEvent) -> None:
        if self._stale:
            self._fill()
        super().showEvent(event)

    def _lay_out(self) -> None:
        self.pallets.setMaximumWidth(_LIST_WIDTH)
        side, words, main, whole = QVBoxLayout(), QVBoxLayout(), QVBoxLayout(), QHBoxLayout(self)
        side.setContentsMargins(6, 6, 0, 6)
        side.setSpacing(6)
        side.addWidget(self.pallets)
        side.addWidget(self.new_button)
        words.setContentsMargins(8, 6, 8, 2)
        words.addWidget(self.title)
        words.addWidget(self.facts)
        main.addLayout(words)
        main.addWidget(self.editor, 1)
        whole.setContentsMargins(0, 0, 0, 0)
        whole.setSpacing(2)
        whole.addLayout(side, 1)
        whole.addLayout(main, 2)

    def _picked(self, row: QTreeWidgetItem | None) -> None:
        if row:
            self.open_pallet(row.data(0, Qt.ItemDataRole.UserRole))

    def _changed(self) -> None:
        self._stale = True
        if self.isVisible():
            self._fill()

    def _fill(self) -> None:
        document, plan, self._stale = self.document, self.document.plan or Plan(), False
        where, faulty = whereabouts(plan), {violation.pallet for violation in document.violations}
        with QSignalBlocker(self.pallets):
            scrolled = self.pallets.verticalScrollBar().value()
            self.pallets.clear()
            for index, built in enumerate(plan.pallets):
                row = QTreeWidgetItem(self.pallets, [built.id, where.get(built.id, "")])
                row.setData(0, Qt.ItemDataRole.UserRole, built.id)
                row.setToolTip(0, plain_tip(contents_text(document.job, built)))
                row.setToolTip(1, plain_tip(row.text(1)))
                if index in faulty:
                    row.setForeground(0, tone("bad"))
                    row.setIcon(0, icon("problem", tone("bad")))
            self.pallets.verticalScrollBar().setValue(scrolled)
        self.new_menu.clear()
        for item in waiting_boxes(document.job, plan):
            self.new_menu.addAction(literal(item.id), partial(self._start, item))
        self.new_button.setEnabled(not self.new_menu.isEmpty())
        self._show_chosen()

    def _show_chosen(self) -> None:
        pallets = self.document.plan.pallets if self.document.plan else ()
        index = next((index for index, built in enumerate(pallets) if built.id == self._name), 0)
        built = pallets[index] if pallets else None
        if row := self.pallets.topLevelItem(index):
            with QSignalBlocker(self.pallets):
                self.pallets.setCurrentItem(row)
        self.deck.show_pallet(built)
        title, facts = self._description(built) if built else ("", "")
        self.title.setText(title)
        self.facts.setText(facts)

    def _description(self, built: BuiltPallet) -> tuple[str, str]:
        job, catalogue = self.document.job, self.document.catalogue
        customer = customer_name(job, catalogue.of(Lot(pallet=built.id)).customer)
        facts = [
            f"{caption}: {value}".replace(" ", "\N{NO-BREAK SPACE}")
            for caption, value in pallet_facts(catalogue, built)
        ]
        return f"{built.id}: {contents_text(job, built)}", " · ".join(
            [customer, *facts, stacking_text(catalogue, built)]
        )

    def _start(self, item: Item) -> None:
        try:
            plan = start_pallet(self.document.job, self.document.plan or Plan(), item)
        except RefusedError as refusal:
            self.facts.setText(str(refusal))
            return
        self._name = plan.pallets[-1].id
        self.document.apply(tr("New pallet"), plan)
