"""Puts handling units into vehicles."""

from collections.abc import Iterator, Sequence

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.packing.budget import Budget


def load_vehicles(job: Job, cargo: Sequence[Cargo], budget: Budget) -> Iterator[Plan]:
    """A `Loader` for any goods, vehicles and goal, under every rule but `share_only_whole` and `one_mode`."""
    raise NotImplementedError
