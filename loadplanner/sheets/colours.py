"""The colours of goods, alike on screen and on paper."""

# Paul Tol's muted and light schemes, which stay distinct for colour-blind readers.
_HUES = (
    *("#77AADD", "#EE8866", "#EEDD88", "#44BB99", "#FFAABB", "#99DDFF", "#AAAA00", "#BBCC33"),
    *("#CC6677", "#AA4499", "#117733", "#DDDDDD"),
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
