"""One built pallet as a document of its own, for the load editor to work on."""

from collections.abc import Iterable

from PySide6.QtCore import QObject

from loadplanner.editing.pallets import as_load, with_pallet
from loadplanner.model.job import Job
from loadplanner.model.plan import BuiltPallet, Plan
from loadplanner.ui.document import Document
from loadplanner.ui.drafts import Draft


class DeckDocument(Document):
    """It keeps no history: each edit becomes an undo step of the whole plan, and comes back from there."""

    def __init__(self, whole: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.whole = whole
        self.built: BuiltPallet | None = None

    def show_pallet(self, built: BuiltPallet | None) -> None:
        whole, self.built = self.whole, built
        if whole.plan is None or built is None or not built.pieces:
            self.set_state(Job(), None)
            return
        job, plan = as_load(whole.job, whole.plan, built)
        if (job, plan) != (self.job, self.plan):
            self.set_state(self.job if job == self.job else job, plan)

    def apply(
        self,
        text: str,
        plan: Plan | None,
        job: Job | None = None,
        *,
        select: Iterable[int] | None = None,
        show: int | None = None,
        drafts: tuple[Draft, ...] | None = None,
    ) -> None:
        whole = self.whole
        if plan and whole.plan and self.built:
            pieces = plan.loads[0].pieces if plan.loads else ()
            whole.apply(text, with_pallet(whole.job, whole.plan, self.built.id, pieces))
            self.select(select or ())
