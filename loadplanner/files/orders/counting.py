"""Which column counts the pieces. Packages are loaded; units inside stand in only where nothing speaks of packages."""

from loadplanner.files.orders.columns import Column
from loadplanner.files.orders.evidence import number_in
from loadplanner.files.orders.packages import is_range
from loadplanner.files.orders.roles import SIZES
from loadplanner.files.tables.findings import Findings
from loadplanner.model.language import tr

_ABBREVIATION = 3


def settle_count(columns: list[Column], found: Findings) -> None:
    used = {column.role: column for column in reversed(columns) if column.role}
    counted, units = used.get("quantity"), used.get("units")
    if counted and (counted.filled or counted.corrected or not units):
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


def _drop(columns: list[Column], *roles: str) -> None:
    for column in columns:
        if column.role in roles:
            column.role = None


def _numbers_count(columns: list[Column], used: dict[str, Column], found: Findings) -> bool:
    """Whether each row is the packages that its numbers name."""
    numbers, units = used["numbers"], used.get("units")
    if not numbers.filled:
        return False
    if not units or numbers.corrected or "last_number" in used or any(map(is_range, numbers.filled)):
        return True
    if "per_package" in used:
        return False
    measured = {column.heading.holder for column in columns if column.role in SIZES} - {None}
    if units.corrected or measured == {numbers.heading.holder}:
        return True
    if not measured and any(number_in(cell) != 1 for cell in units.filled):
        message = tr(
            "With package numbers in {numbers}, {units} may count the pieces to load or the units inside. Say which.",
            numbers=numbers.name,
            units=units.name,
        )
        found.problem(message, column=units.index, asks="column")
    return False


def _doubt_singular(counted: Column, units: Column | None, found: Findings) -> None:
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


def _doubt_units_as_packages(units: Column, columns: list[Column], found: Findings) -> None:
    measured = {column.heading.holder for column in columns if column.role in SIZES}
    if units.heading.has("piece") and measured == {"package"}:
        message = tr("The sizes are those of a package, so {column} is read as packages.", column=units.name)
        found.warn(message, column=units.index, asks="column")


def _doubt_running_number(counted: Column, found: Findings) -> None:
    """Words such as "Kolli" and "colis" are the same for one package and for many."""
    says_count = counted.corrected or counted.heading.has("count", "quantity", "total")
    if not says_count and len(counted.filled) > 2 and counted.counts_up:
        message = tr("{column} runs like package numbers, but is read as the pieces to load.", column=counted.name)
        found.warn(message, column=counted.index, asks="column")


def _doubt_other_holder(columns: list[Column], found: Findings) -> None:
    """The only count is of pallets and the sizes are of cartons, or the other way round."""
    for column in columns:
        if column.offers("quantity") and column.filled:
            message = tr(
                "{column} counts pallets or packages other than those that are measured. Say which column counts them.",
                column=column.name,
            )
            found.problem(message, column=column.index, asks="column")
