"""What the user chooses about the sheets."""

from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from PySide6.QtCore import QLocale
from PySide6.QtGui import QPageSize

Paper = Literal["A4", "Letter"]
Labelled = Literal["none", "pallets", "pieces"]

_LETTER_COUNTRIES = (
    QLocale.Country.UnitedStates,
    QLocale.Country.Canada,
    QLocale.Country.Mexico,
    QLocale.Country.Philippines,
    QLocale.Country.Chile,
    QLocale.Country.Colombia,
)


def local_paper() -> Paper:
    return "Letter" if QLocale.system().territory() in _LETTER_COUNTRIES else "A4"


@dataclass(frozen=True)
class Options:
    """`logo` is the content of an image file. `load` picks one vehicle's pages; None prints the whole plan.

    `labels` is "pallets" for pallets and cartons only, and "pieces" for every loose piece as well.
    """

    paper: Paper = field(default_factory=local_paper)
    company: str = ""
    logo: bytes = b""
    day: date = field(default_factory=date.today)
    colour: bool = True
    prices: bool = True
    summary: bool = True
    vehicles: bool = True
    steps: bool = True
    unloading: bool = True
    other_goods: bool = True
    labels: Labelled = "none"
    load: int | None = None

    @property
    def page_size(self) -> QPageSize:
        return QPageSize(QPageSize.PageSizeId.Letter if self.paper == "Letter" else QPageSize.PageSizeId.A4)
