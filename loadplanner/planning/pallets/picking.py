"""One mixed pallet, as a picker builds it: whole layers of strong goods, then the loose cases on top."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from loadplanner.model.cargo import Catalogue, item_cargo
from loadplanner.model.job import Balance, Job
from loadplanner.model.plan import BuiltPallet, Piece
from loadplanner.model.quantities import MM
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.boxes.packer import pack_boxes
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.resting import Resting
from loadplanner.packing.constraints.vehicle import Constraints
from loadplanner.packing.layers.interlock import alternating, bears
from loadplanner.packing.layers.plain import Layer
from loadplanner.packing.placement import corners_of
from loadplanner.planning.pallets.lines import Line
from loadplanner.rules.pallets import check_pallet, pallet_rules

Rests = dict[Line, int]
Pieces = tuple[Piece, ...]

# A layer that covers less of the deck is no base for other goods.
_WHOLE_LAYER = 0.8
# Loose cases do not press evenly, so a case under them may bear this many times its share.
_UNEVEN = 1.6
_ROOFS_TRIED = 5
# The first roof tried is one under which the cases would be this dense.
_HOPED_DENSITY = 0.82


class Picker:
    """For lines of one customer and one type of pallet."""

    def __init__(self, job: Job, lines: Sequence[Line]) -> None:
        self._catalogue, self._rules, self._deck = Catalogue(job), pallet_rules(job.rules), lines[0].deck
        self._lines, self._resting = {line.item.id: line for line in lines}, Resting(self._rules)
        self._cargo = {line: item_cargo(job, line.item).but(priority=0, set=None, load_order=None) for line in lines}
        self._height = min(line.brief.room[2] for line in lines)
        self._payload = min((line.payload for line in lines if line.payload is not None), default=None)
        self._area = self._deck.length * self._deck.width

    def share(self, rests: Mapping[Line, int], fill: float) -> float:
        """The pallets that these goods take by weight, or by volume at that fill."""
        volume = sum(self._cargo[line].least_volume * count for line, count in rests.items())
        weight = sum(line.item.weight * count for line, count in rests.items())
        return max(volume / (fill * self._area * self._height), weight / (self._payload or np.inf))

    def rank(self, line: Line) -> tuple[float, str]:
        """Lower goes lower: the strong, and of unknown strength the dense. The pick location breaks ties."""
        cargo = self._cargo[line]
        pressure = (
            (cargo.max_load or cargo.weight * self._height / cargo.poses[0][2]) * cargo.poses[0][2] / cargo.volume
        )
        return -pressure * cargo.stackable, line.item.location or ""

    def fullest(self, rests: Rests, budget: Budget) -> Pieces:
        """As much of these as was found to go on one pallet."""
        pieces = self._built(rests, self._height, True, budget.part(0.3))
        if len(pieces) < sum(rests.values()) and (not pieces or next(self._layers(rests, self._height), None)):
            pieces = max(pieces, self._built(rests, self._height, False, budget), key=_volume)
        elif len(pieces) < sum(rests.values()) and not budget.over:
            pieces = max(pieces, self._built(rests, self._height, True, budget), key=_volume)
        return pieces

    def lowered(self, pieces: Pieces, budget: Budget) -> Pieces:
        """The same cases, by a binary search over the roof."""
        rests = {self._lines[name or ""]: count for name, count in Counter(piece.item for piece in pieces).items()}
        level = _volume(pieces) // self._area
        low = max(level, *(min(pose[2] for pose in self._cargo[line].poses) for line in rests)) - 1
        roof = int(level / _HOPED_DENSITY)
        for tried in range(4 * _ROOFS_TRIED):
            top = max(piece.end[2] for piece in pieces)
            if budget.over or top - low <= MM:
                break
            roof = roof if not tried and low < roof < top else (low + top) // 2
            lower = self._built(rests, roof, True, budget.part(1 / max(2, _ROOFS_TRIED - tried)))
            if len(lower) == len(pieces):
                pieces = lower
            else:
                low = roof
        return pieces

    def _built(self, rests: Rests, roof: int, in_layers: bool, budget: Budget) -> Pieces:
        """Nothing, if the rules find fault with it: the layers are no floor, and their gaps may show."""
        base, rests, (x, y, length, width), z = (
            list[Piece](),
            dict(rests),
            (0, 0, self._deck.length, self._deck.width),
            0,
        )
        payload = self._payload
        for line, layer, spare in self._layers(rests, roof) if in_layers else ():
            height = line.item.height or 0
            base += [Piece((a, b, z), (along, across, height), line.item.id) for a, b, along, across in layer]
            x, y = min(spot[0] for spot in layer), min(spot[1] for spot in layer)
            length, width = max(s[0] + s[2] for s in layer) - x, max(s[1] + s[3] for s in layer) - y
            rests[line], z, payload = rests[line] - len(layer), z + height, spare
        cargo = [self._cargo[line].but(quantity=count) for line, count in rests.items() if count]
        top = Vehicle("", length, width, roof - z, payload)
        rules = replace(self._rules, balance=self._leeway(base, sum(each.weight * each.quantity for each in cargo)))
        loose = pack_boxes(Constraints(top, rules), cargo, budget, on_a_pallet=True).pieces if cargo else ()
        for shift in self._shifts(loose, top):
            moved = [
                Piece((p.at[0] + x + shift[0], p.at[1] + y + shift[1], p.at[2] + z), p.size, p.item) for p in loose
            ]
            pieces = (*base, *self._in_picking_order(moved))
            if pieces and not any(check_pallet(self._catalogue, BuiltPallet("", self._deck.id, pieces))):
                return pieces
        return ()

    def _leeway(self, base: Sequence[Piece], weight: int) -> Balance | None:
        """Centred layers let the cases on them lie further off the middle."""
        if (balance := self._rules.balance) is None or not balance.length or not weight:
            return balance
        share = balance.length * (weight + sum(self._lines[piece.item or ""].item.weight for piece in base)) / weight
        return Balance(share, share)

    def _shifts(self, pieces: Pieces, top: Vehicle) -> list[tuple[int, int]]:
        """To the middle of the deck; or else where the packer put them."""
        if not pieces:
            return [(0, 0)]
        corners, step = corners_of(pieces), Constraints(top, self._rules).placing_step([p.size for p in pieces])
        x, y = ((top.size[k] - int(corners[:, k].min() + corners[:, k + 3].max())) // 2 // step * step for k in (0, 1))
        return list(dict.fromkeys([(x, y), (0, 0)]))

    def _layers(self, rests: Rests, roof: int) -> Iterator[tuple[Line, Layer, int | None]]:
        """Whole layers that may carry all the rest, from the deck up, each with the weight that may still go on."""
        waiting, spare = dict(rests), self._payload
        under: Layer = ()
        for line in sorted(rests, key=self.rank):
            cargo, layer, height = self._cargo[line], line.layer, line.item.height or 0
            if not layer or len(layer) * layer[0][2] * layer[0][3] < _WHOLE_LAYER * self._area or cargo.max_layers:
                continue
            pair, weight = (
                alternating(layer, self._deck.length, self._deck.width, line.item.turn, self._rules.support),
                len(layer) * cargo.weight,
            )
            while waiting[line] >= len(layer) and height <= roof and (spare is None or weight <= spare):
                above = [self._cargo[each] for each, n in waiting.items() if n > len(layer) * (each is line)]
                borne = sum(each.item.weight * n for each, n in waiting.items()) - weight
                most = None if cargo.max_load is None else int(cargo.max_load * len(layer) / _UNEVEN)
                laid = pair[under == pair[0]]
                strong = most is None or min(borne, (spare or borne + weight) - weight) <= most
                if not (strong and all(self._resting.allows(each, cargo) for each in above)):
                    break
                if under and not bears(under, laid, self._rules.support):
                    break
                waiting[line], under, roof = waiting[line] - len(layer), laid, roof - height
                spare = min((each for each in (most, spare and spare - weight) if each is not None), default=None)
                yield line, laid, spare

    def _in_picking_order(self, pieces: list[Piece]) -> list[Piece]:
        """Each case after all that lies under it, and a line in one go where that allows."""
        corners, lines = corners_of(pieces), [self._lines[piece.item or ""] for piece in pieces]
        across = ((corners[:, None, :2] < corners[:, 3:5]) & (corners[:, :2] < corners[:, None, 3:5])).all(axis=2)
        under, left = across & (corners[:, 2] < corners[:, None, 2]), Counter(lines)
        held, order = under.sum(axis=1), list[int]()
        while len(order) < len(pieces):
            free = np.flatnonzero(held == 0).tolist()
            ready = Counter(lines[row] for row in free)
            last = lines[order[-1]] if order else None
            line = min(ready, key=lambda each: (each is not last, ready[each] < left[each], each.item.location or ""))
            batch = sorted((row for row in free if lines[row] is line), key=lambda row: pieces[row].at[::-1])
            held -= under[:, batch].sum(axis=1)
            held[batch], left[line] = -1, left[line] - len(batch)
            order += batch
        return [pieces[row] for row in order]


def _volume(pieces: Pieces) -> int:
    return sum(piece.volume for piece in pieces)
