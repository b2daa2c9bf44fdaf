"""Package numbers, as in "1-5"."""

import re
import unicodedata
from collections.abc import Sequence

from loadplanner.files.cells.cell import Cell, CellError, quoted, refuse_broken, text_of
from loadplanner.model.language import tr

_RANGE = re.compile(
    r"(?P<before>[^\d]{0,8})(?P<first>\d{1,9})#?"
    r"(?:\s*(?:-+|[–—~至到]|\.\.+|to|bis|al?|à|até)\s*(?:(?P=before)|#)?(?P<last>\d{1,9})#?)?",
    re.IGNORECASE,
)
_ONE_OF = re.compile(r"(\d{1,9})\s*(?:/|of|von|de|sur)\s*(\d{1,9})", re.IGNORECASE)


def is_one_of_all(cells: Sequence[Cell]) -> bool:
    """ "1/3", "2/3", "3/3". Only the same last number in every row tells these from ranges such as "1/25", "26/40"."""
    matches = [_ONE_OF.fullmatch(text_of(cell)) for cell in cells]
    numbers = {(int(match[1]), int(match[2])) for match in matches if match}
    return len(cells) > 1 and numbers == {(number + 1, len(cells)) for number in range(len(cells))}


def is_range(cell: Cell) -> bool:
    match = _match(cell)
    return bool(match and match["last"])


def read_range(cell: Cell) -> range:
    refuse_broken(cell)
    match = _match(cell)
    if not match or not (numbers := range(int(match["first"]), int(match["last"] or match["first"]) + 1)):
        raise CellError(
            tr("{cell} is not a package number or a range such as 1-5. Type it as text.", cell=quoted(cell))
        )
    return numbers


def _match(cell: Cell) -> re.Match[str] | None:
    return _RANGE.fullmatch(unicodedata.normalize("NFKC", text_of(cell)))
