"""The standard views of the 3D view, and the sides that it can be cut open from."""

from typing import NamedTuple

from loadplanner.model.language import translatable


class Viewpoint(NamedTuple):
    name: str
    azimuth: float
    elevation: float


class Cut(NamedTuple):
    """The cut moves in along `axis`, from the high end (`way` 1) or from the low end (-1)."""

    name: str
    axis: int
    way: int


VIEWPOINTS = (
    Viewpoint(translatable("From the corner"), -58, 22),
    Viewpoint(translatable("From above"), -90, 90),
    Viewpoint(translatable("From the left"), -90, 0),
    Viewpoint(translatable("From the right"), 90, 0),
    Viewpoint(translatable("From the back"), 0, 0),
    Viewpoint(translatable("From the front"), 180, 0),
)
CUTS = (
    Cut(translatable("Cut away from the top"), 2, 1),
    Cut(translatable("Cut away from the back"), 0, 1),
    Cut(translatable("Cut away from the left"), 1, -1),
    Cut(translatable("Cut away from the right"), 1, 1),
)
