"""Which customers share a vehicle."""

from collections import Counter
from collections.abc import Iterator

from loadplanner.model.language import tr
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation


def routes(stow: Stow) -> Iterator[Violation]:
    """Where any customer has a route, one with none shares with nobody."""
    aboard = list({cargo.customer: cargo for cargo in stow.goods}.values()) if stow.job.has_routes else []
    if len(aboard) < 2:
        return
    if lone := next((cargo for cargo in aboard if cargo.alone), None):
        message = tr("{customer} is on no route, and so shares no vehicle.", customer=lone.customer or tr("The order"))
    elif len(names := sorted({cargo.route or "" for cargo in aboard})) > 1:
        message = tr("It carries goods for more than one route: {routes}.", routes=", ".join(names))
    else:
        return
    # The pieces of the route with the most are not at fault.
    ways = [(cargo.route, cargo.alone and cargo.customer) for cargo in stow.cargo]
    ((main, _),) = Counter(ways).most_common(1)
    yield Violation(
        "route", message, pieces=tuple(number for number, way in zip(stow.numbers, ways, strict=True) if way != main)
    )


def customers(stow: Stow) -> Iterator[Violation]:
    most = stow.job.rules.max_customers
    if most is not None and (count := len({cargo.customer for cargo in stow.goods})) > most:
        message = tr("It carries goods for {count} customers, and the limit is {most}.", count=count, most=most)
        yield stow.violation("customers", message)
