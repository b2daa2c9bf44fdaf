"""What a cell can hold."""

import datetime
import unicodedata
from dataclasses import dataclass

from loadplanner.files.vocabulary import meaning
from loadplanner.model.language import tr


@dataclass(frozen=True)
class Broken:
    """An error value such as #REF!, or a formula whose result the file does not store."""

    text: str
    formula: bool = False


Cell = str | int | float | bool | datetime.date | datetime.time | datetime.timedelta | Broken

ERROR_VALUES = frozenset(
    {"#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A", "#SPILL!", "#CALC!"}
    | {"#NV", "#WERT!", "#BEZUG!", "#ZAHL!", "#N/D", "#VALOR!", "#¡VALOR!", "#¡REF!", "#VALEUR!", "#NOM?"}
)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u202a\u202c\u2060\ufeff\u00ad"))


class CellError(ValueError):
    """A cell that cannot be read. The message quotes it and says what to do, but not where it is."""


def text_of(cell: Cell) -> str:
    """The cell as a spreadsheet shows it, without the spaces around it."""
    if isinstance(cell, str):
        if cell.isascii():
            return cell.strip()
        return unicodedata.normalize("NFC", cell.translate(_INVISIBLE)).replace("\xa0", " ").strip()
    if isinstance(cell, Broken):
        return cell.text
    if isinstance(cell, float):
        # A spreadsheet keeps 15 digits; the rest is the noise of its formulas.
        return f"{cell:.15g}"
    if isinstance(cell, datetime.datetime) and cell.time() == datetime.time():
        return cell.date().isoformat()
    return str(cell)


def quoted(cell: Cell) -> str:
    """The cell for a message: on one line, and cut short."""
    text = " ".join(text_of(cell)[:200].split())
    return f'"{text}"' if len(text) <= 60 else f'"{text[:57]}…"'


def is_blank(cell: Cell) -> bool:
    """Empty, or a dash or a word that stands for nothing."""
    if not isinstance(cell, str):
        return False
    if cell[-1:].isdigit():
        return False
    text = text_of(cell)
    return not text.strip("-–—/") or (not text[-1].isdigit() and meaning("cells", text) == "nothing")


def refuse_broken(cell: Cell) -> None:
    if isinstance(cell, Broken) and cell.formula:
        raise CellError(
            tr(
                "The formula {cell} has no stored value. Open the file in a spreadsheet program and save it again.",
                cell=quoted(cell),
            )
        )
    if isinstance(cell, Broken) or (isinstance(cell, str) and cell.strip() in ERROR_VALUES):
        raise CellError(
            tr("The cell holds the error {cell}. Correct its formula or type the value.", cell=quoted(cell))
        )
