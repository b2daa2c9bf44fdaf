"""What the fleet search asks of a way of packing."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator

from loadplanner.packing.budget import Budget
from loadplanner.planning.vehicles.problem import Fleet, FleetProblem
from loadplanner.planning.vehicles.targets import Mix, Slot


class FleetPacker(ABC):
    """One for each thread. A round tries `breadth` cheaper fleets, and `patience` idle rounds end the search."""

    breadth, patience = 1, 1

    def __init__(self, problem: FleetProblem, seed: int, thread: int = 0) -> None:
        self.problem, self.seed, self.thread = problem, seed, thread

    def fork(self, thread: int) -> "FleetPacker":
        return type(self)(self.problem, self.seed + thread, thread) if thread else self

    @abstractmethod
    def first(self, budget: Budget) -> Fleet:
        """A whole answer, at once."""

    @abstractmethod
    def fit(self, slots: list[Slot], turn: int, budget: Budget) -> Iterator[Fleet]:
        """Loads for these vehicles that leave less and less behind. Later turns try harder."""

    def explore(self, best: Callable[[], Fleet], budget: Budget) -> Iterator[Fleet]:
        """Fleets found in ways of its own."""
        return iter(())

    def refutes(self, mix: Mix, budget: Budget | None = None) -> bool:
        """Whether no packer could get the goods into these vehicles. Without a budget, by quick tests alone."""
        return False

    def finished(self, fleet: Fleet, budget: Budget) -> Fleet | None:
        """The same goods at no higher cost, arranged for the crew; None leaves that to the box packer."""
        return None
