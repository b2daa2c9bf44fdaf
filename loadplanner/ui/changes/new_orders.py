"""Shows what an order file would do to the job and its plan, before it is taken."""

from PySide6.QtWidgets import QWidget

from loadplanner.editing.account import Day, account_of
from loadplanner.editing.order_lines import difference, without_new_habits
from loadplanner.editing.reconcile import reconciled
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.wording import count_text
from loadplanner.rules.check import check
from loadplanner.ui.changes.dialog import ChangeDialog, Part
from loadplanner.ui.document import Document
from loadplanner.ui.tables.references import with_named_customers

_MOST_PROBLEMS = 2


class _Outcome:
    def __init__(self, old: Job, plan: Plan | None, job: Job) -> None:
        self.job, self.plan = job, plan and reconciled(old, job, plan, renames=False)
        self.problems = check(job, self.plan) if self.plan else []

    def sentences(self, old: Job, plan: Plan | None) -> list[str]:
        if not (plan and self.plan):
            return []
        account = account_of(Day(old, plan), Day(self.job, self.plan))
        told = [*(account.summary or [tr("Nothing moves.")]), account.cost_sentence]
        if self.problems:
            first = " ".join(map(str, self.problems[:_MOST_PROBLEMS]))
            told.append(f"{tr('Problems ({count})', count=count_text(len(self.problems)))}: {first}")
        return told


def take_orders(parent: QWidget, document: Document, job: Job, replacing: bool) -> None:
    """`job` has the file's lines. Added lines need no question, unless the file's routes would upset the plan."""
    old, plan, job = document.job, document.plan, with_named_customers(job)
    whole = _Outcome(old, plan, job)
    choices = {tr("Replace") if replacing else tr("Add to them"): whole}
    if whole.problems and (lean := without_new_habits(old, job)) != job:
        milder = _Outcome(old, plan, lean)
        if len(milder.problems) < len(whole.problems):
            choices = {tr("Without the routes and stock pallets"): milder, tr("All that the file says"): whole}
    chosen = _asked(parent, old, plan, job, choices) if replacing or len(choices) > 1 else whole
    if chosen and chosen.job != old:
        document.revise(tr("Import orders"), chosen.plan, chosen.job)


def _asked(parent: QWidget, old: Job, plan: Plan | None, job: Job, choices: dict[str, _Outcome]) -> _Outcome | None:
    lines = difference(old, job)
    parts = [
        Part(tr("Cancelled lines ({count})", count=count_text(len(lines.cancelled))), lines.cancelled),
        Part(tr("New lines ({count})", count=count_text(len(lines.new))), lines.new),
        Part(tr("Changed"), lines.changed),
    ]
    if not any(part.sentences for part in parts):
        parts = [Part(tr("No difference"), [tr("The file has the same order lines as the job.")])]
    effects = [
        Part(f"{tr('In the plan')}: {text}" if len(choices) > 1 else tr("In the plan"), outcome.sentences(old, plan))
        for text, outcome in choices.items()
    ]
    headline = tr(
        "Lines are matched by order, customer and article. Lines that keep their quantity: {count}.",
        count=count_text(lines.same),
    )
    number = ChangeDialog(parent, tr("Import orders"), headline, [*effects, *parts], list(choices)).asked()
    return None if number is None else list(choices.values())[number]
