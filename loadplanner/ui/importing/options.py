"""The corrections that concern the whole file."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QLabel, QWidget

from loadplanner.files.orders.corrections import NO_HEADER, Corrections
from loadplanner.files.orders.reading import Reading
from loadplanner.files.tables.encodings import CODE_PAGES
from loadplanner.model.language import tr
from loadplanner.model.quantities import LENGTH_UNITS, WEIGHT_UNITS
from loadplanner.ui.importing.choice import Choice
from loadplanner.ui.importing.reader import Request
from loadplanner.ui.theme import label, set_role

_HEADER_ROWS = 60


class OptionsBar(QWidget):
    """Each list is named after the field that it sets. One that a problem asks for is marked."""

    changed = Signal(str, object)

    def __init__(self, is_file: bool) -> None:
        super().__init__()
        self.choices: dict[str, Choice] = {}
        self._labels: dict[str, QLabel] = {}
        self._is_file = is_file
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(2)
        automatic = {None: tr("Automatic")}
        rows = {row: tr("Row {row}", row=row) for row in range(1, _HEADER_ROWS + 1)}
        bases = {"piece": tr("One piece"), "line": tr("The whole line"), "unit": tr("One unit inside")}
        separators = {"\t": tr("Tab"), ";": tr("Semicolon"), ",": tr("Comma"), "|": "|", " ": tr("Spaces")}
        self._add("sheet", tr("Sheet"), {})
        self._add("header_row", tr("Header"), automatic | {NO_HEADER: tr("None")} | rows)
        self._add("length_unit", tr("Sizes are in"), automatic | {unit: unit for unit in LENGTH_UNITS})
        self._add("weight_unit", tr("Weights are in"), automatic | {unit: unit for unit in WEIGHT_UNITS})
        self._add("weight_per", tr("A weight is for"), automatic | bases)
        self._add("decimal", tr("Decimal mark"), automatic | {".": tr("Point: 1.5"), ",": tr("Comma: 1,5")})
        self._add("separator", tr("Separator"), automatic | separators)
        self._add("encoding", tr("Encoding"), automatic | {name: name for name in ("utf-8", "utf-16", *CODE_PAGES)})
        self._grid.setColumnStretch(len(self.choices), 1)
        for name in ("sheet", "separator", "encoding"):
            self._offer(name, False)

    def show_reading(self, reading: Reading, request: Request) -> None:
        book = reading.book
        asked = {finding.asks for finding in reading.at_level("problem")}
        sheets: dict[str | None, str] = {sheet.name: sheet.name for sheet in book.sheets}
        self.choices["sheet"].offer({None: tr("Choose…")} | sheets if "sheet" in asked else sheets)
        self._offer("sheet", len(sheets) > 1)
        self._offer("separator", book.separator is not None)
        self._offer("encoding", book.encoding is not None)
        for name, choice in self.choices.items():
            choice.show_value(getattr(request if hasattr(request, name) else reading.corrections, name))
            set_role(self._labels[name], "bad" if name in asked else "muted")
            self._labels[name].setText(f"▼ {choice.accessibleName()}" if name in asked else choice.accessibleName())
        self.choices["sheet"].show_value(None if "sheet" in asked else reading.sheet.name)

    def show_failure(self) -> None:
        """Another encoding or separator may still open the file."""
        self._offer("separator", True)
        self._offer("encoding", self._is_file)

    def _add(self, name: str, title: str, options: dict[Any, str]) -> None:
        place = len(self.choices)
        self.choices[name], self._labels[name] = Choice(title, options), label(title, "muted")
        self.choices[name].setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self.choices[name].chosen.connect(lambda value: self.changed.emit(name, value))
        self._grid.addWidget(self._labels[name], 0, place)
        self._grid.addWidget(self.choices[name], 1, place)

    def _offer(self, name: str, offered: bool) -> None:
        self.choices[name].setVisible(offered)
        self._labels[name].setVisible(offered)


def corrected(request: Request, name: str, value: Any) -> Request:
    """The request with one option changed. What was said of columns and rows does not carry to another table."""
    corrections = request.corrections or Corrections()
    if name in ("sheet", "separator"):
        corrections = replace(corrections, header_row=None, roles={}, units={}, skipped_rows=frozenset())
    if hasattr(request, name):
        return replace(request, corrections=corrections, **{name: value})
    return replace(request, corrections=replace(corrections, **{name: value}))
