"""Several searches at once, one a thread, heard as one stream."""

import queue
import threading
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import TypeVar

from loadplanner.packing.budget import Budget

Result = TypeVar("Result")

# Python handles Ctrl+C only on the main thread, and only while that thread is awake.
_WAKE_SECONDS = 0.05


def in_threads(search: Callable[[int, Budget], Iterator[Result]], budget: Budget) -> Iterator[Result]:
    """Runs `search(number, budget)` on each of the budget's threads. Closing the stream ends them all."""
    if budget.threads <= 1:
        yield from search(0, budget)
        return
    closed = threading.Event()
    own = replace(budget, threads=1, stopped=lambda: closed.is_set() or budget.stopped())
    results: queue.SimpleQueue[tuple[Result] | BaseException | None] = queue.SimpleQueue()

    def run(number: int) -> None:
        try:
            for result in search(number, own):
                results.put((result,))
            results.put(None)
        except BaseException as error:
            results.put(error)

    threads = [threading.Thread(target=run, args=(number,), daemon=True) for number in range(budget.threads)]
    for thread in threads:
        thread.start()
    try:
        running = len(threads)
        while running:
            try:
                result = results.get(timeout=_WAKE_SECONDS)
            except queue.Empty:
                continue
            if isinstance(result, BaseException):
                raise result
            if result is None:
                running -= 1
            else:
                yield result[0]
    finally:
        closed.set()
        for thread in threads:
            thread.join()
