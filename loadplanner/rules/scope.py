"""What a rule has to see before it can judge. The check during a drag shows each rule that much."""

from collections.abc import Callable, Iterable
from typing import Literal, NamedTuple

from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Plan
from loadplanner.model.vehicles import Vehicle
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

# "piece": each piece alone. "neighbours": a piece and those that touch it or come within the clearance.
# "load": anything in the vehicle. It is always safe, only slower.
Scope = Literal["piece", "neighbours", "load"]
# "placing": where pieces are. "order": the loading order, which a drop puts right.
# "totals": what has to be met only when all is in, such as the balance.
Concern = Literal["placing", "order", "totals"]


class LoadRule(NamedTuple):
    scope: Scope
    judge: Callable[[Stow, Vehicle], Iterable[Violation]]
    concern: Concern = "placing"


class PlanRule(NamedTuple):
    """A rule whose scope is the whole plan."""

    judge: Callable[[Catalogue, Plan], Iterable[Violation]]
    concern: Concern = "placing"
