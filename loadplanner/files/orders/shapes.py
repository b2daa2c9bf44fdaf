"""Drums, rolls and pipes. A cylinder's length and width are its diameter, and its height is its axis."""

from typing import Any

from loadplanner.model.items import SIDES


def with_shape(given: dict[str, Any]) -> None:
    """Brings the figures of a line with a diameter, or said to be round, into that form.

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
