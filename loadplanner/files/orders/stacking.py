"""What the stacking figures of a line mean once they are seen together."""

from loadplanner.files.orders.copying import changed
from loadplanner.files.orders.lines import Lines
from loadplanner.files.orders.roles import meanings
from loadplanner.files.orders.table import Table
from loadplanner.model.items import Item
from loadplanner.model.language import tr
from loadplanner.model.quantities import METRE

_HIGHEST_PILE = 12 * METRE
# What warehouse systems write for "no limit".
_ENDLESS = (99, 999, 9999)


def settle_stacking(table: Table, lines: Lines) -> None:
    if table.literal:
        return
    _doubt_layers(table, lines)
    _double_stacking(table, lines)
    closed = [place for place, item in enumerate(lines.items) if not item.stackable and place not in lines.closed]
    _pallet_or_case(table, lines, [place for place in closed if lines.items[place].pallet])
    _own_kind(table, lines, [place for place in closed if not lines.items[place].pallet])
    if table.first("nesting_height", "nesting_step"):
        # Only pieces of one stack code nest.
        lines.items = [
            changed(item, stack_code=item.id) if item.nesting_height and not item.stack_code else item
            for item in lines.items
        ]


def _doubt_layers(table: Table, lines: Lines) -> None:
    """A "stack limit" of 300 with no unit is more likely a weight."""
    column = table.first("max_layers")
    if not column or column.corrected or column.heading.has("layer", "pile"):
        return
    limited = [item for item in lines.items if item.max_layers and item.max_layers not in _ENDLESS]
    towering = sum((item.max_layers or 0) * (item.height or 0) > _HIGHEST_PILE for item in limited)
    if 2 * towering >= len(limited) > 0 and not any(each.column == column.index for each in table.found.all):
        message = tr("As layers, {column} gives piles higher than any vehicle. Say what it holds.", column=column.name)
        table.found.ask_meaning(message, column.index, meanings("max_load", "pile_height", "max_layers", "ignore"))


def _double_stacking(table: Table, lines: Lines) -> None:
    """A line that is not built onto a pallet is itself what is stacked."""
    column = table.first("double_stack", "no_double_stack")
    if not column:
        return
    twice = column.role == "double_stack" and column.heading.has("pallet_top") and not table.first("stackable")
    said = table.texts(column)
    for place, item in enumerate(lines.items):
        if item.pallet or item.per_layer:
            continue
        if not item.double_stack:
            lines.items[place] = changed(item, stackable=False, double_stack=True)
        elif twice and said[lines.places[place]] and item.max_layers is None:
            lines.items[place] = changed(item, max_layers=2)


def _pallet_or_case(table: Table, lines: Lines, places: list[int]) -> None:
    """ "Not stackable" on a case that stands six layers high on its pallet is said of the pallet."""
    column = table.first("stackable", "not_stackable")
    if column and column.heading.has("package"):
        return
    choices = {"pallet": tr("Do not double-stack the pallet"), "case": tr("Nothing on this case")}
    for key, bears in (("bearing-cases", True), ("cases", False)):
        if not (among := [place for place in places if _bears_its_like(lines.items[place]) == bears]):
            continue
        rows = table.rows_text([lines.places[place] for place in among])
        if bears:
            message = tr(
                'These cases are "not stackable", yet stand in layers or bear a weight. Rows: {rows}.', rows=rows
            )
        else:
            message = tr('Is "not stackable" said of the built pallet, or of each case? Rows: {rows}.', rows=rows)
        at = lines.rows[among[0]], column.index if column else None
        if table.found.ask(f"unstackable-{key}", message, choices, *at, "pallet" if bears else "case") == "pallet":
            for place in among:
                lines.items[place] = changed(lines.items[place], stackable=True, double_stack=False)


def _own_kind(table: Table, lines: Lines, places: list[int]) -> None:
    """Boards that are "not stackable" and go 200 to a pile carry their own kind and nothing else."""
    column = table.first("max_layers", "layers_on_top", "pile_height")
    piled = [place for place in places if 1 < (lines.items[place].max_layers or 1) not in _ENDLESS]
    if not piled or not column or not table.first("stackable", "not_stackable"):
        return
    message = tr(
        "Do the goods that are not stackable pile on their own kind, up to {column}? Rows: {rows}.",
        rows=table.rows_text([lines.places[place] for place in piled]),
        column=column.name,
    )
    choices = {"own-kind": tr("Piles of their own kind"), "none": tr("Nothing on top")}
    if table.found.ask("piles", message, choices, lines.rows[piled[0]], column.index) == "own-kind":
        for place in piled:
            item = lines.items[place]
            lines.items[place] = changed(item, stackable=True, stack_code=item.stack_code or item.id)


def _bears_its_like(item: Item) -> bool:
    return (item.layers or 1) > 1 or (item.max_layers or 1) > 1 or bool(item.max_load)
