"""What is in one vehicle, by order line, for customs and the consignee."""

import re
from collections import Counter
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from loadplanner.model.cargo import Catalogue
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.plan import Load
from loadplanner.model.quantities import WEIGHT_UNITS

_NET = re.compile(r"\bn\.? ?w\b|\bnet\b|netto|\bneto\b|l[ií]quido|净重|淨重", re.IGNORECASE)

_TOTAL = re.compile("total|gesamt|summe|总|總|合计", re.IGNORECASE)


@dataclass(frozen=True)
class PackedLine:
    """The pieces of one order line that are in the vehicle, and the pallets that they are on."""

    item: Item
    quantity: int
    pallets: tuple[str, ...]
    net: int | None

    @property
    def weight(self) -> int:
        return self.quantity * self.item.weight

    @property
    def volume(self) -> int:
        return self.quantity * self.item.billed_volume

    def cell(self, heading: str) -> str:
        """One of the order's own columns. A total for the whole line is cut down to the part that is here."""
        text = self.item.columns.get(heading, "")
        if not text or self.quantity == self.item.quantity or not _TOTAL.search(heading):
            return text
        # 1.140 may be a thousand and more.
        if re.fullmatch(r"\d{1,15}(\.\d{1,2})?", text, re.ASCII):
            return f"{round(Decimal(text) * self.quantity / self.item.quantity, 2).normalize():f}"
        return f"{self.quantity}/{self.item.quantity} × {text}"


class PackingList:
    """`headings` are those of the order's own columns, and `decks` is the weight of the empty pallets."""

    def __init__(self, catalogue: Catalogue, load: Load) -> None:
        job = catalogue.job
        counts: Counter[str] = Counter()
        pallets: dict[str, list[str]] = {}
        self.pallets = self.decks = 0
        for piece in load.pieces:
            if piece.pallet is None:
                counts[piece.item or ""] += 1
                continue
            self.pallets += 1
            self.decks += job.pallet_by_id[catalogue.built[piece.pallet].type].weight
            for line, count in catalogue.of(piece).contents:
                counts[line] += count
                pallets.setdefault(line, []).append(piece.pallet)
        items = [job.item_by_id[line] for line in sorted(counts, key=job.item_row.__getitem__)]
        self.headings = list(dict.fromkeys(heading for item in items for heading in item.columns))
        nets = _net_weights(job, items, self.headings)
        self.lines = [
            PackedLine(
                item,
                counts[item.id],
                tuple(pallets.get(item.id, ())),
                round(nets[item.id] * counts[item.id]) if nets else None,
            )
            for item in items
        ]
        self.quantity = sum(counts.values())
        self.weight = sum(line.weight for line in self.lines)
        self.volume = sum(line.volume for line in self.lines)
        self.net = sum(line.net or 0 for line in self.lines) if nets else None


def _net_weights(job: Job, items: list[Item], headings: list[str]) -> dict[str, Fraction]:
    """That of one piece of each line, or nothing where the order leaves a doubt.

    A heading seldom says whether it means a piece or a line, or in which unit. So a column counts only if, read one
    way, no line is heavier net than gross and all together are over half of it.
    """
    for heading in filter(_NET.search, headings):
        cells = [item.columns.get(heading, "").strip().replace(",", ".") for item in items]
        if not all(re.fullmatch(r"\d{1,15}(\.\d{1,20})?", cell, re.ASCII) for cell in cells):
            continue
        stated = [Fraction(cell) * WEIGHT_UNITS[job.units.weight] for cell in cells]
        per_line = [weight / max(item.quantity, 1) for weight, item in zip(stated, items, strict=True)]
        readings = [
            nets
            for nets in (stated, per_line)
            if all(net <= item.weight for net, item in zip(nets, items, strict=True))
            and 2 * sum(nets) > sum(item.weight for item in items)
        ]
        if readings and readings[0] == readings[-1]:
            return {item.id: net for item, net in zip(items, readings[0], strict=True)}
    return {}
