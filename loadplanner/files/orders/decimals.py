"""Settles the decimal mark by trying both."""

from dataclasses import replace

from loadplanner.files.cells.numbers import Mark
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.lines import Lines, Surroundings, read_lines
from loadplanner.files.orders.summing import compare_totals
from loadplanner.files.orders.table import Table
from loadplanner.files.tables.book import Progress
from loadplanner.files.tables.findings import Findings
from loadplanner.model.language import tr

# Questions that a wrong decimal mark would raise.
_CLASHES = ("volumes", "weights", "sizes", "weight_per")


def read_settled(table: Table, around: Surroundings, progress: Progress) -> tuple[Table, Lines]:
    """Where "1.200" is left open, reads the table both ways and keeps one if the other cannot be true."""

    def attempt(mark: Mark | None) -> tuple[Table, Lines]:
        columns: list[OrderColumn] = [replace(column) for column in table.columns]
        corrections = replace(table.corrections, decimal=mark)
        trial = replace(
            table, columns=columns, corrections=corrections, found=replace(table.found, all=[]), faulty=set()
        )
        return trial, read_lines(trial, around, progress)

    def faults(trial: Table, lines: Lines) -> int:
        scratch = replace(trial, found=Findings())
        compare_totals(scratch, lines)
        clashes = any(
            each.level == "problem" and (not each.choices or each.asks in _CLASHES) for each in trial.found.all
        )
        return lines.impossible + len(trial.faulty) + len(scratch.found.all) + clashes

    chosen = attempt(table.corrections.decimal)
    if asked := [finding for finding in chosen[0].found.all if finding.asks == "decimal"]:
        sound = [trial for trial in (attempt("."), attempt(",")) if not faults(*trial)]
        other_problems = any(
            each.level == "problem" and each.asks != "decimal" and not each.choices for each in chosen[0].found.all
        )
        if len(sound) == 1 and not other_problems:
            chosen = sound[0]
            if chosen[0].corrections.decimal == ".":
                message = tr("The point is read as the decimal mark, since the figures make no sense otherwise.")
            else:
                message = tr("The comma is read as the decimal mark, since the figures make no sense otherwise.")
            chosen[0].found.warn(message, asked[0].row, asked[0].column, "decimal")
    table.found.all.extend(chosen[0].found.all)
    return replace(chosen[0], found=table.found), chosen[1]
