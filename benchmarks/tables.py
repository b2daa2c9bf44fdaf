"""Results as Markdown tables. A column that no row has a value for is left out."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from statistics import fmean

from benchmarks.results import Result

Row = dict[str, str]

_FIGURES = {
    "cost": ("Cost", ",.2f"),
    "loads": ("Loads", ",.0f"),
    "fill": ("Fill %", ".2f"),
    "pallets": ("Pallets", ",.0f"),
    "pallet_fill": ("Pallet fill %", ".1f"),
    "cartons": ("Cartons", ",.0f"),
    "left": ("Left", ",.0f"),
    "bound": ("Bound", ",.2f"),
    "gap": ("Gap %", ".2f"),
    "open_lines": ("Lines open", ".0f"),
    "runs": ("Runs a line", ".1f"),
    "off_the_wall": ("Off the wall", ",.0f"),
    "can_fall": ("Can fall", ",.0f"),
    "first_seconds": ("First plan s", ".2f"),
    "solve_seconds": ("Solve s", ".1f"),
    "whole_seconds": ("Whole s", ".1f"),
    "megabytes": ("Peak MB", ",.0f"),
}
_MEANS = ("fill", "pallet_fill", "gap")
_WORST = ("open_lines", "runs", "first_seconds", "solve_seconds", "whole_seconds", "megabytes")
_TEXT = ("Set", "Job", "Method", "Goal", "Reference", "Notes")


def job_table(results: Sequence[Result]) -> str:
    return _markdown([_job_row(result) for result in results])


def summary_table(results: Sequence[Result]) -> str:
    """Costs and counts are totals, fills and gaps are means, and times and memory are the worst of the set."""
    # A fill and a cost cannot be added, so each goal has its row.
    sets: dict[tuple[str, str, str], list[Result]] = defaultdict(list)
    for result in results:
        sets[result.group, result.method, result.goal].append(result)
    return _markdown([_summary_row(members) for members in sets.values()])


def _job_row(result: Result) -> Row:
    figures, difference = _shown(result), result.difference
    return {
        "Job": result.job,
        "Method": result.method,
        **_cells(figures),
        "Proven": "yes" if figures.get("proven") else "",
        "Reference": ", ".join(f"{kind} {value:,.10g}" for kind, value in result.reference.items()),
        "Against it": "" if difference is None else _signed(difference, result),
        "Met": ("yes" if result.meets_reference else "no") if result.reference else "",
        "Notes": "; ".join(filter(None, (result.refused, *result.faults))),
    }


def _summary_row(members: Sequence[Result]) -> Row:
    figures = {}
    for name in _FIGURES:
        if values := [shown[name] for shown in map(_shown, members) if name in shown]:
            mean = name in _MEANS or (name == "bound" and members[0].goal == "fill")
            combine: Callable[[Iterable[float]], float] = fmean if mean else max if name in _WORST else sum
            figures[name] = combine(values)
    faulty, unplanned = sum(bool(each.faults) for each in members), sum(not each.complete for each in members)
    return {
        "Set": members[0].group,
        "Method": members[0].method,
        "Goal": members[0].goal,
        "Jobs": str(len(members)),
        **_cells(figures),
        "Proven": str(sum(bool(each.figures.get("proven")) for each in members)),
        **_against_references([each for each in members if each.reference]),
        "Notes": ", ".join(f"{n} {what}" for n, what in ((faulty, "faulty"), (unplanned, "not all planned")) if n),
    }


def _against_references(members: Sequence[Result]) -> Row:
    row = {"Reference": "", "Against it": "", "Met": ""}
    if members:
        row["Met"] = f"{sum(each.meets_reference for each in members)} of {len(members)}"
    if len({next(iter(each.reference)) for each in members}) == 1:
        kind = next(iter(members[0].reference))
        values = [each.reference[kind] for each in members]
        row["Reference"] = f"{kind} {fmean(values) if 'fill' in kind else sum(values):,.2f}"
        if differences := [each.difference for each in members if each.difference is not None]:
            row["Against it"] = _signed(fmean(differences), members[0])
    return row


def _shown(result: Result) -> dict[str, float]:
    idle = ("cost",) if result.goal == "fill" else () if result.figures.get("left") else ("left",)
    return {name: value for name, value in result.figures.items() if name not in idle}


def _cells(figures: dict[str, float]) -> Row:
    return {title: format(figures[name], style) if name in figures else "" for name, (title, style) in _FIGURES.items()}


def _signed(difference: float, result: Result) -> str:
    return f"{difference:+.2f}{'%' if result.compared and result.compared[0] == 'cost' else ''}"


def _markdown(rows: Sequence[Row]) -> str:
    columns = []
    for title in rows[0]:
        cells = [" ".join(row[title].replace("|", "/").split()) for row in rows]
        if any(cells):
            width = max(map(len, (title, *cells)))
            align, rule = (str.ljust, "-" * width) if title in _TEXT else (str.rjust, "-" * (width - 1) + ":")
            columns.append([align(cell, width) for cell in (title, rule, *cells)])
    return "\n".join(f"| {' | '.join(line)} |" for line in zip(*columns, strict=True))
