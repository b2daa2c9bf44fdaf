"""Which sheets and labels a change has put out of date."""

from collections import defaultdict
from dataclasses import dataclass, replace

from loadplanner.editing.account import Day, listed
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Lot, Piece


@dataclass(frozen=True)
class Reprints:
    """`loads` are the vehicles whose sheets differ, `pallets` those whose build sheet or label does.

    `void` are the vehicles and pallets whose papers stand for nothing any more.
    """

    loads: tuple[str, ...] = ()
    pallets: tuple[str, ...] = ()
    ltl: bool = False
    cartons: bool = False
    void: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.loads or self.pallets or self.ltl or self.cartons)

    def __add__(self, other: "Reprints") -> "Reprints":
        loads, pallets, void = (
            tuple(dict.fromkeys(mine + theirs))
            for mine, theirs in ((self.loads, other.loads), (self.pallets, other.pallets), (self.void, other.void))
        )
        return Reprints(loads, pallets, self.ltl or other.ltl, self.cartons or other.cartons, void)

    def sentences(self, most: int = 200) -> list[str]:
        """`most` limits the names in one list."""
        papers = [
            *([tr("the sheets of {names}", names=listed(self.loads, most))] if self.loads else []),
            *([tr("the labels of {names}", names=listed(self.pallets, most))] if self.pallets else []),
            *([tr("the LTL list")] if self.ltl else []),
            *([tr("the carton slips")] if self.cartons else []),
        ]
        again = (
            tr("Print again: {papers}.", papers="; ".join(papers)) if papers else tr("Nothing needs printing again.")
        )
        void = [tr("Throw away the papers of {names}.", names=listed(self.void, most))] if self.void else []
        return [again, *void]


def reprints(printed: Day, now: Day) -> Reprints:
    printed = _filled_in(printed, now.job)
    old, new = _labels(printed), _labels(now)
    return Reprints(
        loads=tuple(
            name
            for name, load in now.loads.items()
            if load.pieces and (name not in printed.loads or not _same_sheets(printed, printed.loads[name], now, load))
        ),
        pallets=tuple(name for name, label in new.items() if old.get(name) != label),
        ltl=bool(now.plan.ltl) and _handed(printed, printed.plan.ltl) != _handed(now, now.plan.ltl),
        cartons=bool(now.plan.cartons) and _cartons(printed) != _cartons(now),
        void=(
            *(name for name, load in printed.loads.items() if load.pieces and name not in now.loads),
            *(name for name in old if name not in now.catalogue.built),
        ),
    )


def _filled_in(printed: Day, job: Job) -> Day:
    """A paper that only lacks an order number, a pick location or an address is not wrong."""
    old = printed.job
    if old is job:
        return printed
    items = (
        replace(item, order=item.order or now.order, location=item.location or now.location)
        if (now := job.item_by_id.get(item.id)) and (item.order, item.location) != (now.order, now.location)
        else item
        for item in old.items
    )
    customers = (replace(each, address=each.address or job.customer(each.id).address) for each in old.customers)
    return Day(replace(old, items=tuple(items), customers=tuple(customers)), printed.plan)


def _goods(day: Day, entry: Piece | Lot) -> object:
    """All that the papers say of these goods, wherever they stand."""
    cargo = day.catalogue.of(entry)
    lines = [line for line, _ in cargo.contents] or [cargo.item or ""]
    words = [
        (item.description, item.order, item.location, item.remark)
        for item in map(day.job.item_by_id.__getitem__, lines)
    ]
    customer = day.job.customer(cargo.customer)
    return (
        replace(cargo, quantity=1, priority=0),
        words,
        day.marks.get(cargo.item or ""),
        customer.name,
        customer.address,
    )


def _same_sheets(printed: Day, was: Load, now: Day, load: Load) -> bool:
    if was is not load:
        old, new = ([(p.item, p.pallet, p.at, p.size) for p in each.pieces] for each in (was, load))
        if old != new or replace(was, pieces=(), locked=False, name="") != replace(
            load, pieces=(), locked=False, name=""
        ):
            return False
    lots = (Lot(item, pallet=pallet) for item, pallet, _ in load.tally)
    before, after = (replace(day.job.vehicle_by_id[load.vehicle], available=None) for day in (printed, now))
    return before == after and all(_goods(printed, lot) == _goods(now, lot) for lot in lots)


def _labels(day: Day) -> dict[str, object]:
    """Of the pallets that are shipped. A label gives the vehicle and the pallet's turn in it."""
    where: dict[str | None, object] = {}
    for name, load in day.loads.items():
        if any(pallet for _, pallet, _ in load.tally):
            where |= {piece.pallet: (name, turn) for turn, piece in enumerate(load.pieces)}
    consignments = defaultdict(list)
    for lot in day.plan.ltl:
        consignments[day.catalogue.of(lot).customer, lot.carrier].append(lot)
    for (_, carrier), lots in consignments.items():
        where |= {lot.pallet: (carrier, turn, len(lots)) for turn, lot in enumerate(lots)}
    shipped = (built for built in day.plan.pallets if built.id in where)
    return {built.id: (where[built.id], built.pieces, _goods(day, Lot(pallet=built.id))) for built in shipped}


def _handed(day: Day, lots: tuple[Lot, ...]) -> list[object]:
    return [(lot.quantity, lot.carrier, _goods(day, lot)) for lot in lots]


def _cartons(day: Day) -> list[object]:
    return [(packed.carton, packed.pieces, _handed(day, packed.contents)) for packed in day.plan.cartons]
