"""Which planner runs: the default, or one published method alone."""

from loadplanner.model.errors import InputError
from loadplanner.model.language import tr
from loadplanner.planning.planner import Planner
from loadplanner.planning.published import che, hu, moura, ocloo, zhou
from loadplanner.planning.shipping import plan_shipping

METHODS: dict[str, Planner] = {
    **ocloo.METHODS,
    "che": che.plan_by_che,
    "zhou-model": zhou.plan_by_paper_model,
    **moura.METHODS,
    **hu.METHODS,
}


def planner_for(method: str | None) -> Planner:
    if method is None:
        return plan_shipping
    if method not in METHODS:
        raise InputError(tr('There is no method "{name}". Choose from {names}.', name=method, names=", ".join(METHODS)))
    return METHODS[method]
