"""What is asked about: a carton, a drum, a pallet or a set, and the pallet that it may go on."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLineEdit, QPushButton, QVBoxLayout, QWidget

from loadplanner.model.errors import InputError
from loadplanner.model.items import SIDES, Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr, translatable
from loadplanner.model.pallets import Pallet
from loadplanner.model.validation import Path
from loadplanner.ui.tables.cells import exact_text, parse
from loadplanner.ui.tables.columns import FieldColumn, columns_of
from loadplanner.ui.theme import label, tab_bar, tab_strip

CARTON, DRUM, PALLET, SET = range(4)
_KINDS = (translatable("Carton"), translatable("Drum"), translatable("Pallet"), translatable("Set"))
_FIELDS = ("length", "width", "height", "weight", "per_set")
_MOST_PARTS = 6


class GoodsForm(QWidget):
    """`job` gives the units and the pallet types. A cell reads as one of the orders table does, with its own unit."""

    changed = Signal()

    def __init__(self, job: Job) -> None:
        super().__init__()
        self._job = job
        self._columns: dict[Path, FieldColumn] = {
            column.path: column for kind in (Pallet, Item) for column in columns_of(kind, job)
        }
        self.kinds = tab_bar()
        for kind in _KINDS:
            self.kinds.addTab(tr(kind))
        self.rows = [{name: self._cell() for name in _FIELDS} for _ in range(_MOST_PARTS)]
        self._headings = {name: label(role="muted", wrap=True) for name in _FIELDS}
        self._parts = 2
        self.add_part = QPushButton(tr("Add a part"), autoDefault=False)
        self.add_part.setProperty("role", "link")
        self.upright, self.stackable = QCheckBox(tr("This way up")), QCheckBox(tr("Stackable"))
        self.deck, self.built_height = QComboBox(), self._cell()
        self.deck.addItems(list(job.pallet_by_id))
        self.two_high = QCheckBox(tr("Pallets may stand two high"))
        self._on_pallets = QWidget()
        self._lay_out()
        self.kinds.currentChanged.connect(self._choose_kind)
        self.add_part.clicked.connect(self._add_part)
        self.deck.currentIndexChanged.connect(self._choose_deck)
        for box in (self.upright, self.stackable, self.two_high):
            box.toggled.connect(self.changed)
        self._choose_deck()
        self._choose_kind()

    def items(self) -> tuple[Item, ...]:
        """Empty until all sizes are typed. Raises InputError."""
        kind, items = self.kinds.currentIndex(), []
        for number, row in enumerate(self.rows[: self._parts if kind == SET else 1], 1):
            values = {name: self._read(name, cell) for name, cell in row.items() if not cell.isHidden()}
            if number > 1 and all(value is None for value in values.values()):
                continue
            if kind == DRUM:
                values |= {"width": values["length"], "shape": "cylinder"}
            if kind == SET:
                values["set"] = tr("Set")
            if any(values[side] is None for side in SIDES):
                return ()
            name = tr("Part {number}", number=number) if kind == SET else tr(_KINDS[kind])
            up = ("height",) if self.upright.isChecked() else SIDES
            given = {field: value for field, value in values.items() if value is not None}
            items.append(Item(name, up=up, stackable=self.stackable.isChecked(), **given))
        return tuple(items)

    def pallet(self) -> Pallet | None:
        """Raises InputError."""
        if self._on_pallets.isHidden():
            return None
        deck = self._job.pallets[self.deck.currentIndex()]
        return replace(deck, max_height=self._read("max_height", self.built_height) or deck.max_height)

    def _read(self, name: str, cell: QLineEdit) -> Any:
        try:
            return parse(self._columns[name,], cell.text())
        except InputError as error:
            raise InputError(f"{cell.accessibleName()}: {error}") from None

    def _cell(self) -> QLineEdit:
        cell = QLineEdit()
        cell.setMinimumWidth(50)
        cell.textChanged.connect(self.changed)
        return cell

    def _lay_out(self) -> None:
        sizes = QGridLayout()
        sizes.setVerticalSpacing(3)
        for place, name in enumerate(_FIELDS):
            sizes.addWidget(self._headings[name], 0, place)
            for number, row in enumerate(self.rows, 1):
                sizes.addWidget(row[name], number, place)
        self.built_height.setAccessibleName(self._columns["max_height",].label)
        self.deck.setAccessibleName(tr("On pallets"))
        decks = QGridLayout(self._on_pallets)
        decks.setVerticalSpacing(3)
        decks.setContentsMargins(0, 12, 0, 0)
        decks.addWidget(label(tr("On pallets"), "heading"), 0, 0)
        decks.addWidget(label(self._columns["max_height",].title, "muted"), 0, 1)
        decks.addWidget(self.deck, 1, 0)
        decks.addWidget(self.built_height, 1, 1)
        decks.addWidget(self.two_high, 2, 0, 1, 2)
        decks.setColumnStretch(0, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(tab_strip(self.kinds))
        layout.addLayout(sizes)
        for widget in (self.add_part, self.upright, self.stackable, self._on_pallets):
            layout.addWidget(widget)
        layout.addStretch()
        cells = [cell for row in self.rows for cell in row.values()]
        order = [self.kinds, *cells, self.add_part, self.upright, self.stackable, self.deck, self.built_height]
        for one, following in zip(order, [*order[1:], self.two_high], strict=True):
            QWidget.setTabOrder(one, following)

    def _choose_kind(self) -> None:
        kind, first = self.kinds.currentIndex(), self.rows[0]
        self.upright.setChecked(True)
        self.upright.setVisible(kind != PALLET)
        self.stackable.setChecked(kind != PALLET)
        self._on_pallets.setVisible(kind in (CARTON, DRUM) and bool(self._job.pallets))
        for side in ("length", "width") if kind == PALLET and self._job.pallets else ():
            deck, column = self._job.pallets[self.deck.currentIndex()], self._columns[side,]
            first[side].setText(first[side].text() or exact_text(column, column.value(deck)))
        self._show_cells()
        self.changed.emit()

    def _add_part(self) -> None:
        self._parts += 1
        self._show_cells()
        self.rows[self._parts - 1]["length"].setFocus()

    def _show_cells(self) -> None:
        kind = self.kinds.currentIndex()
        self.add_part.setVisible(kind == SET and self._parts < _MOST_PARTS)
        for name, heading in self._headings.items():
            column = self._columns[name,]
            title = tr("Diameter") if (kind, name) == (DRUM, "length") else column.label
            applies = (kind, name) != (DRUM, "width") and (kind == SET or name != "per_set")
            heading.setText(f"{title}\n{column.unit}".strip())
            heading.setVisible(applies)
            for number, row in enumerate(self.rows):
                row[name].setAccessibleName(title)
                row[name].setPlaceholderText("1" if name == "per_set" else "")
                row[name].setVisible(applies and number < (self._parts if kind == SET else 1))

    def _choose_deck(self) -> None:
        if self._job.pallets:
            column = self._columns["max_height",]
            self.built_height.setText(exact_text(column, self._job.pallets[self.deck.currentIndex()].max_height))
        self.changed.emit()
