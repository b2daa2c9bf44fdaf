"""A tab beside the loads, for goods that go another way or for another view of the plan."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtWidgets import QWidget

from loadplanner.ui.document import Document


@dataclass(frozen=True)
class Page:
    """`title` gives None while the page has nothing to show. `drop` takes the selected pieces, dragged to its tab."""

    title: Callable[[Document], str | None]
    widget: Callable[[Document], QWidget]
    drop: Callable[[Document], None] | None = None
