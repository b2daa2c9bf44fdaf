"""Order lines that a packer cannot tell apart, merged into kinds."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, repeat

from loadplanner.model.cargo import Cargo
from loadplanner.model.plan import Lot


class Assortment:
    """`kinds` are in an order of their own, so that a plan does not depend on the order of the rows."""

    def __init__(self, cargo: Iterable[Cargo]) -> None:
        merged: dict[Cargo, list[Cargo]] = {}
        for line in cargo:
            if line.quantity:
                likeness = replace(
                    line, item=None, pallet=None, quantity=0, billed_volume=0, poses=tuple(sorted(line.poses))
                )
                merged.setdefault(likeness, []).append(line)
        order = sorted(merged, key=lambda kind: (-kind.stop, kind.customer or "", -kind.volume, repr(kind)))
        self.lines = [sorted(merged[kind], key=lambda line: (len(line.label), line.label)) for kind in order]
        self.kinds = [
            replace(kind, item=lines[0].item, pallet=lines[0].pallet, quantity=sum(line.quantity for line in lines))
            for kind, lines in zip(order, self.lines, strict=True)
        ]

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
