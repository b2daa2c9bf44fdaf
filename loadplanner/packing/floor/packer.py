"""The fullest floor of one vehicle."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from loadplanner.model.cargo import Cargo
from loadplanner.model.plan import Load
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.resting import UNLIMITED
from loadplanner.packing.constraints.vehicle import Constraints, Feature
from loadplanner.packing.floor.decks import deck_of
from loadplanner.packing.floor.kinds import Kind, Stock, company_table, counted, sorted_into_kinds
from loadplanner.packing.floor.piles import Pile, in_piles
from loadplanner.packing.floor.search import MOST_ON_A_FLOOR, FloorSearch

FLOOR_FEATURES = Feature.FREE_PLACING | Feature.OBSTACLES | Feature.KEEPING_APART | Feature.OPEN_LINES | Feature.NESTING

_MOST_LINES = 2000
_STEPS = 40
# Rounds without a gain, after which the floor is cleared for a fresh start; and fresh starts without one.
_PATIENCE = 12
_RESTARTS = 12
_PRIORITY_STEP = 1000.0


def floor_loads(
    constraints: Constraints, cargo: Sequence[Cargo], budget: Budget, layers: int = UNLIMITED, single_rows: bool = True
) -> Iterator[Load]:
    """Ever fuller loads in piles of up to `layers`, higher priorities first. Nothing for goods that it declines."""
    if len(cargo) > _MOST_LINES or constraints.features(cargo) not in FLOOR_FEATURES | Feature.LINE_LOAD:
        return
    piles = in_piles(constraints, cargo, layers)
    stock = _valued(sorted_into_kinds(piles, [constraints]))
    if not stock:
        return
    tallest = max(sum(size[2] for size in stance) for pile in piles for stance in pile.stances)
    deck = deck_of(constraints, tallest)
    count = sum(map(len, stock.values()))
    area = sum(kind.shape.area * len(each) for kind, each in stock.items())
    if min(count, count * deck.area // area) > MOST_ON_A_FLOOR:
        return
    empty = FloorSearch([deck], counted(stock), budget.seed, company_table(constraints, stock))
    empty.tables = empty.tables._replace(single_rows=single_rows)
    for search in _gains(empty, budget):
        load = Stock(stock).load(constraints, search.layout(0))
        if load:
            yield load


def _gains(empty: FloorSearch, budget: Budget) -> Iterator[FloorSearch]:
    empty.add(0)
    best, restarts = 0.0, 0
    while restarts < _RESTARTS:
        search, reached, idle = empty.fork(), 0.0, 0
        restarts += 1
        while idle < _PATIENCE:
            whole = search.fill(-1, _STEPS)
            worth = search.worth_on(0)
            reached, idle = (worth, 0) if worth > reached * (1 + 1e-9) else (reached, idle + 1)
            if worth > best * (1 + 1e-9):
                best, restarts = worth, 0
                yield search
            if whole or budget.over:
                return


def _valued(kinds: dict[Kind, list[Pile]]) -> dict[Kind, list[Pile]]:
    """Tells piles apart by volume and priority too, and drops those that the vehicle does not admit."""
    priorities = sorted({pile.layers[0].priority for each in kinds.values() for pile in each})
    step = min(_PRIORITY_STEP, 1e100 ** (1 / max(1, len(priorities))))
    weight = {priority: step**tier for tier, priority in enumerate(priorities)}
    valued: dict[Kind, list[Pile]] = defaultdict(list)
    for kind, each in kinds.items():
        for pile in each if kind.shape.footprints else ():
            worth = sum(cargo.goods_volume for cargo in pile.layers) * weight[pile.layers[0].priority]
            valued[kind._replace(worth=worth)].append(pile)
    return valued
