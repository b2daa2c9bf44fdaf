"""Each customer's way of shipping, and the LTL hand-over."""

from loadplanner.model.comparison import has_a_choice
from loadplanner.model.consignments import offers_ltl
from loadplanner.model.language import tr
from loadplanner.ui.document import Document
from loadplanner.ui.ltl.board import Board
from loadplanner.ui.ltl.commands import send_selection
from loadplanner.ui.ltl.comparison import Comparison
from loadplanner.ui.page import Page


def _board_title(document: Document) -> str | None:
    plan = document.plan
    if plan is None or not (plan.ltl or offers_ltl(document.job)):
        return None
    return tr("LTL ({count})", count=len({document.catalogue.of(lot).customer for lot in plan.ltl}))


def _comparison_title(document: Document) -> str | None:
    return tr("Compare") if document.plan is not None and has_a_choice(document.job) else None


PAGES: tuple[Page, ...] = (Page(_comparison_title, Comparison), Page(_board_title, Board, send_selection))
