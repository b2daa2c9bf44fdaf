"""Dangerous goods: their classes, and what is kept apart because of them."""

from loadplanner.files.orders.instructions import AWAY_FROM_FOOD
from loadplanner.files.orders.lines import Lines
from loadplanner.files.orders.table import Table
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.segregation import FOOD, NOTE, PRESETS, Preset, with_segregation


def ask_unclassed(table: Table, lines: Lines) -> None:
    """Goods are kept apart by class, so a UN number alone protects nothing."""
    unclassed = [
        place for place in sorted(lines.dangerous) if not set(lines.items[place].classes) - {FOOD, AWAY_FROM_FOOD}
    ]
    if unclassed and not table.literal:
        message = tr(
            "Dangerous goods with no hazard class are kept apart from nothing. Add the class. Rows: {rows}.",
            rows=table.rows_text([lines.places[place] for place in unclassed]),
        )
        choices = {"accept": tr("Import them without a class")}
        table.found.ask("unclassed", message, choices, lines.rows[unclassed[0]], settled="warning")


def kept_apart(table: Table, job: Job) -> Job:
    """A hazard class switches the segregation presets on."""
    classes = {name for item in job.items for name in item.classes}
    if table.literal or not classes - {FOOD}:
        return job
    if AWAY_FROM_FOOD in classes and FOOD not in classes:
        table.found.warn(
            tr('Some goods must be kept from food, but no line is marked as food. Give food the class "food".')
        )
    table.found.note(tr("Classes that may not travel together are kept apart, as at sea.") + " " + tr(NOTE))
    return with_hazards_apart(job)


def with_hazards_apart(job: Job) -> Job:
    return with_segregation(job, (*PRESETS, Preset("", ((AWAY_FROM_FOOD, FOOD),))))
