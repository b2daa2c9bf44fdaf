"""The totals of what was read, beside the file's own."""

from collections.abc import Callable

from loadplanner.files.cells.values import UNIT_SIZES
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.counting import ask_what_is_counted
from loadplanner.files.orders.evidence import near
from loadplanner.files.orders.lines import Lines
from loadplanner.files.orders.reading import TOLERANCES, Totals
from loadplanner.files.orders.roles import VOLUMES, WEIGHTS, measure_of
from loadplanner.files.orders.table import Table
from loadplanner.files.orders.totals import noted_packages, stated_totals
from loadplanner.model.language import tr
from loadplanner.model.quantities import Measure
from loadplanner.model.wording import number_text, volume_text, weight_text

_PIECES = ("quantity", "numbers")


def compare_totals(table: Table, lines: Lines, quiet: bool = False) -> tuple[Totals, Totals]:
    """Ours and the file's. A difference is a question, unless lines that are left out or in doubt explain it."""
    items = lines.items
    pieces = sum(item.quantity for item in items)
    weight = sum(item.quantity * item.weight for item in items)
    volume = sum(item.quantity * item.billed_volume for item in items)
    whole = not quiet and not table.partial and len(items) == len(table.body.lines)
    # An open question may be the cause.
    whole = whole and not any(
        each.level == "problem" and each.asks not in (None, "volumes") for each in table.found.all
    )

    def compare(own: int, roles: tuple[str, ...], share: float | None, text: Callable[[float], str]) -> float | None:
        column, stated = _nearest(table, roles, own)
        if whole and own and column and stated is not None and not near(own, stated, share or 0):
            message = tr(
                "The file's total is {stated}, but its lines add up to {own}. Check for missing or misread rows.",
                stated=text(stated),
                own=text(own),
            )
            row = table.body.totals[-1] if table.body.totals else None
            choices = {"lines": tr("The lines are right")}
            if roles == _PIECES and column.offers("units") and not column.corrected and stated == len(items):
                ask_what_is_counted(column, tr("The file's total is the number of its rows."), table.found)
            else:
                key = "total-" + ("pieces" if roles == _PIECES else roles[0])
                table.found.ask(key, message, choices, row, column.index, settled="warning")
        return stated

    stated = Totals(
        compare(pieces, _PIECES, TOLERANCES.pieces, number_text),
        compare(weight, WEIGHTS, TOLERANCES.weight, lambda amount: weight_text(amount, lines.units)),
        compare(volume, VOLUMES, TOLERANCES.volume, lambda amount: volume_text(amount, lines.units)),
    )
    return Totals(pieces, weight, volume), stated


def _nearest(table: Table, roles: tuple[str, ...], own: int) -> tuple[OrderColumn | None, float | None]:
    """The stated total nearest to ours, from the column that is read or from its fellow for the whole line."""
    used = table.first(*roles)
    if used is None or not table.body.lines or (roles == _PIECES and len(table.used(*roles)) > 1):
        return None, None
    if used.offers("units") and (packages := noted_packages(table)):
        return used, min(packages, key=lambda total: abs(total - own))
    fellows = [
        column
        for column in table.columns
        if column.offers("line_weight", "line_volume")
        and column.offers(*roles)
        and column.heading.has("net") == used.heading.has("net")
        and column.heading.units == used.heading.units
    ]
    totals = [(column, total) for column in (used, *fellows) for total in stated_totals(table, column)]
    if used.role in ("weight", "volume", "unit_weight") and used.unit:
        # A sum under the weights of single pieces means nothing, but people draw it all the same.
        bare = (
            sum(number or 0 for number in table.numbers(used))
            * UNIT_SIZES[measure_of(used.role) or Measure.WEIGHT][used.unit]
        )
        totals = [(column, total) for column, total in totals if near(total, own) or not near(total, bare)]
    return min(totals, key=lambda entry: abs(entry[1] - own), default=(None, None))
