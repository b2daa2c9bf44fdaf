"""How long a search may run."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace

_SECONDS_PER_STEP = 0.001


class StepClock:
    """Counts looks at the clock in place of time, so that a search on one thread repeats exactly."""

    def __init__(self) -> None:
        self.steps = 0

    def __call__(self) -> float:
        self.steps += 1
        return self.steps * _SECONDS_PER_STEP


@dataclass(frozen=True)
class Budget:
    """A search asks `over` between short pieces of work, and reads no other clock."""

    deadline: float
    threads: int = 1
    seed: int = 0
    # time.monotonic ticks only every 16 ms on Windows.
    clock: Callable[[], float] = time.perf_counter
    stopped: Callable[[], bool] = field(default=bool)

    @classmethod
    def of_seconds(cls, seconds: float, threads: int = 1, seed: int = 0) -> "Budget":
        return cls(time.perf_counter() + seconds, threads, seed)

    @classmethod
    def of_steps(cls, steps: int, threads: int = 1, seed: int = 0) -> "Budget":
        return cls(steps * _SECONDS_PER_STEP, threads, seed, StepClock())

    @property
    def seconds_left(self) -> float:
        return 0.0 if self.stopped() else max(0.0, self.deadline - self.clock())

    @property
    def over(self) -> bool:
        return self.seconds_left <= 0

    def part(self, share: float = 1.0, at_most: float = float("inf")) -> "Budget":
        """That share of what is left, starting now, and `at_most` that many seconds."""
        now = self.clock()
        return replace(self, deadline=now + min(share * max(0.0, self.deadline - now), at_most))
