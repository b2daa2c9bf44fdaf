"""Moves of parcel goods, as the page offers them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from loadplanner.editing.cartons import CartonEditor
from loadplanner.editing.dock import lots_of
from loadplanner.editing.transfer import to_dock
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot, Plan
from loadplanner.planning.courier.arranging import Arranger
from loadplanner.ui.document import Document

# A carton's row in the plan, a new carton, wherever the goods add least to the price, or the dock.
Target = int | Literal["new", "best", "dock"]


@dataclass(frozen=True)
class Held:
    """Goods in the hand, from the carton in that row or, for None, from the dock."""

    source: int | None
    lots: tuple[Lot, ...]


def editor_of(document: Document, plan: Plan | None = None) -> CartonEditor:
    return CartonEditor(document.job, plan or document.plan or Plan(), Arranger(document.job))


def after_move(document: Document, held: Held, target: Target) -> Plan:
    """The plan as it would be. Raises RefusedError."""
    editor = editor_of(document)
    if isinstance(target, int) or target == "new":
        return editor.moved(held.source, held.lots, None if target == "new" else target)
    plan = editor.plan if held.source is None else editor.taken_out(held.source, held.lots)
    return plan if target == "dock" else editor_of(document, plan).packed_from_dock(held.lots)


def send_selection(document: Document, from_dock: Sequence[Lot] = ()) -> None:
    """Packs these lots, or else the selected pieces of the shown load, into cartons. Raises RefusedError."""
    if from_dock:
        document.apply(tr("Send by courier"), editor_of(document).packed_from_dock(from_dock))
    elif document.plan is not None and document.shown is not None and document.load and document.selection:
        lots = lots_of(document.load.pieces[index] for index in document.selection)
        edit = to_dock(document.job, document.plan, document.shown, document.selection, settle=True)
        document.apply(tr("Send by courier"), editor_of(document, edit.plan).packed_from_dock(lots), select=())
