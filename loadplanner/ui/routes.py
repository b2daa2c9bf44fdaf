"""The routes side by side, with customers dragged between them and into the order of their stops."""

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QDropEvent, QKeyEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFrame,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from loadplanner.files.equipment import keep_routes
from loadplanner.model.customers import Customer
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.routes import routes_of, with_routes
from loadplanner.model.wording import weight_text
from loadplanner.ui.document import Document
from loadplanner.ui.messages import tell
from loadplanner.ui.tables.changes import change_job
from loadplanner.ui.tables.references import with_named_customers
from loadplanner.ui.theme import label, plain_tip, resize_within_screen, set_role

_ID = Qt.ItemDataRole.UserRole
_WIDTH = 215
_STEPS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, -1), Qt.Key.Key_Down: (0, 1)}


def edit_routes(document: Document, parent: QWidget) -> None:
    """One undo step."""
    dialog = RoutesDialog(with_named_customers(document.job), parent)
    if dialog.exec():
        change_job(document, tr("Change routes"), dialog.job)
        try:
            if dialog.remember.isChecked():
                keep_routes(document.job)
        except InputError as error:
            tell(parent, tr("The routes could not be remembered."), str(error))
    dialog.deleteLater()


class _Stops(QListWidget):
    """Asks for moves and makes none itself. `dropped` gives the source list, and the row to go before."""

    dropped = Signal(object, int)
    nudged = Signal(int, int)

    def __init__(self) -> None:
        super().__init__()
        self.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.setDragDropMode(QListWidget.DragDropMode.DragDrop)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAlternatingRowColors(True)
        self.setSpacing(2)

    @property
    def names(self) -> list[str]:
        return [self.item(row).data(_ID) for row in range(self.count())]

    @property
    def chosen(self) -> list[str]:
        return [name for row, name in enumerate(self.names) if self.item(row).isSelected()]

    def supportedDropActions(self) -> Qt.DropAction:
        # After a move, Qt would remove the dragged rows itself.
        return Qt.DropAction.CopyAction

    def dropEvent(self, event: QDropEvent) -> None:
        self.stopAutoScroll()
        self.setState(QListWidget.State.NoState)
        self.viewport().update()
        if isinstance(source := event.source(), _Stops):
            height, rows = event.position().y(), range(self.count())
            row = sum(self.visualItemRect(self.item(row)).center().y() < height for row in rows)
            event.accept()
            # Once the drag has ended, since it still holds on to the rows.
            QTimer.singleShot(0, self, lambda: self.dropped.emit(source, row))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.AltModifier and Qt.Key(event.key()) in _STEPS:
            self.nudged.emit(*_STEPS[Qt.Key(event.key())])
        else:
            super().keyPressEvent(event)


class RouteColumn(QWidget):
    """The first column holds the customers on no route, and has no name to type."""

    def __init__(self, name: str | None) -> None:
        super().__init__()
        self.is_route = name is not None
        self.name = QLineEdit(tr("No route") if name is None else name, placeholderText=tr("New route"))
        self.name.setAccessibleName(tr("Name of the route"))
        self.name.setEnabled(self.is_route)
        self.stops, self.totals = _Stops(), label(role="muted", wrap=True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.name, self.stops, self.totals):
            layout.addWidget(widget)
        self.setMinimumWidth(_WIDTH)
        self.setMaximumWidth(2 * _WIDTH)

    @property
    def route(self) -> str | None:
        return self.name.text().strip() if self.is_route else None


class RoutesDialog(QDialog):
    def __init__(self, job: Job, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Routes"))
        self._job = job
        self._weights = dict.fromkeys(job.customer_by_id, 0)
        for item in job.items:
            if item.customer is not None:
                self._weights[item.customer] += item.weight * item.quantity
        self.columns: list[RouteColumn] = []
        self.remember = QCheckBox(tr("Remember for later orders that name no routes"))
        self.remember.setChecked(not job.has_routes)
        self.message = label(wrap=True)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self._lay_out()
        for route, names in routes_of(job).items():
            # With no stops to keep, neighbours are easiest to find by their postcodes.
            if route is None:
                names.sort(key=lambda name: (job.customer(name).stop, job.customer(name).postcode))
            self._show(self._add_column(route), names)
        self._show(self._add_column(""), [])
        self._judge()

    @property
    def job(self) -> Job:
        return with_routes(self._job, {each.route: each.stops.names for each in self.columns if each.stops.count()})

    def move_customers(self, names: list[str], target: RouteColumn, row: int) -> None:
        """Puts the customers before this row of the target."""
        if not names:
            return
        there = target.stops.names
        for column in self.columns:
            if column is not target and set(names) & set(column.stops.names):
                self._show(column, [name for name in column.stops.names if name not in names])
        before, after = ([name for name in part if name not in names] for part in (there[:row], there[row:]))
        self._show(target, [*before, *names, *after])
        target.stops.setCurrentRow(len(before))
        for place in range(len(before), len(before) + len(names)):
            target.stops.item(place).setSelected(True)
        target.stops.setFocus()
        if target.route == "":
            taken = {column.route for column in self.columns}
            proposed = (tr("Route {number}", number=number) for number in range(1, len(taken) + 2))
            target.name.setText(next(name for name in proposed if name not in taken))
        if target is self.columns[-1]:
            self._show(self._add_column(""), [])
        self._judge()

    def _nudge(self, column: RouteColumn, across: int, down: int) -> None:
        names, place = column.stops.chosen, self.columns.index(column) + across
        if names and 0 <= place < len(self.columns):
            rows = [column.stops.names.index(name) for name in names]
            row = self.columns[place].stops.count() if across else max(0, rows[0] - 1) if down < 0 else rows[-1] + 2
            self.move_customers(names, self.columns[place], row)

    def _add_column(self, route: str | None) -> RouteColumn:
        column = RouteColumn(route)
        column.stops.dropped.connect(lambda source, row: self.move_customers(source.chosen, column, row))
        column.stops.nudged.connect(lambda across, down: self._nudge(column, across, down))
        column.name.textChanged.connect(self._judge)
        self._row.insertWidget(len(self.columns), column, 1)
        self.columns.append(column)
        return column

    def _show(self, column: RouteColumn, names: list[str]) -> None:
        column.stops.clear()
        for stop, name in enumerate(names, 1):
            customer, weight = self._job.customer(name), weight_text(self._weights[name], self._job.units)
            title = customer.name or customer.id
            row = QListWidgetItem(f"{f'{stop}. ' if column.is_route else ''}{title}\n{_place(customer, weight)}")
            row.setData(_ID, name)
            row.setToolTip(plain_tip("\n".join(filter(None, (title, customer.address, customer.postcode)))))
            column.stops.addItem(row)
        weight = weight_text(sum(self._weights[name] for name in names), self._job.units)
        totals = tr("Customers: {count}", count=len(names)) + f" · {weight}"
        column.totals.setText(totals if names else tr("Drag customers here"))

    def _judge(self) -> None:
        names = [column.route for column in self.columns if column.stops.count()]
        fault = "" in names or len(set(names)) < len(names)
        alone = self.columns[0].stops.count() and len(names) > 1
        note = tr("A customer on no route shares a vehicle with nobody.") if alone else ""
        self.message.setText(tr("Give each route a name of its own.") if fault else note)
        set_role(self.message, "bad" if fault else "muted")
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(not fault)

    def _lay_out(self) -> None:
        page, scroll = QWidget(), QScrollArea(widgetResizable=True)
        self._row = QHBoxLayout(page)
        self._row.setContentsMargins(0, 0, 0, 0)
        self._row.addStretch()
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setWidget(page)
        advice = tr(
            "Only customers on the same route share a vehicle. Drag them onto a route and into the order of "
            "delivery, the first stop on top. Alt and an arrow key do the same."
        )
        foot = QHBoxLayout()
        foot.setSpacing(16)
        foot.addWidget(self.remember)
        foot.addWidget(self.message, 1)
        foot.addWidget(self.buttons)
        layout = QVBoxLayout(self)
        layout.addWidget(label(advice, wrap=True))
        layout.addWidget(scroll, 1)
        layout.addLayout(foot)
        resize_within_screen(self, 1180, 640)


def _place(customer: Customer, weight: str) -> str:
    return " · ".join(filter(None, (customer.postcode, weight, " ".join(customer.address.split()))))
