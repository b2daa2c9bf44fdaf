"""Boxes and built pallets under one description, as rules, packers and views need them."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Literal

from loadplanner.model.built import bearing_limit, boxes_height, carries_others, footprint
from loadplanner.model.items import Item, LoadOrder
from loadplanner.model.job import Job
from loadplanner.model.plan import BuiltPallet, Lot, Piece
from loadplanner.model.quantities import Triple
from loadplanner.model.vehicles import Vehicle

_MOST_KNOWN_PALLETS = 4000
_NO_CLASSES: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Cargo:
    """`quantity` equal pieces: an order line (`item`) or one built pallet (`pallet`).

    `max_load` has the assumed strength folded in; `rated` says that it was stated (for every box of a pallet).
    Goods of two customers share a vehicle only if they have the same `route` and neither is `alone`.
    `contents` counts a built pallet's boxes by order line. `set_pieces` are the pieces that make its set whole.
    """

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
    rated: bool = False
    fragile: bool = False
    stack_code: str | None = None
    nesting_height: int = 0
    diameter: int | None = None
    classes: frozenset[str] = _NO_CLASSES
    set: str | None = None
    per_set: int = 1
    route: str | None = None
    alone: bool = False
    load_order: LoadOrder | None = None
    filler: bool = False
    fork_pose: Triple | None = None
    contents: tuple[tuple[str, int], ...] = ()
    nested_poses: tuple[Triple, ...] = ()
    boxes_volume: int = 0
    set_pieces: int = 0

    def but(self, **changes: object) -> "Cargo":
        """As `dataclasses.replace`, in a tenth of the time: packers make very many copies."""
        twin = object.__new__(Cargo)
        object.__setattr__(twin, "__dict__", self.__dict__ | changes)
        return twin

    @property
    def label(self) -> str:
        return self.item if self.item is not None else f"pallet {self.pallet}"

    @property
    def volume(self) -> int:
        """The room that one piece takes."""
        length, width, height = self.poses[0] if self.poses else (0, 0, 0)
        return length * width * height

    @property
    def goods_volume(self) -> int:
        """What one piece ships: of a built pallet, its boxes without the air around them."""
        return self.boxes_volume or self.volume or self.billed_volume

    @property
    def pieces_to_its_set(self) -> int:
        return sum(count for _, count in self.contents) or self.per_set

    @property
    def least_volume(self) -> int:
        """The room that one piece takes at the least: nested, or as a cylinder without the corners around it."""
        volume = math.prod(self.nested_poses[0]) if self.nested_poses else self.volume
        return volume if self.diameter is None else volume * 785 // 1000

    @property
    def shape(self) -> Literal["box", "cylinder"]:
        return "box" if self.diameter is None else "cylinder"

    def axis(self, size: Triple) -> int | None:
        """Along which of x, y and z a cylinder of this extent has its axis; None for a box."""
        if self.diameter is None:
            return None
        return 0 if size[0] != self.diameter else 1 if size[1] != self.diameter else 2

    def poses_in(self, vehicle: Vehicle) -> tuple[Triple, ...]:
        """A two-way pallet that goes in through the rear has its entry side towards the door."""
        return (self.fork_pose,) if self.fork_pose and vehicle.rear_loaded else self.poses

    def piece(self, at: Triple, size: Triple) -> Piece:
        return Piece(at, size, self.item, self.pallet)

    def lot(self, quantity: int, reason: str = "") -> Lot:
        return Lot(self.item, quantity, self.pallet, reason)


_BLANK = Cargo(None, None, 0, (), 0, 0)


@dataclass(frozen=True)
class StandIn(Item):
    """Pallets that are built already, as an order line that planners can place but not take apart. Never saved."""

    cargo: Cargo = field(kw_only=True)


def whole_sets(job: Job, name: str) -> int:
    return min(item.quantity // item.per_set for item in job.sets[name])


def _sets_at_once(job: Job, name: str | None) -> int:
    """A pallet holds parts of many sets, so sets with a part on pallets all go in one vehicle."""
    palletised = name in job.sets and any(item.pallet for item in job.sets[name])
    return max(1, whole_sets(job, name)) if name and palletised else 1


def _set_pieces(job: Job, name: str | None) -> int:
    return sum(item.per_set for item in job.sets.get(name, ())) * _sets_at_once(job, name) if name else 0


def item_cargo(job: Job, item: Item) -> Cargo:
    if isinstance(item, StandIn):
        return replace(item.cargo, item=item.id, pallet=None, quantity=item.quantity, group=item.group, set=None)
    consignee, poses, sunk = job.customer(item.customer), item.poses, item.nesting_height
    nests = sunk and item.stack_code is not None and "height" in item.up
    return _BLANK.but(
        item=item.id,
        quantity=item.quantity,
        poses=poses,
        weight=item.weight,
        billed_volume=item.billed_volume,
        customer=item.customer,
        stop=consignee.stop,
        stackable=item.stackable,
        max_load=item.bears(job.rules.assumed_strength),
        max_layers=item.max_layers,
        floor_only=item.floor_only,
        priority=item.priority,
        group=item.group,
        rated=item.max_load is not None,
        fragile=item.fragile,
        stack_code=item.stack_code,
        nesting_height=sunk if nests else 0,
        diameter=item.diameter,
        classes=frozenset(item.classes) if item.classes else _NO_CLASSES,
        set=item.set,
        per_set=item.per_set * _sets_at_once(job, item.set),
        set_pieces=_set_pieces(job, item.set),
        route=consignee.route,
        alone=job.has_routes and consignee.route is None,
        load_order=item.load_order,
        filler=item.filler,
        nested_poses=tuple((x, y, z - sunk) for x, y, z in poses if z == item.height) if nests else (),
    )


def pallet_cargo(job: Job, built: BuiltPallet) -> Cargo:
    """A pallet is never fragile and has no stack code. With such goods at its top, it is not stackable."""
    deck = job.pallet_by_id[built.type]
    contents = Counter(piece.item or "" for piece in built.pieces)
    items = [job.item_by_id[line] for line in contents]
    customer = items[0].customer if items else None
    consignee, orders = job.customer(customer), {item.load_order for item in items} - {None}
    (length, width), height = footprint(job, built), boxes_height(built) + deck.height
    lengthwise, crosswise = (length, width, height), (width, length, height)
    in_set = next((item.set for item in items if item.set is not None), None)
    two_way = deck.fork_entry != "all" and deck.length != deck.width
    forked = lengthwise if (deck.fork_entry == "short") == (deck.length > deck.width) else crosswise
    return Cargo(
        item=None,
        pallet=built.id,
        quantity=1,
        poses=tuple(dict.fromkeys([lengthwise, crosswise])),
        weight=deck.weight + sum(item.weight * contents[item.id] for item in items),
        billed_volume=length * width * height,
        customer=customer,
        stop=consignee.stop,
        stackable=carries_others(job, built),
        max_load=bearing_limit(job, built),
        priority=max((item.priority for item in items), default=0),
        group=next((item.group for item in items if item.group is not None), None),
        rated=all(item.max_load is not None for item in items),
        classes=frozenset(name for item in items for name in item.classes),
        set=in_set,
        set_pieces=_set_pieces(job, in_set),
        route=consignee.route,
        alone=job.has_routes and consignee.route is None,
        load_order=orders.pop() if len(orders) == 1 else None,
        filler=bool(items) and all(item.filler for item in items),
        fork_pose=forked if two_way else None,
        contents=tuple(contents.items()),
        boxes_volume=sum(math.prod(item.size or (0,)) * contents[item.id] for item in items),
    )


class Catalogue:
    """Looks up the cargo behind a piece or a lot."""

    def __init__(self, job: Job, pallets: Iterable[BuiltPallet] = ()) -> None:
        self.job = job
        self.built = {pallet.id: pallet for pallet in pallets}
        self._lines: dict[str, Cargo] = job.known_cargo
        self._pallets: dict[str, Cargo] = {}

    def of(self, entry: Piece | Lot) -> Cargo:
        return self.named(entry.item, entry.pallet)

    def named(self, item: str | None, pallet: str | None) -> Cargo:
        known, name = (self._pallets, pallet or "") if item is None else (self._lines, item)
        cargo = known.get(name)
        if cargo is None:
            cargo = self._pallet(self.built[name]) if item is None else item_cargo(self.job, self.job.item_by_id[item])
            known[name] = cargo
        return cargo

    def _pallet(self, built: BuiltPallet) -> Cargo:
        """Pallets that are built alike share one tuple of pieces, which is measured once."""
        known, pattern = self.job.known_pallets, (built.type, id(built.pieces))
        if (entry := known.get(pattern)) is None:
            if len(known) > _MOST_KNOWN_PALLETS:
                known.clear()
            # The pieces are kept beside their figures, so that their id cannot be reused.
            entry = known[pattern] = built.pieces, pallet_cargo(self.job, built)
        return entry[1] if entry[1].pallet == built.id else replace(entry[1], pallet=built.id)

    def handling_units(self) -> list[Cargo]:
        """What a crew lifts into a vehicle: the order lines that go loose, then the built pallets."""
        loose = [Lot(item.id) for item in self.job.items if item.pallet is None and item.quantity]
        return [self.of(lot) for lot in (*loose, *(Lot(pallet=name) for name in self.built))]
