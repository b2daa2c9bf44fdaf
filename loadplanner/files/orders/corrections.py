"""What the user says about an order file."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from loadplanner.files.cells.numbers import Mark
from loadplanner.files.cells.values import UNIT_SIZES
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr

IGNORE = "ignore"
NO_HEADER = 0
WEIGHT_ROLES = {"piece": "weight", "line": "line_weight", "unit": "unit_weight"}


@dataclass(frozen=True)
class Corrections:
    """None leaves a matter to the importer. Rows count from 1, as the user sees them, and columns from 0.

    The three units, `weight_per` and `decimal` settle what the file leaves open. `roles` and `units` overrule it.
    """

    sheet: str | None = None
    header_row: int | None = None
    roles: Mapping[int, str] = field(default_factory=dict)
    units: Mapping[int, str] = field(default_factory=dict)
    length_unit: str | None = None
    weight_unit: str | None = None
    volume_unit: str | None = None
    weight_per: str | None = None
    decimal: Mark | None = None
    skipped_rows: frozenset[int] = frozenset()

    def __post_init__(self) -> None:
        for measure, sizes in UNIT_SIZES.items():
            unit = self.open_units.get(measure.value)
            if unit is not None and unit not in sizes:
                raise InputError(tr('There is no unit "{unit}". Choose from {list}.', unit=unit, list=", ".join(sizes)))

    @property
    def open_units(self) -> dict[str, str]:
        units = {"length": self.length_unit, "weight": self.weight_unit, "volume": self.volume_unit}
        return {measure: unit for measure, unit in units.items() if unit}
