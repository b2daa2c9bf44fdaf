import threading

import pytest

from loadplanner.packing.budget import Budget
from loadplanner.packing.threads import in_threads


def endless(number, budget):
    while not budget.over:
        yield number


def test_every_strand_is_heard():
    assert sorted(in_threads(lambda number, _: iter([number]), Budget.of_seconds(60, threads=3))) == [0, 1, 2]


def test_closing_the_stream_ends_the_threads():
    before = set(threading.enumerate())
    stream = in_threads(endless, Budget.of_seconds(600, threads=2))
    next(stream)
    stream.close()
    assert set(threading.enumerate()) <= before


def test_an_error_in_a_strand_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        list(in_threads(lambda number, _: (1 / number for _ in "x"), Budget.of_seconds(60, threads=2)))
