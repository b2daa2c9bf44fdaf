"""Which customers share a vehicle."""

from collections.abc import Iterator

from loadplanner.model.language import tr
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation


def customers(stow: Stow) -> Iterator[Violation]:
    most = stow.job.rules.max_customers
    if most is not None and (count := len({cargo.customer for cargo in stow.goods})) > most:
        message = tr("It carries goods for {count} customers, and the limit is {most}.", count=count, most=most)
        yield stow.violation("customers", message)
