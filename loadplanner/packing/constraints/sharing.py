"""What may share a vehicle, a pallet or a carton."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Rules

Entry = TypeVar("Entry")


class Company(NamedTuple):
    """All that decides with whom some goods may travel. A customer on no route is a route of its own."""

    classes: frozenset[str]
    route: tuple[str | None, str | None]


class Sharing:
    def __init__(self, rules: Rules) -> None:
        self._apart = rules.apart
        self._named = frozenset(name for pair in rules.apart for name in pair)

    def company(self, *goods: Cargo) -> Company:
        """Of one customer's goods."""
        classes = self._named and frozenset(name for kind in goods for name in kind.classes) & self._named
        return Company(classes, (goods[0].route, goods[0].customer if goods[0].alone else None))

    def allows(self, one: Company, other: Company) -> bool:
        both = one.classes | other.classes
        return one.route == other.route and not (both and any(a in both and b in both for a, b in self._apart))

    def table(self, companies: Sequence[Company]) -> NDArray[np.bool_]:
        rows = {company: row for row, company in enumerate(dict.fromkeys(companies))}
        pairs = np.array([[self.allows(one, other) for other in rows] for one in rows], dtype=bool)
        if pairs.all():
            return np.ones((len(companies),) * 2, dtype=bool)
        numbers = np.array([rows[company] for company in companies], dtype=np.int64)
        return pairs.reshape(len(rows), len(rows))[np.ix_(numbers, numbers)]

    def binds(self, kinds: Iterable[Cargo]) -> bool:
        return not self.table(list(set(map(self.company, kinds)))).all()

    def divided(self, entries: Iterable[Entry], cargo: Callable[[Entry], Cargo]) -> list[list[Entry]]:
        """Into few groups within which all may share, by first fit."""
        groups: list[tuple[set[Company], list[Entry]]] = []
        for entry in entries:
            own = self.company(cargo(entry))
            group = next((each for each in groups if all(self.allows(own, other) for other in each[0])), None)
            if group is None:
                groups.append(group := (set(), []))
            group[0].add(own)
            group[1].append(entry)
        return [members for _, members in groups]
