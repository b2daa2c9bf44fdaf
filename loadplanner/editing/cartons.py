"""Edits of courier cartons. A carton whose goods change becomes the cheapest type that holds them."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from loadplanner.editing.dock import Goods, fewer, off_dock, onto_dock
from loadplanner.editing.edit import RefusedError
from loadplanner.model.cargo import Catalogue
from loadplanner.model.cartons import Band, Carton
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot, PackedCarton, Piece, Plan
from loadplanner.model.prices import carton_measures, carton_price
from loadplanner.rules.cartons import check_carton

# Places as many as it can of the rigid goods among the lots in a carton with sizes.
Arrange = Callable[[Carton, Sequence[Lot]], tuple[Piece, ...]]

_ANY_PRICE = float("inf")
_CAREFUL_PIECES = 40
_LAST_CARTONS = 3


class CartonEditor:
    """Cartons are named by their row in the plan. An edit that no carton type allows raises RefusedError."""

    def __init__(self, job: Job, plan: Plan, arrange: Arrange) -> None:
        self.job, self.plan, self._arrange = job, plan, arrange
        self._catalogue = Catalogue(job, plan.pallets)

    def moved(self, source: int | None, lots: Sequence[Lot], target: int | None) -> Plan:
        """From a carton or, for None, the dock; into a carton or, for None, a new one at the end."""
        if source is not None and source == target:
            return self.plan
        cartons: list[PackedCarton | None] = list(self.plan.cartons)
        if target is None:
            cartons.append(self._cheapest(_joined(lots)))
        else:
            cartons[target] = self._cheapest(_joined([*self.plan.cartons[target].contents, *lots]))
        if source is not None:
            cartons[source] = self._without(self.plan.cartons[source], lots)
        plan = off_dock(self.plan, lots) if source is None else self.plan
        return replace(plan, cartons=tuple(filter(None, cartons)))

    def taken_out(self, source: int, lots: Sequence[Lot]) -> Plan:
        """Onto the dock."""
        cartons: list[PackedCarton | None] = list(self.plan.cartons)
        cartons[source] = self._without(self.plan.cartons[source], lots)
        return onto_dock(replace(self.plan, cartons=tuple(filter(None, cartons))), lots)

    def retyped(self, row: int, carton: str) -> Plan:
        packed = self._first_sound([self.job.carton_by_id[carton]], self.plan.cartons[row].contents)
        return replace(self.plan, cartons=(*self.plan.cartons[:row], packed, *self.plan.cartons[row + 1 :]))

    def packed_from_dock(self, lots: Iterable[Lot]) -> Plan:
        """Each piece goes where it adds least to the price. Of very many, the later ones try only the last cartons."""
        cartons, lots = list(self.plan.cartons), list(lots)
        pieces = (replace(lot, quantity=1) for lot in lots for _ in range(lot.quantity))
        for number, piece in enumerate(pieces):
            self._add_piece(cartons, piece, 0 if number < _CAREFUL_PIECES else max(0, len(cartons) - _LAST_CARTONS))
        return replace(off_dock(self.plan, lots), cartons=tuple(cartons))

    def types_for(self, lot: Lot) -> list[Carton]:
        zone = self.job.customer(self._catalogue.of(lot).customer).zone
        return [carton for carton in self.job.cartons if carton.serves(zone)]

    def _add_piece(self, cartons: list[PackedCarton], piece: Lot, first: int) -> None:
        best = self._cheapest(_joined([piece]))
        least, place, customer = self._price(best), len(cartons), self._catalogue.of(piece).customer
        for row, packed in enumerate(cartons[first:], first):
            if packed.contents and self._catalogue.of(packed.contents[0]).customer == customer:
                contents = _joined([*packed.contents, piece])
                types = self._by_price(contents, below=self._price(packed) + least)
                if fuller := next(
                    (each for carton in types if not self._fault(each := self._in(carton, contents))), None
                ):
                    best, least, place = fuller, self._price(fuller) - self._price(packed), row
        cartons[place : place + 1] = [best]

    def _without(self, packed: PackedCarton, lots: Sequence[Lot]) -> PackedCarton | None:
        contents = fewer(packed.contents, _counts(lots))
        if not contents:
            return None
        # Taking goods out is never refused: failing a new arrangement, the rest lies as it did.
        staying, pieces = _counts(contents), []
        for piece in packed.pieces:
            staying[piece.item, None] -= 1
            if staying[piece.item, None] >= 0:
                pieces.append(piece)
        kept = replace(packed, contents=contents, pieces=tuple(pieces))
        try:
            repacked = self._cheapest(contents)
        except RefusedError:
            return kept
        return repacked if self._fault(kept) or self._price(repacked) < self._price(kept) else kept

    def _cheapest(self, contents: tuple[Lot, ...]) -> PackedCarton:
        if any(lot.item is None for lot in contents):
            raise RefusedError(tr("A pallet cannot go in a carton."))
        if not (types := self.types_for(contents[0])):
            raise RefusedError(tr("No carton is priced for this customer's zone."))
        largest = max(types, key=lambda carton: (carton.capacity, carton.payload))
        return self._first_sound([*self._by_price(contents), largest], contents)

    def _by_price(self, contents: Sequence[Lot], below: Fraction | float = _ANY_PRICE) -> list[Carton]:
        """The types that take these goods by weight and volume, cheapest first."""
        weight, volume = carton_measures(self._catalogue, contents)
        prices = {carton: carton.price(weight) for carton in self.types_for(contents[0]) if volume <= carton.capacity}
        offers = {carton: price for carton, price in prices.items() if price is not None and price < below}
        return sorted(offers, key=lambda carton: (offers[carton], carton.capacity))

    def _first_sound(self, types: Sequence[Carton], contents: tuple[Lot, ...]) -> PackedCarton:
        fault = ""
        for carton in types:
            if not (fault := self._fault(packed := self._in(carton, contents))):
                return packed
        raise RefusedError(tr("{carton} cannot take this. {reason}", carton=types[-1].id, reason=fault))

    def _in(self, carton: Carton, contents: tuple[Lot, ...]) -> PackedCarton:
        roomy = carton_measures(self._catalogue, contents)[1] <= carton.capacity
        return PackedCarton(carton.id, contents, self._arrange(carton, contents) if carton.size and roomy else ())

    def _fault(self, packed: PackedCarton) -> str:
        return next((violation.message for violation in check_carton(self._catalogue, packed)), "")

    def _price(self, packed: PackedCarton) -> Fraction:
        return carton_price(self._catalogue, packed)


def with_carton(job: Job, carton: Carton) -> Job:
    """The job with this carton type in place of the one of the same id."""
    return replace(job, cartons=tuple(carton if each.id == carton.id else each for each in job.cartons))


def with_zones(job: Job, model: Carton, tariffs: Mapping[str, tuple[Band, ...]]) -> Job:
    """The job with a carton like `model` for each zone. One that is there already takes its new tariff."""
    cartons = list(job.cartons)
    bare = replace(model, id="", zone=None, tariff=())
    stem = model.id.removesuffix(f" {model.zone}")
    for zone, tariff in tariffs.items():
        alike = [row for row, each in enumerate(cartons) if replace(each, id="", zone=None, tariff=()) == bare]
        # A model that served every zone would undercut the dearer ones, so it becomes the first of them.
        rows = [row for row in alike if cartons[row].zone == zone]
        rows += [row for row in alike if cartons[row].id == model.id and cartons[row].zone is None]
        if rows:
            cartons[rows[0]] = replace(cartons[rows[0]], zone=zone, tariff=tariff)
        else:
            name = f"{stem} {zone}"
            while any(each.id == name for each in cartons):
                name += "+"
            cartons.append(replace(model, id=name, zone=zone, tariff=tariff))
    return replace(job, cartons=tuple(cartons))


def _counts(lots: Iterable[Lot]) -> Counter[Goods]:
    counts: Counter[Goods] = Counter()
    for lot in lots:
        counts[lot.item, lot.pallet] += lot.quantity
    return counts


def _joined(lots: Iterable[Lot]) -> tuple[Lot, ...]:
    return tuple(Lot(item, quantity, pallet) for (item, pallet), quantity in _counts(lots).items())
