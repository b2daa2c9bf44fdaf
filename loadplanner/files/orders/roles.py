"""What a column of an order file can hold: any field of an order line, and what files give in their place."""

from loadplanner.files.workbook.schema import leaves
from loadplanner.model.items import SIDES, Item
from loadplanner.model.language import tr, translatable
from loadplanner.model.quantities import Measure

FIELDS = {leaf.path[0]: leaf for leaf in leaves(Item)}

_LABELS = {
    "id": translatable("Article number"),
    "name": translatable("Description"),
    "quantity": translatable("Pieces to load"),
    "length": translatable("Length"),
    "width": translatable("Width"),
    "height": translatable("Height"),
    "sizes": translatable("Length × width × height"),
    "diameter": translatable("Diameter"),
    "weight": translatable("Weight of a piece"),
    "line_weight": translatable("Weight of the line"),
    "unit_weight": translatable("Weight of a unit inside"),
    "volume": translatable("Volume of a piece"),
    "line_volume": translatable("Volume of the line"),
    "units": translatable("Units inside, in all"),
    "per_package": translatable("Units in a package"),
    "numbers": translatable("Package numbers"),
    "last_number": translatable("Last package number"),
    "length_unit": translatable("Unit of the sizes"),
    "weight_unit": translatable("Unit of the weight"),
    "customer": translatable("Customer"),
    "stop": translatable("Stop"),
    "stackable": translatable("Stackable"),
    "not_stackable": translatable("Not stackable"),
    "up": translatable("Sides that may be vertical"),
    "upright": translatable("This side up"),
    "tip": translatable("May be tipped"),
    "turn": translatable("May be turned"),
    "no_turn": translatable("May not be turned"),
    "floor_only": translatable("Floor only"),
    "max_load": translatable("Most weight on top"),
    "max_layers": translatable("Most layers"),
    "priority": translatable("Priority"),
    "group": translatable("Group kept together"),
    "pallet": translatable("Pallet type"),
    "parcel": translatable("May go by courier"),
    "mode": translatable("Way of shipping"),
    "layers_on_top": translatable("Most pieces on top"),
    "pile_height": translatable("Highest pile"),
    "double_stack": translatable("Pallet may be double-stacked"),
    "no_double_stack": translatable("Pallet may not be double-stacked"),
    "fragile": translatable("Fragile"),
    "remark": translatable("Remark"),
    "shape": translatable("Shape"),
    "stack_code": translatable("Stack code"),
    "nesting_height": translatable("Sinks in when nested"),
    "nesting_step": translatable("Height added when nested"),
    "classes": translatable("Hazard class"),
    "un_number": translatable("UN number"),
    "dangerous": translatable("Dangerous goods"),
    "food": translatable("Food"),
    "set": translatable("Set"),
    "per_set": translatable("Pieces in a set"),
    "filler": translatable("Filler"),
    "load_order": translatable("Load first or last"),
    "load_first": translatable("Load first"),
    "load_last": translatable("Load last"),
    "per_layer": translatable("Cases in a layer"),
    "layers": translatable("Layers on a pallet"),
    "ti_hi": translatable("Cases in a layer × layers"),
    "per_pallet": translatable("Cases on a pallet"),
    "location": translatable("Pick location"),
    "order": translatable("Order number"),
    "date": translatable("Delivery date"),
    "customer_number": translatable("Customer number"),
    "route": translatable("Route"),
    "postcode": translatable("Postcode"),
    "address": translatable("Address"),
    "town": translatable("Town"),
    "destination": translatable("Destination"),
    "columns": translatable("Other columns, as exported"),
}
ROLES = tuple(dict.fromkeys((*_LABELS, *FIELDS)))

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


def label(role: str) -> str:
    return tr(_LABELS[role]) if role in _LABELS else role.replace("_", " ").capitalize()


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
