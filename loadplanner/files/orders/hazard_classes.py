"""Hazard classes and UN numbers, as people write them."""

import re

from loadplanner.files.cells.cell import Cell, CellError, quoted, refuse_broken, text_of
from loadplanner.files.vocabulary import meaning
from loadplanner.model.language import tr

# Stands for the class of dangerous goods that name none, until that is asked about.
UNCLASSED = "?"
UN_NUMBER = re.compile(r"(?<![A-Za-z])(?:UN|ONU)[ -]?\d{4}(?!\d)")
_CLASS = re.compile(
    r"(?<![\d.])(1[.,][1-6]|2[.,][1-3]|4[.,][1-3]|[56][.,][12]|[1-9](?![.,]\d(?![.\d])))(?:\.0)?(?![\d.]?\d)"
)
_WORD = re.compile(r"[^\W\d]{4,}|[\u3400-\u9fff]{2,}")


def is_un_number(cell: Cell) -> bool:
    text = text_of(cell)
    return bool(UN_NUMBER.search(text.upper())) or (len(text) == 4 and text.isdecimal())


def is_class(cell: Cell) -> bool:
    return bool(_CLASS.search(text_of(cell)[:100]))


def read_classes(cell: Cell) -> tuple[str, ...]:
    """The classes of "3 (6.1)" or "UN1263, class 3, PG II". Food is a class too."""
    refuse_broken(cell)
    text = text_of(cell)[:200]
    if meaning("cells", text) == "no":
        return ()
    numbered = [match[1].replace(",", ".") for match in _CLASS.finditer(_listed(text))]
    food = ["food"] if any(meaning("remarks", word) == "food" for word in _WORD.findall(text)) else []
    if not numbered and not food:
        raise CellError(tr("{cell} is not a hazard class. Type it as 3 or 6.1.", cell=quoted(cell)))
    return tuple(dict.fromkeys(numbered + food))


def _listed(text: str) -> str:
    """Classes 3, 7, 8 and 9 have no divisions, so "3,8" is two classes."""
    return re.sub(r"(?<![\d.,])([3789]),(?=\d)", r"\1 ", text)
