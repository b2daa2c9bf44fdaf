"""One drag of pieces, from a view or from the dock to wherever they are let go."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QWidget

from loadplanner.editing import moves, swapping, transfer
from loadplanner.editing.access import behind_the_loaded, out_of_reach
from loadplanner.editing.edit import Edit, RefusedError
from loadplanner.editing.hand import Hand, Pieces
from loadplanner.editing.live import LiveCheck, plan_faults
from loadplanner.editing.sight import Floats
from loadplanner.editing.space import Boxes
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot
from loadplanner.model.weights import mass_of
from loadplanner.rules.loads import check_load
from loadplanner.rules.violation import Violation
from loadplanner.ui.editor.bubble import Bubble
from loadplanner.ui.editor.commands import Commands
from loadplanner.ui.editor.details import goods_name, position_text
from loadplanner.ui.editor.scene import Figures, Ghost, Scene
from loadplanner.ui.editor.surface import Surface

_SETTLE, _FREE = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.AltModifier
_SWAP = Qt.KeyboardModifier.ControlModifier
_MODIFIER_KEYS: dict[int, Qt.KeyboardModifier] = {
    Qt.Key.Key_Shift: _SETTLE,
    Qt.Key.Key_Alt: _FREE,
    Qt.Key.Key_Control: _SWAP,
}
_RESHAPING_KEYS: dict[int, Callable[[Hand], None]] = {Qt.Key.Key_R: Hand.turn, Qt.Key.Key_T: Hand.tip}
# A larger hand follows the cursor at every move, and its verdict follows several times a second.
_JUDGED_AT_EVERY_MOVE = 60
_VERDICT_MS = 150
# Whether a loading order exists is worked out once the cursor rests; in a larger load, on the drop.
_MOST_ORDERED = 1500


@dataclass(frozen=True)
class Grip:
    """The view in which the selection was picked up, and the point of it that was touched."""

    surface: Surface
    point: Floats


class Drag(QObject):
    """Positions are global. While it is active it takes every key, so that no shortcut changes the plan under it."""

    moved_outside = Signal(object)
    dropped_outside = Signal(QPoint)
    over_dock = Signal(bool)

    def __init__(self, editor: QWidget, scene: Scene, commands: Commands) -> None:
        super().__init__(editor)
        self.surfaces: list[Surface] = []
        self.dock: QWidget | None = None
        self.source: Grip | Lot | None = None
        self._editor, self._scene, self._commands, self._document = editor, scene, commands, scene.document
        self.bubble = Bubble(editor)
        self._position, self._modifiers = QPoint(), Qt.KeyboardModifier.NoModifier
        self._reshapes: list[Callable[[Hand], None]] = []
        self._check: LiveCheck | None = None
        self._of_plan: list[Violation] = []
        self._placed: Pieces | None = None
        self._like: int | None = None
        self._swap: tuple[int, Edit] | None = None
        self._verdict = "", True
        self._active = False
        self._next_verdict = QTimer(self, singleShot=True, interval=_VERDICT_MS)
        self._next_verdict.timeout.connect(self._catch_up)
        self._document.about_to_change.connect(self.cancel)
        self._document.changed.connect(self._plan_changed)
        self._document.shown_changed.connect(self.cancel)

    @property
    def settles(self) -> bool:
        return bool(self._modifiers & _SETTLE)

    def begin(self, source: Grip | Lot, modifiers: Qt.KeyboardModifier) -> None:
        # This stops a search, whose next plan would take the pieces out of the hand.
        self._document.about_to_change.emit()
        self.source, self._modifiers, self._reshapes = source, modifiers, []
        self._plan = self._document.plan
        try:
            self._lift()
        except RefusedError as refusal:
            if isinstance(source, Grip):
                self.source = None
                self._commands.refused.emit(str(refusal))
                return
            # A card that this vehicle cannot take may still be on its way to a tab.
            self._verdict = str(refusal), False
        self._active = True
        if application := QApplication.instance():
            application.installEventFilter(self)
        QApplication.setOverrideCursor(Qt.CursorShape.ClosedHandCursor)

    def move(self, position: QPoint, modifiers: Qt.KeyboardModifier) -> None:
        if self.source is None:
            return
        settled, self._position, self._modifiers = self.settles, position, modifiers
        if settled != self.settles and self._scene.hand:
            self._lift()
        surface = next((surface for surface in self.surfaces if self._is_over(surface.widget)), None)
        unloading = isinstance(self.source, Grip) and self._is_over(self.dock)
        self.over_dock.emit(unloading)
        self.moved_outside.emit(None if self._is_over(self._editor) else position)
        if surface:
            if self._scene.hand:
                self._aim(surface, self._scene.hand)
            self.bubble.say(*self._verdict, position)
            return
        self._show(None)
        hint = tr("Let go to unload.") if unloading else tr("Drop in a view, on the dock or on a tab.")
        self.bubble.say(hint, None, position)

    def finish(self, position: QPoint, modifiers: Qt.KeyboardModifier) -> None:
        self.move(position, modifiers)
        source, hand, placed, swap = self.source, self._scene.hand, self._placed, self._swap
        if source is None:
            return
        self._let_go()
        if swap:
            self._commands.take(tr("Swap"), swap[1])
        elif hand and placed:
            self._commands.drop(hand, placed, from_dock=isinstance(source, Lot))
        elif not self._is_over(self._editor):
            if isinstance(source, Lot):
                self._document.select(())
            self.source = source
            self.dropped_outside.emit(position)
            self.source = None
        elif isinstance(source, Grip) and self._is_over(self.dock):
            self._commands.unload(settle=self.settles)
        self._modifiers = Qt.KeyboardModifier.NoModifier

    def cancel(self) -> None:
        if self._active:
            self._let_go()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.WindowDeactivate and watched is self._editor:
            self.cancel()
        if not isinstance(event, QKeyEvent) or not isinstance(watched, QWidget):
            return False
        pressed = event.type() == QEvent.Type.KeyPress
        if (modifier := _MODIFIER_KEYS.get(event.key())) and event.type() != QEvent.Type.ShortcutOverride:
            self.move(self._position, self._modifiers | modifier if pressed else self._modifiers & ~modifier)
        elif pressed and event.key() == Qt.Key.Key_Escape:
            self.cancel()
        elif pressed and event.key() in _RESHAPING_KEYS:
            self._reshape(_RESHAPING_KEYS[event.key()])
        event.accept()
        return True

    def _plan_changed(self) -> None:
        if self.source is not None and self._document.plan is not self._plan:
            self.cancel()

    def _is_over(self, widget: QWidget | None) -> bool:
        return (
            widget is not None and widget.isVisible() and widget.rect().contains(widget.mapFromGlobal(self._position))
        )

    def _lift(self) -> None:
        job, plan, row = self._document.job, self._document.plan, self._document.shown
        self._of_plan, self._placed, self._swap = [], None, None
        if plan is None or row is None:
            raise RefusedError(tr("Add a vehicle first."))
        if isinstance(self.source, Lot):
            hand = transfer.pick_from_dock(job, plan, row, self.source)
            self._of_plan = plan_faults(hand, plan, row)
        else:
            hand = moves.lift(job, plan, row, self._document.selection, settle=self.settles)
        try:
            for reshape in self._reshapes:
                reshape(hand)
        except RefusedError:
            self._reshapes = []
        self._check = LiveCheck(hand)
        self._scene.hold(hand)

    def _reshape(self, reshape: Callable[[Hand], None]) -> None:
        if self._scene.hand is None:
            return
        try:
            reshape(self._scene.hand)
        except RefusedError as refusal:
            self.bubble.say(str(refusal), False, self._position)
            return
        self._reshapes.append(reshape)
        self.move(self._position, self._modifiers)

    def _aim(self, surface: Surface, hand: Hand) -> None:
        position = QPointF(surface.widget.mapFromGlobal(self._position))
        if isinstance(self.source, Grip) and self.source.surface is surface:
            shift = surface.point_at(position, self.source.point) - self.source.point
        else:
            low, high = (corner[0] for corner in Boxes.of(hand.pieces).hull())
            shift = surface.ground_at(position) - np.append((low + high)[:2] / 2, low[2])
        bounded = np.clip(shift, -2.0 * max(hand.vehicle.size), 2.0 * max(hand.vehicle.size))
        placed = hand.aimed([round(step) for step in bounded], 0 if self._modifiers & _FREE else surface.reach())
        may_swap = isinstance(self.source, Grip) and not (self._reshapes or self.settles or self._modifiers & _FREE)
        self._like = swapping.like_under(hand, placed) if may_swap else None
        if self._like is None or not self._wants_swap(hand, placed) or not self._show_swap(hand, self._like):
            self._show(placed)

    def _wants_swap(self, hand: Hand, placed: Pieces) -> bool:
        """A pallet changes places with its like unless it can stand on it. With Ctrl, any piece does."""
        assert self._check
        return bool(
            self._modifiers & _SWAP or (swapping.is_pallet_sized(hand) and not swapping.stacks_on(self._check, placed))
        )

    def _show_swap(self, hand: Hand, other: int) -> bool:
        document, scene = self._document, self._scene
        if self._swap and self._swap[0] == other:
            return True
        assert document.plan
        assert document.shown is not None
        try:
            edit = swapping.swap_held(document.job, document.plan, document.shown, hand, other)
        except RefusedError:
            return False
        self._swap, self._placed, load = (other, edit), None, edit.plan.loads[document.shown]
        known = Counter(fault.rule for fault in document.violations if fault.load == document.shown)
        faults = check_load(hand.catalogue, load)
        faults = _foremost(
            [fault for fault in faults if sum(each.rule == fault.rule for each in faults) > known[fault.rule]]
        )
        figures = Figures(hand.catalogue, [load.pieces[index] for index in sorted(edit.pieces)], scene.colouring)
        scene.show_ghost(Ghost(figures, not faults, [], mass_of(hand.catalogue, load.pieces)))
        document.previewed.emit(load)
        offer = tr("Let go to swap with {name}.", name=goods_name(hand.catalogue, hand.load.pieces[other]))
        self._verdict = "\n".join([offer, *(fault.message for fault in faults)]), not faults
        return True

    def _show(self, placed: Pieces | None) -> None:
        swap, self._swap = self._swap, None
        if placed == self._placed and not swap:
            return
        self._placed, scene = placed, self._scene
        if placed is None or scene.hand is None or self._check is None:
            scene.show_ghost(None)
            self._document.previewed.emit(None)
            return
        figures, before = Figures(self._document.catalogue, placed, scene.colouring), scene.ghost
        if before is None or len(placed) <= _JUDGED_AT_EVERY_MOVE:
            self._judge(figures)
            return
        scene.show_ghost(replace(before, figures=figures))
        if not self._next_verdict.isActive():
            self._next_verdict.start()

    def _judge(self, figures: Figures, at_rest: bool = False) -> None:
        scene, placed = self._scene, tuple(figures.pieces)
        assert scene.hand
        assert self._check
        faults = _foremost([*self._check.faults(placed), *self._of_plan, *behind_the_loaded(scene.hand, placed)])
        if not faults and self._document.job.rules.reach is not None and len(scene.hand.load.pieces) <= _MOST_ORDERED:
            faults = out_of_reach(scene.hand, placed) if at_rest else []
            self._next_verdict.stop() if at_rest else self._next_verdict.start()
        blamed = sorted({index for fault in faults for index in fault.pieces[:2]} - set(scene.hand.numbers))
        scene.show_ghost(Ghost(figures, not faults, blamed, self._check.mass(placed)))
        self._document.previewed.emit(scene.hand.preview(placed))
        corner = figures.boxes.low.min(axis=0).tolist()
        reasons = "\n".join(fault.message for fault in faults)
        hint = "" if self._like is None else "\n" + tr("Hold Ctrl to swap the two.")
        self._verdict = (reasons or position_text(corner, self._document.job.units, scene.holder)) + hint, not faults

    def _catch_up(self) -> None:
        if self._scene.ghost and not self._swap:
            self._judge(
                self._scene.ghost.figures, at_rest=len(self._scene.ghost.figures.pieces) <= _JUDGED_AT_EVERY_MOVE
            )
            self.bubble.say(*self._verdict, self._position)

    def _let_go(self) -> None:
        if application := QApplication.instance():
            application.removeEventFilter(self)
        QApplication.restoreOverrideCursor()
        self.source = self._check = self._placed = self._swap = None
        self._active = False
        self.bubble.hide()
        self.over_dock.emit(False)
        self.moved_outside.emit(None)
        self._scene.hold(None)
        self._document.previewed.emit(None)


def _foremost(faults: list[Violation]) -> list[Violation]:
    """One of each of the first few kinds of fault."""
    first: dict[str, Violation] = {}
    for fault in faults:
        first.setdefault(fault.rule, fault)
    return list(first.values())[:3]
