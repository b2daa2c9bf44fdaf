"""The volume column: a value for goods with no sizes, what LTL bills, or only a check on the sizes."""

import math
from collections.abc import Sequence
from itertools import islice

from loadplanner.files.cells.values import UNIT_SIZES
from loadplanner.files.orders.claims import unit_of
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.evidence import near, nearly_all
from loadplanner.files.orders.figures import read_measures
from loadplanner.files.orders.table import Table
from loadplanner.files.orders.totals import stated_totals
from loadplanner.files.orders.units import ask_unit, settle_unit
from loadplanner.model.language import tr
from loadplanner.model.quantities import Measure, Units, Volume
from loadplanner.model.wording import volume_text

_SIZES = UNIT_SIZES[Measure.VOLUME]
# Goods are rarely boxes to the last centimetre, and files round their volumes to two places.
_CLOSE = 0.15
_ROUNDING = 0.006
# Rows to tell a unit or a basis by. All rows are compared afterwards.
_ENOUGH = 2000
_ROUND = math.pi / 4


def read_volumes(table: Table, counts: list[int | None], rooms: list[int]) -> list[int | None]:
    """The volume of one piece of each line that is to keep one. `rooms` are the products of their sizes, or 0."""
    column = table.first("volume", "line_volume")
    nothing: list[int | None] = [None] * len(counts)
    stated = table.numbers(column) if column else []
    if column is None or not (any(stated) or column.filled):
        return nothing
    rows = _comparable(stated, counts, rooms)
    if not settle_unit(table, column, lambda: _unit_by_sizes(rows)):
        if all(rooms):
            table.found.warn(
                tr("{column} is not read: it has no unit and does not match the sizes.", column=column.name),
                column=column.index,
                asks="column",
            )
            column.role = None
        elif (
            any(volume and not room for volume, room in zip(stated, rooms, strict=True))
            and not table.found.has_problems
        ):
            ask_unit(table, [column])
        return nothing
    size = _SIZES[column.unit or "m3"]
    if column.claim and not column.claim.stated and not table.literal and _is_of_lines(table, column, rows, size):
        column.role = "line_volume"
    # A packing list's cubic metres are the sizes again, rounded. A column called "volume" is what LTL bills.
    billed = column.role == "volume" and (
        column.corrected or (column.heading.has("volume") and not column.heading.has("cube"))
    )
    if not table.literal:
        _compare(table, column, stated, counts, rooms, size, billed)
    if all(rooms) and not billed:
        return nothing
    volumes = read_measures(table, column, Volume)
    if billed:
        return volumes
    shares = [count if column.role == "line_volume" else 1 for count in counts]
    return [
        volume // share if volume and share and not room else None
        for volume, share, room in zip(volumes, shares, rooms, strict=True)
    ]


def volume_basis(table: Table, counts: Sequence[int], rooms: list[int]) -> str | None:
    """ "volume" or "line_volume", as the sizes show it, for a column whose heading does not say."""
    column = table.first("volume")
    unit = column and unit_of(column.heading, Measure.VOLUME)
    if not column or not unit or not column.claim or column.claim.stated:
        return None
    rows = _comparable(table.numbers(column), counts, rooms)
    each, lines = (nearly_all(_fits(rows, _SIZES[unit], per_line)) for per_line in (False, True))
    return None if each == lines else "volume" if each else "line_volume"


def _comparable(
    stated: list[float | None], counts: Sequence[int | None], rooms: list[int]
) -> list[tuple[float, int, int]]:
    rows = zip(stated, rooms, counts, strict=True)
    return list(islice(((volume, room, count) for volume, room, count in rows if volume and room and count), _ENOUGH))


def _fits(rows: list[tuple[float, int, int]], size: int, per_line: bool) -> list[bool]:
    return [_same(volume, room * (count if per_line else 1) / size) for volume, room, count in rows]


def _same(stated: float, worked_out: float) -> bool:
    return near(stated, worked_out, _CLOSE) or abs(stated - worked_out) <= _ROUNDING


def _unit_by_sizes(rows: list[tuple[float, int, int]]) -> str | None:
    fitting = (
        unit for unit, size in _SIZES.items() for per_line in (False, True) if nearly_all(_fits(rows, size, per_line))
    )
    return next(fitting, None)


def _is_of_lines(table: Table, column: OrderColumn, rows: list[tuple[float, int, int]], size: int) -> bool:
    if rows:
        return sum(_fits(rows, size, True)) > sum(_fits(rows, size, False))
    total = sum(number or 0 for number in table.numbers(column)) * size
    return any(near(total, stated) for stated in stated_totals(table, column))


def _compare(
    table: Table,
    column: OrderColumn,
    stated: list[float | None],
    counts: list[int | None],
    rooms: list[int],
    size: int,
    billed: bool,
) -> None:
    units = Units(volume="ft3" if column.unit in ("ft3", "in3") else "m3")
    merged = {line for group in table.merged(column) for line in group}
    clashes = []
    for line, (volume, count, room) in enumerate(zip(stated, counts, rooms, strict=True)):
        worked_out = room * (count or 0 if column.role == "line_volume" else 1)
        if not volume or not worked_out or line in table.faulty or line in merged or _same(volume, worked_out / size):
            continue
        if not (table.first("diameter", "shape") and _same(volume, _ROUND * worked_out / size)):
            clashes.append((line, volume * size, worked_out))
    # The question about the unit of the sizes has this clash for its cause.
    if not clashes or (2 * len(clashes) > len(stated) and any(each.asks == "sizes" for each in table.found.all)):
        return
    line, volume, worked_out = clashes[0]
    message = tr(
        "The file says {stated}, but the sizes give {volume}. Check the sizes, their unit and the quantity.",
        stated=volume_text(volume, units),
        volume=volume_text(worked_out, units),
    )
    if len(clashes) > 1:
        message += " " + tr("Rows: {rows}.", rows=table.rows_text([clash[0] for clash in clashes]))
    # What LTL bills may be less than the box around the goods.
    default = "sizes" if billed and all(stated < box for _, stated, box in clashes) else None
    choices = {"sizes": tr("The sizes are right")}
    table.found.ask("volumes", message, choices, table.body.lines[line], column.index, default, "warning")
