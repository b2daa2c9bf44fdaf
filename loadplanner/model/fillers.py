"""Filler lines take only the room that is left, so a plan that leaves them behind is still complete."""

from loadplanner.model.job import Job
from loadplanner.model.plan import Plan


def is_complete(job: Job, plan: Plan) -> bool:
    """Whether nothing but fillers is left behind. A filler in a group goes with its group, and counts as ordered."""
    pallets = {lot.pallet for lot in plan.left}
    lines = {lot.item for lot in plan.left if lot.pallet is None}
    lines.update(piece.item for built in plan.pallets if built.id in pallets for piece in built.pieces)
    items = (job.item_by_id.get(line or "") for line in lines)
    return all(item is not None and item.filler and item.group is None for item in items)
