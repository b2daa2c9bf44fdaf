"""What the words of a row give away."""

from loadplanner.files.cells.cell import Cell, is_blank, text_of
from loadplanner.files.orders.claims import claim_of
from loadplanner.files.orders.evidence import number_in
from loadplanner.files.orders.headings import read_heading
from loadplanner.files.orders.roles import FIGURES
from loadplanner.files.vocabulary import table, words_of


def is_nothing(cell: Cell) -> bool:
    """Blank, or the 0 that a formula leaves in a spare row."""
    return is_blank(cell) or number_in(cell) == 0


def wording(row: list[Cell]) -> tuple[str, ...]:
    """The row without its digits, so that "Page 1" and "Page 2" are alike."""
    return tuple(word for cell in row for word in words_of(text_of(cell)[:200]) if not word.isdigit()) or (
        str(id(row)),
    )


def names_a_figure(label: str) -> bool:
    heading = read_heading(label)
    claim = claim_of(heading)
    return bool(
        claim
        and claim.role in FIGURES
        and not heading.unknown
        and len(heading.text) > 3
        and heading.has("weight", "volume", "many")
    )


def total_label(cells: list[Cell]) -> tuple[str | None, bool]:
    """ "total" or "subtotal" if a cell starts or ends with such a word, and whether the rest of it is plain."""
    known = table("cells")
    for cell in cells:
        if isinstance(cell, str) and cell:
            words = words_of(cell[:100])
            for part in (words[:4], words[:3], words[:2], words[:1], words[-2:], words[-1:]):
                if known.get(part) in ("total", "subtotal"):
                    return known[part], part == words or cell.rstrip().endswith(":") or not read_heading(cell).unknown
    return None, False
