"""The question before a change adds a vehicle or a carrier."""

from PySide6.QtWidgets import QWidget

from loadplanner.editing.account import Day, account_of, listed
from loadplanner.editing.reprints import reprints
from loadplanner.editing.revising import Proposal
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.wording import count_text
from loadplanner.ui.changes.dialog import ChangeDialog, Part

# Each choice has to be in sight with the others. The whole account follows the choice.
_MOST_SENTENCES = 6


def chosen_plan(parent: QWidget, before: Day, job: Job, proposal: Proposal) -> Plan | None:
    """None if the user cancels. There is no question if there is nothing to choose."""
    least, other, waiting = proposal.plan, proposal.alternative, proposal.waiting
    if other is None and waiting is None:
        return least
    added = [name for name in least.load_names if waiting and name not in waiting.load_names]
    if waiting is None:
        headline, answer = tr("Some goods find no room unless others are moved."), tr("Leave them on the dock")
    elif added:
        headline = tr("Moving nothing else, the goods need more vehicles: {names}.", names=listed(added))
        answer = tr("Add the vehicle") if len(added) == 1 else tr("Add the vehicles")
    else:
        headline, answer = tr("Moving nothing else, some goods must go by a carrier."), tr("Use the carrier")
    choices = {answer: least}
    if other is not None:
        choices[tr("Re-plan the unlocked goods")] = other
        headline += " " + _promise(least, other)
    else:
        headline += " " + tr("Re-planning the unlocked goods found no better way.")
    if waiting is not None:
        choices[tr("Leave them on the dock")] = waiting
    parts = [_part(text, before, Day(job, plan)) for text, plan in choices.items()]
    number = ChangeDialog(parent, tr("Choose a way"), headline, parts, list(choices)).asked()
    return None if number is None else list(choices.values())[number]


def _promise(least: Plan, other: Plan) -> str:
    if other.left or len(other.ltl) + len(other.cartons) > len(least.ltl) + len(least.cartons):
        return tr("Re-planning the unlocked goods does better.")
    if len(other.loads) == 1:
        return tr("Re-planning the unlocked goods fits all in one vehicle.")
    return tr("Re-planning the unlocked goods fits all in {count} vehicles.", count=count_text(len(other.loads)))


def _part(heading: str, before: Day, after: Day) -> Part:
    account = account_of(before, after)
    sentences = account.summary or [tr("Nothing moves.")]
    if (unsaid := len(sentences) - _MOST_SENTENCES) > 1:
        sentences[_MOST_SENTENCES:] = [tr("and {count} more", count=count_text(unsaid))]
    return Part(f"{heading}. {account.cost_sentence}", [*sentences, reprints(before, after).sentences(4)[0]])
