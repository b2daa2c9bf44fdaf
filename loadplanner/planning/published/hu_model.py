"""The multiple-choice model of Hu, Lim and Zhu, with equal pieces counted together."""

from bisect import bisect_left
from collections import Counter

import mip

from loadplanner.packing.budget import Budget
from loadplanner.packing.cartons.parcels import Contents, Packing, Parcels, contents_of
from loadplanner.packing.cbc import SOLVED, new_model, optimise

# CBC gets nowhere with more variables, and cannot be stopped while it reads them.
_MOST_VARIABLES = 40_000
# With finer data, CBC's tolerances blur the edges of the bands, and its word is no proof.
_FINEST = 100_000


def solve_model(parcels: Parcels, known: Packing, budget: Budget) -> tuple[Packing | None, bool]:
    """A packing of parcels with one box, to be mended, and whether none is cheaper. `known` sizes the model."""
    (box,) = parcels.boxes
    lowest = min(price for _, price in box.corners)
    enough = min(parcels.pieces, parcels.cost(known) // lowest) if lowest > 0 else parcels.pieces
    slots = min(enough, _MOST_VARIABLES // (len(parcels.kinds) * len(box.limits)))
    if slots < known.total():
        return None, False
    model = new_model()
    cartons = [_Slot(model, parcels) for _ in range(slots)]
    for row, kind in enumerate(parcels.kinds):
        model.add_constr(mip.xsum(counts[row] for slot in cartons for counts in slot.counts) == kind.count)
    model.start = [entry for slot, held in zip(cartons, known.elements(), strict=False) for entry in slot.holding(held)]
    status = optimise(model, budget)
    if status not in SOLVED:
        return None, False
    packing = Counter(contents for slot in cartons if (contents := slot.contents))
    trusted = slots == enough and max(box.payload, box.volume, 1 / parcels.price_scale) <= _FINEST
    return packing, trusted and status == mip.OptimizationStatus.OPTIMAL


class _Slot:
    """A carton that may be used: it chooses one band, and counts its pieces under that band."""

    def __init__(self, model: mip.Model, parcels: Parcels) -> None:
        self.parcels, box, scale = parcels, parcels.boxes[0], parcels.price_scale
        self.bands = [model.add_var(var_type=mip.BINARY, obj=base * scale) for base in box.bases]
        self.counts = [
            [
                model.add_var(var_type=mip.INTEGER, ub=kind.count, obj=slope * kind.weight * scale)
                for kind in parcels.kinds
            ]
            for slope in box.slopes
        ]
        model.add_constr(mip.xsum(self.bands) <= 1)
        for low, high, chosen, counts in zip((-1, *box.limits), box.limits, self.bands, self.counts, strict=False):
            weight = mip.xsum(kind.weight * count for kind, count in zip(parcels.kinds, counts, strict=True))
            volume = mip.xsum(kind.volume / box.volume * n for kind, n in zip(parcels.kinds, counts, strict=True))
            model.add_constr(weight >= (low + 1) * chosen)
            model.add_constr(weight <= high * chosen)
            # Tying volume and pieces to the band also prices weightless goods, and no empty carton.
            model.add_constr(volume <= chosen)
            model.add_constr(mip.xsum(counts) >= chosen)

    @property
    def contents(self) -> Contents:
        rows = range(len(self.parcels.kinds))
        return contents_of({row: sum(round(counts[row].x or 0) for counts in self.counts) for row in rows})

    def holding(self, contents: Contents) -> list[tuple[mip.Var, float]]:
        band = bisect_left(self.parcels.boxes[0].limits, self.parcels.measure(contents)[0])
        return [(self.bands[band], 1), *((self.counts[band][row], count) for row, count in contents)]
