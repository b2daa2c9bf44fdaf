"""Whether a weight is that of a piece, of the line or of a unit inside."""

from collections.abc import Callable, Sequence

from loadplanner.files.cells.values import UNIT_SIZES
from loadplanner.files.orders.claims import unit_of
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.corrections import WEIGHT_ROLES
from loadplanner.files.orders.evidence import near, nearly_all
from loadplanner.files.orders.headings import read_heading
from loadplanner.files.orders.plausibility import DENSEST, KG_PER_M3
from loadplanner.files.orders.roles import WEIGHTS, label
from loadplanner.files.orders.table import Table
from loadplanner.files.orders.totals import stated_totals
from loadplanner.files.orders.volumes import volume_basis
from loadplanner.files.tables.findings import Finding, Level
from loadplanner.model.language import tr
from loadplanner.model.quantities import Measure

# Packed goods lie between pillows and steel parts, in kg/m³.
_USUAL_DENSITY = (8, 4000)
_WATER = 1000
_HEAVIEST_PACKAGING = 2.0


class WeightBasis:
    """Weighs the readings of a weight column against the totals, the other weights and the density."""

    def __init__(
        self,
        table: Table,
        column: OrderColumn,
        figures: list[int | None],
        times: dict[str, list[int]],
        rooms: list[int],
    ) -> None:
        self._table, self._column, self._times, self._rooms = table, column, times, rooms
        self._figures = [figure or 0 for figure in figures]
        self._neighbours: dict[OrderColumn, list[float]] = {}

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
            self._report("warning", message, None)

    def _report(self, level: Level, message: str, row: int | None) -> None:
        bases = {"piece": tr("One piece"), "line": tr("The whole line"), "unit": tr("One unit inside")}
        choices = tuple((basis, text) for basis, text in bases.items() if WEIGHT_ROLES[basis] in self._options())
        found = self._table.found
        found.all.append(Finding(level, message, found.sheet, row, self._column.index, "weight_per", choices))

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
        heaviest = max(self._densities("weight"), default=0)
        summed = self._meets_total(options[1])
        if usual == ["weight"] or (len(usual) == 1 and heaviest > DENSEST and not self._plain):
            message = tr(
                '{column} is read as "{meaning}", which alone suits the sizes.',
                column=column.name,
                meaning=label(usual[0]),
            )
            self._say(message, sure=self._plain and not summed)
            return usual[0]
        if self._plain and not summed and (heaviest <= DENSEST or len(usual) != 1):
            self._say(tr("{column} is read as the weight of one piece, not of the line.", column=column.name), False)
            return "weight"
        if not self._plain and (role := self._like_the_volume(heaviest)) in set(usual):
            message = tr(
                '{column} is read as "{meaning}", like the volume beside it.',
                column=column.name,
                meaning=label(role or ""),
            )
            self._say(message, sure=False)
            return role
        self._ask(options[1], heaviest)
        return None

    def _like_the_volume(self, heaviest: float) -> str | None:
        """The line's is the lighter reading, and so the risky one. It needs the other to be improbably heavy."""
        basis = volume_basis(self._table, self._times["weight"], self._rooms)
        return "weight" if basis == "volume" else "line_weight" if basis and heaviest > _WATER else None

    def _ask(self, rival: str, heaviest: float) -> None:
        column, row = self._column, None
        if heaviest > DENSEST:
            weights = enumerate(zip(self._figures, self._rooms, strict=True))
            row = self._table.body.lines[max((weight / room, line) for line, (weight, room) in weights if room)[1]]
            message = tr(
                "As the weight of one piece, this has an implausible density. "
                "Correct it, or say whether {column} is the weight of one piece or of the whole line.",
                column=column.name,
            )
        elif rival == "line_weight":
            message = tr("{column} may be the weight of one piece or of the whole line. Say which.", column=column.name)
        else:
            message = tr(
                "{column} may be the weight of one package or of one unit inside it. Say which.", column=column.name
            )
        self._report("problem", message, row)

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
            if other not in self._neighbours:
                self._neighbours[other] = [(number or 0) * size for number in table.numbers(other)]
            theirs = self._neighbours[other]
            basis = self._basis_of(other, theirs, role)
            pairs = zip(lines, theirs, self._times[basis], strict=True) if basis else ()
            ratios = [own / (figure * often) for own, figure, often in pairs if own and figure and often]
            if nearly_all(1 / _HEAVIEST_PACKAGING < ratio < _HEAVIEST_PACKAGING for ratio in ratios):
                return True
        return False

    def _basis_of(self, other: OrderColumn, figures: Sequence[float], own: str) -> str | None:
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


def _only(options: list[str], test: Callable[[str], bool]) -> str | None:
    passing = [role for role in options if test(role)]
    return passing[0] if len(passing) == 1 else None
