"""How a customer's goods may be spread over vehicles, LTL and courier."""

from collections import defaultdict
from collections.abc import Iterator

from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Plan
from loadplanner.rules.violation import Violation


def modes(catalogue: Catalogue, plan: Plan) -> Iterator[Violation]:
    job = catalogue.job
    aboard = [{catalogue.of(piece).customer for piece in load.pieces} for load in plan.loads]
    rides: dict[str | None, list[int]] = defaultdict(list)
    for row, customers in enumerate(aboard):
        for name in sorted(customers, key=str):
            rides[name].append(row)
    ways = {
        "vehicle": set(rides),
        "LTL": {catalogue.of(lot).customer for lot in plan.ltl},
        "courier": {catalogue.of(lot).customer for packed in plan.cartons for lot in packed.contents},
    }
    for name in sorted(set().union(*ways.values()), key=str):
        who = f"Customer {name}" if name else "The order"
        used = [way for way, customers in ways.items() if name in customers]
        if "LTL" in used and job.customer(name).ltl is None:
            yield Violation("ltl", f"{who} has no LTL rate, but some of its goods go by LTL.")
        if job.rules.one_mode and len(used) > 1:
            yield Violation("one mode", f"{who} must go one way, but goes by {' and by '.join(used)}.")
        shared = [row for row in rides[name] if len(aboard[row]) > 1]
        if job.rules.share_only_whole and shared and len(rides[name]) > 1:
            message = f"{who} shares this vehicle but is split over {len(rides[name])} vehicles."
            pieces = plan.loads[shared[0]].pieces
            own = tuple(index for index, piece in enumerate(pieces) if catalogue.of(piece).customer == name)
            yield Violation("sharing", message, plan.load_names[shared[0]], load=shared[0], pieces=own)
