"""Classes that are kept apart never share a vehicle, a pallet or a carton."""

from collections.abc import Iterable, Iterator

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation


def apart(stow: Stow) -> Iterator[Violation]:
    """The pieces at fault are those of the class that has fewer."""
    for classes, message in together(stow.job, stow.goods):
        holding = (stow.by_kind(lambda cargo, _, name=name: name in cargo.classes) for name in classes)  # type: ignore[misc]
        fewer, more = sorted(([index for index, _ in rows] for rows in holding), key=len)
        yield stow.violation("apart", message, dict.fromkeys(fewer + more))


def together(job: Job, goods: Iterable[Cargo]) -> Iterator[tuple[tuple[str, str], str]]:
    """Each forbidden pair of classes among the goods, with a sentence on it."""
    holder = {name: cargo.label for cargo in goods for name in cargo.classes} if job.rules.apart else {}
    for one, other in job.rules.apart:
        if one in holder and other in holder:
            words = {"goods": holder[one], "first": one, "other": holder[other], "second": other}
            yield (
                (one, other),
                tr("It holds {goods} ({first}) and {other} ({second}), which must be kept apart.", **words),
            )
