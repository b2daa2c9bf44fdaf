"""Boxes and built pallets under one description, as rules, packers and views need them."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from loadplanner.model.built import bearing_limit
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.plan import BuiltPallet, Lot, Piece
from loadplanner.model.quantities import Triple


@dataclass(frozen=True)
class Cargo:
    """`quantity` equal pieces: an order line (`item`) or one built pallet (`pallet`)."""

    item: str | None
    pallet: str | None
    quantity: int
    poses: tuple[Triple, ...]
    weight: int
    billed_volume: int
    customer: str | None = None
    stop: int = 1
    stackable: bool = True
    max_load: int | None = None
    max_layers: int | None = None
    floor_only: bool = False
    priority: int = 0
    group: str | None = None

    @property
    def label(self) -> str:
        return self.item if self.item is not None else f"pallet {self.pallet}"

    @property
    def volume(self) -> int:
        """The room that one piece takes."""
        length, width, height = self.poses[0] if self.poses else (0, 0, 0)
        return length * width * height

    def piece(self, at: Triple, size: Triple) -> Piece:
        return Piece(at, size, self.item, self.pallet)

    def lot(self, quantity: int, reason: str = "") -> Lot:
        return Lot(self.item, quantity, self.pallet, reason)


def item_cargo(job: Job, item: Item) -> Cargo:
    return Cargo(
        item=item.id,
        pallet=None,
        quantity=item.quantity,
        poses=item.poses,
        weight=item.weight,
        billed_volume=item.billed_volume,
        customer=item.customer,
        stop=job.customer(item.customer).stop,
        stackable=item.stackable,
        max_load=item.max_load,
        max_layers=item.max_layers,
        floor_only=item.floor_only,
        priority=item.priority,
        group=item.group,
    )


def pallet_cargo(job: Job, built: BuiltPallet) -> Cargo:
    deck = job.pallet_by_id[built.type]
    boxes = [(piece, job.item_by_id[piece.item or ""]) for piece in built.pieces]
    top = max((piece.end[2] for piece, _ in boxes), default=0)
    flat = sum(piece.size[0] * piece.size[1] for piece, item in boxes if piece.end[2] == top and item.stackable)
    customer = boxes[0][1].customer if boxes else None
    height = top + deck.height
    return Cargo(
        item=None,
        pallet=built.id,
        quantity=1,
        poses=tuple(dict.fromkeys([(deck.length, deck.width, height), (deck.width, deck.length, height)])),
        weight=deck.weight + sum(item.weight for _, item in boxes),
        billed_volume=deck.length * deck.width * height,
        customer=customer,
        stop=job.customer(customer).stop,
        stackable=flat >= job.rules.pallet_top * deck.length * deck.width,
        max_load=bearing_limit(job, built),
        priority=max((item.priority for _, item in boxes), default=0),
        group=next((item.group for _, item in boxes if item.group is not None), None),
    )


class Catalogue:
    """Looks up the cargo behind a piece or a lot."""

    def __init__(self, job: Job, pallets: Iterable[BuiltPallet] = ()) -> None:
        self.job = job
        self.built = {pallet.id: pallet for pallet in pallets}
        self._known: dict[tuple[str | None, str | None], Cargo] = {}
        self._of_pattern: dict[tuple[str, int], Cargo] = {}

    def of(self, entry: Piece | Lot) -> Cargo:
        key = entry.item, entry.pallet
        cargo = self._known.get(key)
        if cargo is None:
            if entry.item is not None:
                cargo = item_cargo(self.job, self.job.item_by_id[entry.item])
            else:
                cargo = self._pallet(self.built[entry.pallet or ""])
            self._known[key] = cargo
        return cargo

    def _pallet(self, built: BuiltPallet) -> Cargo:
        """Pallets that are built alike share one tuple of pieces, which is measured once."""
        pattern = built.type, id(built.pieces)
        if pattern not in self._of_pattern:
            self._of_pattern[pattern] = pallet_cargo(self.job, built)
        return replace(self._of_pattern[pattern], pallet=built.id)

    def handling_units(self) -> list[Cargo]:
        """What a crew lifts into a vehicle: the order lines that go loose, then the built pallets."""
        loose = [Lot(item.id) for item in self.job.items if item.pallet is None and item.quantity]
        return [self.of(lot) for lot in (*loose, *(Lot(pallet=name) for name in self.built))]
