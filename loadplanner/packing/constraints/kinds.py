"""Order lines that a packer cannot tell apart, merged into kinds."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain, repeat

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.job import Job
from loadplanner.model.plan import Lot


class Assortment:
    """`kinds` are in an order of their own, so that a plan does not depend on the order of the rows."""

    def __init__(self, cargo: Iterable[Cargo]) -> None:
        merged: dict[Cargo, list[Cargo]] = {}
        for line in cargo:
            if line.quantity:
                poses = tuple(sorted(line.poses))
                likeness = line.but(item=None, pallet=None, quantity=0, billed_volume=0, contents=(), poses=poses)
                if line.set is not None:
                    # A set counts each of its lines.
                    likeness = likeness.but(item=line.item, pallet=line.pallet)
                merged.setdefault(likeness, []).append(line)
        keys = [(-kind.stop, kind.customer or "", -kind.volume, kind.poses, kind.weight) for kind in merged]
        tied, kinds, lines = Counter(keys), list(merged), list(merged.values())
        rows = sorted(range(len(keys)), key=lambda row: (keys[row], repr(kinds[row]) if tied[keys[row]] > 1 else ""))
        order = [kinds[row] for row in rows]
        self.lines = [sorted(lines[row], key=lambda line: (len(line.label), line.label)) for row in rows]
        self.kinds = [
            kind.but(item=lines[0].item, pallet=lines[0].pallet, quantity=sum(line.quantity for line in lines))
            for kind, lines in zip(order, self.lines, strict=True)
        ]

    @cached_property
    def rows(self) -> dict[tuple[str | None, str | None], int]:
        """The kind of each order line and pallet."""
        return {(line.item, line.pallet): row for row, lines in enumerate(self.lines) for line in lines}

    def dealers(self) -> list[Iterator[Cargo]]:
        """For each kind, the line of one piece after another, so that a line's pieces stay together."""
        return [chain.from_iterable(repeat(line, line.quantity) for line in lines) for lines in self.lines]

    def undealt(self, kind: int, count: int, reason: str) -> Sequence[Lot]:
        """The last `count` pieces of a kind."""
        lots = []
        for line in reversed(self.lines[kind]):
            if count > 0:
                lots.append(line.lot(min(count, line.quantity), reason))
                count -= line.quantity
        return lots[::-1]


class ListedGoods(Catalogue):
    """A catalogue for those who have the cargo at hand, but not the pallets behind it."""

    def __init__(self, job: Job, cargo: Iterable[Cargo]) -> None:
        super().__init__(job)
        self._listed = {(line.item, line.pallet): line for line in cargo}

    def named(self, item: str | None, pallet: str | None) -> Cargo:
        return self._listed[item, pallet]
