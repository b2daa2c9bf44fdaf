"""What the tables call each field, and what they say about it. A field that is not listed goes by its own name."""

from loadplanner.model.language import tr, translatable
from loadplanner.model.wording import unit_symbol

# The key is a path, or the end of one: the longest match wins.
_FIELDS: dict[str, tuple[str, str]] = {
    "id": (translatable("Code"), translatable("A short name that no other row has.")),
    "name": (translatable("Description"), ""),
    "Customer.name": (translatable("Name"), ""),
    "length": (translatable("Length"), ""),
    "width": (translatable("Width"), ""),
    "height": (translatable("Height"), ""),
    "weight": (translatable("Weight"), ""),
    "payload": (translatable("Payload"), translatable("The most that the goods may weigh. Empty means no limit.")),
    "zone": (translatable("Courier zone"), translatable("A carton with no zone serves every customer.")),
    "mode": (translatable("Must go by"), translatable("Leave it empty to let the planner choose the cheapest way.")),
    "volume": (translatable("Volume"), ""),
    "max_layers": (translatable("Most layers"), translatable("How many pieces high a stack may be.")),
    "Item.weight": (translatable("Weight"), translatable("Of one piece.")),
    "Item.volume": (translatable("Volume"), translatable("Of one piece. Empty means length × width × height.")),
    "quantity": (translatable("Pieces"), ""),
    "customer": (translatable("Customer"), translatable("A new name is added to the customers.")),
    "up.length": (translatable("Length up"), translatable("The piece may stand on its end.")),
    "up.width": (translatable("Width up"), translatable("The piece may lie on its side.")),
    "up.height": (translatable("Upright"), translatable("The piece may stand as it is measured.")),
    "turn": (translatable("May turn"), translatable("If not, its length runs along the vehicle.")),
    "stackable": (translatable("Stackable"), translatable("If not, nothing rests on it.")),
    "max_load": (translatable("Bears"), translatable("The most weight that may rest on one piece.")),
    "floor_only": (translatable("Floor only"), ""),
    "priority": (translatable("Priority"), translatable("When not all fits, higher numbers go first.")),
    "group": (translatable("Group"), translatable("The lines of one group go whole or not at all.")),
    "pallet": (translatable("On pallet"), translatable("The pallet type that it is first built onto.")),
    "parcel": (translatable("Parcel"), translatable("It may go by courier carton.")),
    "stop": (translatable("Stop"), translatable("Stop 1 is unloaded first.")),
    "max_pallet_height": (translatable("Highest pallet"), translatable("Deck included.")),
    "ltl.per_volume": (translatable("LTL by volume"), translatable("The carrier bills the highest of its rates.")),
    "ltl.per_weight": (translatable("LTL by weight"), translatable("The carrier bills the highest of its rates.")),
    "ltl.minimum": (translatable("LTL minimum"), ""),
    "ltl.per_loading_metre": (translatable("LTL by loading metre"), ""),
    "ltl.per_pallet_space": (translatable("LTL by pallet space"), ""),
    "ltl.space_length": (translatable("Pallet space length"), ""),
    "ltl.space_width": (translatable("Pallet space width"), ""),
    "ltl.stack_height": (translatable("Carrier stacks up to"), ""),
    "ltl.weight_breaks": (translatable("LTL weight breaks"), ""),
    "from_weight": (translatable("From weight"), ""),
    "per_weight": (translatable("Rate"), ""),
    "cost": (translatable("Price"), translatable("For one vehicle, unless a customer has a price for the lane.")),
    "available": (translatable("Available"), translatable("How many there are. Empty means no limit.")),
    "example_cost": (translatable("Example price"), translatable("The price came with a preset and is no quote.")),
    "door.width": (translatable("Door width"), translatable("Empty means that the whole end opens.")),
    "door.height": (translatable("Door height"), translatable("Empty means that the whole end opens.")),
    "strips": (translatable("Places across"), translatable("Splits the floor into equal places, one stack to each.")),
    "per_strip": (translatable("Places along"), translatable("Splits the floor into equal places, one stack to each.")),
    "front_x": (translatable("Front axle or kingpin at"), translatable("From the front wall; negative is before it.")),
    "rear_x": (translatable("Rear axles at"), translatable("From the front wall.")),
    "front_max": (translatable("Front limit"), ""),
    "rear_max": (translatable("Rear limit"), ""),
    "front_empty": (translatable("Front when empty"), ""),
    "rear_empty": (translatable("Rear when empty"), ""),
    "steer_x": (translatable("Tractor steer axle at"), translatable("From the front wall; negative is before it.")),
    "drive_x": (translatable("Tractor drive axle at"), translatable("From the front wall.")),
    "steer_max": (translatable("Steer axle limit"), ""),
    "drive_max": (translatable("Drive axle limit"), ""),
    "steer_empty": (translatable("Steer axle when empty"), ""),
    "drive_empty": (translatable("Drive axle when empty"), ""),
    "min_drive_share": (translatable("Least on drive axle"), translatable("Of the gross weight.")),
    "obstacles": (translatable("Obstacles"), translatable("Wheel arches, a cooling unit and the like.")),
    "at.0": (translatable("From front"), ""),
    "at.1": (translatable("From left"), ""),
    "at.2": (translatable("From floor"), ""),
    "size.0": (translatable("Length"), ""),
    "size.1": (translatable("Width"), ""),
    "size.2": (translatable("Height"), ""),
    "Pallet.height": (translatable("Deck height"), ""),
    "Pallet.weight": (translatable("Own weight"), ""),
    "max_height": (translatable("Built up to"), translatable("Deck included.")),
    "tariff": (translatable("Tariff"), translatable("Weight bands. The last one is the carton's weight limit.")),
    "tare": (translatable("Empty weight"), ""),
    "volumetric_divisor": (translatable("Volumetric divisor"), translatable("Such as 5000 or 139.")),
    "divisor_unit": (translatable("Divisor unit"), ""),
    "up_to": (translatable("Up to"), ""),
    "base": (translatable("Base price"), ""),
    "Job.name": (translatable("Job reference"), translatable("It is printed on the load sheets.")),
    "goal": (translatable("Goal"), translatable("Ship all at the lowest cost, or fill the vehicles available.")),
    "units.length": (translatable("Lengths in"), ""),
    "units.weight": (translatable("Weights in"), ""),
    "units.volume": (translatable("Volumes in"), ""),
    "support": (translatable("Least support"), translatable("How much of a piece's base must rest on something.")),
    "unloading": (
        translatable("Unloading"),
        translatable("Reachable: nothing for a later stop is in the way. In zones: one customer behind another."),
    ),
    "max_customers": (translatable("Most customers per vehicle"), translatable("Empty means no limit.")),
    "share_only_whole": (
        translatable("Share only whole orders"),
        translatable("A customer who shares a vehicle has all its vehicle-borne goods in that one."),
    ),
    "one_mode": (
        translatable("One way per customer"),
        translatable("Each customer goes wholly by vehicle, wholly by LTL or wholly by courier."),
    ),
    "balance.length": (
        translatable("Balance lengthwise"),
        translatable("How far the centre of gravity may lie from the middle. Containers usually take 5%."),
    ),
    "balance.width": (
        translatable("Balance sideways"),
        translatable("How far the centre of gravity may lie from the middle. Containers usually take 5%."),
    ),
    "pallet_top": (
        translatable("Flat top to stack pallets"),
        translatable("A built pallet carries another only if its top covers this much of the deck."),
    ),
    "mixed_pallets": (translatable("Mixed pallets"), translatable("One pallet may hold several lines of a customer.")),
    "clearance.pieces": (translatable("Gap between pieces"), ""),
    "clearance.walls": (translatable("Gap to the walls"), ""),
    "clearance.roof": (translatable("Gap under the roof"), ""),
}
_CHOICES = {
    "cost": translatable("Lowest cost"),
    "fill": translatable("Fullest load"),
    "free": translatable("Any order"),
    "reachable": translatable("Reachable"),
    "zones": translatable("In zones"),
    "vehicle": translatable("Vehicle"),
    "ltl": translatable("LTL"),
    "courier": translatable("Courier"),
}


def describe(kind: type, path: tuple[str | int, ...]) -> tuple[str, str]:
    """The field's label and its explanation."""
    steps = [kind.__name__, *map(str, path)]
    for start in range(len(steps)):
        if found := _FIELDS.get(".".join(steps[start:])):
            return tr(found[0]), found[1] and tr(found[1])
    return " ".join(steps[1:]).replace("_", " ").capitalize(), ""


def choice_text(choice: str) -> str:
    return tr(_CHOICES[choice]) if choice in _CHOICES else unit_symbol(choice)
