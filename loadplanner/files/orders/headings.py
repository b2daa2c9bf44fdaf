"""A heading taken apart into the terms of the vocabulary, its unit and its single letters."""

import functools
import re
from collections.abc import Iterator
from dataclasses import dataclass

from loadplanner.files.vocabulary import Words, table, words_of

SIDE_LETTERS = frozenset("lwhbdtcap")
SIDE_TERMS = ("length", "width", "height", "depth")
# With one of these, a weight, size, count or name is not that of the goods: "Order weight", "Max height".
_ASIDE = frozenset(
    {"other", "order", "date", "remark", "address", "class", "max", "min", "layer", "hazard", "un_number", "location"}
    | {"postcode", "town", "route", "destination", "nesting_height", "on_top", "stackable", "per_layer"}
    | {"max_load", "max_layers"}
)

_LONGEST_PHRASE = 5
_LONGEST_HEADING = 160
_MARK = "([lwhbdtcap]|an|al)"
_CROSSED = re.compile(rf"(?<![a-z]){_MARK} ?[x×*] ?{_MARK} ?[x×*] ?{_MARK}(?![a-z])", re.I)
# Spanish "fondo" and "profundidad" as the last of three sides.
_SHORT_DEPTH = re.compile(r"(?:\bx|[×*]|(?<=a[ln])x)\s*(?:fo?|pr)\b", re.I)
# Without case, the German "Maß" would be the English "mass".
_MASS = re.compile(r"(?<=a)ß\b")
# In French, "po" is the inch.
_PURCHASE_ORDER = re.compile(r"^(?:(?:customer|cust|client)\W*)?p\.?o(?![a-z])", re.I)
_SHORT_HUMP = re.compile(r"(?<=[A-Z][a-z])(?=[A-Z][a-z]{2})")
_INCH_MARK = re.compile(r"""(?:[(\[]\s*(?:["″”]|'')\s*[)\]]|(?<=^[^"])\s?["″”]$|\s["″”]$)""")


@dataclass(frozen=True)
class Heading:
    """`terms` are in the order of the text, side letters among them. `unknown` counts the other words."""

    text: str
    terms: tuple[str, ...]
    units: tuple[str, ...]
    unknown: int

    def has(self, *terms: str) -> bool:
        return any(term in self.terms for term in terms)

    @property
    def is_known(self) -> bool:
        return bool(self.terms or self.units)

    @property
    def is_aside(self) -> bool:
        return not _ASIDE.isdisjoint(self.terms)

    @property
    def sign(self) -> str | None:
        """ "hazard" or "limit", if it holds a part of a word for one."""
        text = " ".join(words_of(self.text))
        signs = {sign for stem, sign in table("signs").items() if " ".join(stem) in text}
        return "hazard" if "hazard" in signs else next(iter(signs), None)

    @property
    def sides(self) -> tuple[str, ...]:
        """The sides that it names, in words or else in letters."""
        words = tuple(dict.fromkeys(term for term in self.terms if term in SIDE_TERMS))
        letters = tuple(term for term in self.terms if term in SIDE_LETTERS)
        mixed = tuple(term for term in self.terms if term in SIDE_TERMS or term in SIDE_LETTERS)
        return mixed if len(words) == 2 and len(mixed) == 3 else words or letters

    @property
    def per(self) -> str | None:
        """What follows "per" or a stroke: a package, a pallet, a piece or a unit."""
        after = (term for before, term in zip(self.terms, self.terms[1:], strict=False) if before == "per")
        return next((term for term in after if term in ("package", "pallet", "piece", "unit", "item")), None)

    @property
    def holder(self) -> str | None:
        """Whether it speaks of packages, of pallets or of the goods inside."""
        if self.has("pallet", "package"):
            return "pallet" if self.has("pallet") else "package"
        return "inside" if self.has("item", "piece", "unit") else None


@functools.lru_cache(maxsize=4096)
def read_heading(text: str) -> Heading:
    text_apart = _SHORT_HUMP.sub(" ", text[:_LONGEST_HEADING])
    spelt = _MASS.sub("ße", _SHORT_DEPTH.sub(" x p", _PURCHASE_ORDER.sub("order ", text_apart)))
    spaced = _INCH_MARK.sub(" inch", _CROSSED.sub(r"\1 x \2 x \3 ", spelt))
    terms: list[str] = []
    units: list[str] = []
    unknown = 0
    for phrase in phrases(words_of(spaced), "headings", "units"):
        if len(phrase) == 1 and phrase[0] in SIDE_LETTERS:
            terms.append(phrase[0])
        elif phrase in table("units"):
            units.append(table("units")[phrase])
        elif phrase in table("headings"):
            terms += [term for term in table("headings")[phrase].split() if term != "filler"]
        else:
            unknown += 1
    # "t" and "l" are units only beside a weight or a volume, and "in" only when no other unit follows it.
    for letter, term in (
        ("t", "weight"),
        ("t", "max_load"),
        ("t", "max_layers"),
        ("t", "stackable"),
        ("t", "max"),
        ("l", "volume"),
    ):
        if letter in terms and term in terms:
            terms.remove(letter)
            units.append(letter)
    if set(terms) - {"total"} in ({"gross", "t"}, {"net", "t"}):
        terms = ["weight" if term == "t" else term for term in terms]
        units.append("t")
    if "in" in units[:-1] and not re.search(r"(?i)inch|zoll|\bin ?/", spaced):
        units.remove("in")
    return Heading(text, tuple(terms), tuple(dict.fromkeys(units)), unknown)


def phrases(words: Words, *tables: str) -> Iterator[Words]:
    """The words grouped into the longest phrases that these tables of the vocabulary have."""
    start, known = 0, [table(name) for name in tables]
    while start < len(words):
        candidates = (words[start : start + length] for length in range(_LONGEST_PHRASE, 0, -1))
        phrase = next((each for each in candidates if any(each in spellings for spellings in known)), None)
        yield from [phrase] if phrase else [(part,) for part in _compound(words[start]) or words[start : start + 1]]
        start += len(phrase) if phrase else 1


def _compound(word: str) -> Words:
    """ "gesamtbruttogewicht" as its parts, or nothing if one of them is unknown."""
    if (word,) in table("headings") or (word,) in table("units"):
        return (word,)
    for cut in range(min(len(word) - 2, 20), 2, -1) if len(word) <= 40 else ():
        if (word[:cut],) in table("headings"):
            rest = _compound(word[cut:]) or (word[cut] in "sn" and _compound(word[cut + 1 :]))
            if rest and len(rest[0]) > 1:
                return word[:cut], *rest
    return ()
