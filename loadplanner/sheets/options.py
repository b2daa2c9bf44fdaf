"""What the user chooses about the sheets."""

from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from PySide6.QtCore import QLocale
from PySide6.QtGui import QPageSize

from loadplanner.model.plan import Plan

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
class Selection:
    """A part of the plan to print, such as what a change has outdated.

    `loads` index the plan's loads. `pallets` are the ids of those whose build sheet and label are wanted.
    """

    loads: frozenset[int] = frozenset()
    pallets: frozenset[str] = frozenset()
    ltl: bool = False
    cartons: bool = False

    @classmethod
    def of_load(cls, plan: Plan, index: int) -> "Selection":
        """One vehicle with the pallets in it."""
        return cls(frozenset([index]), frozenset(piece.pallet for piece in plan.loads[index].pieces if piece.pallet))


@dataclass(frozen=True)
class Options:
    """`logo` is the content of an image file. With no `only`, the whole plan is printed.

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
    only: Selection | None = None

    def wants_load(self, index: int) -> bool:
        return self.only is None or index in self.only.loads

    def wants_pallet(self, name: str) -> bool:
        return self.only is None or name in self.only.pallets

    @property
    def page_size(self) -> QPageSize:
        return QPageSize(QPageSize.PageSizeId.Letter if self.paper == "Letter" else QPageSize.PageSizeId.A4)
