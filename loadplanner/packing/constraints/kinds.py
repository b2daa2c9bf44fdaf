"""Order lines that a packer cannot tell apart, merged into kinds."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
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
                likeness = replace(line, item=None, pallet=None, quantity=0, billed_volume=0, contents=(), poses=poses)
                if line.set is not None:
                    # A set counts each of its lines.
                    likeness = replace(likeness, item=line.item, pallet=line.pallet)
                merged.setdefault(likeness, []).append(line)
        order = sorted(merged, key=lambda kind: (-kind.stop, kind.customer or "", -kind.volume, repr(kind)))
        self.lines = [sorted(merged[kind], key=lambda line: (len(line.label), line.label)) for kind in order]
        self.kinds = [
            replace(kind, item=lines[0].item, pallet=lines[0].pallet, quantity=sum(line.quantity for line in lines))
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
