"""Columns that set a limit or name a hazard in words that leave their meaning open."""

from loadplanner.files.cells.cell import Cell, is_blank, text_of
from loadplanner.files.cells.numbers import is_number
from loadplanner.files.cells.values import is_flag, measure_of_unit
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.evidence import number_in
from loadplanner.files.orders.hazard_classes import is_class
from loadplanner.files.orders.roles import Claim, meanings
from loadplanner.files.tables.findings import Findings
from loadplanner.files.vocabulary import meaning
from loadplanner.model.language import tr
from loadplanner.model.quantities import Measure

_LIMIT_TERMS = ("stackable", "max_load", "max_layers", "on_top", "nesting_height", "fragile")


def doubt_limit(column: OrderColumn, found: Findings) -> None:
    """Asks about a column of stacking figures that may be counted in two ways."""
    if column.corrected:
        return
    numbers = {number for cell in column.filled if (number := number_in(cell, ".")) is not None}
    if column.offers("stackable", "double_stack"):
        counted = max(numbers, default=0) > 1 or (column.heading.has("degree") and numbers == {1})
    else:
        counted = column.offers("max_layers") and 0 in numbers and numbers != {0}
    if counted:
        message = tr("Is {column} the number of layers in all, or the number on top?", column=column.name)
        choices = {"max_layers": tr("Layers in all (0: no limit)"), "layers_on_top": tr("Pieces on top (0: none)")}
        choices |= meanings("stackable") if numbers == {1} else meanings("max_load") if max(numbers) > 20 else {}
        found.ask_meaning(message, column.index, choices | meanings("ignore"))
        column.claim = Claim("max_layers")
    elif column.offers("nesting_height") and column.heading.has("or_step") and column.filled:
        message = tr("Is {column} how far a nested piece sinks in, or the height that it adds?", column=column.name)
        found.ask_meaning(message, column.index, meanings("nesting_height", "nesting_step", "ignore"))


def ask_unread_limit(column: OrderColumn, cells: set[Cell], found: Findings) -> bool:
    """Asks about a column that is not read if it looks like a limit or a hazard. `cells` are all that it holds."""
    heading = column.heading
    sign = sign_of(column)
    said = (cell for cell in cells if not is_blank(cell))
    if sign is None or not any(sign == "limit" or meaning("cells", text_of(cell)) != "no" for cell in said):
        return False
    measures = {measure_of_unit(unit) for unit in heading.units} or {Measure.WEIGHT if heading.has("weight") else None}
    roles: tuple[str, ...]
    if sign == "hazard":
        message = tr("{column} looks like a hazard, and is not understood. Say what it holds.", column=column.name)
        roles = ("classes", "un_number", "dangerous")
    else:
        message = tr("{column} looks like a limit, and is not understood. Say what it holds.", column=column.name)
        if measures == {Measure.WEIGHT}:
            roles = ("max_load", "weight")
        elif measures == {Measure.LENGTH} or heading.sides:
            roles = ("pile_height",)
        elif column.mostly(is_flag):
            roles = ("stackable", "not_stackable", "fragile")
        elif column.mostly(is_number):
            roles = ("max_layers", "layers" if heading.has("layer") else "layers_on_top", "max_load")
        else:
            roles = ("remark",)
    found.ask_meaning(message, column.index, meanings(*roles, "ignore"))
    return True


def sign_of(column: OrderColumn) -> str | None:
    """ "hazard" or "limit", for a column that looks like one."""
    heading = column.heading
    if heading.terms == ("class",) and column.mostly(is_class):
        return "hazard"
    if heading.has("hazard", "un_number"):
        return "hazard"
    # "Max stock" and "Credit limit" are limits of another trade.
    if heading.has("other", "order", "date", "customer"):
        return None
    figured = heading.has("max", "layer") and (column.mostly(is_number) or not heading.unknown)
    # A second weight, under a name that is not known.
    second = column.offers("weight") and not heading.terms and heading.unknown
    return heading.sign or ("limit" if figured or second or heading.has(*_LIMIT_TERMS) else None)
