"""Chooses, among the columns that offer the same thing, the ones to read."""

from collections import defaultdict

from loadplanner.files.cells.cell import is_blank, text_of
from loadplanner.files.cells.numbers import is_number
from loadplanner.files.cells.values import UNIT_SIZES
from loadplanner.files.orders.claims import UNLIKELY, unit_of
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.corrections import IGNORE, Corrections
from loadplanner.files.orders.counting import settle_count
from loadplanner.files.orders.evidence import number_in
from loadplanner.files.orders.limit_columns import doubt_limit
from loadplanner.files.orders.roles import FIGURES, ROLES, SIZES, Claim, label, measure_of, slot
from loadplanner.files.tables.book import column_letter
from loadplanner.files.tables.findings import Findings
from loadplanner.model.items import SIDES
from loadplanner.model.language import tr

_IMPERIAL = {"in", "ft", "lb", "oz", "ft3", "in3"}
_LIMITS = ("max_load", "max_layers", "layers_on_top", "pile_height", "stackable", "not_stackable", "fragile")
_SAME_WITHIN = 0.06


def choose_columns(columns: list[OrderColumn], corrections: Corrections, found: Findings) -> None:
    """Sets the role of each column that is to be read. Two columns share a role when each fills the other's gaps."""
    _correct(columns, corrections, found)
    for column in columns:
        doubt_limit(column, found)
    offers: dict[str, list[OrderColumn]] = defaultdict(list)
    for column in columns:
        if column.claim:
            offers[slot(column.claim.role)].append(column)
    if not offers["customer"]:
        offers["customer"] = offers.pop("customer_number", [])
        for column in offers["customer"]:
            column.claim = column.claim and column.claim._replace(role="customer")
    _match_holders(offers)
    _choose_form_of_sizes(offers)
    # Units inside are of no account beside a count of packages.
    counted = any(column.filled for column in offers["quantity"])
    for name, rivals in offers.items():
        # Every remark counts, and a class may have its subsidiary hazard beside it.
        whole = name in ("remark", "classes")
        for column in (
            rivals if whole else _best(rivals, Findings() if counted and name in ("units", "per_package") else found)
        ):
            column.role = column.claim and column.claim.role
    settle_count(columns, found)
    _name_by_what_there_is(columns)


def _correct(columns: list[OrderColumn], corrections: Corrections, found: Findings) -> None:
    for index, role in corrections.roles.items():
        if not 0 <= index < len(columns):
            found.problem(tr("The table has no column {column}.", column=column_letter(max(index, 0))), asks="column")
        elif role in ROLES or role == IGNORE:
            columns[index].claim, columns[index].corrected = None if role == IGNORE else Claim(role, -100), True


def _rank(column: OrderColumn) -> tuple[bool, int]:
    return not (column.filled or column.corrected), column.claim.rank if column.claim else 0


def _match_holders(offers: dict[str, list[OrderColumn]]) -> None:
    """Count, sizes and weight must all be those of cartons, or all those of pallets."""

    def holders(*slots: str) -> set[str | None]:
        rivals = [column for name in slots for column in offers[name] if column.filled]
        return {column.heading.holder for column in [each for each in rivals if each.corrected] or rivals}

    sized, counted = holders(*SIZES), holders("quantity")
    agreed = [each & {"package", "pallet"} for each in (sized, counted)]
    holder = next((each.pop() for each in agreed if len(each) == 1), None)
    other = {"package": "pallet", "pallet": "package"}.get(holder or "")
    for name in (*SIZES, "quantity", "weight", "volume"):
        offers[name] = [each for each in offers[name] if each.corrected or not other or each.heading.holder != other]


def _choose_form_of_sizes(offers: dict[str, list[OrderColumn]]) -> None:
    if not offers["sizes"]:
        return
    apart = [min(map(_rank, offers[side])) for side in SIDES if offers[side]]
    together = min(map(_rank, offers["sizes"]))
    corrected = any(rank < 0 for _, rank in apart) and together[1] >= 0
    if corrected or (len(apart) == 3 and max(apart) <= together) or (apart and together[1] >= UNLIKELY):
        offers["sizes"] = []
    else:
        offers.update({side: [] for side in SIDES})


def _best(rivals: list[OrderColumn], found: Findings) -> list[OrderColumn]:
    if not rivals:
        return []
    best = min(map(_rank, rivals))
    first, *others = sorted((each for each in rivals if _rank(each) == best), key=_is_imperial)
    role = first.claim.role if first.claim else ""
    chosen = [first]
    for other in others if role in FIGURES else ():
        if _agree(first, other, role):
            chosen.append(other)
        elif slot(role) in ("weight", "volume") and _unit(first, role) == _unit(other, role) and not first.corrected:
            # Two columns of one name are those of a piece and of the line; `weights` tells which is which.
            if first.heading.terms != other.heading.terms or first.heading.unknown:
                chosen = [first := _ask(first, other, role, found)]
        else:
            chosen = [first := _ask(first, other, role, found)]
    if role in _LIMITS:
        # A second limit that is passed over would be lost.
        for other in [each for each in rivals if each is not first and each.filled and not first.corrected]:
            if other.offers(role) and not _agree(first, other, role):
                chosen = [_ask(chosen[0], other, role, found)]
    if role in ("units", "quantity") and not first.corrected and not first.heading.has("due", "total"):
        # "Qty picked" beside "Qty ordered": the word that is not known may be the one that matters.
        for other in rivals:
            stranger = other.heading.unknown and _rank(other) != best and other.mostly(is_number)
            if stranger and not _agree(first, other, role):
                message = tr(
                    "{column} is read as the quantity, and {other} is not.", column=first.name, other=other.name
                )
                found.warn(message, column=other.index, asks="column")
    return chosen


def _ask(first: OrderColumn, other: OrderColumn, role: str, found: Findings) -> OrderColumn:
    letters = column_letter(first.index), column_letter(other.index)
    names = f"{letters[0]} {first.name}", f"{letters[1]} {other.name}"
    message = tr(
        'The columns {first} and {second} both look like "{meaning}", and differ. Which one is to be read?',
        first=names[0],
        second=names[1],
        meaning=label(role),
    )
    answer = found.ask(f"rival-{letters[1]}", message, dict(zip(letters, names, strict=True)), column=other.index)
    return other if answer == letters[1] else first


def _is_imperial(column: OrderColumn) -> bool:
    return bool(_IMPERIAL & set(column.heading.units))


def _unit(column: OrderColumn, role: str) -> int:
    measure = measure_of(role)
    return UNIT_SIZES[measure].get(unit_of(column.heading, measure) or "", 1) if measure else 1


def _agree(first: OrderColumn, other: OrderColumn, role: str) -> bool:
    """Whether the two say the same in every row that both fill, be it in other units."""
    converted = _unit(first, role) != _unit(other, role)
    for one, two in zip(first.sample, other.sample, strict=True):
        if is_blank(one) or is_blank(two) or text_of(one) == text_of(two):
            continue
        numbers = number_in(one), number_in(two)
        if not converted:
            return False
        if numbers[0] and numbers[1]:
            amounts = numbers[0] * _unit(first, role), numbers[1] * _unit(other, role)
            rounding = max(_unit(first, role), _unit(other, role)) / 2
            if abs(amounts[0] - amounts[1]) > max(_SAME_WITHIN * amounts[0], rounding if role in SIZES else 0):
                return False
    return True


def _name_by_what_there_is(columns: list[OrderColumn]) -> None:
    """A spare "Item" column of text is the description. With no article number, any text names a line."""
    roles = {column.role for column in columns}
    spare = [each for each in columns if not each.role and not each.corrected and each.filled]
    spare = [column for column in spare if not column.mostly(is_number)]
    if "id" in roles and "name" not in roles:
        for column in [each for each in spare if each.heading.terms == ("item",)][:1]:
            column.role = "name"
    elif not roles & {"id", "name"} and roles & set(FIGURES):
        numbered = [column for column in columns if column.offers("numbers") and not column.role]
        for column in [*(each for each in spare if not each.claim and not each.heading.is_known), *numbered][:1]:
            column.role = "id"
