"""What a remark such as "Fragile, do not stack" asks for, in any of the six languages."""

import functools
import re
from collections.abc import Iterable, Iterator
from itertools import dropwhile
from typing import NamedTuple

from loadplanner.files.cells.cell import CellError
from loadplanner.files.cells.numbers import read_amount
from loadplanner.files.cells.values import UNIT_SIZES
from loadplanner.files.orders.hazard_classes import UN_NUMBER, is_class, read_classes
from loadplanner.files.orders.headings import phrases
from loadplanner.files.vocabulary import table, words_of
from loadplanner.model.quantities import Measure

_LONGEST = 600
_CLAUSE = re.compile(r"[;!\n()，。；、！（）]|,(?!\d)|\s[-–/]\s|(?<=[^\W\d]{5})\.\s")
_TOKEN = re.compile(r"[^\W\d_]+")
_WEIGHT = re.compile(r"(\d[\d.,]*)\s*(kgs?|lbs?|t|公斤|千克|吨)(?![a-z])", re.IGNORECASE)
_NUMERALS = str.maketrans("一二两兩三四五六七八九", "12223456789")
_NEGATED = {"stack": "no-stack", "tip": "upright", "flat": "on-edge", "on_top": "no-stack"}
_PLAIN = {"fragile": "fragile", "upright": "upright", "on_edge": "on-edge", "floor": "floor-only", "food": "food"}
_PLAIN |= {"last": "load-last", "first": "load-first", "top_up": "filler", "hazard": "dangerous"}
_TELLING = {*_NEGATED, *_PLAIN, "layers"}
_UNKNOWN = "?"


class Instruction(NamedTuple):
    """`setting` is also the key of the question about it. `figure` is a number of layers, a weight or classes."""

    setting: str
    figure: int | tuple[str, ...] | None = None


def telling(texts: Iterable[str]) -> list[str]:
    """The texts with a word that an instruction may have. This spares a long list the full reading."""
    known: dict[str, bool] = {}
    triggers = _triggers()

    def tells(token: str) -> bool:
        if token not in known:
            known[token] = not triggers.isdisjoint(words_of(token))
        return known[token]

    return [text for text in texts if any(map(tells, _TOKEN.findall(text[:_LONGEST])))]


@functools.lru_cache(maxsize=4096)
def read_remark(text: str) -> tuple[Instruction, ...]:
    found = [each for clause in _CLAUSE.split(text[:_LONGEST]) for each in _instructions(clause)]
    return tuple(dict.fromkeys(found))


def reach_of(text: str) -> str:
    """Of which goods a note speaks: "all", all "except" some, "some", plain "goods", or "" for none by name."""
    terms = _terms(text)
    if "unless" in terms:
        return "except"
    if re.search(r"^\W?\*(?!\*)|=", text):
        return "some"
    if "all" in terms:
        return "all"
    figures = sum(isinstance(each.figure, int) for each in read_remark(text))
    if _UNKNOWN in terms or sum(map(str.isdecimal, terms)) > figures:
        return "some"
    return "goods" if "goods" in terms else ""


def _terms(text: str) -> list[str]:
    known = table("remarks")
    terms: list[str] = []
    for phrase in phrases(words_of(text[:_LONGEST].translate(_NUMERALS)), "remarks"):
        if phrase[0].isdecimal() and terms[-1:] == ["not"]:
            # "No. 3" denies nothing.
            terms.pop()
        unit = "unit" if phrase in table("units") and terms[-1:] and terms[-1].isdecimal() else _UNKNOWN
        terms += known.get(phrase, phrase[0][:9] if phrase[0].isdecimal() else unit).split()
    return terms


def _instructions(clause: str) -> Iterator[Instruction]:
    every = _terms(clause)
    terms = [term for term in every if term not in ("filler", "goods", "all", "double")]
    if limit := _limit(clause, terms):
        yield limit
        terms = [term for term in terms if term not in ("stack", "on_top")]
    if "food" in terms and (
        "away" in terms or ("not" in terms and every[-2:] != ["not", "food"]) or ("not" in terms and "stack" in terms)
    ):
        yield Instruction("away-from-food")
        terms = [term for term in terms if term not in ("food", "stack")]
    hazardous = UN_NUMBER.search(clause) or ("hazard" in terms and not _is_denied(terms, terms.index("hazard")))
    if hazardous or ("class" in terms and re.search(r"\d\.\d", clause)):
        named = "class" in terms or re.search(r"(?i)imdg|adr|imo", clause)
        if named and is_class(clause):
            yield Instruction("classes", read_classes(clause))
        elif hazardous:
            yield Instruction("dangerous")
    for place, term in enumerate(terms):
        denied = _is_denied(terms, place)
        if term in _NEGATED and denied:
            of_pallets = term == "stack" and ("double" in every or "pallet" in terms)
            yield Instruction("no-double-stack" if of_pallets else _NEGATED[term])
        elif term in _PLAIN and term != "hazard" and not denied:
            yield Instruction(_PLAIN[term])


def _is_denied(terms: list[str], place: int) -> bool:
    """By a word before it, as in "do not stack or tilt", or one that ends the clause, as in "stacking forbidden"."""
    after = terms[place + 1 :]
    if after in (["not"], [_UNKNOWN, "not"]) or (after == ["not", _UNKNOWN] and terms[place] == "stack"):
        return True
    if terms[place] not in _NEGATED:
        return terms[:place][-1:] == ["not"]
    before = [term for term in terms[:place] if term not in (*_NEGATED, "pallet")]
    return "not" in list(dropwhile(_UNKNOWN.__eq__, reversed(before[-4:])))[:1]


def _limit(clause: str, terms: list[str]) -> Instruction | None:
    """ "Max 3 high" or "at most 50 kg on top". "unclear" is a limit on stacking in other words."""
    stacked = "stack" in terms or "on_top" in terms
    if stacked and (weight := _WEIGHT.search(clause)):
        try:
            amount = read_amount(weight[0])
        except CellError:
            return Instruction("unclear")
        return Instruction("max-load", int(amount.number * UNIT_SIZES[Measure.WEIGHT][amount.unit or "kg"]))
    places = [place for place, term in enumerate(terms) if term.isdecimal()]
    for place in places:
        count, after, before = int(terms[place]), terms[place + 1 : place + 2], terms[:place][-2:]
        if after == ["on_top"] or (after == [_UNKNOWN] and terms[place + 2 : place + 3] == ["on_top"]):
            return Instruction("max-layers", count + 1)
        layered = after == ["layers"] and (stacked or "max" in terms or len(terms) == 2)
        if count and (layered or (not after and "max" in before and (stacked or "layers" in terms))):
            return Instruction("max-layers", count)
    limited = stacked and "not" not in terms and ("max" in terms or any(terms[:at][-1:] == ["stack"] for at in places))
    return Instruction("unclear") if limited else None


@functools.cache
def _triggers() -> frozenset[str]:
    """The longest word of each phrase that says something."""
    spellings = (words for words, terms in table("remarks").items() if not _TELLING.isdisjoint(terms.split()))
    return (
        frozenset(max(words, key=len) for words in spellings)
        | {"un", "onu"}
        | {words[0] for words, term in table("remarks").items() if term == "class"}
    )
