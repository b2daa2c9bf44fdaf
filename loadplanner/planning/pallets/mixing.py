"""A customer's remainders share pallets: as few as may be, and then each as low as may be."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from loadplanner.model.cargo import item_cargo
from loadplanner.model.job import Job
from loadplanner.model.plan import BuiltPallet, Piece
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.sharing import Sharing
from loadplanner.packing.threads import in_threads
from loadplanner.planning.pallets.dividing import divide
from loadplanner.planning.pallets.lines import Build, Line, built_pallets
from loadplanner.planning.pallets.picking import Picker, Rests

# Of the room on a pallet, mixed cases seldom fill more.
_LIKELY_FILL = 0.9
# A wide choice packs denser: 2,000 short lines take an eighth fewer pallets than with a choice of eight.
_OFFERED_LINES = 45
# Of a short order, only so many lines or pallets are on offer, so that heavy and light goods go apart.
_LEAST_OFFERED_LINES, _OFFERED = 8, 1.15
_SECONDS_PER_PALLET = 4.0

Pieces = tuple[Piece, ...]


def mixed(job: Job, lines: Sequence[Line], budget: Budget) -> tuple[BuiltPallet, ...]:
    """Full pallets of one line each, then the shared ones."""
    builds: list[Build] = []
    remainders: dict[tuple[object, ...], dict[Line, int]] = defaultdict(dict)
    # Where goods may have to stay behind, a pallet must not tie urgent ones to others.
    scarce = bool(job.vehicles) and all(vehicle.available is not None for vehicle in job.vehicles)
    for line in lines:
        item, fullest = line.item, line.stock or max(line.designs, key=lambda design: design.count)
        full, rest = divmod(item.quantity, fullest.count)
        # A line that is less than a pallet has no design for more than its own quantity.
        if fullest.count == item.quantity and not line.stock:
            full, rest = 0, item.quantity
        builds += [(line, fullest)] * full
        if rest:
            remainders[item.customer, item.pallet, item.filler, item.set, scarce and (item.group, item.priority)][
                line
            ] = rest
    sharing = Sharing(job.rules)
    parts = (sharing.divided(own.items(), lambda rest: item_cargo(job, rest[0].item)) for own in remainders.values())
    orders = [_Order(job, dict(part)) for each in parts for part in each]
    _improve([order for order in orders if order.shared or len(order.rests) > 1], budget)
    builds += [build for order in orders for line, count in order.unmixed.items() for build in divide(line, count)]
    pallets, shared = built_pallets(builds), [(order.deck, pieces) for order in orders for pieces in order.shared]
    return *pallets, *(BuiltPallet(f"P{number}", *each) for number, each in enumerate(shared, len(pallets) + 1))


def _improve(orders: list["_Order"], budget: Budget) -> None:
    """With fewer orders than threads, the threads work together on each."""
    budget = budget.part(at_most=_SECONDS_PER_PALLET * sum(order.pallets for order in orders))
    step = budget.threads if len(orders) >= 2 * budget.threads else 1

    def work(thread: int, own: Budget) -> Iterator[None]:
        crowded = [order for order in orders[thread::step] if order.pallets > order.fewest]
        saving = own.part(0.7)
        for done, order in enumerate(crowded):
            order.save_a_pallet(saving.part(1 / (len(crowded) - done)))
        waiting = sum(len(order.shared) for order in orders[thread::step])
        for order in orders[thread::step]:
            order.lower(own.part(len(order.shared) / max(waiting, 1)))
            waiting -= len(order.shared)
        yield

    list(in_threads(work, budget) if step > 1 else work(0, budget))


class _Order:
    """The remainders that may share pallets. `shared` are the mixed pallets, and `unmixed` the rest of each line."""

    def __init__(self, job: Job, rests: Rests) -> None:
        self.rests, self.deck, self._picker = rests, next(iter(rests)).deck.id, Picker(job, list(rests))
        self._ranks = {line: self._picker.rank(line) for line in rests}
        self.fewest = -int(-self._picker.share(rests, _LIKELY_FILL) // 1)
        self.shared, self.unmixed = self._filled(Budget.of_steps(0))

    @property
    def pallets(self) -> int:
        return len(self.shared) + len(self.unmixed)

    def save_a_pallet(self, budget: Budget) -> None:
        if not budget.over:
            shared, unmixed = self._filled(budget)
            if len(shared) + len(unmixed) < self.pallets:
                self.shared, self.unmixed = shared, unmixed

    def lower(self, budget: Budget) -> None:
        for row, pieces in enumerate(self.shared):
            self.shared[row] = self._picker.lowered(pieces, budget.part(1 / (len(self.shared) - row)))

    def _filled(self, budget: Budget) -> tuple[list[Pieces], Rests]:
        """As many mixed pallets as give the fewest pallets in all."""
        rests, loads = self.rests, list[Pieces]()
        best = loads, rests
        while len(rests) > 1:
            to_fill = max(1.0, self._picker.share(rests, _LIKELY_FILL))
            if not (pieces := self._picker.fullest(self._offer(rests), budget.part(1 / to_fill))):
                break
            taken, loads = Counter(piece.item for piece in pieces), [*loads, pieces]
            rests = {line: left for line, count in rests.items() if (left := count - taken[line.item.id])}
            if len(loads) + len(rests) < len(best[0]) + len(best[1]):
                best = loads, rests
        return best

    def _offer(self, rests: Mapping[Line, int]) -> Rests:
        """Lines that are begun, and then those of like density, so that few lines are split among pallets."""
        lines = sorted(rests, key=lambda line: (rests[line] == self.rests[line], self._ranks[line]))
        few = len(lines) <= _OFFERED_LINES
        offer, share = dict[Line, int](), 0.0
        for line in lines[:_OFFERED_LINES]:
            if few and share > _OFFERED and len(offer) > _LEAST_OFFERED_LINES:
                break
            offer[line] = rests[line]
            share += self._picker.share({line: rests[line]}, 1.0)
        return offer
