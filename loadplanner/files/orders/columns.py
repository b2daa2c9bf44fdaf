"""What each column offers, by its heading and by what stands in it."""

from collections import defaultdict
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from itertools import pairwise

from loadplanner.files.cells.cell import Cell, CellError, is_blank, quoted, text_of
from loadplanner.files.cells.numbers import is_number, read_amount
from loadplanner.files.cells.values import is_flag, measure_of_unit, read_round, read_three
from loadplanner.files.orders.claims import MEAS, SIDE, UNLIKELY, claim_of, field_named
from loadplanner.files.orders.hazard_classes import is_class, is_un_number
from loadplanner.files.orders.header import Header
from loadplanner.files.orders.headings import SIDE_TERMS, Heading, read_heading
from loadplanner.files.orders.packages import is_range
from loadplanner.files.orders.roles import FIGURES, Claim
from loadplanner.files.orders.sides import resolve_sides
from loadplanner.files.tables.book import Sheet, column_letter
from loadplanner.files.vocabulary import meaning
from loadplanner.model.items import SIDES
from loadplanner.model.quantities import Measure

_SAMPLE_ROWS = 300


@dataclass(eq=False)
class OrderColumn:
    """`claim` is what it offers, and `role` what it is used for. `sample` holds its cells in the first lines."""

    index: int
    heading: Heading
    sample: list[Cell]
    claim: Claim | None
    role: str | None = None
    unit: str | None = None
    corrected: bool = False

    @property
    def name(self) -> str:
        return quoted(self.heading.text) if self.heading.text else column_letter(self.index)

    @property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.sample if not is_blank(cell)]

    def offers(self, *roles: str) -> bool:
        return self.claim is not None and self.claim.role in roles

    def mostly(self, test: Callable[[Cell], object]) -> bool:
        return 2 * sum(bool(test(cell)) for cell in self.filled) > len(self.filled)

    @property
    def counts_up(self) -> bool:
        """Whether it only numbers the rows or their packages: 1, 2, 3 or 1, 1, 2."""
        numbers = [int(text) if text.isdecimal() and len(text) < 20 else -9 for text in map(text_of, self.filled)]
        steps = {after - before for before, after in pairwise(numbers)}
        return (steps == {1} and (numbers[0] == 1 or len(numbers) > 2)) or (
            steps == {0, 1} and numbers[0] == 1 and numbers[-1] > 2
        )


def offered_columns(sheet: Sheet, header: Header, pallets: Collection[str], literal: bool) -> list[OrderColumn]:
    """`pallets` are the pallet types that a column may name. The headings of a `literal` export mean what they say."""
    below = sheet.rows[header.rows.stop : header.rows.stop + _SAMPLE_ROWS]
    most = max((sum(map(is_number, row)) for row in below), default=0)
    lines = [row for row in below if 2 * sum(map(is_number, row)) >= most and not _is_total(row)]
    columns = [
        OrderColumn(index, heading, [row[index] if index < len(row) else "" for row in lines], claim_of(heading))
        for index, heading in enumerate(header.headings)
    ]
    for column in columns:
        _name_or_count(column)
        _spread_sizes(column, columns)
        column.claim = _goods_by_content(column, columns) if _is_of_goods(column) else _by_content(column, pallets)
        if literal and (name := field_named(column.heading)) and name not in FIGURES:
            column.claim = Claim(name)
    _name_sides([column for column in columns if column.offers(SIDE)])
    return columns


def _is_total(row: list[Cell]) -> bool:
    return any(isinstance(cell, str) and meaning("cells", cell) in ("total", "subtotal") for cell in row[:3])


def _holds_three(cell: Cell) -> bool:
    try:
        return bool(read_round(cell, ".") or read_three(cell, "."))
    except CellError:
        return False


def _is_per_package(cell: Cell) -> bool:
    """As in "24 pcs/ctn"."""
    if not isinstance(cell, str) or "/" not in cell or not is_number(cell):
        return False
    heading = read_heading(cell.lstrip("0123456789 "))
    return heading.per == "package" and heading.has("piece", "unit")


def _names_a_weight(cell: Cell) -> bool:
    try:
        return measure_of_unit(read_amount(cell, ".").unit) is Measure.WEIGHT
    except CellError:
        return False


def _name_or_count(column: OrderColumn) -> None:
    """ "Nombre" is a name in Spanish and a count in French."""
    if column.heading.has("or_count") and column.mostly(lambda cell: text_of(cell).isdecimal()):
        terms = tuple("count" if term == "or_count" else term for term in column.heading.terms if term != "name")
        column.heading = replace(column.heading, terms=terms)
        column.claim = claim_of(column.heading)


def _spread_sizes(column: OrderColumn, columns: list[OrderColumn]) -> None:
    """One heading for sizes above three columns, which may have an "x" between them."""
    if not column.claim or not column.offers("sizes", MEAS) or column.mostly(_holds_three):
        return
    numeric = []
    for each in columns[column.index : column.index + 5]:
        if each.heading.text not in ("", column.heading.text):
            break
        numeric += [each] if each.mostly(is_number) else []
    if len(numeric) == 3:
        marks = column.heading.sides[:3] if len(column.heading.sides) >= 3 else SIDES
        heading, rank = column.heading, column.claim.rank
        for each, side in zip(numeric, resolve_sides(marks), strict=True):
            each.heading, each.claim = heading, Claim(side, rank) if side else None


def _is_of_goods(column: OrderColumn) -> bool:
    if column.offers("classes", "set", "route", "layers", "columns", "shape", "location"):
        return True
    return column.claim is None and (
        column.heading.terms in (("class",), ("layer", "many"), ("count", "layer", "many"))
        or (column.heading.text.upper() == "UN" and column.mostly(is_un_number))
    )


def _goods_by_content(column: OrderColumn, columns: list[OrderColumn]) -> Claim | None:
    """ "ADR" may head a yes or no, a class or a UN number, and "Class" alone may be a freight class."""
    heading = column.heading
    if heading.has("hazard") or heading.text.upper() == "UN":
        if any(map(is_class, column.filled)) and not all(text_of(cell) in "01" for cell in column.filled):
            return column.claim
        if column.mostly(is_un_number):
            return Claim("un_number", 1)
        return column.claim if heading.has("class") else Claim("dangerous")
    if heading.has("class"):
        beside = any(each.heading.has("hazard", "un_number") or each.heading.text.upper() == "UN" for each in columns)
        divided = any(not text_of(cell).isdecimal() for cell in column.filled)
        return Claim("classes", 1) if column.mostly(is_class) and (beside or divided) else None
    if heading.has("layer") and not heading.has("pallet"):
        return Claim("layers", 1) if any(each.offers("per_layer", "per_pallet") for each in columns) else None
    if column.offers("columns"):
        return column.claim if column.mostly(lambda cell: text_of(cell).startswith("{")) else None
    if heading.terms == ("set",) and column.mostly(is_number) and not any(each.offers("per_set") for each in columns):
        return None
    return None if column.mostly(is_flag) and not column.offers("route") else column.claim


def _by_content(column: OrderColumn, pallets: Collection[str]) -> Claim | None:
    claim, heading, filled = column.claim, column.heading, column.filled
    measures = {measure_of_unit(meaning("units", text_of(cell))) for cell in filled}
    if measures in ({Measure.LENGTH}, {Measure.WEIGHT}) and (heading.has("unit") or not heading.text):
        return Claim("length_unit" if Measure.LENGTH in measures else "weight_unit")
    if (claim is None or claim.role in ("quantity", "units")) and column.mostly(_is_per_package):
        return Claim("per_package")
    if claim is None:
        if heading.terms in (("from",), ("to",)) and column.mostly(is_number):
            return Claim("numbers" if heading.has("from") else "last_number", 1)
        return Claim("numbers", 1) if heading.has("number") and column.mostly(is_range) else None
    if heading.terms == ("due",) and not column.mostly(is_number):
        return None
    if claim.role in ("max_layers", "stackable") and column.mostly(_names_a_weight):
        return Claim("max_load", 1)
    if claim.role in (MEAS, "sizes"):
        if any(map(_holds_three, filled)):
            return claim._replace(role="sizes")
        if claim.role == MEAS and column.mostly(is_number):
            return Claim("volume", 3, stated=heading.has("per", "each"))
        return Claim("sizes", claim.rank + UNLIKELY)
    if claim.role == "quantity" and heading.has("package", "pallet") and not heading.has("count", "quantity"):
        return _packages(column, claim, pallets)
    if claim.role == "volume" and heading.terms == ("volume",) and column.mostly(_holds_three):
        return Claim("sizes", 3)
    if claim.role == "id" and (column.counts_up or list(map(text_of, column.filled[:2])) == ["10", "20"]):
        return claim._replace(rank=claim.rank + 2)
    return claim


def _packages(column: OrderColumn, claim: Claim, pallets: Collection[str]) -> Claim | None:
    """ "Pallet" or "Carton" alone may head a count, a running number or a type."""
    heading = column.heading
    if heading.terms == ("pallet",) and column.mostly(lambda cell: text_of(cell) in pallets):
        return Claim("pallet")
    if column.mostly(is_range) or (not heading.has("many") and column.counts_up):
        return Claim("numbers")
    is_type = heading.terms == ("pallet",) and not column.mostly(is_flag)
    if is_type and (not column.filled or not column.mostly(is_number)):
        return Claim("pallet", 1)
    return claim if heading.has("many") or any(map(is_number, column.filled)) else None


def _name_sides(columns: list[OrderColumn]) -> None:
    """Settles letters and "depth" within each set of three, as a table may give sizes twice."""
    sets = defaultdict(list)
    for column in columns:
        sets[column.heading.units, column.heading.holder].append(column)
    groups = list(sets.values())
    if any(len(group) != 3 for group in groups):
        columns = sorted(
            columns, key=lambda each: each.heading.sides[0] not in SIDE_TERMS and not each.mostly(is_number)
        )
        groups = [columns[start : start + 3] for start in range(0, len(columns), 3)]
    for group in groups:
        marks = [column.heading.sides[0] for column in group]
        for column, mark, side in zip(group, marks, resolve_sides(marks), strict=True):
            role = mark if mark in SIDES else side if len(group) == 3 or mark in ("l", "w", "h") else None
            column.claim = column.claim._replace(role=role) if role and column.claim else None
