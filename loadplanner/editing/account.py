"""What a change did to a plan: what moved where, and what that costs."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import zip_longest

from loadplanner.editing.dock import Goods, aboard
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.marks import line_marks
from loadplanner.model.plan import Load, Lot, Plan
from loadplanner.model.prices import plan_cost
from loadplanner.model.wording import count_text, money_text, percent_text

_MOST_NAMED, _MOST_CUSTOMERS = 6, 2


class Day:
    """A job with its plan, at one moment."""

    def __init__(self, job: Job, plan: Plan) -> None:
        self.job, self.plan, self.catalogue = job, plan, Catalogue(job, plan.pallets)
        self.loads = dict(zip(plan.load_names, plan.loads, strict=True))

    @cached_property
    def marks(self) -> dict[str, str]:
        return line_marks(self.job, self.plan)

    @cached_property
    def places(self) -> dict[Goods, Counter[str]]:
        """How many of each order line and built pallet are where. Boxes on pallets are at the place ""."""
        places: dict[Goods, Counter[str]] = defaultdict(Counter)
        for name, load in self.loads.items():
            for goods, count in aboard(load).items():
                places[goods][name] += count
        for lot in self.plan.ltl:
            places[lot.item, lot.pallet][lot.carrier or tr("LTL")] += lot.quantity
        for lot in (lot for packed in self.plan.cartons for lot in packed.contents):
            places[lot.item, lot.pallet][tr("the courier")] += lot.quantity
        for lot in self.plan.left:
            places[lot.item, lot.pallet][tr("the dock")] += lot.quantity
        for built in self.plan.pallets:
            for box in built.pieces:
                places[box.item, None][""] += 1
        return dict(places)

    def customer(self, goods: Goods) -> str:
        name = self.catalogue.of(Lot(goods[0], pallet=goods[1])).customer
        return self.job.customer(name).name or name or ""


@dataclass(frozen=True)
class Move:
    """Goods of one customer. With no `source` they are new, and with no `target` they are cancelled or unpacked."""

    source: str | None
    target: str | None
    customer: str
    goods: tuple[Lot, ...]

    def __str__(self) -> str:
        names = listed(lot.pallet or f"{count_text(lot.quantity)} × {lot.item}" for lot in self.goods)
        goods = f"{self.customer} ({names})" if self.customer else names
        return _went(goods, self.source, self.target)


def _went(goods: str, source: str | None, target: str | None) -> str:
    if source is None:
        return tr("{goods}: new, to {target}.", goods=goods, target=target)
    if target is None:
        return tr("{goods}: gone from {source}.", goods=goods, source=source)
    return tr("{goods}: from {source} to {target}.", goods=goods, source=source, target=target)


def _together(moves: list[Move]) -> str:
    """Moves between the same two places."""
    if len(moves) == 1:
        return str(moves[0])
    count = count_text(sum(lot.quantity for move in moves for lot in move.goods))
    customers = listed((move.customer or tr("No customer") for move in moves), _MOST_CUSTOMERS)
    return _went(
        tr("{count} pieces for {customers}", count=count, customers=customers), moves[0].source, moves[0].target
    )


@dataclass(frozen=True)
class Account:
    """`added` has each new vehicle with its fill, `shifted` each vehicle with the pieces that stand elsewhere in it.

    `restacked` has each pallet whose boxes changed, with their number before and after.
    """

    moves: tuple[Move, ...]
    added: tuple[tuple[str, Fraction], ...]
    dropped: tuple[str, ...]
    shifted: tuple[tuple[str, int], ...]
    restacked: tuple[tuple[str, int, int], ...]
    cost: Fraction

    @property
    def sentences(self) -> list[str]:
        """Without the cost. There are none if nothing has changed its place."""
        return self._told(map(str, self.moves))

    @property
    def summary(self) -> list[str]:
        """As `sentences`, with one for all that goes from one place to another."""
        ways: dict[tuple[str | None, str | None], list[Move]] = defaultdict(list)
        for move in self.moves:
            ways[move.source, move.target].append(move)
        return self._told(map(_together, ways.values()))

    def _told(self, moves: Iterable[str]) -> list[str]:
        return [
            *(
                tr("{vehicle} is added, {fill} full.", vehicle=name, fill=percent_text(fill))
                for name, fill in self.added
            ),
            *(tr("{vehicle} no longer goes.", vehicle=name) for name in self.dropped),
            *moves,
            *(
                tr("Pallet {name} is restacked.", name=name)
                if was == now
                else tr("Pallet {name} goes from {before} boxes to {count}.", name=name, count=now, before=was)
                for name, was, now in self.restacked
            ),
            *(
                tr("{vehicle} is rearranged (pieces moved: {count}).", vehicle=name, count=count_text(count))
                for name, count in self.shifted
            ),
        ]

    @property
    def cost_sentence(self) -> str:
        if not self.cost:
            return tr("The cost is the same.")
        amount = money_text(abs(self.cost))
        return (
            tr("It costs {amount} more.", amount=amount)
            if self.cost > 0
            else tr("It costs {amount} less.", amount=amount)
        )


def account_of(before: Day, after: Day) -> Account:
    both = [(name, before.loads[name], load) for name, load in after.loads.items() if name in before.loads]
    old = before.catalogue.built
    return Account(
        moves=tuple(_moves(before, after)),
        added=tuple(
            (name, Fraction(load.volume, after.job.vehicle_by_id[load.vehicle].volume))
            for name, load in after.loads.items()
            if name not in before.loads
        ),
        dropped=tuple(name for name in before.loads if name not in after.loads),
        shifted=tuple((name, count) for name, was, now in both if (count := _shifted(was, now))),
        restacked=tuple(
            (built.id, len(old[built.id].pieces), len(built.pieces))
            for built in after.plan.pallets
            if built.id in old and old[built.id].pieces != built.pieces
        ),
        cost=plan_cost(after.job, after.plan) - plan_cost(before.job, before.plan),
    )


def listed(names: Iterable[str], most: int = _MOST_NAMED) -> str:
    every = list(names)
    if len(every) <= most + 1:
        return ", ".join(every)
    return " ".join([", ".join(every[:most]), tr("and {count} more", count=count_text(len(every) - most))])


def _moves(before: Day, after: Day) -> Iterator[Move]:
    found: dict[tuple[str | None, str | None, str], list[Lot]] = defaultdict(list)
    for goods in {**before.places, **after.places}:
        was, now = (day.places.get(goods, Counter()) for day in (before, after))
        if was == now:
            continue
        customer = (after if now else before).customer(goods)
        for (source, target), count in Counter(zip_longest((was - now).elements(), (now - was).elements())).items():
            # Boxes that go onto a pallet, or go with it, are told with that pallet.
            if target != "" and (source, target) != ("", None):
                found[tr("a pallet") if source == "" else source, target, customer].append(
                    Lot(goods[0], count, goods[1])
                )
    return (Move(*route, tuple(sorted(lots, key=_by_number))) for route, lots in found.items())


def _by_number(lot: Lot) -> tuple[int, str]:
    return len(lot.pallet or ""), lot.pallet or ""


def _shifted(was: Load, now: Load) -> int:
    """Of the pieces that stayed in the vehicle, how many have another position."""
    if was is now:
        return 0
    old, new = (Counter((p.item, p.pallet, p.at, p.size[:2]) for p in load.pieces) for load in (was, now))
    return (aboard(was) & aboard(now)).total() - (old & new).total()
