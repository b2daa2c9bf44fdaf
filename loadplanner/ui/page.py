"""A tab beside the loads, for goods that go another way or for another view of the plan."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from PySide6.QtWidgets import QWidget

from loadplanner.model.plan import Lot
from loadplanner.ui.document import Document


@dataclass(frozen=True)
class Page:
    """`title` gives None while the page has nothing to show.

    `drop` takes what is dragged to its tab: the given lots from the dock or, with none, the selected pieces.
    """

    title: Callable[[Document], str | None]
    widget: Callable[[Document], QWidget]
    drop: Callable[[Document, Sequence[Lot]], None] | None = None
