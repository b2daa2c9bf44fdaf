"""What a column of an order file can hold: any field of an order line, and what files give in their place."""

from typing import NamedTuple

from loadplanner.files.workbook.schema import leaves
from loadplanner.model.items import SIDES, Item
from loadplanner.model.labels import order_label
from loadplanner.model.language import tr, translatable
from loadplanner.model.quantities import Measure

FIELDS = {leaf.path[0]: leaf for leaf in leaves(Item)}

# The roles that are no field of a line.
_LABELS = {
    "sizes": translatable("Length × width × height"),
    "diameter": translatable("Diameter"),
    "line_weight": translatable("Weight of the line"),
    "unit_weight": translatable("Weight of a unit inside"),
    "line_volume": translatable("Volume of the line"),
    "units": translatable("Units inside, in all"),
    "per_package": translatable("Units in a package"),
    "numbers": translatable("Package numbers"),
    "last_number": translatable("Last package number"),
    "length_unit": translatable("Unit of the sizes"),
    "weight_unit": translatable("Unit of the weight"),
    "stop": translatable("Stop"),
    "not_stackable": translatable("Not stackable"),
    "upright": translatable("This side up"),
    "tip": translatable("May be tipped"),
    "no_turn": translatable("May not be turned"),
    "layers_on_top": translatable("Most pieces on top"),
    "own_kind": translatable("Piles of their own kind"),
    "pile_height": translatable("Highest pile"),
    "no_double_stack": translatable("Pallet may not be double-stacked"),
    "nesting_step": translatable("Height added when nested"),
    "un_number": translatable("UN number"),
    "dangerous": translatable("Dangerous goods"),
    "food": translatable("Food"),
    "load_first": translatable("Load first"),
    "load_last": translatable("Load last"),
    "ti_hi": translatable("Cases in a layer × layers"),
    "per_pallet": translatable("Cases on a pallet"),
    "date": translatable("Delivery date"),
    "customer_number": translatable("Customer number"),
    "route": translatable("Route"),
    "postcode": translatable("Postcode"),
    "address": translatable("Address"),
    "town": translatable("Town"),
    "destination": translatable("Destination"),
}
_FIRST = ("id", "name", "quantity", *SIDES, "sizes", "diameter", "weight", "line_weight", "unit_weight", "volume")
ROLES = tuple(
    dict.fromkeys((*_FIRST, "line_volume", "units", "per_package", "numbers", "customer", "stop", *FIELDS, *_LABELS))
)

SIZES = (*SIDES, "sizes", "diameter")
WEIGHTS = ("weight", "line_weight", "unit_weight")
VOLUMES = ("volume", "line_volume")
COUNTS = ("quantity", "units", "per_package")
FIGURES = (*SIZES, *WEIGHTS, *VOLUMES, *COUNTS)
# What a line says about its customer.
CONSIGNEE = ("customer", "customer_number", "stop", "route", "postcode", "address", "town", "destination")
# These also label the cells of a letterhead, so they are no sign of a header.
CLERICAL = (*set(CONSIGNEE) - {"customer", "stop"}, "order", "date", "remark", "location")

# Yes-or-no columns that stand for a field: the field, its value for yes, and its value for no.
SWITCHES: dict[str, tuple[str, object, object]] = {
    "not_stackable": ("stackable", False, True),
    "no_turn": ("turn", False, True),
    "upright": ("up", ("height",), SIDES),
    "tip": ("up", SIDES, ("height",)),
    "no_double_stack": ("double_stack", False, True),
    "load_first": ("load_order", "first", None),
    "load_last": ("load_order", "last", None),
}
_SLOTS = {"layers_on_top": "max_layers", "nesting_step": "nesting_height", "load_first": "load_first"}


class Claim(NamedTuple):
    """Of two claims to one role the lower rank wins. `stated` is false where a weight or volume may be the line's."""

    role: str
    rank: int = 0
    stated: bool = True


def label(role: str) -> str:
    return tr(_LABELS[role]) if role in _LABELS else order_label(role)


def meanings(*roles: str) -> dict[str, str]:
    """The choices of a question about a column."""
    return {role: tr("Keep as text") if role == "ignore" else label(role) for role in roles}


def measure_of(role: str | None) -> Measure | None:
    """The measure of a role that has a unit."""
    for roles, measure in ((SIZES, Measure.LENGTH), (WEIGHTS, Measure.WEIGHT), (VOLUMES, Measure.VOLUME)):
        if role in roles:
            return measure
    if role in ("pile_height", "nesting_step"):
        return Measure.LENGTH
    return FIELDS[role].measure if role in FIELDS else None


def slot(role: str) -> str:
    """Roles with one slot say the same thing, so a table uses only one of them."""
    if role in _SLOTS:
        return _SLOTS[role]
    if role in SWITCHES:
        return SWITCHES[role][0]
    return "weight" if role in WEIGHTS else "volume" if role in VOLUMES else role
