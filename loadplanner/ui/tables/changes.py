"""Puts a changed job into the document, keeping as much of its plan as still holds."""

from dataclasses import replace

from loadplanner.editing.reconcile import reconciled
from loadplanner.model.job import Job
from loadplanner.ui.document import Document
from loadplanner.ui.drafts import Draft
from loadplanner.ui.tables.references import with_named_customers, with_new_classes_apart


def change_job(document: Document, text: str, job: Job, drafts: tuple[Draft, ...] | None = None) -> None:
    """One undo step, or none if nothing differs."""
    old, plan = document.job, document.plan
    job = with_new_classes_apart(old, with_named_customers(job))
    if job == old and drafts in (None, document.drafts):
        return
    if plan and replace(job, name=old.name, units=old.units) != old:
        plan = reconciled(old, job, plan)
    document.revise(text, plan, old if job == old else job, drafts)
