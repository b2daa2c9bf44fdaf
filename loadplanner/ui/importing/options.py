"""The corrections that concern the whole file."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from loadplanner.files.orders.corrections import NO_HEADER, Corrections
from loadplanner.files.orders.reading import Reading
from loadplanner.files.tables.encodings import CODE_PAGES
from loadplanner.model.language import tr
from loadplanner.model.quantities import LENGTH_UNITS, WEIGHT_UNITS
from loadplanner.ui.icons import MarkedLabel
from loadplanner.ui.importing.choice import Choice, Ticks
from loadplanner.ui.importing.reader import Request
from loadplanner.ui.theme import set_role

_HEADER_ROWS = 60
_MOST_OFFERED = 200


class OptionsBar(QWidget):
    """Each list is named after the field that it sets. One that a problem asks for is marked."""

    changed = Signal(str, object)

    def __init__(self, is_file: bool) -> None:
        super().__init__()
        self.choices: dict[str, Choice] = {}
        self.ticks = {
            "others": Ticks(tr("Also import"), tr("No other sheet")),
            "routes": Ticks(tr("Routes"), tr("All")),
        }
        self._labels: dict[str, MarkedLabel] = {}
        self._is_file = is_file
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(2)
        automatic = {None: tr("Automatic")}
        rows = {row: tr("Row {row}", row=row) for row in range(1, _HEADER_ROWS + 1)}
        bases = {"piece": tr("One piece"), "line": tr("The whole line"), "unit": tr("One unit inside")}
        separators = {"\t": tr("Tab"), ";": tr("Semicolon"), ",": tr("Comma"), "|": "|", " ": tr("Spaces")}
        self._add("sheet", tr("Sheet"), {})
        self._place("others", self.ticks["others"])
        self._add("date", tr("Delivery date"), {})
        self._place("routes", self.ticks["routes"])
        self._add("header_row", tr("Header"), automatic | {NO_HEADER: tr("None")} | rows)
        self._add("length_unit", tr("Sizes are in"), automatic | {unit: unit for unit in LENGTH_UNITS})
        self._add("weight_unit", tr("Weights are in"), automatic | {unit: unit for unit in WEIGHT_UNITS})
        self._add("weight_per", tr("A weight is for"), automatic | bases)
        self._add("decimal", tr("Decimal mark"), automatic | {".": tr("Point: 1.5"), ",": tr("Comma: 1,5")})
        self._add("separator", tr("Separator"), automatic | separators)
        self._add("encoding", tr("Encoding"), automatic | {name: name for name in ("utf-8", "utf-16", *CODE_PAGES)})
        self._grid.setColumnStretch(len(self._labels), 1)
        for name in ("sheet", "others", "date", "routes", "separator", "encoding"):
            self._offer(name, False)

    def show_reading(self, reading: Reading, request: Request) -> None:
        book = reading.book
        asked = {"sheet" if each.asks == "sheets" else each.asks for each in reading.at_level("problem")}
        sheets: dict[str | None, str] = {sheet.name: sheet.name for sheet in book.sheets}
        self.choices["sheet"].offer({None: tr("Choose…")} | sheets if "sheet" in asked else sheets)
        self._offer("sheet", len(sheets) > 1)
        others = [name for name in dict.fromkeys((*reading.order_sheets, *reading.taken)) if name != reading.sheet.name]
        self.ticks["others"].offer(others, reading.taken)
        self.ticks["routes"].offer(reading.routes[:_MOST_OFFERED], reading.corrections.routes)
        days: dict[str | None, str] = {day: day for day in reading.dates[:_MOST_OFFERED]}
        self.choices["date"].offer({None: tr("All")} | days)
        self._offer("others", bool(others))
        self._offer("date", len(reading.dates) > 1)
        self._offer("routes", len(reading.routes) > 1)
        self._offer("separator", book.separator is not None)
        self._offer("encoding", book.encoding is not None)
        for name, choice in self.choices.items():
            choice.show_value(getattr(request if hasattr(request, name) else reading.corrections, name))
            set_role(self._labels[name], "bad" if name in asked else "muted")
            self._labels[name].set_mark("problem" if name in asked else "")
        self.choices["sheet"].show_value(None if "sheet" in asked else reading.sheet.name)

    def show_failure(self) -> None:
        """Another encoding or separator may still open the file."""
        self._offer("separator", True)
        self._offer("encoding", self._is_file)

    def _add(self, name: str, title: str, options: dict[Any, str]) -> None:
        self.choices[name] = Choice(title, options)
        self.choices[name].setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self._place(name, self.choices[name])

    def _place(self, name: str, control: Choice | Ticks) -> None:
        place = len(self._labels)
        self._labels[name] = title = MarkedLabel()
        title.setText(control.accessibleName())
        set_role(title, "muted")
        control.chosen.connect(lambda value: self.changed.emit(name, value))
        self._grid.addWidget(title, 0, place)
        self._grid.addWidget(control, 1, place)

    def _offer(self, name: str, offered: bool) -> None:
        (self.choices.get(name) or self.ticks[name]).setVisible(offered)
        self._labels[name].setVisible(offered)


def corrected(request: Request, name: str, value: Any, reading: Reading | None) -> Request:
    """The request with one option changed. What was said of columns and rows does not carry to another table."""
    corrections = request.corrections or Corrections()
    if reading and name == "others":
        others = {
            sheet: corrections.others.get(sheet, Corrections()) for sheet in reading.order_sheets if sheet in value
        }
        answers = {key: answer for key, answer in corrections.answers.items() if key != "sheets"}
        return replace(
            request, corrections=replace(corrections, sheet=reading.sheet.name, others=others, answers=answers)
        )
    if reading and name == "sheet" and value in reading.taken:
        return replace(request, corrections=corrections.showing(value, reading.sheet.name))
    if name in ("sheet", "separator"):
        corrections = corrections.with_table_of(Corrections())
        corrections = replace(corrections, date=None, routes=frozenset())
    if hasattr(request, name):
        return replace(request, corrections=corrections, **{name: value})
    return replace(request, corrections=replace(corrections, **{name: value}))
