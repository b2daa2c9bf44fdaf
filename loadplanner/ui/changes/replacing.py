"""Shows how an order file differs from the job, before its lines replace those of the job."""

from PySide6.QtWidgets import QWidget

from loadplanner.editing.account import Day, account_of
from loadplanner.editing.order_lines import difference
from loadplanner.editing.reconcile import reconciled
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.wording import count_text
from loadplanner.ui.changes.dialog import ChangeDialog, Part
from loadplanner.ui.document import Document
from loadplanner.ui.tables.references import with_named_customers


def replace_orders(parent: QWidget, document: Document, job: Job) -> None:
    old, plan, job = document.job, document.plan, with_named_customers(job)
    lines = difference(old, job)
    parts = [
        Part(tr("Cancelled lines ({count})", count=count_text(len(lines.cancelled))), lines.cancelled),
        Part(tr("New lines ({count})", count=count_text(len(lines.new))), lines.new),
        Part(tr("Changed ({count})", count=count_text(len(lines.changed))), lines.changed),
    ]
    if not any(part.sentences for part in parts):
        parts = [Part(tr("No difference"), [tr("The file has the same order lines as the job.")])]
    if before := plan and Day(old, plan):
        plan = reconciled(old, job, before.plan, renames=False)
        account = account_of(before, Day(job, plan))
        parts.append(Part(tr("In the plan"), account.sentences and [*account.sentences, account.cost_sentence]))
    headline = tr(
        "Lines are matched by order, customer and article. Lines that stay as they are: {count}.",
        count=count_text(lines.same),
    )
    if (
        ChangeDialog(parent, tr("Replace the order lines"), headline, parts, [tr("Replace")]).asked() == 0
        and job != old
    ):
        document.revise(tr("Import orders"), plan, job)
