"""Proves that goods do not fit a fleet's floors, or comes back with a layout for them."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate

import numpy as np

from loadplanner.packing.floor.decks import Deck
from loadplanner.packing.floor.kinds import Kind, Layout, Shape, Spot
from loadplanner.packing.floor.scales import WidthScales
from loadplanner.packing.floor.schedule import FOUND, IMPOSSIBLE, schedule

MOST_PIECES = 80
_SHARPEST = 3
_MOST_MEMORY_BITS = 20
_ACROSS_STEPS = 3000


def search_exhaustively(
    decks: Sequence[Deck], fleet: Sequence[int], goods: Mapping[Kind, int], scales: WidthScales, nodes: int
) -> tuple[bool | None, tuple[Layout, ...] | None]:
    """False is a proof. True says that this search can find no objection, and may bring layouts; None, that it gave up.

    Weights and obstacles are left out, of the proof and of the layouts alike.
    """
    kinds, vehicles = sorted(goods), sum(1 << deck for deck in set(fleet))
    totals = scales.total(shapes_of(goods), vehicles)
    ends = list(accumulate(decks[deck].length for deck in fleet))
    if totals.max() > ends[-1]:
        return False, None
    if sum(goods.values()) > MOST_PIECES:
        return True, None
    sharp = np.argsort(-totals)[:_SHARPEST]
    poses = [
        (row, pose) for row, kind in enumerate(kinds) for pose in kind.shape.footprints if pose.vehicles & vehicles
    ]
    laid = np.zeros((sum(goods.values()), 2), np.int64)
    outcome = schedule(
        np.array([(row, pose.length, pose.width, kinds[row].zone) for row, pose in poses], np.int64),
        np.array([[pose.vehicles >> deck & 1 for _, pose in poses] for deck in fleet], np.int64),
        np.array([(end, decks[deck].width) for end, deck in zip(ends, fleet, strict=True)], np.int64),
        np.array([scales.shares(pose.width)[sharp] for _, pose in poses]),
        np.array([scales.need(kind.shape, vehicles)[sharp] for kind in kinds]),
        np.array([goods[kind] for kind in kinds], np.int64),
        laid,
        np.zeros((1 << min(_MOST_MEMORY_BITS, max(4, nodes.bit_length() - 3)), 2), np.int64),
        nodes,
    )
    if outcome != FOUND:
        return (False if outcome == IMPOSSIBLE else None), None
    spots = [Spot(kinds[poses[pose][0]], x, 0, *poses[pose][1][:2]) for pose, x in laid.tolist()]
    layouts = []
    for deck, start, end in zip(fleet, [0, *ends], ends, strict=False):
        starts = [spot._replace(x=spot.x - start) for spot in spots if start <= spot.x < end]
        layout = _across(starts, (), decks[deck].width, iter(range(_ACROSS_STEPS, 0, -1)))
        if layout is None:
            return True, None
        layouts.append(layout)
    return True, tuple(layouts)


def shapes_of(goods: Mapping[Kind, int]) -> Counter[Shape]:
    shapes: Counter[Shape] = Counter()
    for kind, count in goods.items():
        shapes[kind.shape] += count
    return shapes


def _across(starts: list[Spot], done: Layout, width: int, steps: Iterator[int]) -> Layout | None:
    """Gives each spot its y, trying both ends of each gap in turn."""
    if len(done) == len(starts):
        return done
    spot = starts[len(done)]
    edges = sorted(edge for each in done if each.x + each.length > spot.x for edge in (each.y, each.y + each.width))
    gaps = zip([0, *edges[1::2]], [*edges[::2], width], strict=True)
    places = [y for low, high in gaps if high - low >= spot.width for y in (low, high - spot.width)]
    for y in sorted(set(places), key=lambda y: min(y, width - spot.width - y)):
        if next(steps, 0) and (layout := _across(starts, (*done, spot._replace(y=y)), width, steps)):
            return layout
    return None
