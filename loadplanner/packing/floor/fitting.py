"""Whether the goods of some customers fit given floors: yes with a layout, no with a proof, or still open."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby, islice, permutations, product

from loadplanner.model.cargo import Cargo
from loadplanner.model.plan import Load
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import Constraints
from loadplanner.packing.floor.coordinates import decide_by_model
from loadplanner.packing.floor.decks import deck_of
from loadplanner.packing.floor.kinds import Kind, Layout, Shape, Stock, counted, shape_of, stop_of, zone_of
from loadplanner.packing.floor.piles import Pile, singles
from loadplanner.packing.floor.proof import search_exhaustively, shapes_of
from loadplanner.packing.floor.scales import WidthScales
from loadplanner.packing.floor.search import FloorSearch

# For each level of effort: steps of the skyline search, and nodes of the exhaustive one.
_EFFORTS = ((12, 0), (150, 60_000), (1500, 1_500_000), (6000, 12_000_000))
TOP_EFFORT = len(_EFFORTS) - 1
_MOST_ORDERS = 6
_MOST_MODELLED = 16
_MODEL_SECONDS = 0.5

Fleet = tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Footing:
    """One customer's goods, standing one high."""

    stop: int
    piles: Mapping[Shape, Sequence[Pile]]

    @property
    def shapes(self) -> Counter[Shape]:
        return Counter({shape: len(piles) for shape, piles in self.piles.items()})


@dataclass
class _Case:
    """`settled` says that the exhaustive search has run to its end; its `sketch` heeds no weights or obstacles."""

    layouts: tuple[Layout, ...] | None = None
    impossible: bool = False
    settled: bool = False
    sketch: tuple[Layout, ...] | None = None
    searched: int = 0
    laid: int = 0


@dataclass
class Floors:
    """Remembers each verdict by footprints and zones, so that customers with like goods share it."""

    vehicles: Sequence[Constraints]
    tallest: int
    _cases: dict[object, _Case] = field(default_factory=lambda: defaultdict(_Case))

    def __post_init__(self) -> None:
        self.decks = [deck_of(vehicle, self.tallest) for vehicle in self.vehicles]
        self._scales = {deck.width: WidthScales(max(1, deck.width)) for deck in self.decks}

    def scales(self, fleet: Sequence[int]) -> WidthScales:
        return self._scales[max(self.decks[deck].width for deck in fleet)]

    def footing(self, cargo: Sequence[Cargo]) -> Footing:
        piles: dict[Shape, list[Pile]] = defaultdict(list)
        for pile in singles(cargo):
            piles[shape_of(pile, self.vehicles)] += [pile] * pile.quantity
        return Footing(cargo[0].stop if cargo else 1, piles)

    def decide(self, footings: Sequence[Footing], fleet: Fleet, effort: int, budget: Budget) -> bool | None:
        """None is open. More `effort`, up to TOP_EFFORT, takes longer and leaves less open."""
        steps, nodes = _EFFORTS[effort]
        stocks = list(islice(self._stocks(footings), _MOST_ORDERS + 1))
        cases = [(stock, self._case(counted(stock), fleet)) for stock in stocks]
        if any(case.layouts for _, case in cases):
            return True
        if nodes and self.refutes(shapes_of(counted(stocks[0])), fleet, nodes):
            return False
        for stock, case in cases if len(cases) <= _MOST_ORDERS else cases[: 1 + effort]:
            self._work_on(case, stock, fleet, steps, nodes, budget)
            if case.layouts:
                return True
        # The cases keep zones strictly and across all floors, which is sometimes more than the rules ask.
        strict = len(fleet) > 1 or self.vehicles[0].unloading == "reachable"
        complete = not strict or len({kind.zone for kind in stocks[0]}) == 1
        return False if complete and len(cases) <= _MOST_ORDERS and all(case.impossible for _, case in cases) else None

    def loads(self, footings: Sequence[Footing], fleet: Fleet) -> list[Load]:
        """The loads behind a verdict of True."""
        for stock in islice(self._stocks(footings), _MOST_ORDERS + 1):
            if layouts := self._case(counted(stock), fleet).layouts:
                return self._dressed(stock, fleet, layouts) or []
        return []

    def have_room(self, goods: Mapping[Shape, int], fleet: Fleet) -> bool:
        """By weight, by area and by the length that the goods need."""
        decks, needs = (
            [self.decks[deck] for deck in fleet],
            self.scales(fleet).total(goods, sum({1 << d for d in fleet})),
        )
        payload = sum(math.inf if deck.constraints.payload is None else deck.constraints.payload for deck in decks)
        weight, area = (
            sum(getattr(shape, name) * count for shape, count in goods.items()) for name in ("weight", "area")
        )
        return weight <= payload and area <= sum(d.area for d in decks) and needs.max() <= sum(d.length for d in decks)

    def refutes(self, goods: Mapping[Shape, int], fleet: Fleet, nodes: int) -> bool:
        """Whether the goods are proven not to fit, in whatever order they stand."""
        if not self.have_room(goods, fleet):
            return True
        mixed: Counter[Kind] = Counter()
        for shape, count in goods.items():
            mixed[Kind(0, Shape(shape.footprints, 0))] += count
        case = self._case(mixed, fleet)
        self._search(case, mixed, fleet, nodes)
        return case.impossible

    def _case(self, goods: Mapping[Kind, int], fleet: Fleet) -> _Case:
        return self._cases[fleet, frozenset(goods.items())]

    def _stocks(self, footings: Sequence[Footing]) -> Iterator[dict[Kind, list[Pile]]]:
        """The goods by kind, for each order in which the customers may stand."""
        stops = [
            list(tied) for _, tied in groupby(sorted(footings, key=lambda each: -each.stop), lambda each: each.stop)
        ]
        zoned = self.vehicles[0].unloading == "zones"
        for order in product(*(list(islice(permutations(tied), _MOST_ORDERS + 1 if zoned else 1)) for tied in stops)):
            stock: dict[Kind, list[Pile]] = defaultdict(list)
            for number, (rank, footing) in enumerate((rank, each) for rank, tied in enumerate(order) for each in tied):
                zone = zone_of(self.vehicles[0], rank, number)
                for shape, piles in footing.piles.items():
                    stock[Kind(zone, shape, stop=stop_of(self.vehicles, footing.stop))] += piles
            yield stock

    def _work_on(
        self, case: _Case, stock: dict[Kind, list[Pile]], fleet: Fleet, steps: int, nodes: int, budget: Budget
    ) -> None:
        goods = counted(stock)
        clear = not any(self.decks[deck].blocked for deck in fleet)
        self._search(case, goods, fleet, nodes)
        if case.sketch and clear and self._dressed(stock, fleet, case.sketch):
            case.layouts = case.sketch
        if case.layouts or case.impossible or case.laid >= steps:
            return
        case.laid, found = steps, self._laid(goods, fleet, steps, budget.seed + steps)
        if not found and clear and (steps, nodes) == _EFFORTS[-1] and sum(goods.values()) <= _MOST_MODELLED:
            fits, found = decide_by_model(self.decks, fleet, goods, budget.part(at_most=_MODEL_SECONDS))
            case.impossible = fits is False
        if found and self._dressed(stock, fleet, found):
            case.layouts = found

    def _search(self, case: _Case, goods: Mapping[Kind, int], fleet: Fleet, nodes: int) -> None:
        if case.layouts or case.settled or case.searched >= nodes:
            return
        scales = self.scales(fleet)
        if case.searched or len(fleet) > 1:
            scales.study(shapes_of(goods))
        fits, case.sketch = search_exhaustively(self.decks, fleet, goods, scales, nodes)
        case.searched, case.settled, case.impossible = nodes, fits is not None, case.impossible or fits is False

    def _laid(self, goods: Mapping[Kind, int], fleet: Fleet, steps: int, seed: int) -> tuple[Layout, ...] | None:
        search = FloorSearch(self.decks, goods, seed)
        for deck in fleet:
            search.add(deck)
            search.fill(-1, 2)
        return tuple(map(search.layout, range(len(fleet)))) if search.empty_pool(steps * len(fleet)) else None

    def _dressed(self, piles: dict[Kind, list[Pile]], fleet: Fleet, layouts: Sequence[Layout]) -> list[Load] | None:
        stock = Stock(piles)
        loads = [stock.load(self.vehicles[deck], layout) for deck, layout in zip(fleet, layouts, strict=True) if layout]
        return [load for load in loads if load] if all(loads) else None
