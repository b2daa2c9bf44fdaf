"""Routes: which customers share a vehicle, and in which order they are served."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot, Plan

# Each route's customers in the order of their stops. None holds those on no route.
Routes = Mapping[str | None, Sequence[str]]
_MOST_NAMED = 3


def routes_of(job: Job) -> dict[str | None, list[str]]:
    routes: dict[str | None, list[str]] = {None: [], **{customer.route: [] for customer in job.customers}}
    for customer in sorted(job.customers, key=lambda customer: customer.stop):
        routes[customer.route].append(customer.id)
    return routes


def with_routes(job: Job, routes: Routes) -> Job:
    """Stops are numbered anew only where the order has changed, since customers may share a number on purpose."""
    before, known = routes_of(job), job.customer_by_id
    changed = {}
    for route, names in routes.items():
        if route is None:
            as_it_was = all(known[first].stop <= known[second].stop for first, second in pairwise(names))
        else:
            as_it_was = any(list(names) == was for old, was in before.items() if old is not None)
        for stop, name in enumerate(names, 1):
            changed[name] = replace(known[name], route=route, stop=known[name].stop if as_it_was else stop)
    return replace(job, customers=tuple(changed.get(customer.id, customer) for customer in job.customers))


def unrouted_text(job: Job, plan: Plan) -> str:
    """A warning for beside the cost, where a lack of routes lets any customers share, or makes some go alone."""
    if job.goal != "cost":
        return ""
    catalogue = Catalogue(job, plan.pallets)
    aboard = [
        {catalogue.of(Lot(item, pallet=pallet)).customer for item, pallet, _ in load.tally} for load in plan.loads
    ]
    if job.has_routes:
        alone = sorted({name for names in aboard for name in names if name and job.customer(name).route is None})
        named = ", ".join(alone[:_MOST_NAMED]) + "…" * (len(alone) > _MOST_NAMED)
        return tr("On no route, and so in a vehicle of their own: {customers}", customers=named) if alone else ""
    most = max(map(len, aboard), default=0)
    # One vehicle whose stops are all numbered drives a route that the user has given.
    if most < 2 or (len(aboard) == 1 and len({job.customer(name).stop for name in aboard[0]}) == most):
        return ""
    return tr("No routes are given, so up to {count} customers share a vehicle however far apart they are.", count=most)
