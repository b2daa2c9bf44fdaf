"""One load as its pages show it: a mark for each kind of goods, and a number for each piece."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.language import tr
from loadplanner.model.plan import Load
from loadplanner.model.quantities import CM, INCH
from loadplanner.model.steps import Step, is_numbered, loading_steps
from loadplanner.model.vehicles import Axles
from loadplanner.model.weights import mass_of, tandem_setting
from loadplanner.model.wording import length_text
from loadplanner.sheets.blocks import is_tiny, joined
from loadplanner.sheets.boxes import Box
from loadplanner.sheets.colours import line_colour
from loadplanner.sheets.goods import goods_name, numbers_text, pallet_contents

# Past this many pieces, single outlines only blacken a picture and slow the printer.
_MOST_DRAWN = 4000


class MarkedLoad:
    """A `numbered` load has so few pieces, or so large, that each gets its own line and shows its number.

    `marks` are those of `line_marks`.
    """

    def __init__(self, catalogue: Catalogue, load: Load, name: str, marks: Mapping[str, str]) -> None:
        self.catalogue, self.job, self.units = catalogue, catalogue.job, catalogue.job.units
        self.name, self.planned, self.pieces = name, load, load.pieces
        self.vehicle = self.job.vehicle_by_id[load.vehicle]
        self.cargo = [catalogue.of(piece) for piece in load.pieces]
        self.mass = mass_of(catalogue, load.pieces)
        self.numbered = is_numbered(load.pieces)
        self.stops = sorted({cargo.stop for cargo in self.cargo})
        self.by_blocks = len(load.pieces) > _MOST_DRAWN
        self._marks = marks

    @cached_property
    def boxes(self) -> list[Box]:
        return [self._box(index) for index in range(len(self.pieces))]

    @cached_property
    def drawn(self) -> list[Box]:
        """The boxes, with the small ones as blocks."""
        return joined(self.boxes, self.smallest)

    @cached_property
    def axles(self) -> Axles | None:
        """With sliding tandems where they are best set."""
        axles = self.vehicle.axles
        setting = None if axles is None else tandem_setting(axles, self.mass)
        return axles if axles is None or setting is None else replace(axles, rear_x=setting)

    @cached_property
    def steps(self) -> list[Step]:
        return loading_steps(self.pieces)

    @property
    def title(self) -> str:
        return " · ".join(filter(None, (self.name, self.planned.number)))

    @property
    def smallest(self) -> float:
        """A piece smaller than this is drawn as part of a block. It would come out too small for its mark."""
        if self.by_blocks:
            return math.inf
        return 0 if self.numbered else max(self.vehicle.width, self.vehicle.height) / 20

    @cached_property
    def block_legend(self) -> list[str]:
        """The sentence that explains blocks, if any are drawn."""
        tiny = any(is_tiny(box, self.smallest) for box in self.boxes)
        return [tr("2×5×4 is a block of small pieces: 2 deep, 5 wide and 4 high.")] if tiny else []

    def mark(self, cargo: Cargo) -> str:
        return self._marks.get(cargo.item, cargo.item) if cargo.item is not None else cargo.pallet or ""

    def by_goods(self, indices: Iterable[int]) -> list[tuple[Cargo, list[int]]]:
        """Those pieces by order line, and equal pallets together, in the order in which each first comes."""
        groups: dict[object, list[int]] = {}
        for index in indices:
            cargo = self.cargo[index]
            alike = cargo.pallet is not None and self.numbered
            kind = (cargo.contents, cargo.poses, cargo.weight, cargo.stackable) if alike else None
            groups.setdefault(kind or (cargo.item, cargo.pallet), []).append(index)
        return [(self.cargo[group[0]], group) for group in groups.values()]

    def group_mark(self, group: Sequence[int]) -> str:
        return numbers_text(group) if self.numbered else self.mark(self.cargo[group[0]])

    def group_name(self, group: Sequence[int]) -> str:
        cargo = self.cargo[group[0]]
        if cargo.pallet is None or len(group) == 1:
            return goods_name(self.job, cargo)
        pallets = ", ".join(self.cargo[index].pallet or "" for index in sorted(group))
        return tr("Pallets {pallets}, each with {contents}", pallets=pallets, contents=pallet_contents(self.job, cargo))

    def pieces_text(self, indices: Sequence[int]) -> str:
        """Those pieces as the pictures name them: by their numbers, or by how many of each mark."""
        if self.numbered:
            return tr("No. {numbers}", numbers=numbers_text(indices))
        return ", ".join(f"{len(group)}\u00a0×\u00a0{self.mark(cargo)}" for cargo, group in self.by_goods(indices))

    def steps_text(self, indices: Sequence[int]) -> str:
        """The steps from the first to the last of those in which these pieces go in."""
        first, last = (bisect_right(self._step_starts, index) for index in (min(indices), max(indices)))
        return str(first) if first == last else f"{first}–{last}"

    def place_text(self, position: int) -> str:
        """As finely as anyone places timber or a strap."""
        unit = INCH if self.units.length in ("in", "ft") else CM
        return length_text(round(position / unit) * unit, self.units)

    def extent_text(self, start: int, end: int) -> str:
        """What has next to no thickness, such as a face, gets one figure."""
        if end - start <= 4 * CM:
            return self.place_text((start + end) // 2)
        return f"{self.place_text(start).rpartition(' ')[0]}–{self.place_text(end)}"

    def span(self, indices: Iterable[int]) -> tuple[int, int]:
        """From where to where those pieces reach, measured from the front wall."""
        pieces = [self.pieces[index] for index in indices]
        return min((piece.at[0] for piece in pieces), default=0), max((piece.end[0] for piece in pieces), default=0)

    @cached_property
    def _step_starts(self) -> list[int]:
        return [step.start for step in self.steps]

    def _box(self, index: int) -> Box:
        piece, cargo = self.pieces[index], self.cargo[index]
        line = cargo.item or next((line for line, _ in cargo.contents), None)
        colour = line_colour(self.job.item_row[line]) if line else "#DDDDDD"
        label, note = (str(index + 1), self.mark(cargo)) if self.numbered else (self.mark(cargo), "")
        if self.numbered and cargo.item is not None:
            note = self.job.item_by_id[cargo.item].article
        return Box(piece.at, piece.size, label, colour, note=note, axis=cargo.axis(piece.size))
