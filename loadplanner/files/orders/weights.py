"""The weight of one piece, from a column that may be that of a piece, of the line or of a unit inside."""

from loadplanner.files.orders.columns import Column
from loadplanner.files.orders.figures import first_filled, read_measures
from loadplanner.files.orders.roles import WEIGHTS
from loadplanner.files.orders.table import Table
from loadplanner.files.orders.units import ask_unit, row_units, settle_unit
from loadplanner.files.orders.weight_basis import WeightBasis
from loadplanner.model.language import tr
from loadplanner.model.quantities import Weight


def read_weights(table: Table, counts: list[int | None], rooms: list[int]) -> list[int | None] | None:
    """The weight of one piece of each line, or None while that is in doubt. `rooms` are the pieces' volumes."""
    columns = table.used(*WEIGHTS)
    if not columns:
        return [None] * len(counts)
    open_columns = [each for each in columns if not settle_unit(table, each) and not row_units(table, each)]
    figures = first_filled([read_measures(table, column, Weight) for column in columns])
    if open_columns:
        ask_unit(table, open_columns)
        return None
    column = columns[0]
    if column.heading.has("net") and not column.heading.has("gross") and not column.corrected:
        table.found.warn(
            tr("The file gives only the net weight, so the packaging is not counted."), column=column.index
        )
    times = _times(table, counts)
    role = WeightBasis(table, column, figures, times, rooms).settle()
    if role is None:
        return None
    for each in columns:
        each.role = role
    if role not in times:
        table.found.problem(
            tr("No column gives the units inside, so their weight is of no use."), column=column.index, asks="column"
        )
        return None
    return _per_piece(table, column, figures, times[role], counts)


def _times(table: Table, counts: list[int | None]) -> dict[str, list[int]]:
    """For each reading, how often a line's figure counts."""
    pieces = [count or 0 for count in counts]
    times = {"weight": pieces, "line_weight": [1] * len(pieces)}
    if units := table.first("units"):
        times["unit_weight"] = [round(number or 0) for number in table.numbers(units)]
    elif each := table.first("per_package"):
        times["unit_weight"] = [
            round(number or 0) * count for number, count in zip(table.numbers(each), pieces, strict=True)
        ]
    return times


def _per_piece(
    table: Table, column: Column, figures: list[int | None], times: list[int], counts: list[int | None]
) -> list[int | None]:
    if column.role == "weight":
        return figures
    for line, row in enumerate(table.body.lines):
        if column.role == "line_weight" and (row, column.index) in table.cells.continued:
            table.problem(tr("One weight is merged over several lines. Give each line its own."), line, column)
        elif figures[line] and counts[line] and not times[line]:
            table.problem(tr("The units inside are missing, so the package has no weight. Type them."), line, column)
    return [
        figure * often // count if figure is not None and count else None
        for figure, often, count in zip(figures, times, counts, strict=True)
    ]
