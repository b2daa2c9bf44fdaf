"""The edits of `editing`, each applied to the document as one undo step."""

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QGuiApplication

from loadplanner.editing import fleet, moves, swapping, transfer
from loadplanner.editing.edit import Edit, RefusedError
from loadplanner.editing.hand import Hand, Pieces
from loadplanner.editing.snapping import step_of
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Lot, Plan
from loadplanner.model.quantities import Triple
from loadplanner.model.wording import count_text
from loadplanner.ui.document import Document

Change = Callable[[Job, Plan, int, frozenset[int]], Edit]


class Commands(QObject):
    refused = Signal(str)
    reported = Signal(str)
    # These two need the planner, so the window carries them out.
    customers_sent = Signal(object, int)
    vehicle_out = Signal(int)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document

    def turn(self) -> None:
        self._run(tr("Turn"), moves.turn)

    def tip(self) -> None:
        self._run(tr("Tip"), moves.tip)

    def nudge(self, axis: int, steps: int) -> None:
        distance = steps * step_of(self._document.job.units)
        self._run(tr("Nudge"), partial(moves.nudge, axis=axis, distance=distance))

    def push(self, axis: int, way: int) -> None:
        self._run(tr("Push"), partial(moves.push, axis=axis, way=way))

    def move_to(self, corner: Triple, land: bool) -> None:
        self._run(tr("Move"), partial(moves.move_to, corner=corner, land=land))

    def drop(self, hand: Hand, placed: Pieces, from_dock: bool) -> None:
        if from_dock:
            self._run(tr("Load"), lambda _, plan, row, __: transfer.drop_from_dock(plan, row, hand, placed))
        elif hand.preview(placed) != self._document.load:
            self._run(tr("Move"), lambda _, plan, row, __: moves.drop(plan, row, hand, placed))

    def swap(self, what: swapping.Swap) -> None:
        self._rearrange(tr("Swap"), partial(swapping.swap, what=what))

    def move_wall(self, way: int) -> None:
        self._rearrange(tr("Move the wall"), partial(swapping.move_wall, way=way))

    def take(self, text: str, edit: Edit) -> None:
        self._run(text, lambda *_: edit)

    def mark_loaded(self, count: int) -> None:
        self._run(tr("Loaded up to here"), lambda _, plan, row, __: moves.loaded_up_to(plan, row, count))

    def take_apart(self) -> None:
        self._run(tr("Take pallets apart"), transfer.taken_apart)

    def send_customers(self, target: int) -> None:
        """Those of the selected pieces."""
        document = self._document
        if load := document.load:
            self.customers_sent.emit(
                {document.catalogue.of(load.pieces[i]).customer for i in document.selection}, target
            )

    def report_vehicle_out(self) -> None:
        if self._document.shown is not None:
            self.vehicle_out.emit(self._document.shown)

    def unload(self, settle: bool = False) -> None:
        self._run(tr("Unload"), partial(transfer.to_dock, settle=settle))

    def lock(self, locked: bool) -> None:
        text = tr("Lock") if locked else tr("Unlock")
        self._run(text, lambda _, plan, row, chosen: moves.lock(plan, row, chosen, locked))

    def send(self, target: int | str, lots: Collection[Lot] = (), settle: bool = False) -> None:
        """Sends lots from the dock, or else the selection, to the load in that row or to a new vehicle of that type."""

        def change(job: Job, plan: Plan, row: int, chosen: frozenset[int]) -> Edit:
            destination = target if isinstance(target, int) else len(plan.loads)
            plan = plan if isinstance(target, int) else fleet.add_vehicle(plan, target).plan
            if lots:
                return transfer.from_dock(job, plan, destination, lots)
            return transfer.to_load(job, plan, row, chosen, destination, settle=settle)

        wanted = sum(lot.quantity for lot in lots) or len(self._document.selection)
        QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            edit = self._run(tr("Load") if lots else tr("Move to another vehicle"), change)
        finally:
            QGuiApplication.restoreOverrideCursor()
        if edit and len(edit.pieces) < wanted:
            counts = {"loaded": count_text(len(edit.pieces)), "wanted": count_text(wanted)}
            self.reported.emit(
                tr("Loaded {loaded} of {wanted}. The others found no room and are on the dock.", **counts)
            )

    def load_one(self, lot: Lot) -> None:
        self.load_all([replace(lot, quantity=1)])

    def load_all(self, lots: Collection[Lot]) -> None:
        self.send(self._document.shown or 0, lots)

    def add_vehicle(self, vehicle: str) -> None:
        document = self._document
        edit = fleet.add_vehicle(document.plan or fleet.unplanned(document.job), vehicle)
        document.apply(tr("Add vehicle"), edit.plan, select=(), show=edit.load)

    def remove_vehicle(self) -> None:
        self._run(tr("Remove vehicle"), lambda _, plan, row, __: fleet.remove_vehicle(plan, row))

    def change_vehicle(self, vehicle: str) -> None:
        self._run(tr("Change vehicle type"), lambda _, plan, row, __: fleet.change_vehicle(plan, row, vehicle))

    def lock_vehicle(self, locked: bool) -> None:
        text = tr("Lock vehicle") if locked else tr("Unlock vehicle")
        self._run(text, lambda _, plan, row, __: fleet.lock_vehicle(plan, row, locked))

    def widen_selection(self, widen: Callable[[Catalogue, Load, frozenset[int]], set[int]]) -> None:
        document = self._document
        if document.load:
            document.select(widen(document.catalogue, document.load, document.selection))

    def _rearrange(self, text: str, change: Change) -> None:
        """It may leave pieces without room, and then owes an account."""
        document = self._document
        before = document.plan
        if (edit := self._run(text, change)) and before and edit.plan.left != before.left:
            document.revised.emit(document.job, before)

    def _run(self, text: str, change: Change) -> Edit | None:
        document = self._document
        try:
            if document.plan is None or document.shown is None:
                raise RefusedError(tr("Add a vehicle first."))
            edit = change(document.job, document.plan, document.shown, document.selection)
        except RefusedError as refusal:
            self.refused.emit(str(refusal))
            return None
        if edit.plan != document.plan:
            document.apply(text, edit.plan, select=edit.pieces, show=edit.load)
        return edit
