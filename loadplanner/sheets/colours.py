"""The colours of goods, alike on screen and on paper."""

# Paul Tol's muted and light schemes, and a violet. In this order each colour is far from the two before it, and from
# the one before it for red-green colour-blind readers too.
_HUES = (
    *("#77AADD", "#CC6677", "#AAAA00", "#DDDDDD", "#8877CC", "#44BB99"),
    *("#EE8866", "#AA4499", "#99DDFF", "#EEDD88", "#FFAABB", "#117733"),
)


def _shade(colour: str, towards: int, share: float) -> str:
    return "#" + bytes(round(part + (towards - part) * share) for part in bytes.fromhex(colour[1:])).hex().upper()


# Further order lines take the same hues lighter, and then darker.
PALETTE = (*_HUES, *(_shade(hue, 255, 0.35) for hue in _HUES), *(_shade(hue, 0, 0.2) for hue in _HUES))


def line_colour(row: int) -> str:
    """The colour of the order line in that row of the job."""
    return PALETTE[row % len(PALETTE)]


# Light to dark, so that the order can be read without seeing the hue.
WEIGHT_RAMP = ("#FFF3BF", "#FED976", "#FDA94F", "#E8743B", "#B5481C")
TIMBER = "#C9A36B"
