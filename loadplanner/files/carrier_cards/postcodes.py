"""A zone's postcodes as carriers write them: "LS, BD, YO1-8", "01-09", "20000-24999" or "all others"."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from loadplanner.files.cells.cell import CellError, quoted
from loadplanner.model.carriers import Carrier, Rate
from loadplanner.model.language import tr

EVERYWHERE = "*"
_THE_REST = re.compile(
    r"(?i)\*|(?:(?:all|any)(?: others?)?(?: postcodes| areas)?|others?|elsewhere|rest(?: of .*)?|nationwide"
    r"|alle(?: anderen| übrigen)?|übrige|resto|tod[oa]s|demais|tous|autres|reste|其他|全部)\.?"
)
_DASH = re.compile(r"(?i)\s*[-–—]\s*|\s+(?:to|bis|à|a|até)\s+(?=\w{0,2}\d)")
_BETWEEN = re.compile(r"(?i)(?:[\s,;/&+|，、]|\b(?:and|und)\b)+")
_CODE = re.compile(r"[A-Z]{1,2}(?:\d{1,2}[A-Z]?)?|\d{1,8}")
_DISTRICTS = re.compile(r"([A-Z]{1,2})(\d{1,2})-(?:\1)?(\d{1,2})")
_NUMBERS = re.compile(r"(\d{1,8})-(\d{1,8})")


class Postcodes(NamedTuple):
    """`starts` is None for all others. `districts` are the starts that stand for one district, as PH1 in "PH1-7"."""

    starts: tuple[str, ...] | None
    districts: tuple[str, ...] = ()


def read_postcodes(text: str) -> Postcodes:
    """Raises CellError."""
    if _THE_REST.fullmatch(text.strip()):
        return Postcodes(None)
    starts: list[str] = []
    districts: list[str] = []
    area = ""
    for word in filter(None, _BETWEEN.split(_DASH.sub("-", text))):
        code = re.sub(r"(?<=\d)X{2,}|\*|\.+$", "", word.upper())
        # In "AB10-16, 21-25" the area goes on.
        continued = bool(area) and code[:1].isdigit()
        code = area + code if continued else code
        if (span := _DISTRICTS.fullmatch(code)) and int(span[2]) <= int(span[3]):
            found = [f"{span[1]}{number}" for number in range(int(span[2]), int(span[3]) + 1)]
            districts += found
        elif (span := _NUMBERS.fullmatch(code)) and len(span[1]) == len(span[2]) and span[1] <= span[2]:
            found = list(_covering(span[1], span[2]))
        elif _CODE.fullmatch(code):
            found = [code]
            districts += found if continued else []
        else:
            problem = tr(
                "{cell} is not the start of a postcode. Write them as LS, YO1-8 or 20-24, or * for all others.",
                cell=quoted(word),
            )
            raise CellError(problem)
        starts += found
        area = numbered[1] if (numbered := re.match(r"([A-Z]+)\d", code)) else ""
    return Postcodes(tuple(dict.fromkeys(starts)), tuple(districts))


def is_postcodes(text: str) -> bool:
    try:
        return read_postcodes(text).starts != ()
    except CellError:
        return False


def postcodes_text(rate: Rate) -> str:
    return EVERYWHERE if rate.postcodes is None else ", ".join(rate.postcodes)


def with_postcodes(carrier: Carrier, zones: Sequence[Postcodes]) -> Carrier:
    """The carrier with these postcodes for its rates.

    A start matches every postcode that begins with it, so the PH1 of "PH1-7" would take in PH15. Such districts are
    written into the zone where the card puts them, which may be one with no prices.
    """
    rates = [replace(rate, postcodes=zone.starts) for rate, zone in zip(carrier.rates, zones, strict=True)]
    listed = {start: row for row, zone in enumerate(zones) for start in zone.starts or ()}
    rest = next((rate for rate in rates if rate.postcodes is None), Rate())
    unlisted: list[str] = []
    for district in (each for zone in zones for each in zone.districts if each[-2].isalpha()):
        others = [code for digit in range(10) if (code := f"{district}{digit}") not in listed]
        if (row := listed.get(district[:-1])) is None:
            unlisted += others
        else:
            rates[row] = replace(rates[row], postcodes=(*(rates[row].postcodes or ()), *others))
    return replace(carrier, rates=(*rates, *([replace(rest, postcodes=tuple(unlisted))] if unlisted else [])))


def _covering(low: str, high: str, start: str = "") -> Iterator[str]:
    """The fewest starts that take in just the numbers from `low` to `high`. Two digits are a region, and stay."""
    least, most = start.ljust(len(low), "0"), start.ljust(len(low), "9")
    if low <= least and most <= high and len(start) >= min(2, len(low)):
        yield start
    elif least <= high and low <= most:
        for digit in "0123456789":
            yield from _covering(low, high, start + digit)
