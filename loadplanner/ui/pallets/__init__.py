"""Built pallets, the strip chart and the dispatcher's what-ifs."""

from loadplanner.model.language import tr
from loadplanner.model.wording import count_text
from loadplanner.sheets.pallets.strip_chart import charted_loads
from loadplanner.ui.document import Document
from loadplanner.ui.page import Page
from loadplanner.ui.pallets.pallet_page import PalletPage
from loadplanner.ui.pallets.stacks_page import StacksPage


def _pallets_title(document: Document) -> str | None:
    plan = document.plan
    return tr("Pallets ({count})", count=count_text(len(plan.pallets))) if plan and plan.pallets else None


def _stacks_title(document: Document) -> str | None:
    plan = document.plan
    if plan and charted_loads(document.job, plan):
        return tr("Stacks")
    return tr("What if") if plan and plan.pallets and plan.loads else None


PAGES: tuple[Page, ...] = (Page(_pallets_title, PalletPage), Page(_stacks_title, StacksPage))
