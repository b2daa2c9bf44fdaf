"""The words around a price table: its title, the surcharge, the fee, the limits, and what cannot be used."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from loadplanner.files.carrier_cards.spots import Spot
from loadplanner.files.carrier_cards.steps import NUMBER, PALLETS, WEIGHT_UNIT
from loadplanner.files.cells.cell import CellError, quoted
from loadplanner.files.cells.numbers import Mark, read_amount
from loadplanner.files.cells.values import read_value
from loadplanner.model.language import tr
from loadplanner.model.quantities import ZERO, Money, Size, Units, Weight
from loadplanner.model.wording import length_text, money_text, percent_text, weight_text

_SURCHARGE = re.compile(
    r"(?i)fuel|diesel|\bfsc\b|surcharge|zuschlag|maut|gazole|carburant|combust[ií]|recargo|sobretaxa|燃油|附加费"
)
_FEE = re.compile(
    r"(?i)\bfee\b|tail[ -]?lift|booking|admin|handling|gebühr|pauschale|hebebühne|frais|hayon|\btasa|\btaxa|手续费"
)
_EACH_CONSIGNMENT = re.compile(
    r"(?i)(?:per|pro|je|par|por|/) ?(?:consignment|shipment|delivery|sendung|envoi|expédition|envío|remessa)|每票"
)
_EACH_OTHER = re.compile(
    rf"(?i)(?:\b(?:per|pro|je|par|por)\b|/) ?(?:\d+ ?)?(?:{PALLETS}|{WEIGHT_UNIT}|hour|day|mile|km)\b"
)
# A charge that only some consignments pay is not added to all of them.
_SOMETIMES = re.compile(
    r"(?i)\b(?:if|when|where|only|optional|request|timed|saturday|adr|hazard\w*|remote|islands?|highlands|london"
    r"|half|quarter|congestion|failed|re-?delivery|waiting|residential|oversize\w*|zone|am|pre|before|bei|samstag|insel\w*|si|se)\b"
)
_LIMIT = re.compile(r"(?i)\bm[aá]x|limit|höchst|最大|限")
_MINIMUM = re.compile(r"(?i)\bm[ií]n(?:\.|\b|im|dest)|最低")
_WHOLE = re.compile(r"(?i)consignment|shipment|sendung|envoi|envío|remessa")
_OTHER_SIDE = re.compile(r"(?i)length|width|long|wide|länge|breite|larg|\d ?\w{0,2} ?[x×] ?\d")
_PERCENT = re.compile(rf"({NUMBER}) ?%")
_WEIGHT = re.compile(rf"(?i)({NUMBER} ?{WEIGHT_UNIT})(?![a-z])")
_HEIGHT = re.compile(rf"(?i)({NUMBER} ?(?:mm|cm|m|in|ft))(?![a-z\d³²])")
_UNIT_FIRST = re.compile(rf"\((\w+|%)\):? ({NUMBER})$")
_SENTENCE_END = re.compile(r"(?i)(?<!max)(?<!min)(?<!incl)(?<!excl)\.\s+|[;。；]\s*|,\s+(?=[^\W\d])|\s[|•]\s")


@dataclass
class Terms:
    """`notes` say what was taken from the small print, and `unused` what was not."""

    surcharge: Fraction = ZERO
    fee: Fraction = ZERO
    minimum: Fraction = ZERO
    pallet_weight: int | None = None
    pallet_height: int | None = None
    notes: list[str] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
    charges: set[str] = field(default_factory=set)

    def is_first(self, named: re.Match[str] | None) -> bool:
        """Two charges of one name, as for January and February, are not added up."""
        name = named[0].lower() if named else ""
        known = name in self.charges
        self.charges.add(name)
        return not known


def is_term(text: str) -> bool:
    return any(words.search(text) for words in (_SURCHARGE, _FEE, _LIMIT, _MINIMUM))


def read_terms(lines: Iterable[list[Spot]], units: Units, mark: Mark | None) -> Terms:
    terms = Terms()
    for line in lines:
        for sentence in filter(None, map(str.strip, _SENTENCE_END.split(_text(line)))):
            try:
                taken = _take(terms, _UNIT_FIRST.sub(r"\2 \1", sentence.rstrip(".")), units, mark)
            except CellError:
                taken = ""
            if taken:
                terms.notes.append(tr("{cell} is read as: {meaning}", cell=quoted(sentence), meaning=taken))
            elif is_term(sentence) or re.search(r"\d", sentence):
                terms.unused.append(sentence)
    return terms


def _text(line: list[Spot]) -> str:
    """A spreadsheet stores 9.5% as 0.095."""
    words = [spot.text for spot in line]
    last = line[-1].cell
    if isinstance(last, float) and 0 < last < 1 and _SURCHARGE.search(words[0]):
        words[-1] = f"{100 * last:.6g}%"
    elif words[1:] and "%" in words[0] and words[-1][-1].isdigit():
        words[-1] += "%"
    return " ".join(words)


def _take(terms: Terms, sentence: str, units: Units, mark: Mark | None) -> str:
    """What the sentence was taken to mean, or nothing."""

    def value(text: str, hint: Any) -> Any:
        return read_value(text, hint, units, mark)

    numbers, shares = re.findall(NUMBER, sentence), _PERCENT.findall(sentence)
    if _SOMETIMES.search(sentence):
        return ""
    if shares:
        if len(shares) > 1 or not _SURCHARGE.search(sentence) or re.search(r"(?i)\bin[ck]l", sentence):
            return ""
        if not terms.is_first(_SURCHARGE.search(sentence)):
            return ""
        share = read_amount(shares[0], mark).number / 100
        terms.surcharge += share
        return tr("a surcharge of {share}", share=percent_text(share, 2))
    if _LIMIT.search(sentence):
        found = []
        if (weight := _WEIGHT.search(sentence)) and not _WHOLE.search(sentence) and terms.pallet_weight is None:
            # No pallet is limited to a kilogram or two, so the mark in "1,200 kg" parts the thousands.
            grouped = re.fullmatch(r"(?i)\d[.,]\d{3} ?(?:k|l).*", weight[1])
            limit = terms.pallet_weight = value(re.sub("[.,]", "", weight[1]) if grouped else weight[1], Weight)
            found.append(tr("at most {weight} a pallet", weight=weight_text(limit, units)))
        if (height := _HEIGHT.search(sentence)) and not _OTHER_SIDE.search(sentence) and terms.pallet_height is None:
            limit = terms.pallet_height = value(height[1], Size)
            found.append(tr("at most {height} high", height=length_text(limit, units)))
        return ", ".join(found)
    if len(numbers) != 1 or _EACH_OTHER.search(sentence) or _WEIGHT.search(sentence):
        return ""
    if _MINIMUM.search(sentence) and not re.search(f"(?i){PALLETS}", sentence):
        terms.minimum = value(numbers[0], Money)
        return tr("no price under {price}", price=money_text(terms.minimum))
    is_year = re.fullmatch(r"20\d\d", numbers[0])
    if (
        (_FEE.search(sentence) or _EACH_CONSIGNMENT.search(sentence))
        and not is_year
        and terms.is_first(_FEE.search(sentence))
    ):
        fee = value(numbers[0], Money)
        terms.fee += fee
        return tr("a fee of {price} on every consignment", price=money_text(fee))
    return ""
