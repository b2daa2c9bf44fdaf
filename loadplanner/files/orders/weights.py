"""The weight of one piece, from a column that may be that of a piece, of the line or of a unit inside."""

from collections.abc import Callable, Sequence

from loadplanner.files.cells.values import UNIT_SIZES
from loadplanner.files.orders.claims import unit_of
from loadplanner.files.orders.columns import Column
from loadplanner.files.orders.corrections import WEIGHT_ROLES
from loadplanner.files.orders.evidence import near, nearly_all
from loadplanner.files.orders.figures import first_filled, read_measures
from loadplanner.files.orders.headings import read_heading
from loadplanner.files.orders.plausibility import DENSEST, KG_PER_M3
from loadplanner.files.orders.roles import WEIGHTS, label
from loadplanner.files.orders.table import Table
from loadplanner.files.orders.totals import stated_totals
from loadplanner.files.orders.units import ask_unit, row_units, settle_unit
from loadplanner.model.language import tr
from loadplanner.model.quantities import Measure, Weight

# Packed goods lie between pillows and steel parts, in kg/m³.
_USUAL_DENSITY = (8, 4000)
_HEAVIEST_PACKAGING = 2.0


def read_weights(table: Table, counts: list[int | None], rooms: list[int]) -> list[int | None] | None:
    """The weight of one piece of each line, or None while that is in doubt. `rooms` are the pieces' volumes."""
    columns = table.used(*WEIGHTS)
    if not columns:
        return [None] * len(counts)
    open_columns = [each for each in columns if not settle_unit(table, each) and not row_units(table, each)]
    figures = first_filled([read_measures(table, column, Weight) for column in columns])
    if open_columns:
        ask_unit(table, open_columns)
        return None
    column = columns[0]
    if column.heading.has("net") and not column.heading.has("gross") and not column.corrected:
        table.found.warn(
            tr("The file gives only the net weight, so the packaging is not counted."), column=column.index
        )
    times = _times(table, counts)
    role = _Basis(table, column, figures, times, rooms).settle()
    if role is None:
        return None
    for each in columns:
        each.role = role
    if role not in times:
        table.found.problem(
            tr("No column gives the units inside, so their weight is of no use."), column=column.index, asks="column"
        )
        return None
    return _per_piece(table, column, figures, times[role], counts)


def _times(table: Table, counts: list[int | None]) -> dict[str, list[int]]:
    """For each reading, how often a line's figure counts."""
    pieces = [count or 0 for count in counts]
    times = {"weight": pieces, "line_weight": [1] * len(pieces)}
    if units := table.first("units"):
        times["unit_weight"] = [round(number or 0) for number in table.numbers(units)]
    elif each := table.first("per_package"):
        times["unit_weight"] = [
            round(number or 0) * count for number, count in zip(table.numbers(each), pieces, strict=True)
        ]
    return times


def _per_piece(
    table: Table, column: Column, figures: list[int | None], times: list[int], counts: list[int | None]
) -> list[int | None]:
    if column.role == "weight":
        return figures
    for line, row in enumerate(table.body.lines):
        if column.role == "line_weight" and (row, column.index) in table.cells.continued:
            table.problem(tr("One weight is merged over several lines. Give each line its own."), line, column)
        elif figures[line] and counts[line] and not times[line]:
            table.problem(tr("The units inside are missing, so the package has no weight. Type them."), line, column)
    return [
        figure * often // count if figure is not None and count else None
        for figure, often, count in zip(figures, times, counts, strict=True)
    ]


class _Basis:
    """Weighs the readings of a weight column against the totals, the other weights and the density."""

    def __init__(
        self, table: Table, column: Column, figures: list[int | None], times: dict[str, list[int]], rooms: list[int]
    ) -> None:
        self._table, self._column, self._times, self._rooms = table, column, times, rooms
        self._figures = [figure or 0 for figure in figures]

    def settle(self) -> str | None:
        table, column = self._table, self._column
        options = self._options()
        if len(options) == 1:
            return options[0]
        if table.corrections.weight_per:
            return WEIGHT_ROLES[table.corrections.weight_per]
        usual = [role for role in options if self._has_usual_density(role)]
        for test, message in (
            (self._meets_neighbour, tr('{column} is read as "{meaning}", which agrees with the other weights.')),
            (self._meets_total, tr('{column} is read as "{meaning}", which gives the total of the file.')),
            (self._is_noted, tr('{column} is read as "{meaning}", as the text around the table says.')),
        ):
            # People also draw a sum under the weights of single pieces, so evidence must not defy the density.
            if (role := _only(options, test)) and (role in usual or not usual):
                self._say(message.format(column=column.name, meaning=label(role)), role == "weight" or not self._plain)
                return role
        return self._by_density(options, usual)

    @property
    def _plain(self) -> bool:
        """A column called just "Weight" is that of one piece unless something speaks against it."""
        return not self._column.heading.has("gross", "net") and self._column.heading.holder is None

    def _say(self, message: str, sure: bool) -> None:
        if sure:
            self._table.found.note(message, column=self._column.index)
        else:
            self._table.found.warn(message, column=self._column.index, asks="weight_per")

    def _options(self) -> list[str]:
        column, times = self._column, self._times
        role = column.role or "weight"
        if column.corrected or self._table.literal or not any(self._figures):
            return [role]
        if column.claim and not column.claim.stated:
            rival = "line_weight"
        elif role == "weight" and column.heading.holder == "inside" and "unit_weight" in times:
            rival = "unit_weight"
        else:
            return [role]
        differs = any(
            figure and one and one != other
            for figure, one, other in zip(self._figures, times[role], times[rival], strict=True)
        )
        return [role, rival] if differs else [role]

    def _by_density(self, options: list[str], usual: list[str]) -> str | None:
        column = self._column
        names = {"column": column.name, "meaning": label(usual[0] if usual else "weight")}
        if usual == ["weight"] or (len(usual) == 1 and self._is_impossible("weight")):
            message = tr('{column} is read as "{meaning}", which alone suits the sizes.', **names)
            self._say(message, sure=usual == ["weight"] and self._plain and not self._meets_total(options[1]))
            return usual[0]
        if self._plain and len(usual) != 1 and not self._meets_total(options[1]):
            self._say(tr("{column} is read as the weight of one piece, not of the line.", **names), sure=False)
            return "weight"
        if options[1] == "line_weight":
            message = tr("{column} may be the weight of one piece or of the whole line. Say which.", column=column.name)
        else:
            message = tr(
                "{column} may be the weight of one package or of one unit inside it. Say which.", column=column.name
            )
        self._table.found.problem(message, column=column.index, asks="weight_per")
        return None

    def _lines(self, role: str) -> list[int]:
        return [figure * often for figure, often in zip(self._figures, self._times[role], strict=True)]

    def _meets_total(self, role: str) -> bool:
        total = sum(self._lines(role))
        return any(near(total, stated) for stated in stated_totals(self._table, self._column))

    def _meets_neighbour(self, role: str) -> bool:
        """Another column of weights whose basis is known gives about the same weight for each line."""
        table, column = self._table, self._column
        lines = self._lines(role)
        for other in table.columns:
            if other.role or not other.claim or not other.offers(*WEIGHTS):
                continue
            if unit_of(other.heading, Measure.WEIGHT) not in (None, column.unit):
                continue
            size = UNIT_SIZES[Measure.WEIGHT][column.unit or "kg"]
            theirs = [(number or 0) * size for number in table.numbers(other)]
            basis = self._basis_of(other, theirs, role)
            pairs = zip(lines, theirs, self._times[basis], strict=True) if basis else ()
            ratios = [own / (figure * often) for own, figure, often in pairs if own and figure and often]
            if nearly_all(1 / _HEAVIEST_PACKAGING < ratio < _HEAVIEST_PACKAGING for ratio in ratios):
                return True
        return False

    def _basis_of(self, other: Column, figures: Sequence[float], own: str) -> str | None:
        if other.claim and other.claim.stated:
            return other.claim.role
        totals = stated_totals(self._table, other) if unit_of(other.heading, Measure.WEIGHT) else []
        if any(near(sum(figures), total) for total in totals):
            return "line_weight"
        # Of two columns with one heading, one is that of a piece and the other that of the line.
        twin = other.heading.terms == self._column.heading.terms
        return {"weight": "line_weight", "line_weight": "weight"}.get(own) if twin else None

    def _is_noted(self, role: str) -> bool:
        headings = map(read_heading, self._table.note_texts())
        return role == "weight" and any(each.has("weight") and each.per in ("package", "pallet") for each in headings)

    def _densities(self, role: str) -> list[float]:
        rows = zip(self._lines(role), self._times["weight"], self._rooms, strict=True)
        return [weight / (count * room) / KG_PER_M3 for weight, count, room in rows if weight and count and room]

    def _has_usual_density(self, role: str) -> bool:
        return nearly_all(_USUAL_DENSITY[0] <= density <= _USUAL_DENSITY[1] for density in self._densities(role))

    def _is_impossible(self, role: str) -> bool:
        return any(density > DENSEST for density in self._densities(role))


def _only(options: list[str], test: Callable[[str], bool]) -> str | None:
    passing = [role for role in options if test(role)]
    return passing[0] if len(passing) == 1 else None
