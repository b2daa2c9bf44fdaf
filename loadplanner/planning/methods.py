"""Which planner runs: the default, or one published method alone."""

from loadplanner.model.errors import InputError
from loadplanner.model.language import tr
from loadplanner.planning.balance import methods as balance
from loadplanner.planning.courier import methods as courier
from loadplanner.planning.fleet import methods as fleet
from loadplanner.planning.pallets import methods as pallets
from loadplanner.planning.planner import Planner
from loadplanner.planning.shipping import plan_shipping
from loadplanner.planning.trucks import methods as trucks

METHODS: dict[str, Planner] = {
    **balance.METHODS,
    **fleet.METHODS,
    **trucks.METHODS,
    **pallets.METHODS,
    **courier.METHODS,
}


def planner_for(method: str | None) -> Planner:
    if method is None:
        return plan_shipping
    if method not in METHODS:
        raise InputError(tr('There is no method "{name}". Choose from {names}.', name=method, names=", ".join(METHODS)))
    return METHODS[method]
