"""The headings under which a form or a menu lists a table's fields."""

from collections.abc import Sequence

from loadplanner.model.language import tr, translatable
from loadplanner.model.practice import EASE, SAFETY
from loadplanner.ui.tables.columns import FieldColumn

# A field is named by the start of its path. One that is named nowhere stands under the heading with no names.
_TOPICS = {
    "items": {
        translatable("Goods"): "",
        translatable("Turning and stacking"): (
            "up turn stackable max_load max_layers floor_only fragile stack_code nesting_height"
        ),
        translatable("Pallets"): "pallet double_stack per_layer layers location",
        translatable("Shipping"): "load_order priority filler group set per_set classes parcel mode",
        translatable("From the order file"): "order remark columns",
    },
    "vehicles": {
        translatable("Vehicle"): "",
        translatable("Doors and room"): "door side_door open_top places obstacles",
        translatable("Good practice: safety"): "balance line_load",
        translatable("Axles"): "axles",
    },
    "rules": {
        translatable("Job"): "name goal units",
        translatable("Good practice: safety"): " ".join(f"rules.{name}" for name in SAFETY),
        translatable("Good practice: ease of loading"): " ".join(f"rules.{name}" for name in EASE),
        translatable("Loads"): "",
        translatable("Pallets"): "rules.mixed_pallets rules.pallet_top rules.pallet_support rules.level",
    },
}


def by_topic(section: str, columns: Sequence[FieldColumn]) -> dict[str, list[int]]:
    """The places of the columns under each heading. A table with no headings has them all under an empty one."""
    topics = _TOPICS.get(section, {"": ""})
    named = {tuple(name.split(".")): title for title, names in topics.items() for name in names.split()}
    rest = next(title for title, names in topics.items() if not names)
    places: dict[str, list[int]] = {title: [] for title in topics}
    for place, column in enumerate(columns):
        places[named.get(column.path[:2]) or named.get(column.path[:1]) or rest].append(place)  # type: ignore[arg-type]
    return {title and tr(title): found for title, found in places.items() if found}
