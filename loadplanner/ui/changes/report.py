"""The notice that gives an account of each automatic change, and the papers that are to be printed again."""

from collections.abc import Callable

from loadplanner.editing.account import Account, Day, account_of
from loadplanner.editing.dock import counted
from loadplanner.editing.reprints import Reprints, reprints
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.validation import plan_flaws
from loadplanner.model.wording import count_text
from loadplanner.sheets.options import Selection
from loadplanner.ui.changes.dialog import ChangeDialog, Part
from loadplanner.ui.workspace import Workspace

TOPIC = "order"
_MOST_SENTENCES, _MOST_NAMES = 2, 3


class Report:
    """Papers are out of date against the plan as it was last printed or opened; failing that, as it was planned.

    `is_issued` says that the plan was printed or came from a file, so that people may be working from it.
    """

    def __init__(self, window: Workspace, place: Callable[[], None], repair: Callable[[], None]) -> None:
        self._window, self._document, self._place, self._repair = window, window.document, place, repair
        self.is_issued, self._opening = False, False
        # The last whole print, and each print of only a part since then.
        self._prints: list[Day] = []
        self._told: tuple[Job, Plan | None] | None = None
        window.document.leaving.connect(self._leave)
        window.document.changed.connect(self._follow)
        window.document.revised.connect(self._tell)
        window.document.printed.connect(self._note_print)

    @property
    def outdated(self) -> Reprints:
        now = self._now()
        return sum((reprints(day, now) for day in self._prints), Reprints()) if now else Reprints()

    def planned(self, job: Job, plan: Plan | None) -> None:
        """A search has ended that began with this job and plan."""
        if not self.is_issued and (now := self._now()):
            self._prints = [now]
        if plan and (plan.loads or plan.ltl or plan.cartons):
            self._tell(job, plan)

    def print_changes(self) -> None:
        from loadplanner.ui.printing.dialog import show_print_preview

        # This ends a search that is still running.
        self._document.about_to_change.emit()
        if selection := self._selection():
            show_print_preview(self._window, self._document, selection)
        else:
            self._window.say(tr("Nothing needs printing again."))

    def _now(self) -> Day | None:
        document = self._document
        known = document.plan and not any(violation.rule == "unknown" for violation in document.violations)
        return Day(document.job, document.plan) if document.plan and known else None

    def _selection(self) -> Selection | None:
        outdated, plan = self.outdated, self._document.plan
        if not (outdated and plan):
            return None
        rows = frozenset(row for row, name in enumerate(plan.load_names) if name in outdated.loads)
        return Selection(rows, frozenset(outdated.pallets), outdated.ltl, outdated.cartons)

    def _leave(self) -> None:
        self._opening = True

    def _follow(self) -> None:
        document = self._document
        if self._opening:
            now, self._opening = self._now(), False
            self._prints, self.is_issued = [now] if now else [], now is not None
        if self._told and (self._told[0] is not document.job or self._told[1] is not document.plan):
            self._told = None
            self._window.notices.withdraw(TOPIC)

    def _note_print(self, only: Selection | None) -> None:
        if now := self._now():
            due = self._selection()
            whole = only is None or (due is not None and _covers(only, due))
            self._prints, self.is_issued = [now] if whole else [*self._prints, now], True

    def _tell(self, job: Job, plan: Plan | None) -> None:
        now, document = self._now(), self._document
        if plan is None or now is None or plan_flaws(job, plan):
            return
        account, outdated = account_of(Day(job, plan), now), self.outdated
        if not (account.sentences or account.cost or document.violations or reprints(Day(job, plan), now)):
            return
        sentences = account.summary
        told = sentences[:_MOST_SENTENCES] or [tr("Nothing moves.")]
        if len(sentences) > _MOST_SENTENCES:
            told.append(tr("Further changes: {count}.", count=count_text(len(sentences) - _MOST_SENTENCES)))
        told.append(account.cost_sentence)
        answers: dict[str, Callable[[], None]] = {}
        if document.violations:
            told.append(tr("The plan now breaks a rule."))
            answers[tr("Repair")] = self._repair
        else:
            if counted(now.plan.left) - counted(plan.left):
                answers[tr("Place the difference")] = self._place
            if outdated:
                told.append(outdated.sentences(_MOST_NAMES)[0])
                answers[tr("Print these…")] = self.print_changes
        lasting = {tr("Details…"): lambda: self._show_details(account)}
        self._window.notices.post(TOPIC, " ".join(told), answers, lasting)
        self._told = document.job, document.plan

    def _show_details(self, account: Account) -> None:
        outdated = self.outdated
        parts = [
            Part(tr("What moved"), account.sentences or [tr("Nothing moves.")]),
            Part(tr("Papers"), outdated.sentences()),
        ]
        answers = [tr("Print these…")] if outdated else []
        if (
            ChangeDialog(self._window, tr("What changed"), account.cost_sentence, parts, answers, is_done=True).asked()
            == 0
        ):
            self.print_changes()


def _covers(printed: Selection, due: Selection) -> bool:
    handed = due.ltl <= printed.ltl and due.cartons <= printed.cartons
    return handed and due.loads <= printed.loads and due.pallets <= printed.pallets
