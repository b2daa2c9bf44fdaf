"""Puts the columns together as order lines."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from loadplanner.files.cells.cell import quoted
from loadplanner.files.orders import plausibility
from loadplanner.files.orders.copying import changed
from loadplanner.files.orders.counts import read_counts
from loadplanner.files.orders.figures import read_sides
from loadplanner.files.orders.handling import read_handling
from loadplanner.files.orders.roles import FIELDS, SIZES, VOLUMES, WEIGHTS, label
from loadplanner.files.orders.special_goods import SPECIAL, settle_goods
from loadplanner.files.orders.table import Table
from loadplanner.files.orders.unread import other_cells
from loadplanner.files.orders.volumes import read_volumes
from loadplanner.files.orders.weights import read_weights
from loadplanner.files.tables.book import Progress
from loadplanner.model.items import SIDES, Item
from loadplanner.model.language import tr
from loadplanner.model.quantities import LENGTH_UNITS, VOLUME_UNITS, WEIGHT_UNITS, Units
from loadplanner.model.validation import LONG_LIST, piece_flaws

PER_PACKAGE = "per_package"
# What belongs to an order, and not to the article.
ORDER_FIELDS = ("id", "quantity", "customer", "priority", "group", "mode", "order", "load_order", "filler")
_NO_ORDER = {name: FIELDS[name].default for name in ORDER_FIELDS if name != "id"}
_BLANK = Item("")


@dataclass
class Lines:
    """`rows`, `places` (among the table's lines) and `stops` run beside `items`.

    `impossible` counts the lines that no goods can match. Of the items, `dangerous` are said to be so, and `closed`
    are those that the item master already has as not stackable.
    """

    units: Units
    items: list[Item] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)
    stops: list[int | None] = field(default_factory=list)
    impossible: int = 0
    places: list[int] = field(default_factory=list)
    dangerous: set[int] = field(default_factory=set)
    closed: set[int] = field(default_factory=set)


@dataclass(frozen=True)
class Surroundings:
    """What the rest of the job and the item master add to a table."""

    master: Mapping[str, Item]
    units: Mapping[str, str]
    has_cartons: bool = False
    is_master: bool = False


def read_lines(table: Table, around: Surroundings, progress: Progress) -> Lines:
    values = read_handling(table, Units(**around.units))  # type: ignore[arg-type]
    articles = values.get("id") or values.get("name") or [None] * len(table.body.lines)
    known = [around.master.get(article_key(article or "")) if around.master else None for article in articles]
    counts: list[int | None] = [1] * len(articles) if around.is_master else read_counts(table, _packs(known))
    if _too_many(table, counts):
        return Lines(_units(table, around.units))
    progress(0.3)
    sides = read_sides(table, counts)
    values |= sides or {}
    extents = [_or_known(values, side, known) for side in SIDES]
    rooms = [length * width * height for length, width, height in zip(*extents, strict=True)]
    progress(0.5)
    weights = read_weights(
        table, read_counts(table) if around.is_master and table.first("line_weight") else counts, rooms
    )
    values |= {"quantity": counts, "weight": weights or [], "volume": read_volumes(table, counts, rooms)}
    progress(0.7)
    lines = Lines(_units(table, around.units))
    if _lacks_columns(table, known):
        return lines
    stops = values.pop("stop", None) or [None] * len(articles)
    packs = table.numbers(column) if around.is_master and (column := table.first(PER_PACKAGE)) else None
    special = not SPECIAL.isdisjoint(values)
    if "columns" not in values:
        values["columns"] = other_cells(table)
    for line, given in enumerate(_by_line(values, len(articles))):
        if line not in table.faulty and sides is not None:
            given["id"] = articles[line] or tr("Row {row}", row=table.body.lines[line] + 1)
            if packs and packs[line]:
                given["extra"] = {PER_PACKAGE: round(packs[line] or 0)}
            dangerous = special and settle_goods(given, known[line])
            if item := _item(table, line, given, known[line], around, weights is not None):
                if dangerous:
                    lines.dangerous.add(len(lines.items))
                if (article := known[line]) and not article.stackable:
                    lines.closed.add(len(lines.items))
                lines.items.append(item)
                lines.places.append(line)
                lines.rows.append(table.body.lines[line])
                lines.stops.append(stops[line])
                lines.impossible += _doubt(table, line, item, lines.units)
    if "id" not in values:
        lines.items = [changed(item, name="") if item.name == item.id else item for item in lines.items]
    return lines


def article_key(article: str) -> str:
    """Article numbers match whatever their case, and whether or not a spreadsheet dropped their leading zeros."""
    key = article.strip().casefold()
    return key.lstrip("0") or "0" if key.isdecimal() else key


def _packs(known: list[Item | None]) -> list[int | None]:
    """How many units a package holds, where the item master says so."""
    packs = ((item.extra or {}).get(PER_PACKAGE) if item else None for item in known)
    return [pack if isinstance(pack, int) and pack > 0 else None for pack in packs]


def _too_many(table: Table, counts: list[int | None]) -> bool:
    flaws = piece_flaws([count or 0 for count in counts]) if len(counts) >= LONG_LIST else []
    for flaw in flaws:
        table.problem(flaw.message, int(flaw.path[1]), table.first("quantity", "numbers", "units"))
    return bool(flaws)


def _or_known(values: dict[str, list[Any]], side: str, known: list[Item | None]) -> list[int]:
    own = values.get(side) or [None] * len(known)
    if "diameter" in values:
        own = [size or diameter for size, diameter in zip(own, values["diameter"], strict=True)]
    return [size or (item and getattr(item, side)) or 0 for size, item in zip(own, known, strict=True)]


def _by_line(values: dict[str, list[Any]], count: int) -> Iterator[dict[str, Any]]:
    columns = {name: column for name, column in values.items() if column}
    for row in zip(*columns.values(), strict=True) if columns else [()] * count:
        given = dict(zip(columns, row, strict=False))
        yield {name: value for name, value in given.items() if value is not None} if None in row else given


def _lacks_columns(table: Table, known: list[Item | None]) -> bool:
    """One problem for a table with no sizes, in place of one for each line."""
    roles = {column.role for column in table.columns}
    missing = [side for side in SIDES if side not in roles]
    if not known or any(known) or "sizes" in roles or len(missing) <= 2 * ("diameter" in roles):
        return False
    if len(missing) == 3 and roles & set(VOLUMES):
        return False
    if len(missing) == 3 and "id" in roles:
        message = tr(
            "No column gives sizes, and the item master knows none of these articles. "
            "Say which columns hold the sizes, or add the articles to the item master."
        )
    else:
        message = tr(
            "No column was found for: {list}. Say which columns hold them.", list=", ".join(map(label, missing))
        )
    table.found.problem(message, asks="column")
    return True


def _item(
    table: Table, line: int, given: dict[str, Any], known: Item | None, around: Surroundings, weighed: bool
) -> Item | None:
    if known is not None:
        columns = {**known.columns, **given.get("columns", {})}
        given = vars(known) | _NO_ORDER | given | {"columns": columns}
    missing = [side for side in SIDES if given.get(side) is None]
    if len(missing) == 3 and given.get("volume") and given.setdefault("parcel", around.has_cartons):
        missing = []
    if missing:
        _report_missing(table, line, given, missing)
        return None
    if weighed and "weight" not in given and (column := table.first(*WEIGHTS)) and column.filled:
        table.warn(
            tr("The weight is missing, so {name} counts as weighing nothing.", name=quoted(given["id"])), line, column
        )
    return changed(_BLANK, **given)


def _report_missing(table: Table, line: int, given: dict[str, Any], missing: Sequence[str]) -> None:
    name = quoted(given["id"])
    if len(missing) < 3:
        for side in missing:
            column = table.first(side, "sizes", "diameter")
            table.problem(tr('{name} has no "{side}". Type it.', name=name, side=label(side)), line, column)
    elif given.get("volume"):
        message = tr("{name} has a volume but no sizes, which only parcel goods may. Type its sizes.", name=name)
        table.problem(message, line, table.first(*SIZES, *VOLUMES))
    else:
        message = tr("{name} has no sizes, here or in the item master. Add them, or leave the row out.", name=name)
        table.problem(message, line, table.first(*SIZES) or table.first("id", "name"))


def _doubt(table: Table, line: int, item: Item, units: Units) -> bool:
    """Warns of what is implausible, and tells whether it is beyond belief."""
    if table.literal or plausibility.is_usual(item):
        return False
    if (side := plausibility.odd_side(item)) is not None:
        table.warn(plausibility.size_doubt(item, units), line, table.first(SIDES[side], "sizes", "diameter"))
    if doubt := plausibility.density_doubt(item, units):
        table.warn(doubt, line, table.first(*WEIGHTS))
    return side is not None or (plausibility.density(item) or 0) > plausibility.DENSEST


def with_own_ids(items: list[Item]) -> list[Item]:
    """Lines that share an article number get ids of their own, and keep the number in their names."""
    times = Counter(item.id for item in items)
    if len(times) == len(items):
        return items
    taken, seen, unique = set(times), Counter[str](), []
    for item in items:
        if times[item.id] > 1:
            seen[item.id] += 1
            own = item.id
            while seen[item.id] > 1 and (own := f"{item.id} ({seen[item.id]})") in taken:
                seen[item.id] += 1
            taken.add(own)
            item = changed(item, id=own, name=f"{item.id} {item.name}".strip())
        unique.append(item)
    return unique


def _units(table: Table, stated: Mapping[str, str]) -> Units:
    """The job is kept in the units of its file."""

    def used(roles: tuple[str, ...], among: Mapping[str, int]) -> str | None:
        nearest = {"dm": "cm", "oz": "lb", "cm3": "l", "in3": "ft3"}
        units = (nearest.get(column.unit or "", column.unit) for column in table.used(*roles))
        return next((unit for unit in units if unit in among), None)

    length = used(SIZES, LENGTH_UNITS) or table.corrections.length_unit or "cm"
    imperial = length in ("in", "ft")
    found = {
        "length": length if length in LENGTH_UNITS else "cm",
        "weight": used(WEIGHTS, WEIGHT_UNITS) or ("lb" if imperial else "kg"),
        "volume": used(VOLUMES, VOLUME_UNITS) or ("ft3" if imperial else "m3"),
    }
    return Units(**(found | dict(stated)))  # type: ignore[arg-type]
