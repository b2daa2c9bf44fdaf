"""What is said of each carton, on screen and on paper."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from loadplanner.model.cargo import Catalogue
from loadplanner.model.cartons import Carton
from loadplanner.model.customers import Customer
from loadplanner.model.language import tr
from loadplanner.model.plan import PackedCarton, Plan
from loadplanner.model.prices import carton_measures, carton_price
from loadplanner.model.quantities import WEIGHT_UNITS, Units
from loadplanner.model.wording import number_text


@dataclass(frozen=True)
class Slip:
    """`number` counts through the plan's cartons; this is carton `place` of the customer's `of`."""

    number: int
    place: int
    of: int
    packed: PackedCarton
    carton: Carton
    customer: Customer
    weight: int
    volume: int
    price: Fraction

    @property
    def gross_weight(self) -> int:
        return self.weight + self.carton.tare

    @property
    def billed_weight(self) -> int:
        return self.carton.billed_weight(self.weight)

    @property
    def pieces(self) -> int:
        return sum(lot.quantity for lot in self.packed.contents)

    @property
    def consignee(self) -> str:
        return self.customer.name or self.customer.id

    @property
    def title(self) -> str:
        return tr("Carton {number}", number=self.number)


def parcel_weight_text(weight: int, units: Units) -> str:
    """Finer than the weight of a load, since a few grams can pass a band of the tariff."""
    places = {"g": 0, "t": 5}.get(units.weight, 2)
    return f"{number_text(weight / WEIGHT_UNITS[units.weight], places)} {units.weight}"


def slips_of(catalogue: Catalogue, plan: Plan) -> list[Slip]:
    job = catalogue.job
    names = [catalogue.of(packed.contents[0]).customer if packed.contents else None for packed in plan.cartons]
    totals = Counter(names)
    seen: Counter[str | None] = Counter()
    slips = []
    for number, (packed, name) in enumerate(zip(plan.cartons, names, strict=True), 1):
        seen[name] += 1
        weight, volume = carton_measures(catalogue, packed.contents)
        carton, price = job.carton_by_id[packed.carton], carton_price(catalogue, packed)
        slips.append(Slip(number, seen[name], totals[name], packed, carton, job.customer(name), weight, volume, price))
    return slips
