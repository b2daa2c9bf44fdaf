"""What was typed into a table and could not yet be taken into the job."""

from collections.abc import Mapping
from dataclasses import dataclass

from loadplanner.model.validation import Path


@dataclass(frozen=True)
class Draft:
    """The waiting cells of one row, by the path of their field. `record` is the row's id, or None for a new row."""

    section: str
    record: str | None
    texts: Mapping[Path, str]
    faults: Mapping[Path, str]
