"""Order lines pinned to one way of shipping."""

from loadplanner.model.cargo import Catalogue
from loadplanner.model.customers import Mode
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.plan import Lot, Piece


def pin_of(job: Job, item: Item) -> Mode | None:
    return item.mode or job.customer(item.customer).mode


def lines_of(catalogue: Catalogue, entry: Piece | Lot) -> list[str]:
    """The order line of a box, or the lines on a built pallet."""
    boxes = catalogue.built[entry.pallet].pieces if entry.pallet is not None else (entry,)
    return list(dict.fromkeys(box.item or "" for box in boxes))
