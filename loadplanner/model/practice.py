"""Good practice: the rules that a new job starts with."""

from fractions import Fraction

from loadplanner.model.job import Rules
from loadplanner.model.quantities import CM, MM

GOOD_PRACTICE = Rules(
    reach=100 * CM,
    header=True,
    no_heavy_on_light=True,
    assumed_strength=400 * CM,
    axles_each_stop=True,
    open_lines=4,
    pallet_support=Fraction(4, 5),
    level=5 * MM,
    pallet_balance=Fraction(1, 10),
)
# The fields of `Rules` that make a plan easy to load, and those that make it arrive whole.
EASE = ("reach", "header", "open_lines")
SAFETY = ("no_heavy_on_light", "assumed_strength", "axles_each_stop", "pallet_balance")
# These allow what the stricter defaults forbid, so that mixed pallets can be built at all.
ALLOWANCES = ("pallet_support", "level")


def follows_practice(rules: Rules) -> bool:
    """Whether any rule of good practice is on."""
    return any(getattr(rules, name) != getattr(Rules, name) for name in (*EASE, *SAFETY))
