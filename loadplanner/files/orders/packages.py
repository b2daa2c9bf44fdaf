"""Package numbers, as in "1-5", and the labels that look like them, as in "24-101"."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

from loadplanner.files.cells.cell import Cell, CellError, quoted, refuse_broken, text_of
from loadplanner.model.language import tr

_RANGE = re.compile(
    r"(?P<before>[^\d]{0,8})(?P<first>\d{1,9})#?"
    r"(?:\s*(?:-+|[–—~至到]|\.\.+|to|bis|al?|à|até)\s*(?:(?P=before)|#)?(?P<last>\d{1,9})#?)?",
    re.IGNORECASE,
)
_ONE_OF = re.compile(r"(\d{1,9})\s*(?:/|of|von|de|sur)\s*(\d{1,9})", re.IGNORECASE)


def is_one_of_all(cells: Sequence[Cell]) -> bool:
    """ "1/3", "2/3", "3/3", once or for each consignee. Only whole runs tell these from ranges such as "1/25"."""
    runs: dict[int, list[int]] = {}
    for cell in cells:
        if not (match := _ONE_OF.fullmatch(text_of(cell))):
            return False
        runs.setdefault(int(match[2]), []).append(int(match[1]))
    return bool(runs) and all(
        0 < size <= len(run) and sorted(run) == sorted(list(range(1, size + 1)) * (len(run) // size))
        for size, run in runs.items()
    )


def is_range(cell: Cell) -> bool:
    match = _match(cell)
    return bool(match and match["last"])


def range_in(cell: Cell) -> range | None:
    """Empty for one that runs backwards."""
    match = _match(cell)
    return range(int(match["first"]), int(match["last"] or match["first"]) + 1) if match else None


def read_range(cell: Cell) -> range:
    refuse_broken(cell)
    if not (numbers := range_in(cell)):
        raise CellError(
            tr("{cell} is not a package number or a range such as 1-5. Type it as text.", cell=quoted(cell))
        )
    return numbers


def kind_of_numbers(cells: Sequence[Cell], units: Sequence[float | None]) -> Literal["ranges", "labels"] | None:
    """Ranges follow one another, and have a unit for each package. Labels overlap. None if neither is shown."""
    rows = [
        (numbers, inside) for cell, inside in zip(cells, units, strict=True) if (numbers := range_in(cell)) is not None
    ]
    ranges = [
        numbers for place, (numbers, _) in enumerate(rows) if not place or numbers != rows[place - 1][0] or not numbers
    ]
    steps = list(pairwise(ranges))
    too_few = any(inside and inside < len(numbers) for numbers, inside in rows)
    if steps and all(numbers.start == 1 for numbers in ranges):
        # Each article's cartons may be numbered from 1, but then their counts do not rise one by one.
        if too_few and all(after.stop > before.stop for before, after in steps):
            return "labels"
        if all(after.stop == before.stop + 1 for before, after in steps):
            return None
        return "ranges" if all(numbers and inside and not inside % len(numbers) for numbers, inside in rows) else None
    starts = {numbers.start for numbers in ranges if numbers}
    following = sum(bool(numbers) and numbers.stop in starts for numbers in ranges)
    overlapping = sum(after.start != 1 and after.start in before for before, after in steps)
    backwards = sum(not numbers for numbers in ranges)
    if 3 * (overlapping + backwards) > len(ranges) or 0 < len(steps) == overlapping:
        return "labels"
    chained = 2 * following >= len(steps) and (following or 1 in starts)
    return "ranges" if chained and not too_few and not backwards else None


def _match(cell: Cell) -> re.Match[str] | None:
    return _RANGE.fullmatch(re.sub(r"^(\d+)[.,]00?$", r"\1", unicodedata.normalize("NFKC", text_of(cell))))
