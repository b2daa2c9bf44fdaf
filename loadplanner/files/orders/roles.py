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
}
ROLES = tuple(dict.fromkeys((*_LABELS, *FIELDS)))

SIZES = (*SIDES, "sizes", "diameter")
WEIGHTS = ("weight", "line_weight", "unit_weight")
VOLUMES = ("volume", "line_volume")
COUNTS = ("quantity", "units", "per_package")
FIGURES = (*SIZES, *WEIGHTS, *VOLUMES, *COUNTS)

# Yes-or-no columns that stand for a field: the field, its value for yes, and its value for no.
SWITCHES: dict[str, tuple[str, object, object]] = {
    "not_stackable": ("stackable", False, True),
    "no_turn": ("turn", False, True),
    "upright": ("up", ("height",), SIDES),
    "tip": ("up", SIDES, ("height",)),
}


def label(role: str) -> str:
    return tr(_LABELS[role]) if role in _LABELS else role.replace("_", " ").capitalize()


def measure_of(role: str | None) -> Measure | None:
    """The measure of a role that has a unit."""
    for roles, measure in ((SIZES, Measure.LENGTH), (WEIGHTS, Measure.WEIGHT), (VOLUMES, Measure.VOLUME)):
        if role in roles:
            return measure
    return FIELDS[role].measure if role in FIELDS else None


def slot(role: str) -> str:
    """Roles with one slot say the same thing, so a table uses only one of them."""
    if role in SWITCHES:
        return SWITCHES[role][0]
    return "weight" if role in WEIGHTS else "volume" if role in VOLUMES else role
