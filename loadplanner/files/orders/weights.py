"""The weight of one piece, from a column that may be that of a piece, of the line or of a unit inside."""

from loadplanner.files.cells.values import UNIT_SIZES
from loadplanner.files.orders.claims import unit_of
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.counting import ask_what_is_counted
from loadplanner.files.orders.evidence import near, nearly_all
from loadplanner.files.orders.figures import first_filled, read_measures
from loadplanner.files.orders.plausibility import KG_PER_M3
from loadplanner.files.orders.roles import SIZES, WEIGHTS
from loadplanner.files.orders.table import Table
from loadplanner.files.orders.totals import stated_totals
from loadplanner.files.orders.units import ask_unit, row_units, settle_unit
from loadplanner.files.orders.weight_basis import WeightBasis
from loadplanner.model.language import tr
from loadplanner.model.quantities import Measure, Weight

# In kg/m³.
_LIGHT_GOODS = 15
_HEAVY_GOODS = 2500
_SAME_WEIGHT = 0.05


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
    shared = _share_merged(table, column, figures, times["weight"], rooms)
    role = WeightBasis(table, column, figures, times, rooms).settle() if shared is None else shared or None
    if role is None:
        return None
    _doubt_count(table, column, role, figures, times["weight"], rooms)
    for each in columns:
        each.role = role
    if role not in times:
        table.found.problem(
            tr("No column gives the units inside, so their weight is of no use."), column=column.index, asks="column"
        )
        return None
    weights = _per_piece(table, column, figures, times[role], counts)
    return weights if table.literal or shared else _against_other_weight(table, column, weights, times["weight"])


def _share_merged(
    table: Table, column: OrderColumn, figures: list[int | None], counts: list[int], rooms: list[int]
) -> str | None:
    """Shares out a weight that stands for several lines. Gives the column's role, "" while that is asked, or None."""
    of_a_piece = column.role != "line_weight" and (column.corrected or not column.claim or column.claim.stated)
    groups = table.merged(column, blanks=column.role == "line_weight")
    groups = [group for group in groups if figures[group[0]]]
    if of_a_piece or table.literal or not groups:
        return None
    choices = {"volume": tr("Share it by volume"), "pieces": tr("Share it by pieces")}
    choices |= {"each": tr("It is the weight of each piece")} if column.role != "line_weight" else {}
    blank = any(figures[group[-1]] is None for group in groups)
    choices |= {"missing": tr("The other weights are missing")} if blank else {}
    message = tr(
        "One weight stands for several lines. How is it shared among them? Rows: {rows}.",
        rows=table.rows_text([line for group in groups for line in group]),
    )
    answer = table.found.ask("merged-weight", message, choices, table.body.lines[groups[0][0]], column.index)
    if answer == "missing":
        return None
    if answer in (None, "each"):
        return "weight" if answer else ""
    for group in groups:
        whole, by_volume = figures[group[0]] or 0, answer == "volume" and all(rooms[line] for line in group)
        shares = [counts[line] * (rooms[line] if by_volume else 1) for line in group]
        for line, share in zip(group, shares, strict=True):
            figures[line] = whole * share // (sum(shares) or 1)
    return "line_weight"


def _doubt_count(
    table: Table, column: OrderColumn, role: str, figures: list[int | None], counts: list[int], rooms: list[int]
) -> None:
    """A row's whole weight that suits one package, and is far too little for as many as the quantity says."""
    counted = table.first("quantity")
    if table.literal or not counted or counted.corrected or not counted.offers("units") or not table.used(*SIZES):
        return
    if role != "line_weight":
        unstated = column.claim and not column.claim.stated and not column.corrected
        whole = sum(figure or 0 for figure in figures)
        if not unstated or len(figures) < 2 or not any(near(whole, total) for total in stated_totals(table, column)):
            return
    rows = zip(figures, counts, rooms, strict=True)
    densities = ((weight / room / KG_PER_M3, count) for weight, count, room in rows if weight and room and count > 1)
    if nearly_all(density / count < _LIGHT_GOODS < density < _HEAVY_GOODS for density, count in densities):
        evidence = tr("The weights in {column} suit one package in each row.", column=column.name)
        ask_what_is_counted(counted, evidence, table.found)


def _against_other_weight(
    table: Table, column: OrderColumn, weights: list[int | None], counts: list[int]
) -> list[int | None]:
    """The weight of a piece beside that of the line, both gross or both net, must say the same."""
    wanted = {"weight": "line_weight", "line_weight": "weight"}.get(column.role or "")
    for other in table.columns:
        heading = other.heading
        if other.role or not wanted or not other.offers(wanted) or not (other.claim and other.claim.stated):
            continue
        unit = unit_of(heading, Measure.WEIGHT) or column.unit
        alike = all(heading.has(term) == column.heading.has(term) for term in ("gross", "net", "pallet"))
        if not unit or not alike or heading.unknown or column.corrected or table.merged(other, blanks=True):
            continue
        if wanted == "weight" and heading.holder == "inside":
            continue
        size = UNIT_SIZES[Measure.WEIGHT][unit]
        rows = zip(table.numbers(other), counts, strict=True)
        theirs = [
            number * size / (count if wanted == "line_weight" else 1) if number and count else None
            for number, count in rows
        ]
        clashes = [
            line
            for line, (own, their) in enumerate(zip(weights, theirs, strict=True))
            # Either figure may be rounded to a whole unit.
            if own and their and not near(own, their, _SAME_WEIGHT) and abs(own - their) * counts[line] > size
        ]
        if clashes:
            message = tr(
                "{column} and {other} give different weights. Which is right? Rows: {rows}.",
                column=column.name,
                other=other.name,
                rows=table.rows_text(clashes),
            )
            choices = {column.role or "": column.name, wanted: other.name}
            row = table.body.lines[clashes[0]]
            if table.found.ask("weights", message, choices, row, other.index, settled="warning") == wanted:
                return [round(their) if their else own for own, their in zip(weights, theirs, strict=True)]
            break
    return weights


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
    table: Table, column: OrderColumn, figures: list[int | None], times: list[int], counts: list[int | None]
) -> list[int | None]:
    if column.role == "weight":
        return figures
    for line in range(len(figures)):
        if figures[line] and counts[line] and not times[line]:
            table.problem(tr("The units inside are missing, so the package has no weight. Type them."), line, column)
    return [
        figure * often // count if figure is not None and count else None
        for figure, often, count in zip(figures, times, counts, strict=True)
    ]
