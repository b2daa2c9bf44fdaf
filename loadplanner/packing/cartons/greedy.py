"""Packings made at once, in plain Python."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Mapping

from loadplanner.packing.cartons.parcels import Contents, Packing, Parcels, contents_of

_AIMS = 3
_MANY_KINDS = 2000
# Kinds that are tried in vain before a carton is closed, and cartons that are tried for a loose piece.
_PATIENCE = 40


def first_packing(parcels: Parcels) -> Packing:
    """Fills cartons up to the weights at which these goods travel cheapest."""
    demand = dict(parcels.everything)
    packings = [filled(parcels, demand, box, weight) for box, weight in _aims(parcels)]
    return min([*packings, simply_filled(parcels)], key=parcels.cost)


def simply_filled(parcels: Parcels) -> Packing:
    """What a packer does without a look at the tariff: each of the largest cartons as full as it gets."""
    largest = max(range(len(parcels.boxes)), key=lambda number: parcels.boxes[number].volume)
    return filled(parcels, dict(parcels.everything), largest, parcels.boxes[largest].payload)


def filled(parcels: Parcels, demand: Mapping[int, int], box: int, weight: int) -> Packing:
    """One carton after another, heaviest goods first, each repeated while the goods last."""
    rest = Counter(demand)
    order = sorted(+rest, key=lambda row: (parcels.kinds[row].weight, parcels.kinds[row].volume))
    weights = [parcels.kinds[row].weight for row in order]
    packing: Packing = Counter()
    while order:
        heaviest = parcels.kinds[order[-1]]
        number = box if box in heaviest.boxes else max(heaviest.boxes, key=lambda each: parcels.boxes[each].volume)
        limit = max(min(weight, parcels.boxes[number].payload), heaviest.weight)
        places = _one_carton(parcels, order, weights, rest, number, limit)
        contents = stowed_part(parcels, number, contents_of({order[place]: count for place, count in places.items()}))
        times = min(rest[row] // count for row, count in contents)
        packing[contents] += times
        rest.subtract({row: count * times for row, count in contents})
        for place in places:
            if not rest[order[place]]:
                del order[place], weights[place]
    return packing


def mended(parcels: Parcels, packing: Packing) -> Packing:
    """A true packing near one that may overfill cartons, or ship too much or too little."""
    rest = Counter(dict(parcels.everything))
    sound: Packing = Counter()
    for wanted, times in packing.items():
        while times and (contents := contents_of({row: min(count, rest[row]) for row, count in wanted})):
            contents = _fitting_part(parcels, contents)
            repeats = min(times, *(rest[row] // count for row, count in contents))
            sound[contents] += repeats
            rest.subtract({row: count * repeats for row, count in contents})
            times -= repeats
    if not +rest:
        return sound
    apart = sound + min((filled(parcels, rest, box, weight) for box, weight in _aims(parcels)), key=parcels.cost)
    if rest.total() > _PATIENCE:
        return apart
    for row in sorted(rest.elements(), key=lambda row: -parcels.kinds[row].volume):
        insert(parcels, sound, row)
    return min(apart, +sound, key=parcels.cost)


def _aims(parcels: Parcels) -> list[tuple[int, int]]:
    """The boxes and weight limits that would be cheapest if the goods could be poured."""
    weight, volume = parcels.measure(parcels.everything)
    costs = {}
    for number, box in enumerate(parcels.boxes):
        for limit in box.limits:
            if limit or not weight:
                cartons = max(-(-volume // box.volume), -(-weight // max(limit, 1)))
                costs[number, limit] = cartons * box.price(-(-weight // cartons)), -limit
    return sorted(costs, key=costs.__getitem__)[: _AIMS if len(parcels.kinds) <= _MANY_KINDS else 1]


def _one_carton(
    parcels: Parcels, order: list[int], weights: list[int], rest: Counter[int], box: int, weight: int
) -> dict[int, int]:
    """Counts by place in `order`, from the last place down."""
    room, patience, place = parcels.boxes[box].volume, _PATIENCE, len(order)
    places = {}
    while patience and (place := bisect_right(weights, weight, hi=place) - 1) >= 0:
        kind = parcels.kinds[order[place]]
        count = min(rest[order[place]], room // kind.volume, weight // kind.weight if kind.weight else room)
        if count and box in kind.boxes:
            places[place] = count
            weight -= kind.weight * count
            room -= kind.volume * count
        else:
            patience -= 1
    return places


def stowed_part(parcels: Parcels, box: int, contents: Contents) -> Contents:
    carton = parcels.boxes[box].carton
    if parcels.stower is None or carton.size is None:
        return contents
    stowed = Counter(piece.item for piece in parcels.stower.stow(carton, parcels.rigid(contents)))
    lines = ((row, parcels.kinds[row].items[0], count) for row, count in contents)
    return contents_of({row: stowed[item.id] if item.size else count for row, item, count in lines})


def _fitting_part(parcels: Parcels, contents: Contents) -> Contents:
    if parcels.cheapest(contents):
        return contents
    if offer := parcels.shapeless.cheapest(contents):
        return stowed_part(parcels, offer[1], contents)
    roomiest = max(parcels.kinds[contents[0][0]].boxes, key=lambda number: parcels.boxes[number].volume)
    return next(iter(filled(parcels, dict(contents), roomiest, parcels.boxes[roomiest].payload)))


def insert(parcels: Parcels, packing: Packing, row: int) -> None:
    """Adds one piece where it adds least to the price."""
    loose = parcels.shapeless
    offers: list[tuple[int, Contents, Contents]] = []
    for host in +packing:
        joined = contents_of(Counter(dict(host)) + Counter({row: 1}))
        if offer := loose.cheapest(joined):
            offers.append((offer[0] - parcels.price(host), host, joined))
    best: tuple[int, Contents, Contents] = parcels.price(((row, 1),)), (), ((row, 1),)
    for least, host, joined in sorted(offers)[:_PATIENCE]:
        if least < best[0] and (offer := parcels.cheapest(joined)):
            best = min(best, (offer[0] - parcels.price(host), host, joined))
    if best[1]:
        packing[best[1]] -= 1
    packing[best[2]] += 1
