"""What the user says about an order file."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from loadplanner.files.cells.numbers import Mark
from loadplanner.files.cells.values import UNIT_SIZES
from loadplanner.files.orders.roles import slot
from loadplanner.files.tables.findings import Finding
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr

IGNORE = "ignore"
NO_HEADER = 0
# What holds for every sheet of a file.
SETTINGS = ("length_unit", "weight_unit", "volume_unit", "weight_per", "decimal")
WEIGHT_ROLES = {"piece": "weight", "line": "line_weight", "unit": "unit_weight"}


@dataclass(frozen=True)
class Corrections:
    """None leaves a matter to the importer. Rows count from 1, as the user sees them, and columns from 0.

    The three units, `weight_per` and `decimal` settle what the file leaves open. `roles` and `units` overrule it.
    `answers` are to the questions that a file raises. `date` and `routes` take a part of its lines, and `others`
    names further sheets to import, each with what is said about it alone.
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
    answers: Mapping[str, str] = field(default_factory=dict)
    date: str | None = None
    routes: frozenset[str] = frozenset()
    others: Mapping[str, "Corrections"] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for measure, sizes in UNIT_SIZES.items():
            unit = self.open_units.get(measure.value)
            if unit is not None and unit not in sizes:
                raise InputError(tr('There is no unit "{unit}". Choose from {list}.', unit=unit, list=", ".join(sizes)))

    def with_role(self, column: int, role: str) -> "Corrections":
        """A column that was given this meaning before gives it up."""
        roles = {at: each for at, each in self.roles.items() if role == IGNORE or slot(each) != slot(role)}
        return replace(self, roles=roles | {column: role})

    def with_unit(self, column: int, unit: str | None) -> "Corrections":
        return replace(self, units={**self.units, column: unit}) if unit else self

    def with_answer(self, question: Finding, answer: str) -> "Corrections":
        if question.asks == "column" and question.column is not None:
            return self.with_role(question.column, answer)
        if question.asks in SETTINGS:
            return replace(self, **{question.asks: answer})  # type: ignore[arg-type]
        return replace(self, answers={**self.answers, question.asks or "": answer})

    def with_table_of(self, other: "Corrections") -> "Corrections":
        """With what `other` says about a header, columns and rows."""
        return replace(
            self, header_row=other.header_row, roles=other.roles, units=other.units, skipped_rows=other.skipped_rows
        )

    def showing(self, sheet: str, shown: str) -> "Corrections":
        """With one of the further sheets as the first, and the one that is `shown` among those."""
        others = {**self.others, shown: Corrections().with_table_of(self)}
        return replace(self.with_table_of(others.pop(sheet, Corrections())), sheet=sheet, others=others)

    def for_a_master(self) -> "Corrections":
        """What also holds for the list of articles that goes with the order."""
        units = {"length_unit": self.length_unit, "weight_unit": self.weight_unit}
        return Corrections(**units, decimal=self.decimal, answers=self.answers)  # type: ignore[arg-type]

    def with_row_toggled(self, row: int) -> "Corrections":
        return replace(self, skipped_rows=self.skipped_rows ^ {row})

    @property
    def open_units(self) -> dict[str, str]:
        units = {"length": self.length_unit, "weight": self.weight_unit, "volume": self.volume_unit}
        return {measure: unit for measure, unit in units.items() if unit}
