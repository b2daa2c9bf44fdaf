"""Column generation: the cheapest fractional cover by cartons, and the bound that its prices prove."""

from collections.abc import Iterable, Iterator

import numpy as np

from loadplanner.packing.budget import Budget
from loadplanner.packing.cartons.bounds import fewest_cartons, piece_floors
from loadplanner.packing.cartons.knapsack import Floats
from loadplanner.packing.cartons.parcels import Contents, Parcels, whole_bound
from loadplanner.packing.cartons.pricing import Pricer
from loadplanner.planning.cover import Column, Cover, Relaxation

_CARTONS = "cartons"
_GAIN = 1e-6
_SMOOTHINGS = (0.85, 0.5, 0.0)
_COLUMNS_PER_ROW = 6
# A carton beyond the limit on their number costs this much, so that the cover always has an answer.
_FINE = 1000.0


class Master:
    """The cover has a row for each kind, and a last row and a limit that keep the number of cartons in a range."""

    def __init__(self, parcels: Parcels, pricer: Pricer, seed: int) -> None:
        self.parcels, self.pricer = parcels, pricer
        self.demands = np.array([kind.count for kind in parcels.kinds], np.int64)
        self.relaxation: Relaxation[Contents] | None = None
        self._random = np.random.default_rng(seed)
        self._range = fewest_cartons(parcels), parcels.pieces
        self._cover: Cover[Contents] = Cover([*self.demands.tolist(), self._range[0]], {_CARTONS: self._range[1]})
        self._cover.add(Column(_FINE, {}, (), {_CARTONS: -1}))
        self._centre: Floats = np.zeros(len(self.demands))
        if not pricer.prepaid:
            self._centre += [float(floor) * parcels.price_scale for floor in piece_floors(parcels)]
        self._centre_gain = self._centre_limit_dual = 0.0
        self.add([(), *(((row, 1),) for row in range(len(parcels.kinds)))])
        # The least that a packing costs, by its number of cartons, which starts at the fewest.
        self._counts = np.arange(self._range[0], self._range[1] + 1)
        self._least = np.full(len(self._counts), float(self._centre @ self.demands))
        self._whole = True
        # Closer than a small part of a step of money, the bound gains nothing.
        self._slack = max(0.01 * parcels.price_scale, _GAIN)

    @property
    def bound(self) -> int:
        """In the parcels' steps of money."""
        scale = self.parcels.price_scale
        least = max(0.0, float(self._least.min())) + self.pricer.prepaid
        return whole_bound(least / scale, self.parcels.pieces * _FINE / scale)

    @property
    def likeliest_count(self) -> int:
        """The number of cartons for which the bound is lowest."""
        return int(self._counts[self._least.argmin()])

    @property
    def amounts(self) -> dict[Contents, float]:
        columns = self.relaxation.amounts if self.relaxation else {}
        return {column.content: amount for column, amount in columns.items() if column.content}

    def add(self, cartons: Iterable[Contents]) -> None:
        for column in map(self._column, cartons):
            if column.cost < np.inf:
                self._cover.add(column)

    def keep_count(self, fewest: int, most: int) -> None:
        self._range = fewest, most
        self._cover.demand(len(self.demands), fewest)
        self._cover.limit(_CARTONS, most)

    def take(self, contents: Contents, times: int) -> None:
        """Fixes cartons for a dive. From then on the prices prove nothing about the whole."""
        self._whole = False
        for row, count in contents:
            self.demands[row] = max(0, self.demands[row] - count * times)
            self._cover.demand(row, int(self.demands[row]))
        self.keep_count(max(0, self._range[0] - times), max(0, self._range[1] - times))

    def restore(self) -> None:
        """Takes back all that a dive fixed."""
        self._whole = True
        for row, kind in enumerate(self.parcels.kinds):
            self.demands[row] = kind.count
            self._cover.demand(row, kind.count)
        self.keep_count(int(self._counts[0]), int(self._counts[-1]))

    def settle(self, budget: Budget) -> Iterator[None]:
        """Adds cartons until the cover is as good as the cheapest. Pauses after each round."""
        while not budget.over:
            self.relaxation = relaxation = self._cover.relax(budget)
            if relaxation is None:
                return
            self._prune(relaxation)
            if not any(self._price(relaxation, smoothing) for smoothing in _SMOOTHINGS):
                return
            yield

    def _price(self, relaxation: Relaxation[Contents], smoothing: float) -> bool:
        """Prices between the cover's own prices, which swing widely, and the best so far. True if that helps."""
        if relaxation.cost - min(self._floor(self._centre, self._centre_gain, n) for n in self._range) <= self._slack:
            return False
        limit_dual = relaxation.limit_duals[_CARTONS] - relaxation.prices[-1]
        worths = smoothing * self._centre + (1 - smoothing) * np.maximum(relaxation.prices[:-1], 0.0)
        least = smoothing * self._centre_limit_dual + (1 - smoothing) * limit_dual
        gain, cartons = self.pricer.offers(worths, self.demands, least + _GAIN, self._random)
        if self._whole:
            self._least = np.maximum(self._least, float(worths @ self.demands) - gain * self._counts)
        count = sum(self.amounts.values())
        if self._floor(worths, gain, count) > self._floor(self._centre, self._centre_gain, count):
            self._centre, self._centre_gain, self._centre_limit_dual = worths, gain, least
        columns = [self._column(contents) for contents in cartons]
        helpful = [self._cover.add(each) and relaxation.reduced_cost(each) < -_GAIN for each in columns]
        return any(helpful)

    def _floor(self, worths: Floats, gain: float, cartons: float) -> float:
        """No carton costs less than the worth of its goods less `gain`, so that many cartons cost at least this."""
        return float(worths @ self.demands) - gain * cartons

    def _column(self, contents: Contents) -> Column[Contents]:
        return Column(self.pricer.price(contents), {**dict(contents), len(self.demands): 1}, contents, {_CARTONS: 1})

    def _prune(self, relaxation: Relaxation[Contents]) -> None:
        """Keeps the cover small by dropping the least promising cartons. Single pieces stay, so it has an answer."""
        columns, most = self._cover.columns, 200 + _COLUMNS_PER_ROW * len(self.demands)
        if len(columns) > most:
            costs = {each: relaxation.reduced_cost(each) for each in columns if sum(n for _, n in each.content) > 1}
            worst = sorted(costs, key=costs.__getitem__, reverse=True)[: len(columns) - 2 * most // 3]
            self._cover.drop(each for each in worst if costs[each] > _GAIN)
