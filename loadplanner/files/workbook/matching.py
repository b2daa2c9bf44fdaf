"""Which field a heading of the job workbook names."""

import functools
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from loadplanner.files.cells.values import measure_of_unit
from loadplanner.files.vocabulary import Words, table, words_of
from loadplanner.files.workbook.schema import Leaf, leaves

_LINE_LOAD = re.compile(r"(.*?)[ (\[]+(g|kg|t|lb) ?(?:/|per) ?(m|ft)[)\]]?", re.IGNORECASE)
_CURRENCIES = {"eur", "usd", "gbp", "brl", "cny", "rmb", "chf"}


def match_leaf(kind: type, heading: str, keys: Iterable[str] = ()) -> tuple[Leaf, str | None] | None:
    """The column and the unit that a heading names. `keys` are the vehicles that may have a column of prices."""
    label, colon, key = heading.partition(": ")
    if colon and (match := _match(kind, words_of(label))) and match[0].form == "mapping":
        return replace(match[0], key=key), match[1]
    if (
        (ratio := _LINE_LOAD.fullmatch(heading))
        and (match := _match(kind, words_of(ratio[1])))
        and match[0].is_line_load
    ):
        return match[0], f"{ratio[2]}/{ratio[3]}".lower()
    words = tuple(word for word in words_of(heading) if word not in _CURRENCIES)
    if (match := _match(kind, words)) and match[0].form != "mapping":
        return match
    if mapping := next((leaf for leaf in leaves(kind) if leaf.form == "mapping"), None):
        costs = [(), ("cost",), ("costs",), ("vehicle", "cost"), ("vehicle", "costs")]
        costs += [spelling for spelling, name in table("fields").items() if name == "cost"]
        for key in keys:
            if any(words in (cost + words_of(key), words_of(key) + cost) for cost in costs):
                return replace(mapping, key=key), None
    return None


def _match(kind: type, words: Words) -> tuple[Leaf, str | None] | None:
    names = _names(kind)
    if words in names:
        return names[words], None
    for length in (2, 1):
        unit, rest = table("units").get(words[-length:]), words[:-length]
        if not (measure := measure_of_unit(unit)):
            continue
        if rest[-1:] == ("in",):
            rest = rest[:-1]
        elif table("headings").get(rest[-1:]) == "per":
            rest = (*rest[:-1], "per", measure.value)
        if rest in names and names[rest].measure is measure:
            return names[rest], unit
    return None


@functools.cache
def _names(kind: type) -> dict[Words, Leaf]:
    """Each column's full name; the short ones that only one column has; and its name in other words."""
    full = {_words(leaf.path): leaf for leaf in leaves(kind)}
    short = [
        (_words(part), leaf)
        for leaf in leaves(kind)
        for start in range(1, len(leaf.path))
        for part in {leaf.path[start:], (leaf.path[0], *leaf.path[start:])}
    ]
    uses = Counter(name for name, _ in short)
    names = {name: leaf for name, leaf in short if uses[name] == 1}
    names |= {_words(leaf.path[1:]): leaf for leaf in leaves(kind) if leaf.path[0] == "rules"} | full
    others: dict[Words, Leaf] = {}
    for spelling, name in (*table("headings").items(), *table("fields").items()):
        if leaf := names.get(_words((name,))):
            others[spelling] = leaf
            if len(leaf.path) > 1:
                others[_words(leaf.path[:1]) + spelling] = leaf
    if ("id",) in full:
        names[words_of(kind.__name__)] = full["id",]
    return others | names


def _words(path: tuple[str, ...]) -> Words:
    return words_of(" ".join(path))
