"""Which column counts the pieces. Packages are loaded; units inside stand in only where nothing speaks of packages."""

from collections import Counter, defaultdict

from loadplanner.files.cells.cell import quoted, text_of
from loadplanner.files.cells.numbers import is_number
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.evidence import near, nearly_all, number_in
from loadplanner.files.orders.headings import read_heading
from loadplanner.files.orders.packages import is_range, kind_of_numbers
from loadplanner.files.orders.roles import SIZES, WEIGHTS, meanings
from loadplanner.files.tables.findings import Findings
from loadplanner.files.vocabulary import meaning, words_of
from loadplanner.model.language import tr

_ABBREVIATION = 3


def settle_count(columns: list[OrderColumn], found: Findings) -> None:
    used = {column.role: column for column in reversed(columns) if column.role}
    counted, units, numbers = used.get("quantity"), used.get("units"), used.get("numbers")
    overruled = numbers and numbers.corrected and counted and not counted.corrected
    if counted and not overruled and (counted.filled or counted.corrected or not units):
        _drop(columns, "numbers", "last_number")
        _doubt_singular(counted, None if "per_package" in used and counted.heading.has("quantity") else units, found)
        _doubt_running_number(counted, found)
        return
    _drop(columns, "quantity")
    if "numbers" in used and _numbers_count(columns, used, found):
        return
    _drop(columns, "numbers", "last_number")
    _doubt_other_holder(columns, found)
    if "per_package" not in used:
        for column in columns:
            if column.role == "units" and not column.corrected:
                column.role = "quantity"
                _doubt_units_as_packages(column, columns, found)


def ask_what_is_counted(units: OrderColumn, evidence: str, found: Findings, read_as: str | None = None) -> None:
    choices = {"quantity": tr("Pieces to load"), "units": tr("Units inside: each row is one package")}
    question = tr("Does {column} count the pieces to load or the units inside?", column=units.name)
    found.ask_meaning(f"{evidence} {question}", units.index, choices, read_as)


def _drop(columns: list[OrderColumn], *roles: str) -> None:
    for column in columns:
        if column.role in roles:
            column.role = None


def _numbers_count(columns: list[OrderColumn], used: dict[str, OrderColumn], found: Findings) -> bool:
    """Whether each row is the packages that its numbers name."""
    numbers, units = used["numbers"], used.get("units")
    if not numbers.filled:
        return False
    if numbers.corrected or "last_number" in used:
        return True
    if any(map(is_range, numbers.filled)):
        if not _are_labels(numbers, units, found):
            return True
        numbers.role = None
    elif not units:
        return True
    if not units or "per_package" in used:
        return False
    measured = {column.heading.holder for column in columns if column.role in SIZES} - {None}
    if units.corrected or measured == {numbers.heading.holder}:
        # The quantity keeps the role of units inside, so each row is one piece even where the numbers are labels.
        return True
    if not measured and numbers.heading.holder and _several(units):
        ask_what_is_counted(units, tr("Each row has a package number in {column}.", column=numbers.name), found)
        return True
    return False


def _are_labels(numbers: OrderColumn, units: OrderColumn | None, found: Findings) -> bool:
    inside = [number_in(cell) for cell in units.sample] if units else [None] * len(numbers.sample)
    kind = kind_of_numbers(numbers.sample, inside)
    if kind == "ranges":
        return False
    example = quoted(next(filter(is_range, numbers.filled)))
    message = tr("Is {cell} in {column} a range of package numbers, or a label?", cell=example, column=numbers.name)
    choices = {"ranges": tr("A range: count the packages"), "labels": tr("A label")}
    return found.ask("numbers", message, choices, column=numbers.index, default=kind) != "ranges"


def _several(units: OrderColumn) -> bool:
    return any((number_in(cell) or 0) > 1 for cell in units.filled)


def _doubt_singular(counted: OrderColumn, units: OrderColumn | None, found: Findings) -> None:
    """Beside a quantity, "Pallet" may be a pallet's number and "Pack" or "Carton qty" the units in one."""
    heading = counted.heading
    bare = len(heading.terms) == 1 and not heading.has("count") and len(heading.text.strip(".")) > _ABBREVIATION
    either = heading.terms in (("package", "quantity"), ("package", "or_content"))
    if units and not counted.corrected and (bare or either):
        message = tr(
            "{count} is read as the pieces to load, and {units} as the units inside.",
            count=counted.name,
            units=units.name,
        )
        found.warn(message, column=counted.index, asks="column")


def _doubt_units_as_packages(units: OrderColumn, columns: list[OrderColumn], found: Findings) -> None:
    sizes = [column for column in columns if column.role in SIZES]
    if sizes and _several(units) and (evidence := _sign_of_one_package_a_row(units, sizes, columns)):
        ask_what_is_counted(units, evidence, found)
        # Until that is answered, this reading raises no further questions about the weight.
        units.role = "units"
    elif units.heading.has("piece") and {column.heading.holder for column in sizes} == {"package"}:
        message = tr("The sizes are those of a package, so {column} is read as packages.", column=units.name)
        ask_what_is_counted(units, message, found, "quantity")


def _sign_of_one_package_a_row(units: OrderColumn, sizes: list[OrderColumn], columns: list[OrderColumn]) -> str | None:
    if box := next((column for column in columns if _names_boxes(column)), None):
        return tr("Each row names a package in {column}.", column=box.name)
    # Nobody orders the same thing row after row, but a carton list does repeat itself.
    telling = [each.sample for each in columns if each.role or not (each.counts_up or _all_differ(each))]
    rows = Counter(
        row for row, count in zip(zip(*telling, strict=True), units.sample, strict=True) if (number_in(count) or 0) > 1
    )
    if (repeats := rows.total() - len(rows)) > 1 and 4 * repeats >= len(units.sample):
        return tr("Many rows are the same, as in a list with a row for each package.")
    article = next((column for role in ("id", "name") for column in columns if column.role == role), None)
    weight = next((column for column in columns if column.role in WEIGHTS), None)
    if article and weight and _packed_to_fit(article, units, weight, sizes):
        return tr("One article has several sizes, and its weight follows the quantity.")
    return None


def _names_boxes(column: OrderColumn) -> bool:
    """ "Box", "Carton type" or "Package ID" does. A kind of packaging, such as "Drum", says what is counted."""
    heading, about = column.heading, {"id", "barcode", "number", "type", "name", "sizes"}
    if column.corrected or column.role in SIZES or set(heading.terms) - about != {"package"} or heading.unknown > 1:
        return False
    if meaning("cells", heading.text) == "packaging" or column.offers("numbers") or not column.filled:
        return False
    if heading.has("id", "barcode"):
        return True
    if column.mostly(is_number):
        return False
    if any(meaning("cells", word) == "box" for word in words_of(heading.text)):
        return True
    kinds = (read_heading(text_of(cell)) for cell in column.filled)
    return heading.terms == ("package",) and not any(kind.has("package", "pallet") for kind in kinds)


def _all_differ(column: OrderColumn) -> bool:
    """A tracking number or the like. An order number makes rows differ in earnest, but has a role."""
    return len(set(column.sample)) == len(column.sample)


def _packed_to_fit(article: OrderColumn, units: OrderColumn, weight: OrderColumn, sizes: list[OrderColumn]) -> bool:
    rows = defaultdict(set)
    for name, count, mass, *size in zip(*(each.sample for each in (article, units, weight, *sizes)), strict=True):
        if text_of(name) and (inside := number_in(count)) and (gross := number_in(mass, ".")):
            rows[name].add((tuple(size), inside, gross / inside))
    pairs = [(min(each, key=lambda row: row[1]), max(each, key=lambda row: row[1])) for each in rows.values()]
    return nearly_all(
        near(few[2], many[2], 0.25) for few, many in pairs if few[0] != many[0] and 1.5 * few[1] <= many[1]
    )


def _doubt_running_number(counted: OrderColumn, found: Findings) -> None:
    """Words such as "Kolli" and "colis" are the same for one package and for many."""
    says_count = counted.corrected or counted.heading.has("count", "quantity", "total")
    if not says_count and len(counted.filled) > 2 and counted.counts_up:
        message = tr("{column} runs like package numbers, but is read as the pieces to load.", column=counted.name)
        found.ask_meaning(message, counted.index, meanings("quantity", "numbers"), "quantity")


def _doubt_other_holder(columns: list[OrderColumn], found: Findings) -> None:
    """The only count is of pallets and the sizes are of cartons, or the other way round."""
    for column in columns:
        if column.offers("quantity") and column.filled:
            message = tr(
                "{column} counts pallets or packages other than those that are measured. Say which column counts them.",
                column=column.name,
            )
            found.problem(message, column=column.index, asks="column")
