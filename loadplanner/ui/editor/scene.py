"""What the views of one editor draw: the shown load, as far as it is loaded, and the pieces in the hand."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from PySide6.QtCore import QObject, Signal

from loadplanner.editing.hand import Hand
from loadplanner.editing.sight import axes_of, parts_of
from loadplanner.editing.space import Boxes, Flags
from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Load, Piece
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.weights import Mass, mass_of
from loadplanner.securing.marks import SecuringMark, securing_marks
from loadplanner.sheets.colours import TIMBER
from loadplanner.ui.document import Document
from loadplanner.ui.editor.colouring import Colouring, Mode, Swatch
from loadplanner.ui.printing.remembered import recall

Holder = Literal["vehicle", "pallet"]


class Figures:
    """Pieces ready to draw: their boxes and the axes of the round ones, their parts, and a colour for each part."""

    def __init__(self, catalogue: Catalogue, pieces: Sequence[Piece], colouring: Colouring) -> None:
        self.pieces, self.boxes = pieces, Boxes.of(pieces)
        self.axes = axes_of(catalogue, pieces)
        self.parts = parts_of(catalogue, pieces)
        self.names = [piece.item or piece.pallet or "" for piece in pieces]
        weights = [catalogue.of(piece).weight for piece in pieces]
        kinds = [
            (item, weights[owner]) for item, owner in zip(self.parts.items, self.parts.owners.tolist(), strict=True)
        ]
        swatches = {kind: colouring.swatch(kind[0], kind[1]) for kind in set(kinds) if kind[0] is not None}
        self.colours = [swatches[kind].colour if kind in swatches else TIMBER for kind in kinds]
        self.legend: list[Swatch] = sorted(set(swatches.values()))


@dataclass(frozen=True)
class Ghost:
    """The pieces in the hand where they would land. `blamed` are the other pieces in the rules that they break."""

    figures: Figures
    sound: bool
    blamed: list[int]
    mass: Mass


class Scene(QObject):
    """`changed` is for what is drawn, `marked` for the selection alone, and `ghost_moved` for the hand alone."""

    changed = Signal()
    marked = Signal()
    ghost_moved = Signal()

    def __init__(self, document: Document, holder: Holder, parent: QObject) -> None:
        super().__init__(parent)
        self.document, self.holder = document, holder
        self.mode: Mode = "line"
        self.shows_labels, self.shows_centre = True, holder == "vehicle"
        self.shows_securing = False
        self._securing: list[SecuringMark] | None = None
        self.steps: int | None = None
        self.hand: Hand | None = None
        self.ghost: Ghost | None = None
        self.load: Load | None = None
        self._held_from = document.plan
        self._drawn_from: tuple[object, ...] = ()
        self.refresh()
        document.changed.connect(self.refresh)
        document.shown_changed.connect(self.refresh)
        document.selection_changed.connect(self.marked)

    @property
    def vehicle(self) -> Vehicle | None:
        return self.document.job.vehicle_by_id[self.load.vehicle] if self.load else None

    @property
    def present(self) -> Flags:
        """The pieces that are loaded at this step and not in the hand."""
        present = ~self.flags(self.hand.numbers if self.hand else ())
        present[len(present) if self.steps is None else self.steps :] = False
        return present

    @property
    def selected(self) -> Flags:
        return self.flags(self.document.selection)

    @property
    def securing(self) -> list[SecuringMark]:
        """The marks are for the finished load, and take too long to follow a drag."""
        if not self.shows_securing or self.load is None or self.hand or self.steps is not None:
            return []
        if self._securing is None:
            self._securing = securing_marks(self.document.catalogue, self.load, recall().securing)
        return self._securing

    def flags(self, pieces: Iterable[int]) -> Flags:
        flags = np.zeros(len(self.figures.pieces), dtype=bool)
        flags[[index for index in pieces if index < len(flags)]] = True
        return flags

    def refresh(self) -> None:
        document = self.document
        if document.plan is not self._held_from:
            self.hand = self.ghost = None
        load = self.hand.load if self.hand else document.load
        if any(violation.rule == "unknown" for violation in document.violations):
            load = None
        sources = (load, document.job, document.plan and document.plan.pallets, self.mode)
        if not self._drawn_from or any(now is not was for now, was in zip(sources, self._drawn_from, strict=True)):
            if load is not self.load and not self.hand:
                self.steps = None
            self.load, self._drawn_from, self._securing = load, sources, None
            pieces, catalogue = load.pieces if load else (), document.catalogue
            self.colouring = Colouring(document.job, self.mode, (catalogue.of(piece).weight for piece in pieces))
            self.figures = Figures(catalogue, pieces, self.colouring)
            self.mass = mass_of(catalogue, pieces)
        self.faulty = self.flags(self._at_fault())
        self.changed.emit()

    def show_steps(self, steps: int | None) -> None:
        self.steps = None if steps is None or steps >= len(self.figures.pieces) else steps
        self.changed.emit()

    def hold(self, hand: Hand | None) -> None:
        self.hand, self.ghost, self.steps = hand, None, None
        self._held_from = self.document.plan
        self.refresh()

    def show_ghost(self, ghost: Ghost | None) -> None:
        self.ghost = ghost
        self.ghost_moved.emit()

    def _at_fault(self) -> Iterable[int]:
        """The piece at fault in each broken rule; of an overlap or a zone, all that take part."""
        document, held = self.document, set(self.hand.numbers if self.hand else ())
        faults = [each for each in document.violations if each.load == document.shown and held.isdisjoint(each.pieces)]
        blame = Counter(index for fault in faults if fault.rule == "unloading" for index in fault.pieces)
        for fault in faults:
            if fault.rule == "unloading":
                # One piece buried behind fifty is the one to point at, and not the fifty.
                yield max(fault.pieces, key=blame.__getitem__) if len(fault.pieces) == 2 else fault.pieces[0]
            elif fault.rule == "sharing":
                # Likewise the one stranger among a customer's goods.
                others = set(range(len(self.figures.pieces))) - held - set(fault.pieces)
                yield from others if len(others) < len(fault.pieces) else fault.pieces
            else:
                yield from fault.pieces if fault.rule in ("overlap", "zones") else fault.pieces[:1]
