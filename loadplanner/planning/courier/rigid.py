"""The search for rigid goods in cartons with sizes, where a carton counts only once its goods are placed."""

import random
from collections import Counter
from collections.abc import Iterator

from loadplanner.packing.budget import Budget
from loadplanner.packing.cartons.greedy import filled, insert, mended
from loadplanner.packing.cartons.parcels import Contents, Packing, Parcels, contents_of, shipped
from loadplanner.packing.cartons.pressing import Press
from loadplanner.packing.cartons.subsets import best_split, split_count
from loadplanner.planning.courier.consignment import Consignment
from loadplanner.planning.cover import Column, Cover

_FEW_SPLITS = 3000
_IDLE_ROUNDS_PER_CARTON = 60
_MOST_INSERTED = 40
_MOST_COLUMNS = 1500


def search_rigid(consignment: Consignment, hint: Packing, budget: Budget) -> Iterator[None]:
    """`hint` is a good packing by weight and volume alone, whose cartons are tried first."""
    parcels, chance = consignment.parcels, random.Random(budget.seed)
    press, early = Press(parcels), budget.part(0.3)
    for contents in (*hint, *consignment.packing):
        press.tighten(contents, early)
    # The cartons that it has may now fit cheaper boxes.
    consignment.offer(consignment.packing)
    consignment.offer(mended(parcels, hint))
    if split_count(parcels) <= _FEW_SPLITS:
        consignment.offer(best_split(parcels))
    yield
    current, idle, searching = consignment.packing, 0, budget.part(0.85)
    seen = dict.fromkeys(current)
    while idle < _IDLE_ROUNDS_PER_CARTON * len(current) and not (searching.over or consignment.proven):
        part = Counter(chance.sample(list(current), min(len(current), chance.choice((1, 2, 2, 2, 3, 3)))))
        other = _repacked(parcels, press, part, chance, searching)
        seen.update(dict.fromkeys(other))
        saving = parcels.cost(part) - parcels.cost(other)
        idle = 0 if saving > 0 else idle + 1
        if saving >= 0:
            times = min(current[contents] for contents in part) if saving else 1
            current = current - _repeated(part, times) + _repeated(other, times)
            consignment.offer(current)
        yield
    if not (consignment.proven or budget.over):
        consignment.offer(_cheapest_mix(parcels, [*current, *reversed(seen)], budget.part(at_most=1)) or current)
        yield


def _repacked(parcels: Parcels, press: Press, part: Packing, chance: random.Random, budget: Budget) -> Packing:
    """The same goods in one carton if that pays and they fit, or else in cartons filled another way."""
    goods = shipped(part)
    together = contents_of(goods)
    press.tighten(together, budget, below=parcels.cost(part))
    if (offer := parcels.cheapest(together)) and offer[0] < parcels.cost(part):
        return Counter([together])
    if goods.total() <= _MOST_INSERTED and chance.random() < 0.5:
        packing: Packing = Counter()
        for row in sorted(goods.elements(), key=lambda row: -parcels.kinds[row].volume * chance.uniform(0.3, 1)):
            insert(parcels, packing, row)
        return +packing
    box = chance.randrange(len(parcels.boxes))
    first = press.fullest(box, together, budget) if chance.random() < 0.3 else ()
    rest = filled(parcels, goods - Counter(dict(first)), box, chance.choice(parcels.boxes[box].limits))
    return rest + Counter([first] if first else [])


def _repeated(packing: Packing, times: int) -> Packing:
    return Counter({contents: count * times for contents, count in packing.items()})


def _cheapest_mix(parcels: Parcels, cartons: list[Contents], budget: Budget) -> Packing | None:
    cover: Cover[Contents] = Cover([kind.count for kind in parcels.kinds], exact=True)
    for contents in cartons[:_MOST_COLUMNS]:
        cover.add(Column(parcels.price(contents) * parcels.price_scale, dict(contents), contents))
    chosen, _ = cover.choose(budget)
    return Counter({column.content: times for column, times in chosen.items()}) if chosen else None
