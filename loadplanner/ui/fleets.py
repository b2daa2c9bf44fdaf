"""The chosen fleet beside the best fleets of one type, and what else would go at no extra cost."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QPushButton,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from loadplanner.editing.succession import with_pallet_numbers_of, with_vehicles_of
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.prices import priced
from loadplanner.model.wording import count_text, money_text
from loadplanner.planning.tasks import compare_fleets, find_spare_room
from loadplanner.ui.document import Document
from loadplanner.ui.page import Page
from loadplanner.ui.panel.figures import fleet_text
from loadplanner.ui.row_list import RowList
from loadplanner.ui.tasks import Task
from loadplanner.ui.theme import label

SECONDS = 8.0
_SETTLE_MS = 700


class FleetsPage(QWidget):
    """It works only while it is in front, and starts again once a changed plan has settled."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._fleets_for: Job | None = None
        self._room_for: Plan | None = None
        self._plans: dict[str, Plan] = {}
        self._failures: dict[QLabel, str] = {}
        self._lines: dict[str, QTreeWidgetItem] = {}
        self.fleets = RowList([tr("Choice"), tr("Vehicles"), tr("Cost"), tr("Difference"), tr("Left behind")])
        self.room = RowList([tr("Order line"), tr("Description"), tr("Ordered"), tr("More that fit")])
        self.use = QPushButton(tr("Use this fleet"))
        self.use.setEnabled(False)
        self.fleet_status, self.room_status = label(role="muted", wrap=True), label(role="muted", wrap=True)
        self._lay_out()
        self.fleet_task = self._task(self._take_fleet, self.fleet_status)
        self.room_task = self._task(self._take_room, self.room_status)
        self.fleet_task.finished.connect(self._say_state)
        self.room_task.finished.connect(self._say_state)
        self._settling = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._settling.timeout.connect(self._work)
        self.use.clicked.connect(self._use_current)
        self.fleets.currentItemChanged.connect(lambda: self.use.setEnabled(self._current_plan() is not None))
        document.changed.connect(self._changed)

    def showEvent(self, event: QShowEvent) -> None:
        self._work()

    def hideEvent(self, event: QHideEvent) -> None:
        self._settling.stop()
        self._stop()

    def _lay_out(self) -> None:
        below_fleets = QHBoxLayout()
        below_fleets.addWidget(self.fleet_status, 1)
        below_fleets.addWidget(self.use)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(14, 12, 14, 12)
        layout.addWidget(label(tr("This plan beside fleets of one type"), "heading"))
        layout.addWidget(self.fleets, 2)
        layout.addLayout(below_fleets)
        layout.addSpacing(10)
        layout.addWidget(label(tr("What else fits at no extra cost"), "heading"))
        layout.addWidget(self.room, 3)
        layout.addWidget(self.room_status)

    def _task(self, take: Callable[[Any], None], status: QLabel) -> Task:
        task = Task(self)
        task.result.connect(take)
        task.failed.connect(lambda message: self._failures.update({status: message}))
        return task

    def _stop(self) -> None:
        """An answer that was cut short is worked out again next time."""
        if self.fleet_task.running:
            self._fleets_for = None
            self.fleet_task.stop()
        if self.room_task.running:
            self._room_for = None
            self.room_task.stop()

    def _changed(self) -> None:
        if self._document.job is not self._fleets_for:
            self.fleet_task.stop()
            self._plans, self._fleets_for = {}, None
        if self._document.plan is not self._room_for:
            self.room_task.stop()
            self.room.clear()
            self._lines, self._room_for = {}, None
        if self.isVisible():
            self._show_fleets()
            self._settling.start()

    def _work(self) -> None:
        job, plan = self._document.job, self._document.plan
        if plan is None:
            return
        if job is not self._fleets_for:
            self._fleets_for = job
            self._failures.pop(self.fleet_status, None)
            self.fleet_task.start(compare_fleets, job, SECONDS)
        if plan is not self._room_for and not self._document.violations:
            self._room_for = plan
            self._failures.pop(self.room_status, None)
            self.room_task.start(find_spare_room, job, plan, SECONDS)
        self._show_fleets()
        self._say_state()

    def _say_state(self) -> None:
        fleets = tr("Each is the best found in a short search.")
        room = tr("Each figure is for that line alone, with all that is loaded staying where it is.")
        if self._document.violations:
            room = tr("Repair the plan to see what else fits.")
        for task, status, text in (
            (self.fleet_task, self.fleet_status, fleets),
            (self.room_task, self.room_status, room),
        ):
            status.setText(tr("Working it out…") if task.running else self._failures.get(status, text))

    def _take_fleet(self, found: tuple[str, Plan]) -> None:
        self._plans[found[0]] = priced(self._document.job, replace(found[1], bound=None))
        self._show_fleets()

    def _show_fleets(self) -> None:
        chosen, current = self._document.plan, self.fleets.currentIndex().row()
        self.fleets.clear()
        if chosen is None:
            return
        rows = {tr("This plan"): chosen} | {
            tr("Only {vehicle}", vehicle=name): plan for name, plan in self._plans.items()
        }
        for name, plan in rows.items():
            cost, left = plan.cost or 0, sum(lot.quantity for lot in plan.left)
            extra = cost - (chosen.cost or 0)
            difference = "" if plan is chosen else f"{'+' if extra > 0 else ''}{money_text(extra)}"
            self.fleets.add_row(
                [name, fleet_text(plan), money_text(cost), difference, count_text(left) if left else ""]
            )
        if current >= 0:
            self.fleets.setCurrentIndex(self.fleets.model().index(current, 0))

    def _take_room(self, found: tuple[str, int]) -> None:
        item = self._document.job.item_by_id[found[0]]
        if item.id not in self._lines:
            self._lines[item.id] = self.room.add_row([item.id, item.name, count_text(item.quantity), ""])
        self._lines[item.id].setText(3, f"+{count_text(found[1])}" if found[1] else tr("none"))

    def _current_plan(self) -> Plan | None:
        row = self.fleets.currentIndex().row()
        return list(self._plans.values())[row - 1] if 0 < row <= len(self._plans) else None

    def _use_current(self) -> None:
        # The bound of the whole job still holds; that of a single type does not.
        if (plan := self._current_plan()) and (chosen := self._document.plan):
            plan = with_vehicles_of(chosen, with_pallet_numbers_of(chosen, replace(plan, bound=chosen.bound)))
            self._document.revise(tr("Use another fleet"), plan)


def _title(document: Document) -> str | None:
    return tr("Fleets") if document.plan and document.plan.loads else None


FLEETS = Page(_title, FleetsPage)
