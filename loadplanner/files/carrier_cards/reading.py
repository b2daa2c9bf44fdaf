"""The rate cards of a file or of the clipboard."""

import re
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from loadplanner.files.carrier_cards.postcodes import EVERYWHERE
from loadplanner.files.carrier_cards.prices import Prices
from loadplanner.files.carrier_cards.small_print import is_term, read_terms
from loadplanner.files.carrier_cards.spots import Grid, Spot, grid_of, zone_key
from loadplanner.files.carrier_cards.tables import Table, price_tables
from loadplanner.files.carrier_cards.zone_lists import zone_lists
from loadplanner.files.cells.cell import quoted
from loadplanner.files.cells.numbers import decimal_mark
from loadplanner.files.tables.book import Book
from loadplanner.files.tables.text import text_book
from loadplanner.model.carriers import Carrier
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr
from loadplanner.model.quantities import Units

_MOST_CELLS = 60_000
_LONGEST_NAME = 32
_AFTER_THE_NAME = re.compile(r"(?i)\s[-–—|]\s|[,:(]|\b(?:tarif\w*|rates?|price\w*|preis\w*|20\d\d)\b")


@dataclass(frozen=True)
class Card:
    """One price table. `postcodes` holds each rate's as they are written, for the user to check and complete.

    `notes` say how the card was read, and `unused` holds the text with figures that no price takes in.
    """

    carrier: Carrier
    postcodes: tuple[str, ...]
    title: str = ""
    notes: tuple[str, ...] = ()
    unused: tuple[str, ...] = ()


def pasted_book(text: str) -> Book:
    return text_book(text, tr("clipboard"), "\t" if "\t" in text else None)


def read_cards(book: Book, units: Units) -> list[Card]:
    """A card for each price table, such as Economy and Next day. Raises InputError."""
    grids = _grids(book)
    tables = {name: price_tables(grid) for name, grid in grids.items()}
    every = [table for each in tables.values() for table in each]
    if not every:
        raise InputError(
            tr(
                '{file}: no rate card was found. It needs headings such as "1 pallet" and "2 pallets", '
                'or "Weight up to (kg)", with a row or column of prices for each zone.',
                file=book.source,
            )
        )
    taken = {spot for table in every for spot in table.spots}
    listed = _listed(grids, taken, {zone_key(zone.name) for table in every for zone in table.zones})
    rest = {name: _lines(grid, taken) for name, grid in grids.items()}
    # A sheet with no prices holds the terms of them all.
    common = [line for name, lines in rest.items() if not tables[name] for line in lines]
    return [
        _card(table, [*rest[name], *common], listed, units, (book.source, name if len(grids) > 1 else ""))
        for name, each in tables.items()
        for table in each
    ]


def read_zone_list(book: Book, names: list[str]) -> list[str]:
    """The postcodes that a list sent apart from the card gives each of these zones. Raises InputError."""
    listed = _listed(_grids(book), set(), set(map(zone_key, names)))
    found = [listed.get(zone_key(name), "") for name in names]
    if not any(found):
        raise InputError(tr("No postcodes were found for these zones. Copy each zone's name with its postcodes."))
    return found


def _grids(book: Book) -> dict[str, Grid]:
    sheets = [sheet for sheet in book.sheets if not sheet.hidden]
    if sum(len(sheet.rows) * max(map(len, sheet.rows), default=0) for sheet in sheets) > _MOST_CELLS:
        raise InputError(tr("{file}: is too large for a rate card. Copy the prices alone.", file=book.source))
    return {
        sheet.name: grid_of(sheet, f"{book.source} ({sheet.name})" if len(sheets) > 1 else book.source)
        for sheet in sheets
    }


def _listed(grids: dict[str, Grid], taken: set[Spot], zones: set[str]) -> dict[str, str]:
    """Each zone's postcodes from the lists beside the prices, whose cells are added to `taken`."""
    found: dict[str, list[str]] = defaultdict(list)
    for grid in grids.values():
        for zone, postcodes, spots in zone_lists(grid, taken, zones):
            if zone in zones:
                found[zone].append(postcodes)
                taken.update(spots)
    return {zone: ", ".join(texts) for zone, texts in found.items()}


def _lines(grid: Grid, taken: set[Spot]) -> list[list[Spot]]:
    """A merged cell may repeat its text along the row."""
    lines = ({spot.text: spot for spot in line if spot.text and spot not in taken} for line in grid)
    return [list(line.values()) for line in lines if line]


def _card(table: Table, lines: list[list[Spot]], listed: dict[str, str], units: Units, names: tuple[str, str]) -> Card:
    source = next(iter(table.axis.steps.values())).spot.source
    above = [line for line in lines if line[0].source == source and line[0].row < table.top]
    titles = [line for line in above if not is_term(line[0].text)]
    mark = decimal_mark(spot.cell for zone in table.zones for spot in zone.prices)
    terms = read_terms((line for line in lines if line not in titles[:1]), units, mark)
    words = [table.axis.heading.text, *(zone.name for zone in table.zones), *(line[0].text for line in titles)]
    prices = Prices(table, units, mark, " ".join(words))
    rates = prices.rates(terms.minimum)
    postcodes = [zone.postcodes or listed.get(zone_key(zone.name), "") for zone in table.zones]
    if postcodes == [""]:
        postcodes = [EVERYWHERE]
    file, sheet = names
    title = titles[0][0].text if titles else ""
    name = _AFTER_THE_NAME.split(title)[0].strip() or Path(file).stem
    carrier = Carrier(
        name[:_LONGEST_NAME].strip(), tuple(rates), terms.surcharge, terms.fee, terms.pallet_weight, terms.pallet_height
    )
    return Card(
        carrier,
        tuple(postcodes),
        " · ".join(filter(None, (sheet, table.service or (titles[-1][0].text if titles else "")))),
        (*prices.notes, *terms.notes),
        tuple(map(quoted, (*table.unused, *terms.unused))),
    )
