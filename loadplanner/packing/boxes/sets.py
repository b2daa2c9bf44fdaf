"""Whole sets in a vehicle: a search over how many of them to offer."""

from collections import defaultdict
from collections.abc import Callable, Iterator

import numpy as np

from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.kernels.layout import Array
from loadplanner.packing.boxes.packing import Packing
from loadplanner.packing.budget import Budget

# Packs up to these counts at these values, and gives its best.
Pack = Callable[[Array, Array, Budget], Packing | None]
_FIRST = 1e3
_TRIES_IN_THE_TIME = 5


def with_whole_sets(hold: Hold, counts: Array, values: Array, pack: Pack, budget: Budget) -> Iterator[Packing]:
    """Better and better packings. The sets are offered in a fixed order, and go in before other goods."""
    sets = _sets(hold, counts, values)
    loose = counts * np.array([kind.set is None for kind in hold.kinds[: hold.offered]])
    volumes, values = hold.volumes[: hold.offered], np.where(loose > 0, values, _FIRST * values)

    def trial(number: int, budget: Budget) -> tuple[Packing | None, int]:
        """The packing if all those sets are whole in it, and how many it has the volume of."""
        offer = sum(sets[:number], np.zeros_like(counts))
        packing = pack(offer + loose, values, budget)
        aboard = np.minimum(packing.counts, offer) if packing else 0 * offer
        return packing if (aboard == offer).all() else None, int(number * (aboard @ volumes) / max(offer @ volumes, 1))

    most = int(np.searchsorted(np.cumsum([each @ volumes for each in sets]), np.prod(hold.room, dtype=float), "right"))
    low, best = most, None
    while True:
        best, reached = trial(low, budget.part(0))
        if best or not low:
            break
        if low == 1:
            # That set does not go in even alone.
            sets = [each for each in sets if each is not sets[0]]
        low = min(most, len(sets)) if low == 1 else max(1, min(low - 1, reached))
    yield from filter(None, [best])
    high = min(most, len(sets)) + 1
    for tries in range(_TRIES_IN_THE_TIME * 4):
        if budget.over or (high == low + 1 and not loose.any()):
            return
        number = min((low + high + 1) // 2 if tries else high - 1, high - 1)
        packing, reached = trial(number, budget.part(1 / max(2, _TRIES_IN_THE_TIME - tries)))
        if packing and (best is None or packing.value > best.value):
            low, best = number, packing
            yield packing
        elif number == low:
            return
        else:
            high = min(number, max(low, reached) + 2)


def _sets(hold: Hold, counts: Array, values: Array) -> list[Array]:
    """The pieces of each single set that the counts allow, the most valuable for their room first."""
    members: dict[str, Array] = defaultdict(lambda: np.zeros_like(counts))
    lacking: dict[str, int] = {}
    for row, kind in enumerate(hold.kinds[: hold.offered]):
        if kind.set is not None:
            members[kind.set][row] = kind.per_set
            lacking[kind.set] = lacking.get(kind.set, kind.set_pieces) - kind.pieces_to_its_set
    whole = [each for name, each in members.items() if not lacking[name]]
    whole.sort(key=lambda each: -(each @ values) / max(each @ hold.volumes[: hold.offered], 1))
    return [each for each in whole for _ in range((counts[each > 0] // each[each > 0]).min())]
