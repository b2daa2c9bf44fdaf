"""The lists, apart from the prices, that give each zone its postcodes."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from loadplanner.files.carrier_cards.postcodes import is_postcodes
from loadplanner.files.carrier_cards.small_print import is_term
from loadplanner.files.carrier_cards.spots import ZONE, Grid, Spot, turned, zone_key

NAME_AND_POSTCODES = re.compile(rf"(?i)({ZONE} ?\w+)\b\s*[:=(–-]?\s*(.+?)\)?")


class Listed(NamedTuple):
    """Some postcodes of the zone with this key, and the cells that say so."""

    zone: str
    postcodes: str
    spots: list[Spot]


def zone_lists(grid: Grid, taken: set[Spot], zones: set[str]) -> list[Listed]:
    """What the cells that are not `taken` say about the postcodes of the zones with these keys."""
    free = [[Spot("") if spot in taken else spot for spot in line] for line in grid]
    beside, beneath = list(_plain_lists(free, zones)), list(_plain_lists(turned(free), zones))
    return list(_headed_lists(free)) or [*_sentences(free), *max(beside, beneath, key=len)]


def _plain_lists(grid: Grid, zones: set[str]) -> Iterator[Listed]:
    """Rows of a zone's name and its postcodes, under no heading."""
    for filled in ([spot for spot in line if spot.text] for line in grid):
        if filled[1:] and zone_key(filled[0].text) in zones and all(is_postcodes(spot.text) for spot in filled[1:]):
            yield Listed(zone_key(filled[0].text), ", ".join(spot.text for spot in filled[1:]), filled)


def _sentences(grid: Grid) -> Iterator[Listed]:
    for spot in (spot for line in grid for spot in line):
        if (both := NAME_AND_POSTCODES.fullmatch(spot.text)) and is_postcodes(both[2]):
            yield Listed(zone_key(both[1]), both[2], [spot])


def _headed_lists(grid: Grid) -> Iterator[Listed]:
    for row, line in enumerate(grid):
        for codes in (column for column, spot in enumerate(line) if spot.heads_postcodes):
            if (names := nearest_zone_heading(line, codes)) is None:
                continue
            name = ""
            for below in grid[row + 1 :]:
                if below[codes].heads_postcodes or is_term(below[min(names, codes)].text):
                    break
                # A long list goes on in the next row, under the same zone.
                if below[codes].text and (name := below[names].text or name):
                    yield Listed(
                        zone_key(name), below[codes].text, [line[names], line[codes], below[names], below[codes]]
                    )


def nearest_zone_heading(line: list[Spot], column: int) -> int | None:
    headings = (place for place, spot in enumerate(line) if spot.heads_zones)
    return min(headings, key=lambda place: abs(place - column), default=None)
