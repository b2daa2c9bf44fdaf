import itertools

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from loadplanner.packing.bounds.scales import reachable_length, scales

COUNTS = st.dictionaries(st.integers(2, 30), st.integers(1, 5), min_size=1, max_size=4)


def rows_that_fit(counts, room):
    lengths = sorted(counts)
    rows = np.array(list(itertools.product(*(range(counts[length] + 1) for length in lengths))))
    return rows[rows @ lengths <= room]


@given(COUNTS, st.integers(30, 70))
def test_the_reachable_length_is_the_longest_row(counts, room):
    assert reachable_length(counts, room) == (rows_that_fit(counts, room) @ sorted(counts)).max()


@given(COUNTS, st.integers(30, 70))
def test_no_row_that_fits_exceeds_any_scale(counts, room):
    assert (scales(counts, room) @ rows_that_fit(counts, room).T).max() <= 1 + 1e-12


def test_scales_hold_where_rows_are_too_many_to_list():
    lengths, rng = np.arange(7, 61), np.random.default_rng(0)
    found = scales(dict.fromkeys(lengths.tolist(), 20), 120)
    for _ in range(500):
        row = rng.integers(len(lengths), size=20)
        assert found[:, row[np.cumsum(lengths[row]) <= 120]].sum(axis=1).max() <= 1 + 1e-12
