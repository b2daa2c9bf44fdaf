"""Courier cartons and their tariff."""

from PySide6.QtWidgets import QWidget

from loadplanner.model.language import tr
from loadplanner.model.wording import count_text
from loadplanner.ui.courier.commands import send_selection
from loadplanner.ui.document import Document
from loadplanner.ui.page import Page


def _title(document: Document) -> str | None:
    job, plan = document.job, document.plan
    if plan is None or not (plan.cartons or (job.cartons and any(item.parcel for item in job.items))):
        return None
    return tr("Cartons ({count})", count=count_text(len(plan.cartons)))


def _widget(document: Document) -> QWidget:
    # The chart's library takes a while to load, and most jobs never show this page.
    from loadplanner.ui.courier.page import CartonsPage

    return CartonsPage(document)


PAGES: tuple[Page, ...] = (Page(_title, _widget, send_selection),)
