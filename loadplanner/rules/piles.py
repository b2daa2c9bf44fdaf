"""The rules on how boxes stand on each other, as they hold on a pallet and in a carton."""

from collections.abc import Iterator
from fractions import Fraction

from loadplanner.model.quantities import Triple
from loadplanner.rules.crush import crush, layers
from loadplanner.rules.poses import poses
from loadplanner.rules.room import overlaps
from loadplanner.rules.stacking import nesting, stacking
from loadplanner.rules.stow import Stow
from loadplanner.rules.support import after_its_bearers, floor_only, support
from loadplanner.rules.violation import Violation


def pile(stow: Stow, share: Fraction, walls: Triple | None = None) -> Iterator[Violation]:
    yield from overlaps(stow)
    yield from poses(stow)
    yield from floor_only(stow)
    yield from stacking(stow)
    yield from nesting(stow)
    yield from after_its_bearers(stow, share)
    yield from support(stow, share, walls)
    yield from crush(stow)
    yield from layers(stow, None)
