"""The fields of special goods, from what files give in their place."""

from typing import Any

from loadplanner.files.orders.hazard_classes import UNCLASSED
from loadplanner.model.items import SIDES, Item
from loadplanner.model.segregation import FOOD

SPECIAL = frozenset(
    {"diameter", "shape", "own_kind", "pile_height", "nesting_step", "food", "dangerous", "un_number", "classes"}
)


def settle_goods(given: dict[str, Any], known: Item | None) -> bool:
    """Turns what stands in for a field into that field, and tells whether the goods are said to be dangerous."""
    _with_shape(given)
    height = given.get("height") or (known and known.height)
    if (pile := given.pop("pile_height", None)) and height:
        given["max_layers"] = min(max(pile // height, 1), given.get("max_layers") or pile)
    if (step := given.pop("nesting_step", None)) and height:
        given["nesting_height"] = max(height - step, 0)
    if given.pop("own_kind", False):
        given.update(stackable=True, stack_code=given.get("stack_code") or given["id"])
    classes = (*given.get("classes", ()), *[FOOD] * bool(given.pop("food", False)))
    said = [given.pop("dangerous", False), given.pop("un_number", False), UNCLASSED in classes]
    if classes:
        given["classes"] = tuple(name for name in dict.fromkeys(classes) if name != UNCLASSED)
    return any(said)


def _with_shape(given: dict[str, Any]) -> None:
    """A cylinder's length and width are its diameter, and its height is its axis.

    The side that a file gives beside the diameter tells how the piece travels: a height stands and a length lies.
    """
    diameter = given.pop("diameter", None)
    sides = {side: given[side] for side in SIDES if given.get(side)}
    if not diameter and given.get("shape") != "cylinder":
        return
    if diameter:
        given.update(
            {side: diameter for side in SIDES if side not in sides} if sides else dict.fromkeys(SIDES[:2], diameter)
        )
    # With no two sides that are the diameter, or in a crate, round goods are a box.
    axis = next((axis for axis in (*reversed(sides), *SIDES) if _is_round_about(axis, given, diameter)), None)
    if axis is None or given.setdefault("shape", "cylinder") == "box":
        return
    across = given["width" if axis == "length" else "length"]
    given.update(length=across, width=across, height=given[axis])
    if axis != "height" and len(given.get("up", ())) < 3:
        given["up"] = ("length", "width")


def _is_round_about(axis: str, given: dict[str, Any], diameter: int | None) -> bool:
    one, other = (given.get(side) for side in SIDES if side != axis)
    return bool(given.get(axis) and one) and one == other and diameter in (None, one)
