"""Groups that go whole or not at all: a search over which of them to offer."""

from collections import Counter
from collections.abc import Generator, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.ranking import Shortfall, shortfall
from loadplanner.packing.budget import Budget
from loadplanner.planning.planner import Loader
from loadplanner.planning.vehicles.refusals import refusal

_TRIALS_SHARE = 0.6


def load_whole_groups(loader: Loader, job: Job, cargo: Sequence[Cargo], budget: Budget) -> Iterator[Plan]:
    """`loader` knows nothing of groups. Those on offer go before other goods of their priority."""
    choice = _Choice(loader, job, cargo)
    offered, spent = choice.possible, budget.part(0)
    while not (yield from choice.trial(offered, spent)):
        offered = offered - choice.weakest(offered)
    trials = budget.part(_TRIALS_SHARE)
    waiting = sorted(choice.possible - offered, key=choice.merit, reverse=True)
    if waiting:
        yield from choice.trial(choice.possible, trials.part(0.3))
    for row, group in enumerate(waiting):
        rivals = sorted((each for each in choice.best if choice.merit(each) < choice.merit(group)), key=choice.merit)
        for makes_way in (set(), *({rival} for rival in rivals[:2]), set(rivals)):
            if group not in choice.best and not trials.over:
                yield from choice.trial(choice.best - makes_way | {group}, trials.part(0.5 / (len(waiting) - row)))
    if choice.leaves_loose_goods:
        for group in sorted(choice.best, key=choice.merit)[:3]:
            yield from choice.trial(choice.best - {group}, trials.part(0.3))
    yield from choice.trial(choice.best, budget)


class _Choice:
    def __init__(self, loader: Loader, job: Job, cargo: Sequence[Cargo]) -> None:
        self.loader, self.job, self.cargo = loader, job, cargo
        self.lines = {(line.item, line.pallet): line for line in cargo}
        self.volume: Counter[str] = Counter()
        self.priority: dict[str, int] = {}
        for line in cargo:
            if line.group is not None:
                self.volume[line.group] += line.volume * line.quantity
                self.priority[line.group] = max(line.priority, self.priority.get(line.group, line.priority))
        self.possible = frozenset(self.volume) - {line.group for line in cargo if line.quantity and refusal(job, line)}
        self.best: frozenset[str] = frozenset()
        self.leaves_loose_goods = False
        self._rank: Shortfall | None = None
        self._short: Counter[str] = Counter()
        # What holds with every group on offer, and none bound to stay whole, holds for any choice of them.
        self._bound: Fraction | None = None

    def merit(self, group: str) -> tuple[int, int, str]:
        return self.priority[group], self.volume[group], group

    def weakest(self, offered: frozenset[str]) -> set[str]:
        """The groups of the last trial that stayed behind altogether, and the least promising broken one."""
        broken = sorted(
            offered & self._short.keys(), key=lambda g: (self.priority[g], -self._short[g] / self.volume[g], g)
        )
        return {*broken[: 1 + len(broken) // 3], *(g for g in broken if self._short[g] == self.volume[g])}

    def trial(self, offered: frozenset[str], budget: Budget) -> Generator[Plan, None, bool]:
        """Yields the better plans whose groups are whole, and returns whether there was a whole one at all."""
        goods = [
            replace(line, group=None, priority=2 * self.priority[line.group] + 1)
            if line.group is not None
            else replace(line, priority=2 * line.priority)
            for line in self.cargo
            if line.group is None or line.group in offered
        ]
        together = tr("its group goes whole or not at all, and does not fit")
        held = [line for line in self.cargo if line.quantity and line.group is not None and line.group not in offered]
        behind = tuple(line.lot(line.quantity, refusal(self.job, line) or together) for line in held)
        whole = False
        for plan in self.loader(self.job, goods, budget):
            self._short = Counter()
            if offered == self.possible and plan.bound is not None:
                self._bound = plan.bound
            for lot in plan.left:
                if (line := self.lines[lot.item, lot.pallet]).group is not None:
                    self._short[line.group] += line.volume * lot.quantity
            if all(short == self.volume[group] for group, short in self._short.items()):
                whole = True
                complete = replace(plan, left=plan.left + behind, bound=self._bound)
                if self._is_best(complete):
                    self.best = offered - self._short.keys()
                    self.leaves_loose_goods = any(self.lines[lot.item, lot.pallet].group is None for lot in plan.left)
                    yield complete
        return whole

    def _is_best(self, plan: Plan) -> bool:
        rank = shortfall((self.lines[lot.item, lot.pallet], lot.quantity) for lot in plan.left)
        if self._rank is not None and rank > self._rank:
            return False
        self._rank = rank
        return True
