"""The least that order lines take of a vehicle or of a carrier's bill, however their pallets are built."""

import functools
import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from loadplanner.model.cargo import item_cargo
from loadplanner.model.carriers import Carrier, Rate
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.ltl import LOADING_METRE, Freight, LtlTariff
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.constraints.weight_limits import weight_limit
from loadplanner.packing.floor.fitting import Floors
from loadplanner.packing.floor.piles import stand_one_high
from loadplanner.packing.floor.scales import SHAVE

_MOST_LAYERS = 30


@dataclass(frozen=True)
class _Bulk:
    """Of a whole order line, its share of pallets included."""

    room: float
    billed: float
    weight: float
    units: float


def _bulk(job: Job, item: Item) -> _Bulk:
    room = float(item_cargo(job, item).least_volume * item.quantity)
    weight = float(item.weight * item.quantity)
    if item.pallet is None:
        return _Bulk(room, float(item.billed_volume * item.quantity), weight, item.quantity)
    deck = job.pallet_by_id[item.pallet]
    wide = (deck.length + 2 * deck.overhang) * (deck.width + 2 * deck.overhang)
    limit = deck.height_limit(job.customer(item.customer))
    pallets = room / (wide * (limit - deck.height)) if limit and limit > deck.height else 0.0
    room += pallets * deck.length * deck.width * deck.height
    return _Bulk(room, room, weight + pallets * deck.weight, pallets)


def least_ltl(job: Job, items: Sequence[Item]) -> tuple[float, list[list[float]]]:
    """For one customer: the least that any consignment costs, and by each measure what each line adds at the least."""
    customer = job.customer(items[0].customer)
    offers = [_least_by_carrier(job, each, items) for each in job.carriers if each.serves(customer.postcode)]
    if tariff := customer.ltl:
        measures = zip(*(_least_charges(job, tariff, item) for item in items), strict=True)
        offers.append((float(tariff.charge([])), [list(each) for each in measures]))
    if len(offers) == 1:
        return offers[0]
    # The goods may be divided among several, so each line counts at its cheapest.
    cheapest = map(min, zip(*(max(measures, key=sum) for _, measures in offers), strict=True))
    return min((least for least, _ in offers), default=0.0), [list(cheapest)]


def _least_by_carrier(job: Job, carrier: Carrier, items: Sequence[Item]) -> tuple[float, list[list[float]]]:
    rate = carrier.rate_for(job.customer(items[0].customer).postcode) or Rate()
    markup, bulks = float(1 + carrier.surcharge), [_bulk(job, item) for item in items]
    per_unit = min((float(price) / count for count, price in enumerate(rate.pallets, 1)), default=0.0)
    per_weight = min((float(band.price) / max(band.up_to, 1) for band in rate.weights), default=0.0)
    least = max(min(rate.pallets, default=0), min((band.price for band in rate.weights), default=0))
    by_unit, by_weight = [markup * per_unit * b.units for b in bulks], [markup * per_weight * b.weight for b in bulks]
    return markup * float(least) + float(carrier.fee), [by_unit, by_weight]


def _least_charges(job: Job, tariff: LtlTariff, item: Item) -> tuple[float, float, float]:
    """What the line adds to an LTL bill by volume, by weight and by floor."""
    bulk, space = _bulk(job, item), tariff.space_length * tariff.space_width
    if item.pallet is None:
        freight = Freight(item.quantity, 0, 0, item.poses[0] if item.poses else None, item.stackable)
        floor = float(tariff.floor_taken(freight))
    else:
        limit = job.pallet_by_id[item.pallet].height_limit(job.customer(item.customer))
        floor = bulk.room / max(limit, tariff.stack_height or 0) if limit else 0.0
    return (
        float(tariff.per_volume) * bulk.billed,
        float(min(rate for _, rate in tariff.weight_rates)) * bulk.weight,
        float(max(tariff.per_loading_metre / LOADING_METRE, tariff.per_pallet_space / space)) * floor,
    )


class Measures:
    """Shares of a vehicle that the lines take. In a valid load, those of one measure add up to 1 at most."""

    def __init__(self, job: Job, items: Sequence[Item]) -> None:
        self.job, self._items = job, items
        self.vehicles = vehicles = [vehicle for vehicle in job.vehicles if vehicle.available != 0]
        bulks = [_bulk(job, item) for item in items]
        self._rooms = [bulk.room for bulk in bulks]
        totals: list[tuple[list[float], Sequence[int | None]]] = [
            (self._rooms, [compiled(vehicle, job.rules).free_volume for vehicle in vehicles]),
            ([bulk.weight for bulk in bulks], [weight_limit(vehicle) for vehicle in vehicles]),
            *self._floor_totals(),
        ]
        self._plain = [
            [
                [need * SHAVE / max(1, most) for need in needs]
                for needs, limits in totals
                if (most := limits[deck]) is not None
            ]
            for deck in range(len(vehicles))
        ]
        self._lowest = [self._least_height(item) for item in items]
        self._bare = [self._bare_floor(item) for item in items]

    def shares(self, deck: int, rows: Sequence[int]) -> list[list[float]]:
        """For each measure, the share of each of these lines, in a vehicle that holds no others."""
        shares = [[measure[row] for row in rows] for measure in self._plain[deck]]
        vehicle, support = self.vehicles[deck], self.job.rules.support
        bare = [self._lowest[row] for row in rows if self._bare[row]]
        if (
            bare
            and support
            and not any(self._items[row].diameter or self._items[row].nesting_height for row in rows)
            and not vehicle.obstacles
        ):
            length, width, height = compiled(vehicle, self.job.rules).room
            layer = min(
                (self._lowest[row] for row in rows if self._items[row].stackable or self._items[row].pallet),
                default=height,
            )
            reach, floor = _reach(height, min(bare), layer, support), max(1, length * width) / SHAVE
            shares.append([(self._bare[row] or self._rooms[row] / reach) / floor for row in rows])
        return shares

    def _least_height(self, item: Item) -> int:
        box = min((pose[2] for pose in item.poses), default=0)
        if item.pallet is None:
            return box
        return self.job.pallet_by_id[item.pallet].height + box

    @staticmethod
    def _bare_floor(item: Item) -> int:
        """The floor under a line that stands on it and carries nothing; 0 for any other."""
        if item.pallet or item.diameter or item.stackable or not item.floor_only:
            return 0
        return min((length * width for length, width, _ in item.poses), default=0) * item.quantity

    def _floor_totals(self) -> Iterable[tuple[list[float], Sequence[int | None]]]:
        """The area and the length that the lines need which can stand nowhere but on the floor."""
        job, cargo = self.job, [item_cargo(self.job, item) for item in self._items]
        loose = [item.pallet is None and not item.diameter for item in self._items]
        vehicles = [compiled(vehicle, job.rules) for vehicle in self.vehicles]
        one_high = all(loose) and stand_one_high(vehicles, cargo)
        floors = Floors(vehicles, 0)
        shapes = [
            floors.footing([unit] if is_loose and (one_high or unit.floor_only) else []).shapes
            for unit, is_loose in zip(cargo, loose, strict=True)
        ]
        scales = floors.scales(range(len(self.vehicles)))
        scales.study(sum(shapes, Counter()))
        areas = [float(sum(shape.area * count for shape, count in each.items())) for each in shapes]
        yield areas, [deck.area for deck in floors.decks]
        yield [float(scales.total(each, -1)[-1]) for each in shapes], [deck.length for deck in floors.decks]


@functools.lru_cache(maxsize=1024)
def _reach(height: int, bare: int, layer: int, support: Fraction) -> float:
    """The most volume of other goods for each unit of floor that bare-topped goods, `bare` high or more, leave free.

    Up to their tops, the others keep to the free floor. Above, they may overhang, but their cross-section grows by
    no more than 1 / `support` within the height of the lowest `layer` that can carry.
    """
    if layer * _MOST_LAYERS < height - bare:
        return float(height) if support == 1 else math.inf
    levels = enumerate(range(bare, height, max(1, layer)), 1)
    return bare + sum(min(layer, height - level) / max(float(support), 1e-6) ** count for count, level in levels)
