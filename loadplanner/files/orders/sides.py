"""Which side a letter stands for. That depends on its fellows: L is the width in C × L × A, and l in L × l × H."""

from collections.abc import Sequence

from loadplanner.model.items import SIDES

# In the order in which they choose: each takes the first of its sides that is still free.
_CHOICES = {
    "length": ("length",),
    "width": ("width",),
    "height": ("height",),
    "h": ("height",),
    "w": ("width",),
    "b": ("width",),
    "c": ("length",),
    "l": ("length", "width"),
    "a": ("width", "height"),
    "depth": SIDES,
    "d": SIDES,
    "t": SIDES,
    "p": SIDES,
}


def resolve_sides(marks: Sequence[str]) -> list[str | None]:
    """The side of each mark; None for one that finds all its sides taken."""
    if "p" in marks and list(marks).count("a") == 1:
        # Beside a depth, A is "altura" or "alto", and not "ancho".
        marks = ["h" if mark == "a" else mark for mark in marks]
    sides: list[str | None] = [None] * len(marks)
    for index in sorted(range(len(marks)), key=lambda index: list(_CHOICES).index(marks[index])):
        sides[index] = next((side for side in _CHOICES[marks[index]] if side not in sides), None)
    return sides
