"""Under the preview: all that was found, and the totals beside the file's own."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QGridLayout, QListWidget, QListWidgetItem, QWidget

from loadplanner.files.orders.reading import Reading
from loadplanner.files.tables.findings import Finding
from loadplanner.model.language import tr
from loadplanner.model.wording import count_text
from loadplanner.ui.icons import MarkedLabel
from loadplanner.ui.importing.question import Question
from loadplanner.ui.importing.rows_model import sign
from loadplanner.ui.theme import label, set_role, tone

_MOST_SHOWN = 500


class FindingList(QListWidget):
    """Problems first. `picked` gives the row and the column of a finding on the sheet that is shown."""

    picked = Signal(object, object)
    answered = Signal(object, str)

    def __init__(self) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setIconSize(QSize(1, 1) * self.fontMetrics().height())
        self.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        self.setAccessibleName(tr("Problems and notes"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self._shown: list[Finding] = []
        self._sheet = ""
        self.questions: dict[int, Question] = {}
        self.currentRowChanged.connect(self._pick)

    def show_findings(self, findings: list[Finding], sheet: str) -> None:
        scrolled = self.verticalScrollBar().value()
        self.clear()
        self._sheet, self.questions = sheet, {}
        self._shown = sorted(findings, key=_urgency)[:_MOST_SHOWN]
        for row, finding in enumerate(self._shown):
            place = ", ".join(part for part in (finding.sheet != sheet and finding.sheet, finding.place) if part)
            text = f"{place[:1].upper()}{place[1:]}: {finding.message}" if place else finding.message
            entry = QListWidgetItem(sign(finding.level), "" if finding.choices else text, self)
            if finding.level != "note":
                entry.setForeground(tone("bad" if finding.level == "problem" else "warning"))
            if finding.choices:
                entry.setData(Qt.ItemDataRole.AccessibleTextRole, text)
                self.questions[row] = question = Question(finding, text)
                question.answered.connect(self.answered)
                self.setItemWidget(entry, question)
        self._fit_questions()
        if len(findings) > _MOST_SHOWN:
            self.addItem(tr("And {count} more.", count=count_text(len(findings) - _MOST_SHOWN)))
        if not findings:
            self.addItem(tr("Nothing in this file is in doubt."))
        self.doItemsLayout()
        self.verticalScrollBar().setValue(scrolled)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_questions()

    @property
    def wanted_height(self) -> int:
        return sum(self.sizeHintForRow(row) for row in range(min(self.count(), 20))) + 2 * self.frameWidth()

    def _fit_questions(self) -> None:
        width = self.viewport().width() - 2 * self.fontMetrics().height()
        for row, question in self.questions.items():
            self.item(row).setSizeHint(QSize(width, question.heightForWidth(width)))

    def _pick(self, row: int) -> None:
        if 0 <= row < len(self._shown) and (finding := self._shown[row]).sheet == self._sheet and finding.place:
            self.picked.emit(finding.row, finding.column)


def _urgency(finding: Finding) -> tuple[bool, bool, bool]:
    """Questions come before other findings, as one answer may settle many of those."""
    return finding.level != "problem", not finding.choices, finding.level == "note" and not finding.choices


class TotalsPanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        grid = QGridLayout(self)
        grid.setContentsMargins(12, 0, 0, 0)
        grid.setHorizontalSpacing(18)
        self._cells = [[MarkedLabel() for _ in range(3)] for _ in range(5)]
        for row, cells in enumerate(self._cells):
            for column, cell in enumerate(cells):
                grid.addWidget(cell, row, column, Qt.AlignmentFlag.AlignRight if column else Qt.AlignmentFlag.AlignLeft)
        for cell, text in zip(self._cells[0], ("", tr("As read"), tr("The file says")), strict=True):
            cell.setText(text)
            set_role(cell, "muted")
        self.also = label(role="muted", wrap=True)
        grid.addWidget(self.also, len(self._cells), 0, 1, 3)
        grid.setRowStretch(len(self._cells) + 1, 1)
        self.setMinimumWidth(300)

    def show_reading(self, reading: Reading) -> None:
        rows = [(tr("Lines"), count_text(len(reading.job.items)), "", False), *reading.compared()]
        for (name, own, stated), (title, read, said, differs) in zip(self._cells[1:], rows, strict=True):
            name.setText(title)
            own.setText(read)
            stated.setText(said or "–")
            stated.set_mark("" if not said else "problem" if differs else "good")
            set_role(stated, "muted" if not said else "bad" if differs else "good")
        job = reading.job
        counts = {"customers": count_text(len(job.customers)), "vehicles": count_text(len(job.vehicles))}
        self.also.setText(tr("Customers: {customers}. Vehicle types: {vehicles}.", **counts))
        self.also.setVisible(bool(job.vehicles))

    def texts(self) -> list[list[str]]:
        return [[cell.text() for cell in cells] for cells in self._cells[1:]]
