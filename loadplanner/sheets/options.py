"""What the user chooses about the sheets."""

from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from PySide6.QtCore import QLocale
from PySide6.QtGui import QPageSize

from loadplanner.model.plan import Plan
from loadplanner.securing.forces import Assumptions

Paper = Literal["A4", "Letter"]
Reader = Literal["all", "loader", "picker", "driver", "office"]
Labelled = Literal["none", "pallets", "pieces"]

# The parts that can be left out, each a field of the options, and who reads them.
PARTS: dict[str, tuple[Reader, ...]] = {
    "summary": ("office",),
    "vehicles": ("loader",),
    "steps": ("loader",),
    "advice": ("loader",),
    "unloading": ("driver",),
    "packing": ("office",),
    "other_goods": ("picker", "driver", "office"),
}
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
    `advice` is the securing page, which rests on `securing`.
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
    advice: bool = True
    packing: bool = True
    reader: Reader = "all"
    securing: Assumptions = field(default_factory=Assumptions)

    def prints(self, part: str, *readers: Reader) -> bool:
        """Whether a part is wanted. `readers` narrow those of a part whose pages go to different people."""
        return getattr(self, part) and self.reader in ("all", *(readers or PARTS[part]))

    def wants_load(self, index: int) -> bool:
        return self.only is None or index in self.only.loads

    def wants_pallet(self, name: str) -> bool:
        return self.only is None or name in self.only.pallets

    @property
    def page_size(self) -> QPageSize:
        return QPageSize(QPageSize.PageSizeId.Letter if self.paper == "Letter" else QPageSize.PageSizeId.A4)
