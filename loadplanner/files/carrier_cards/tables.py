"""Finds the price tables of a sheet, whichever way they run."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise, takewhile

from loadplanner.files.carrier_cards.postcodes import is_postcodes
from loadplanner.files.carrier_cards.small_print import is_term
from loadplanner.files.carrier_cards.spots import Grid, Spot, turned
from loadplanner.files.carrier_cards.steps import Axis, axes_of, kind_named
from loadplanner.files.carrier_cards.zone_lists import NAME_AND_POSTCODES, nearest_zone_heading
from loadplanner.files.cells.cell import Broken
from loadplanner.files.cells.numbers import is_number
from loadplanner.model.language import tr

_PRICE = re.compile(r"(?i)price|rate|charge|cost|tarif|preis|prix|precio|preço|价|[£€$]|\b(?:GBP|EUR|USD)\b")
_TOTAL = re.compile(r"(?i)total|summe?|average|合计")


@dataclass
class Zone:
    """`prices` has a cell for each step."""

    name: str
    postcodes: str
    prices: list[Spot]


@dataclass
class Table:
    """`spots` are all the cells that it is made of. `unused` are headings of prices that are no step."""

    axis: Axis
    zones: list[Zone] = field(default_factory=list)
    spots: set[Spot] = field(default_factory=set)
    unused: list[str] = field(default_factory=list)
    above: dict[int, str] = field(default_factory=dict)
    service: str = ""

    def services(self) -> list["Table"]:
        """The table cut where its steps start again, as they do under Economy and Next day."""
        steps = list(self.axis.steps.items())
        starts = [place for place, (_, step) in enumerate(steps) if step.spot.text == steps[0][1].spot.text]
        return [
            replace(
                self,
                axis=replace(self.axis, steps=dict(steps[start:end])),
                zones=[replace(zone, prices=zone.prices[start:end]) for zone in self.zones],
                service=self.above.get(steps[start][0], "") if starts[1:] else "",
            )
            for start, end in pairwise([*starts, len(steps)])
        ]

    @property
    def top(self) -> int:
        return min(spot.row for spot in self.spots)


def price_tables(grid: Grid) -> list[Table]:
    """Top to bottom. Raises InputError for a table that reads as well down as across."""
    if pivoted := _from_list(grid):
        return [pivoted]
    found = [table for lines in (grid, *map(turned, _blocks(grid))) for table in _across(lines)]
    chosen: list[Table] = []
    for table in sorted(found, key=_merit, reverse=True):
        rival = next((each for each in chosen if _prices(each) & table.spots), None)
        if rival is None:
            chosen.append(table)
        elif _merit(rival)[:-1] == _merit(table)[:-1] and rival.axis.heading == table.axis.heading:
            advice = tr('It is not clear which numbers are the zones. Write "Zone" before each of them.')
            raise table.axis.steps[min(table.axis.steps)].spot.fault(advice)
    return [part for table in sorted(chosen, key=lambda table: table.top) for part in table.services()]


def _blocks(grid: Grid) -> list[Grid]:
    """The grid cut where a heading of the first table comes again, so that each part can be turned alone."""
    heads = [
        row
        for row, line in enumerate(grid)
        if sum(bool(spot.text) for spot in line) > 1
        and not is_term(" ".join(spot.text for spot in line))
        and kind_named(line[0].text)
        and not re.search(r"\d", line[0].text)
        and any(re.search(r"\d", below[0].text) for below in grid[row + 1 : row + 2])
    ]
    cuts = [0, *heads[1:], len(grid)]
    return [grid[top:end] for top, end in pairwise(cuts)]


def _across(grid: Grid) -> Iterator[Table]:
    """The tables whose steps run along a row."""
    axes = list(axes_of(grid))
    for axis, end in zip(axes, [*(each.row for each in axes[1:]), len(grid)], strict=False):
        table = _table(grid, axis, end)
        if table.zones:
            # The column of lower limits beside the upper ones is no small print.
            for lower in (each for each in axes if each.row == axis.row - 1 and each.gives_starts):
                table.spots |= {lower.heading, *(step.spot for step in lower.steps.values())}
            yield table


def _table(grid: Grid, axis: Axis, end: int) -> Table:
    head, first = grid[axis.row], min(axis.steps)
    # A heading that is merged over two rows stands in the upper one.
    headings = [spot if spot.text or not axis.row else grid[axis.row - 1][at] for at, spot in enumerate(head)]
    names = max((at for at in range(first) if headings[at].heads_zones), default=None)
    own = (at for at, spot in enumerate(headings) if spot.heads_postcodes)
    codes = next((at for at in own if nearest_zone_heading(headings, at) in (None, names)), None)
    table = Table(axis, spots={axis.heading, *(step.spot for step in axis.steps.values())} - {Spot("")})
    table.spots |= {headings[at] for at in (names, codes) if at is not None}
    odd = [at for at in range(len(head)) if at not in axis.steps and _heads_prices(grid, axis, at)]
    # Prices past a step that cannot be read must not vanish without a word.
    further = takewhile(lambda at: not _ends_table(head[at]), range(max(axis.steps) + 1, len(head)))
    odd += [at for at in further if at not in odd and head[at].text and _is_priced(grid, axis, at)]
    _refuse_missing_step(grid, axis, headings)
    table.unused = [head[at].text for at in odd]
    table.unused += [head[at].text for at in axis.steps if re.search(r"\(.*\d", head[at].text)]
    table.above = {at: grid[axis.row - 1][at].text for at in axis.steps if axis.row}
    # A range of postcodes may have a column for each of its ends.
    is_range = codes is not None and codes + 1 < first and headings[codes + 1].heads_postcodes
    table.spots |= {line[at] for line in grid[axis.row : end] for at in odd if line is head or is_number(line[at].cell)}
    described = [at for at in range(first) if at not in odd]
    for line in grid[axis.row + 1 : end]:
        prices, words = [line[at] for at in axis.steps], [spot for spot in line[:first] if spot.text]
        listed = [] if codes is None else [spot for spot in line[codes : codes + 1 + is_range] if spot.text]
        if any(_ends_table(spot) for spot in words[-1:]):
            continue
        if any(_looks_like_a_price(spot) or (listed and spot.text) for spot in prices):
            named = (
                [line[names]]
                if names is not None
                else [line[at] for at in described if line[at].text and line[at] not in listed][-1:]
            )
            table.zones.append(Zone("".join(s.text for s in named), "-".join(s.text for s in listed), prices))
            table.spots |= {*prices, *words, *listed}
        elif (
            table.zones
            and listed
            and is_postcodes(listed[0].text)
            and not any(spot.text for spot in line if spot not in listed)
        ):
            table.zones[-1].postcodes += f", {listed[0].text}"
            table.spots |= {*listed}
    if codes is None:
        _postcodes_from_names(table.zones)
    return table


def _heads_prices(grid: Grid, axis: Axis, column: int) -> bool:
    """As "Half pallet" and "Minimum charge" do."""
    heading = grid[axis.row][column]
    is_corner = heading == axis.heading and (not axis.is_named or column == 0)
    # After the steps, a charge with a number beside it is small print.
    names_price = column < min(axis.steps) if is_term(heading.text) else bool(kind_named(heading.text))
    return names_price and _is_priced(grid, axis, column) and not is_corner


def _is_priced(grid: Grid, axis: Axis, column: int) -> bool:
    return any(is_number(line[column].cell) for line in grid[axis.row + 1 : axis.row + 2])


def _ends_table(spot: Spot) -> bool:
    return spot.heads_zones or spot.heads_postcodes or is_term(spot.text) or bool(_TOTAL.fullmatch(spot.text))


def _refuse_missing_step(grid: Grid, axis: Axis, headings: list[Spot]) -> None:
    """Numbers under no heading are prices that have lost their step, unless they number the zones."""
    start = next(column for column, spot in enumerate(headings) if spot.text)
    for column in range(start, max(axis.steps)):
        if not headings[column].text and _is_priced(grid, axis, column):
            price = grid[axis.row + 1][column]
            if price.text.lstrip("0") != "1":
                raise price.fault(tr("This price has no weight or number of pallets. Fill that in."))


def _looks_like_a_price(spot: Spot) -> bool:
    """A mistyped price counts, so that its zone is refused and not passed over."""
    return is_number(spot.cell) or isinstance(spot.cell, Broken) or (spot.text[:1].isdigit() and len(spot.text) < 7)


def _postcodes_from_names(zones: list[Zone]) -> None:
    """For "Zone A (LS, BD)", and for rows that are named by their postcodes alone."""
    are_lists = any(is_postcodes(zone.name) and re.search(r"\w[,;-]\s*\w", zone.name) for zone in zones)
    are_lists |= 2 * sum(bool(re.fullmatch("[A-Z]{2}", zone.name)) for zone in zones) > len(zones)
    for zone in zones:
        if (both := NAME_AND_POSTCODES.fullmatch(zone.name)) and is_postcodes(both[2]):
            zone.name, zone.postcodes = both[1], both[2]
        elif are_lists:
            zone.name, zone.postcodes = "", zone.name
        elif len(zones) == 1 and _PRICE.search(zone.name):
            zone.name = ""


def _from_list(grid: Grid) -> Table | None:
    """A card with one price to a row, under headings such as Zone, Pallets and Price."""
    for row, line in enumerate(grid):
        prices = [at for at, spot in enumerate(line) if _PRICE.search(spot.text)]
        steps = [at for at, spot in enumerate(line) if kind_named(spot.text) and at not in prices]
        keys = [at for at, spot in enumerate(line) if spot.heads_zones or spot.heads_postcodes]
        if len(prices) != 1 or not steps or not keys or any(re.search(r"\d", line[at].text) for at in steps):
            continue
        rows = [each for each in grid[row + 1 :] if each[steps[-1]].text and each[prices[0]].text]
        labels = {each[steps[-1]].text: each[steps[-1]] for each in rows}
        zones: dict[tuple[str, ...], tuple[list[Spot], dict[str, Spot]]] = {}
        words: list[Spot] = []
        for each in rows:
            words = [each[at] for at in keys] if any(each[at].text for at in keys) else words or [Spot("")] * len(keys)
            cells = zones.setdefault(tuple(spot.text for spot in words), (words, {}))[1]
            if cells.setdefault(each[steps[-1]].text, each[prices[0]]) != each[prices[0]]:
                raise each[prices[0]].fault(tr("This zone already has a price for that step. Keep one of the two."))
        matrix = [[*(line[at] for at in keys), line[steps[-1]], *labels.values()]]
        matrix += [[*words, Spot(""), *(cells.get(at, Spot("")) for at in labels)] for words, cells in zones.values()]
        for table in _across(matrix):
            table.spots |= {spot for each in (line, *rows) for spot in each}
            return table
    return None


def _prices(table: Table) -> set[Spot]:
    return {spot for zone in table.zones for spot in zone.prices if spot.text}


def _merit(table: Table) -> tuple[bool, bool, bool, int]:
    """Of two readings of the same cells, the right one has steps that look like steps, and zones that do not."""
    highs = [step.high for step in table.axis.steps.values()]
    counts_up = highs == [str(number + 1) for number in range(len(highs))]
    plausible = counts_up == (table.axis.kind == "pallets")
    worded = any(zone.postcodes or not zone.name.isdigit() for zone in table.zones)
    return table.axis.is_named, plausible, worded, len(_prices(table))
