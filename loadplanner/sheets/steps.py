"""Which steps share a picture: a wall that is built again and again, or numbered pieces that do not hide each other."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from loadplanner.model.plan import Piece
from loadplanner.model.steps import ALONG, UP, Step, is_numbered, longest_view

_HIGHEST_STACK = 3


@dataclass(frozen=True)
class Panel:
    """The picture of steps `first` to `last`, counted from 1. It shows `shown`, which is built `repeats` times."""

    first: int
    last: int
    shown: Step
    repeats: int = 1

    @property
    def pieces(self) -> range:
        """Those of all the repeats."""
        return range(self.shown.start, self.shown.start + self.repeats * self.shown.count)


def panels_of(pieces: Sequence[Piece], steps: Sequence[Step]) -> list[Panel]:
    panels: list[Panel] = []
    if is_numbered(pieces):
        while (start := panels[-1].last if panels else 0) < len(pieces):
            wall = longest_view(pieces, start, ALONG, most=1)
            layer = longest_view(pieces, start, UP, _HIGHEST_STACK, alike=False)
            shown = layer if layer.count > wall.count else wall
            panels.append(Panel(start + 1, shown.end, shown))
        return panels
    for number, step in enumerate(steps, 1):
        if panels and _follows(pieces, panels[-1], step):
            panels[-1] = replace(panels[-1], last=number, repeats=panels[-1].repeats + 1)
        else:
            panels.append(Panel(number, number, step))
    return panels


def _follows(pieces: Sequence[Piece], panel: Panel, step: Step) -> bool:
    """Whether `step` is the panel's wall once more, set right against the last."""
    wall = panel.shown
    if not (wall.wall and step.wall and wall.count == step.count):
        return False
    first = pieces[wall.start : wall.end]
    shift = panel.repeats * (max(piece.end[0] for piece in first) - min(piece.at[0] for piece in first))
    wanted = {(old.item, old.size, (old.at[0] + shift, *old.at[1:])) for old in first}
    return all(new.item and (new.item, new.size, new.at) in wanted for new in pieces[step.start : step.end])
