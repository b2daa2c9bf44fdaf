"""Everything ordered appears exactly once, in vehicles that exist, and groups stay whole."""

from collections import Counter
from collections.abc import Iterator

from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.model.wording import count_text
from loadplanner.rules.violation import Violation


def accounts(job: Job, plan: Plan) -> Iterator[Violation]:
    placed = [piece for load in plan.loads for piece in load.pieces]
    lots = [*plan.ltl, *plan.left, *(lot for packed in plan.cartons for lot in packed.contents)]
    items = Counter(piece.item for piece in placed)
    items.update(piece.item for built in plan.pallets for piece in built.pieces)
    for lot in lots:
        items[lot.item] += lot.quantity
    for item in job.items:
        if items[item.id] != item.quantity:
            counted = count_text(items[item.id], "piece")
            yield Violation("count", f"The plan has {counted} of {item.id}, but the order has {item.quantity:,}.")
    shipped = Counter([piece.pallet for piece in placed] + [lot.pallet for lot in lots])
    for name, built in Counter(pallet.id for pallet in plan.pallets).items():
        if built > 1:
            yield Violation("count", f"{built} pallets are called {name}.")
        if shipped[name] != 1:
            yield Violation("count", f"Pallet {name} appears {shipped[name]} times in the plan, not once.")
    for name, used in Counter(load.vehicle for load in plan.loads).items():
        available = job.vehicle_by_id[name].available
        if available is not None and used > available:
            yield Violation("available", f"The plan uses {used} of {name}, with {available} available.")


def groups(job: Job, plan: Plan) -> Iterator[Violation]:
    ordered: Counter[str | None] = Counter()
    for item in job.items:
        ordered[item.group] += item.quantity
    built = {pallet.id: pallet for pallet in plan.pallets}
    left: Counter[str | None] = Counter()
    for lot in plan.left:
        if lot.item is not None:
            left[job.item_by_id[lot.item].group] += lot.quantity
        else:
            left.update(job.item_by_id[piece.item or ""].group for piece in built[lot.pallet or ""].pieces)
    for group, count in left.items():
        if group is not None and 0 < count < ordered[group]:
            message = (
                f"Group {group} goes whole or not at all, but leaves {count} of its {ordered[group]} pieces behind."
            )
            yield Violation("group", message)
