"""Short ways to write jobs and plans, with lengths in cm, weights in kg and volumes in m³.

Each builder takes its record's fields as keywords. Nested records may be written as dicts:
`vehicle(door={"width": 200, "height": 210})`, `job(..., support=0, balance={"length": 0.05})`.
"""

import dataclasses
import typing
from collections import Counter
from collections.abc import Mapping
from fractions import Fraction

from loadplanner.model.cargo import Catalogue
from loadplanner.model.carriers import Carrier
from loadplanner.model.cartons import Carton
from loadplanner.model.customers import Customer
from loadplanner.model.items import Item
from loadplanner.model.job import Job, Rules
from loadplanner.model.pallets import Pallet
from loadplanner.model.plan import BuiltPallet, Load, Lot, Piece, Plan
from loadplanner.model.prices import priced
from loadplanner.model.quantities import METRIC, Measure
from loadplanner.model.record import fields_of, quantity_of
from loadplanner.model.vehicles import Vehicle
from loadplanner.rules.check import check

ANY_SIDE = ("length", "width", "height")


def cm(*numbers):
    """One length, or a tuple of several, in the model's units."""
    lengths = tuple(METRIC.to_model(Measure.LENGTH, Fraction(str(number))) for number in numbers)
    return lengths[0] if len(lengths) == 1 else lengths


def kg(number):
    return METRIC.to_model(Measure.WEIGHT, Fraction(str(number)))


def record(kind, /, **values):
    """Any record of the model, from the numbers that a user would write."""
    hints = {field.name: field.hint for field in fields_of(kind)}
    return kind(**{name: _converted(value, hints[name]) for name, value in values.items()})


def item(id="A", size=(100, 100, 100), quantity=1, **more):
    return record(Item, id=id, quantity=quantity, **_sides(size), **more)


def vehicle(id="T", size=(600, 240, 240), **more):
    return record(Vehicle, id=id, **_sides(size), **more)


def pallet(id="EUR", size=(120, 80, 15), **more):
    return record(Pallet, id=id, **_sides(size), **more)


def customer(id="C", stop=1, **more):
    return record(Customer, id=id, stop=stop, **more)


def job(*records, **settings):
    """Items, vehicles, customers, pallets and cartons in any order; keywords are fields of the job or of its rules."""
    kinds = {"items": Item, "vehicles": Vehicle, "customers": Customer, "pallets": Pallet, "cartons": Carton}
    kinds["carriers"] = Carrier
    sections = {name: tuple(each for each in records if isinstance(each, kind)) for name, kind in kinds.items()}
    if sum(map(len, sections.values())) != len(records):
        raise TypeError("job() takes single records: unpack a list with *")
    rules = {field.name: settings.pop(field.name) for field in fields_of(Rules) if field.name in settings}
    return record(Job, **(sections | {"rules": rules} | settings))


def piece(goods, at=(0, 0, 0), size=None, **more):
    """`goods` is an item, or its id with a size, or a built pallet with a size. An item stands as listed by default."""
    extent = goods.size if size is None else cm(*size)
    name = {"pallet" if isinstance(goods, BuiltPallet) else "item": getattr(goods, "id", goods)}
    return Piece(cm(*at), extent, **name, **more)


def load(carrier, *pieces, **more):
    return Load(getattr(carrier, "id", carrier), pieces, **more)


def built(id, deck, *pieces):
    return BuiltPallet(id, getattr(deck, "id", deck), pieces)


def plan(of_job, *loads, **more):
    """A priced plan. Unless `left` is given, all that it does not ship is left behind."""
    made = Plan(loads=loads, **{key: tuple(value) if isinstance(value, list) else value for key, value in more.items()})
    if "left" not in more:
        made = dataclasses.replace(made, left=_unshipped(of_job, made))
    return priced(of_job, made)


def cargo_of(of_job):
    """The job's loose order lines, as packers take them."""
    return Catalogue(of_job).handling_units()


def broken_rules(of_job, of_plan):
    """The names of the rules that the plan breaks."""
    return {violation.rule for violation in check(of_job, of_plan)}


def assert_valid(of_job, of_plan):
    """Takes a plan, priced or not, or a single load."""
    whole = plan(of_job, of_plan) if isinstance(of_plan, Load) else priced(of_job, of_plan)
    violations = check(of_job, whole)
    assert not violations, "\n".join(map(str, violations[:10]))


def _unshipped(of_job, made):
    shipped = Counter(each.item or (each.pallet,) for holder in (*made.loads, *made.pallets) for each in holder.pieces)
    for lot in (*made.ltl, *(lot for packed in made.cartons for lot in packed.contents)):
        shipped[lot.item or (lot.pallet,)] += lot.quantity
    lines = [Lot(each.id, each.quantity - shipped[each.id]) for each in of_job.items]
    pallets = [Lot(pallet=each.id) for each in made.pallets if not shipped[each.id,]]
    return tuple(lot for lot in (*lines, *pallets) if lot.quantity > 0)


def _sides(size):
    return dict(zip(ANY_SIDE, size, strict=True)) if size else {}


def _converted(value, hint):
    if value is None or isinstance(value, str | bool) or dataclasses.is_dataclass(value):
        return value
    if quantity := quantity_of(hint):
        return METRIC.to_model(quantity.measure, Fraction(str(value)))
    if dataclasses.is_dataclass(hint):
        return record(hint, **value)
    if isinstance(value, Mapping):
        return {key: _converted(entry, typing.get_args(hint)[1]) for key, entry in value.items()}
    return tuple(_converted(entry, typing.get_args(hint)[0]) for entry in value)
