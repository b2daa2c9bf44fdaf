"""Spares long lists memory and the garbage collector."""

import contextlib
import gc
from collections.abc import Iterator


@contextlib.contextmanager
def uncollected() -> Iterator[None]:
    """For work that makes a great many objects and few cycles, which the collector would walk again and again."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def collect_seldom() -> None:
    """For a process of our own. Plans are many small objects with no cycles, and each search among them is a pause."""
    gc.set_threshold(50_000, 10, 10)


def interned(figures: list[int]) -> list[int]:
    """With equal figures as one object. The pieces of a large load repeat few."""
    return list(map(dict[int, int]().setdefault, figures, figures))
