"""Counts one carton, drum, pallet or set against every vehicle while it is typed, and makes a job of one answer."""

from dataclasses import replace

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import (
    QAbstractItemView,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QTreeWidgetItem,
    QWidget,
)

from loadplanner.advice.fit.blank import blank_job
from loadplanner.advice.fit.question import Answer, Question
from loadplanner.advice.tasks import count_fits
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.quantities import IMPERIAL, METRIC
from loadplanner.model.wording import count_text, length_text, size_text, weight_text
from loadplanner.ui.fit.goods_form import GoodsForm
from loadplanner.ui.fit.picture import Picture
from loadplanner.ui.row_list import RowList
from loadplanner.ui.tasks import Task
from loadplanner.ui.theme import label, plain_tip, resize_within_screen, set_role
from loadplanner.ui.workspace import Workspace

LOOSE, ON_PALLETS = 2, 3
_TYPING_MS = 250


def ask_how_many_fit(window: Workspace) -> None:
    units = IMPERIAL if window.settings.units == "imperial" else METRIC
    dialog = FitDialog(blank_job(units, window.tables.library.read()), window)
    if dialog.exec() and (answer := dialog.chosen) and window.filing.may_drop_work():
        window.filing.begin(answer.job, answer.plan, unsaved=True)
        window.tables.show_section("items")
    dialog.deleteLater()


class FitDialog(QDialog):
    """`blank` has the vehicles, the pallet types, the units and the rules. `chosen` is the answer to make a job of."""

    def __init__(self, blank: Job, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("How many fit?"))
        self._blank = blank
        self.answers: dict[tuple[str, int], Answer] = {}
        self._wanted: Question | None = None
        self._asked: Question | None = None
        self.form, self.picture = GoodsForm(blank), Picture()
        self.list = RowList([tr("Vehicle"), tr("Description"), tr("Loose"), tr("On pallets")])
        self.list.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectItems)
        self._rows = {vehicle.id: self.list.add_row([vehicle.id, vehicle.name, "", ""]) for vehicle in blank.vehicles}
        for vehicle in blank.vehicles:
            self._rows[vehicle.id].setToolTip(0, plain_tip(size_text(vehicle.size, blank.units)))
        self.figure, self.details, self.status = label(role="figure"), label(wrap=True), label(wrap=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.make = buttons.addButton(tr("Make a job of it"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.make.setProperty("role", "primary")
        self._lay_out(buttons)
        self.task = Task(self)
        self._typing = QTimer(self, singleShot=True, interval=_TYPING_MS)
        self._typing.timeout.connect(self._ask)
        self.task.result.connect(self._take)
        self.task.failed.connect(lambda message: self._say(message, "bad"))
        self.task.finished.connect(self._ask)
        self.form.changed.connect(self._read_form)
        self.list.selectionModel().currentChanged.connect(self._show_chosen)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.finished.connect(self._stop)
        self.list.setCurrentIndex(self.list.model().index(0, LOOSE))
        self._read_form()
        self.form.rows[0]["length"].setFocus()

    @property
    def chosen(self) -> Answer | None:
        cell = self.list.currentIndex()
        return self.answers.get((cell.siblingAtColumn(0).data(), max(LOOSE, cell.column())))

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        self.form.setFixedWidth(50 * self.fontMetrics().averageCharWidth())
        self.details.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.details.setMinimumHeight(2 * self.fontMetrics().height())
        layout = QGridLayout(self)
        layout.setContentsMargins(14, 10, 14, 12)
        layout.setHorizontalSpacing(18)
        layout.addWidget(self.form, 0, 0, 3, 1)
        layout.addWidget(self.list, 0, 1, 3, 1)
        for row, widget in enumerate((self.figure, self.details, self.picture)):
            layout.addWidget(widget, row, 2)
        layout.addWidget(self.status, 3, 0, 1, 2)
        layout.addWidget(buttons, 3, 2)
        layout.setRowStretch(2, 1)
        for column in (1, 2):
            layout.setColumnStretch(column, 1)
        # Enter after typing a size must not close the dialog.
        for button in buttons.buttons():
            button.setProperty("autoDefault", False)
        resize_within_screen(self, 1260, 600)

    def _read_form(self) -> None:
        """The figures go at once, so that none ever stands beside sizes that it is not for."""
        try:
            items, deck, fault = self.form.items(), self.form.pallet(), ""
        except InputError as error:
            items, deck, fault = (), None, str(error)
        wanted = Question(replace(self._blank, items=items), deck, self.form.two_high.isChecked()) if items else None
        if wanted is None or wanted != self._wanted:
            self._wanted, self.answers = wanted, {}
            for row in self._rows.values():
                for column in (LOOSE, ON_PALLETS):
                    row.setText(column, "…" if wanted and (column == LOOSE or deck) else "")
            self._typing.start()
        self.list.setColumnHidden(ON_PALLETS, not fault and deck is None)
        if not fault and deck is None:
            self.list.setCurrentIndex(self.list.currentIndex().siblingAtColumn(LOOSE))
        advice = tr("Each figure is a load that meets good practice. Click one to see it.")
        self._say(
            fault or (advice if wanted else tr("Type the sizes. The weight may stay empty.")),
            "bad" if fault else "muted",
        )
        self._show_chosen()

    def _ask(self) -> None:
        # A run that is out of date is left to end, which is quicker than starting another worker.
        if self._wanted and self._wanted is not self._asked and not (self.task.running or self._typing.isActive()):
            self._asked = self._wanted
            self.task.start(count_fits, self._wanted)

    def _stop(self) -> None:
        self._wanted = None
        self.task.stop()

    def _take(self, answer: Answer) -> None:
        if self._asked is self._wanted:
            column = ON_PALLETS if answer.on_pallets else LOOSE
            self.answers[answer.vehicle.id, column] = answer
            _put(self._rows[answer.vehicle.id], column, answer)
            self._show_chosen()

    def _show_chosen(self) -> None:
        answer = self.chosen
        self.make.setEnabled(bool(answer and len(answer.layout)))
        self.picture.show_answer(answer)
        self.figure.setText(f"{answer.vehicle.id}: {_count_text(answer)}" if answer else "")
        self.details.setText(_details(answer) if answer else "")

    def _say(self, text: str, role: str) -> None:
        self.status.setText(text)
        set_role(self.status, role)


def _put(row: QTreeWidgetItem, column: int, answer: Answer) -> None:
    row.setText(column, count_text(answer.count))
    row.setToolTip(column, plain_tip(_details(answer)))


def _count_text(answer: Answer) -> str:
    count = count_text(answer.count)
    if answer.question.job.items[0].set is not None:
        return tr("1 set") if answer.count == 1 else tr("{count} sets", count=count)
    return tr("1 piece") if answer.count == 1 else tr("{count} pieces", count=count)


def _details(answer: Answer) -> str:
    job, deck, pallets = answer.job, answer.question.pallet, len(answer.layout) if answer.built else 0
    if not answer.count:
        if answer.by_weight:
            return tr("It is too heavy for this vehicle.")
        return tr("It does not fit on this pallet.") if answer.on_pallets else tr("It is too large for this vehicle.")
    parts = []
    if answer.built:
        parts.append(tr("Pallets: {count}, with {each} on each.", count=pallets, each=len(answer.built.pieces)))
    if weight := sum(item.weight * item.quantity for item in job.items):
        gross = weight_text(weight + pallets * (deck.weight if deck else 0), job.units)
        by_weight = tr("They weigh {weight}, and the weight is the limit.", weight=gross)
        parts.append(by_weight if answer.by_weight else tr("They weigh {weight}.", weight=gross))
    excess = int((answer.layout.boxes[:, 2] + answer.layout.boxes[:, 5]).max(initial=0)) - answer.vehicle.height
    if excess > 0:
        parts.append(tr("Over height by {excess}", excess=length_text(excess, job.units)))
    return " ".join(parts)
