"""The search of `plan`. It runs in a worker, so that neither Ctrl+C nor the time limit waits for a solver."""

import contextlib
import os
import signal
from argparse import Namespace
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import replace
from typing import Self

from loadplanner.advice.denser import TRADED, Offer, may_be_denser, offers
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.planning.tasks import compile_kernels, get_ready, needs_compiling, plan_job
from loadplanner.planning.worker import REPORT, Call, Worker, WorkerDiedError

# Python handles Ctrl+C only while the main thread is awake.
_WAKE_SECONDS = 0.05
# What good practice costs is worth only a glance, since it comes on top of the time that was asked for.
_DENSER_SHARE, _MOST_DENSER_SECONDS, _MOST_DENSER_PIECES = 0.1, 1.0, 10_000


class Search:
    """The worker starts at once, and loads the planners while the job is being read."""

    def __init__(self) -> None:
        self.best: Plan | None = None
        self.offer: Offer | None = None
        self._interrupted = False
        self._worker = _new_worker()
        self._compiler: Worker | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._worker.close()
        if self._compiler:
            self._compiler.close()

    def run(self, job: Job, arguments: Namespace) -> None:
        """Leaves the best plan in `best`, also when the search fails later on, and a denser one in `offer`."""
        options = {name: getattr(arguments, name) for name in ("threads", "seed", "steps", "method")}
        call = Call(plan_job, (job, arguments.time, None), {"report": REPORT, **options})
        self._share_compiling(job)
        # On Windows, Ctrl+C would break off a read on the main thread in the middle of a plan.
        with _first_interrupt(self._interrupt), ThreadPoolExecutor(1) as pool:
            try:
                listening = pool.submit(self._listen, call)
                _wait_for(listening)
                if listening.exception() is None and self._may_look_further(job, arguments):
                    seconds = min(_MOST_DENSER_SECONDS, arguments.time * _DENSER_SHARE)
                    _wait_for(pool.submit(self._look_for_denser, job, seconds, arguments.threads))
            finally:
                self._worker.kill()
        listening.result()

    def take(self, plan: Plan) -> None:
        self.best = plan

    def _share_compiling(self, job: Job) -> None:
        """On a first start, a second process compiles on another core."""
        sample = replace(job, items=tuple({bool(item.pallet): item for item in job.items}.values()), customers=())
        if (os.cpu_count() or 1) > 1 and list(self._worker.run(Call(needs_compiling, (sample,)))):
            self._compiler = _new_worker()
            self._compiler.send(Call(compile_kernels, (sample,)))

    def _may_look_further(self, job: Job, arguments: Namespace) -> bool:
        is_usual = arguments.time and arguments.steps is None and arguments.method is None and not self._interrupted
        is_small = sum(item.quantity for item in job.items) <= _MOST_DENSER_PIECES
        return bool(is_usual and is_small and self.best and may_be_denser(job, self.best))

    def _look_for_denser(self, job: Job, seconds: float, threads: int | None) -> None:
        """The plan stands whatever becomes of this, so nobody asks for its errors."""
        for offer in self._worker.run(
            Call(offers, (job, self.best, [TRADED]), {"seconds": seconds, "threads": threads})
        ):
            self.offer = offer

    def _listen(self, call: Call) -> None:
        try:
            for plan in self._worker.run(call, latest_only=True):
                self.take(plan)
                if self._interrupted:
                    break
        except WorkerDiedError:
            # On Windows, Ctrl+C also reaches a worker that is still starting.
            if self._interrupted and self.best is None:
                raise KeyboardInterrupt from None
            raise

    def _interrupt(self) -> None:
        self._interrupted = True
        if self.best is not None:
            self._worker.wind_up()


def _new_worker() -> Worker:
    # The worker inherits this, so that Ctrl+C does not end it with a traceback while it starts.
    before = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        return Worker(get_ready)
    finally:
        signal.signal(signal.SIGINT, before)


def _wait_for(work: Future[None]) -> None:
    while wait([work], _WAKE_SECONDS).not_done:
        pass


@contextlib.contextmanager
def _first_interrupt(react: Callable[[], None]) -> Iterator[None]:
    """The first Ctrl+C calls `react`; a second one ends the program."""
    before = signal.getsignal(signal.SIGINT)

    def press(*_: object) -> None:
        signal.signal(signal.SIGINT, before)
        react()

    signal.signal(signal.SIGINT, press)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)
