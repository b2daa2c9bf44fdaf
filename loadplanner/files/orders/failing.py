"""Problems that are many but have one cause: a column that mostly fails, or bad rows in a list of articles."""

from collections import defaultdict
from dataclasses import replace

from loadplanner.files.orders.roles import label, meanings
from loadplanner.files.orders.table import Table
from loadplanner.files.tables.book import column_letter
from loadplanner.files.tables.findings import Finding
from loadplanner.model.language import tr
from loadplanner.model.wording import count_text

_FEWEST = 5


def ask_failing_columns(table: Table) -> tuple[set[int], set[int]]:
    """Puts one question in the place of a column's cell errors. Gives the columns and rows to leave out."""
    faults: dict[int, list[Finding]] = defaultdict(list)
    for each in table.found.all:
        if _is_of_a_row(each, table) and each.column is not None and each.column < len(table.columns):
            faults[each.column].append(each)
    columns: set[int] = set()
    rows: set[int] = set()
    for index, found in faults.items():
        if (column := table.columns[index]).role is None:
            continue
        texts = table.texts(column)
        failed = {each.row for each in found if each.row is not None}
        among = sum(bool(text) or row in failed for text, row in zip(texts, table.body.lines, strict=True))
        if len(failed) < _FEWEST or 2 * len(failed) <= among:
            continue
        gone = set(map(id, found))
        table.found.all[:] = [each for each in table.found.all if id(each) not in gone]
        message = tr(
            '{count} of {all} cells in {column} cannot be read as "{meaning}". '
            "Does it hold something else? The first: {fault}",
            count=count_text(len(failed)),
            all=count_text(among),
            column=column.name,
            meaning=label(column.role),
            fault=found[0].message,
        )
        if all(each.asks == "decimal" for each in found):
            table.found.all.append(replace(found[0], choices=((".", tr("Point: 1.5")), (",", tr("Comma: 1,5")))))
            continue
        choices = {"text": meanings("ignore")["ignore"]}
        choices |= {"skip": tr("Leave these rows out")} if len(failed) < len(texts) else {}
        answer = table.found.ask(
            f"failing-{column_letter(index)}", message, choices, found[0].row, index, settled="warning"
        )
        columns |= {index} if answer == "text" else set()
        rows |= failed if answer == "skip" else set()
    return columns, rows


def leave_out_bad_articles(table: Table) -> None:
    """An article that cannot be read matters only to an order that names it, and that order then says so."""
    bad = [each for each in table.found.all if _is_of_a_row(each, table) and not each.asks]
    gone = set(map(id, bad))
    table.found.all[:] = [each for each in table.found.all if id(each) not in gone]
    for finding in {each.row: each for each in reversed(bad)}.values():
        message = tr("This article is left out: {fault}", fault=finding.message)
        table.found.all.append(replace(finding, level="warning", message=message))


def _is_of_a_row(finding: Finding, table: Table) -> bool:
    return (
        finding.level == "problem"
        and finding.row is not None
        and not finding.choices
        and finding.sheet == table.found.sheet
    )
