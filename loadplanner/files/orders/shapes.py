"""Drums, rolls and pipes. A cylinder's length and width are its diameter, and its height is its axis."""

from typing import Any

from loadplanner.model.items import SIDES


def with_shape(given: dict[str, Any]) -> None:
    """Brings the figures of a line with a diameter, or said to be round, into that form.

    The side that a file gives beside the diameter tells how the piece travels: a height stands and a length lies.
    """
    diameter = given.pop("diameter", None)
    sides = {side: given[side] for side in SIDES if given.get(side)}
    if diameter and len(sides) < 3:
        others = [side for side, size in sides.items() if size != diameter]
        if len(others) > 1 or not sides:
            # One diameter and two other sides, as of a reel in its frame: the diameter is the third.
            given.update(
                {side: diameter for side in SIDES if side not in sides}
                if sides
                else {"length": diameter, "width": diameter}
            )
            return
        axis = others[0] if others else list(sides)[-1]
    elif len(sides) == 3 and (diameter or given.get("shape") == "cylinder"):
        axes = (
            axis
            for axis in SIDES[::-1]
            if len({sides[side] for side in SIDES if side != axis} | {diameter} - {None}) == 1
        )
        if (axis := next(axes, None)) is None:  # type: ignore[assignment]
            return
        diameter = next(sides[side] for side in SIDES if side != axis)
    else:
        return
    # In a crate, round goods are a box.
    if given.setdefault("shape", "cylinder") == "box":
        given.update({side: diameter for side in SIDES if side != axis})
        return
    given.update(length=diameter, width=diameter, height=sides[axis])
    if axis != "height" and len(given.get("up", ())) < 3:
        given["up"] = ("length", "width")
