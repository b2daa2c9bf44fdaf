"""One load as its pages speak of it: a mark for each kind of goods, and a number for each piece."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import count, product

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load
from loadplanner.model.steps import is_numbered
from loadplanner.model.weights import mass_of
from loadplanner.model.wording import number_text, weight_text
from loadplanner.sheets.blocks import is_tiny
from loadplanner.sheets.boxes import Box
from loadplanner.sheets.colours import line_colour

# No I and no O, which read as digits.
_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"


class MarkedLoad:
    """A `numbered` load has so few pieces, or so large, that each gets its own line and shows its number."""

    def __init__(self, catalogue: Catalogue, load: Load, name: str) -> None:
        self.catalogue, self.job, self.units = catalogue, catalogue.job, catalogue.job.units
        self.name, self.pieces = name, load.pieces
        self.vehicle = self.job.vehicle_by_id[load.vehicle]
        self.cargo = [catalogue.of(piece) for piece in load.pieces]
        self.mass = mass_of(catalogue, load.pieces)
        self.numbered = is_numbered(load.pieces)
        self._marks = _marks([cargo.item for cargo in self.cargo if cargo.item is not None])
        self._rows = {item.id: row for row, item in enumerate(self.job.items)}
        self.boxes = [self._box(index) for index in range(len(load.pieces))]

    @property
    def smallest(self) -> float:
        """A piece smaller than this comes out at some seven points on paper, too small for its mark."""
        return 0 if self.numbered else max(self.vehicle.width, self.vehicle.height) / 20

    @property
    def block_legend(self) -> list[str]:
        """The sentence that explains blocks, if any are drawn."""
        tiny = any(is_tiny(box, self.smallest) for box in self.boxes)
        return [tr("2×5×4 is a block of small pieces: 2 deep, 5 wide and 4 high.")] if tiny else []

    @property
    def stops(self) -> list[int]:
        return sorted({cargo.stop for cargo in self.cargo})

    def mark(self, cargo: Cargo) -> str:
        return self._marks[cargo.item] if cargo.item is not None else cargo.pallet or ""

    def by_goods(self, indices: Iterable[int]) -> list[tuple[Cargo, list[int]]]:
        """Those pieces by order line, and equal pallets together, in the order in which each first comes."""
        groups: dict[object, list[int]] = {}
        for index in indices:
            cargo = self.cargo[index]
            alike = cargo.pallet is not None and self.numbered
            kind = (_contents(self.catalogue, cargo), cargo.poses, cargo.weight, cargo.stackable) if alike else None
            groups.setdefault(kind or (cargo.item, cargo.pallet), []).append(index)
        return [(self.cargo[group[0]], group) for group in groups.values()]

    def group_mark(self, group: Sequence[int]) -> str:
        return numbers_text(group) if self.numbered else self.mark(self.cargo[group[0]])

    def group_name(self, group: Sequence[int]) -> str:
        cargo = self.cargo[group[0]]
        if cargo.pallet is None or len(group) == 1:
            return goods_name(self.catalogue, cargo)
        pallets = ", ".join(self.cargo[index].pallet or "" for index in sorted(group))
        return tr("Pallets {pallets}, each with {contents}", pallets=pallets, contents=_contents(self.catalogue, cargo))

    def span(self, indices: Iterable[int]) -> tuple[int, int]:
        """From where to where those pieces reach, measured from the front wall."""
        pieces = [self.pieces[index] for index in indices]
        return min((piece.at[0] for piece in pieces), default=0), max((piece.end[0] for piece in pieces), default=0)

    def _box(self, index: int) -> Box:
        piece, cargo = self.pieces[index], self.cargo[index]
        shown = piece if piece.item is not None else next(iter(self.catalogue.built[piece.pallet or ""].pieces), None)
        colour = line_colour(self._rows[shown.item or ""]) if shown else "#DDDDDD"
        if self.numbered:
            return Box(piece.at, piece.size, str(index + 1), colour, note=cargo.item or cargo.pallet or "")
        return Box(piece.at, piece.size, self.mark(cargo), colour)


def goods_name(catalogue: Catalogue, cargo: Cargo) -> str:
    """An order line's id and name, or a pallet's id and what is on it."""
    if cargo.item is not None:
        name = catalogue.job.item_by_id[cargo.item].name
        return f"{cargo.item} · {name}" if name and name != cargo.item else cargo.item
    return tr("Pallet {pallet}: {contents}", pallet=cargo.pallet, contents=_contents(catalogue, cargo))


def customer_name(job: Job, customer: str | None) -> str:
    return job.customer(customer).name or customer or ""


def customer_names(job: Job, cargo: Iterable[Cargo]) -> str:
    return ", ".join(customer_name(job, name) for name in dict.fromkeys(each.customer for each in cargo) if name)


def handling(job: Job, cargo: Cargo) -> str:
    """What a crew must keep to if it has to depart from the plan."""
    notes = []
    if cargo.floor_only:
        notes.append(tr("On the floor only."))
    if not cargo.stackable:
        notes.append(tr("Nothing on top."))
    elif cargo.max_load is not None:
        notes.append(tr("At most {weight} on top.", weight=weight_text(cargo.max_load, job.units)))
    if cargo.item is not None and job.item_by_id[cargo.item].up != ("height",):
        notes.append(tr("May be tipped."))
    return " ".join(notes)


def numbers_text(indices: Iterable[int]) -> str:
    """Sequence numbers as runs, such as "1–24, 31"."""
    runs: list[list[int]] = []
    for number in sorted(index + 1 for index in indices):
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return ", ".join(str(first) if first == last else f"{first}–{last}" for first, last in runs)


def _contents(catalogue: Catalogue, pallet: Cargo) -> str:
    boxes = Counter(piece.item for piece in catalogue.built[pallet.pallet or ""].pieces)
    return ", ".join(f"{number_text(quantity)} × {item}" for item, quantity in boxes.items())


def _marks(items: list[str]) -> dict[str, str]:
    """Short ids are their own marks, unless one could be taken for a sequence number."""
    distinct = list(dict.fromkeys(items))
    if all(len(item) <= 3 and not item.isdigit() for item in distinct):
        return {item: item for item in distinct}
    letters = ("".join(word) for length in count(1) for word in product(_LETTERS, repeat=length))
    return dict(zip(distinct, letters, strict=False))
