"""What a supervisor has to know about a plan, though it breaks no rule."""

from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Plan
from loadplanner.model.stock import stock_count, stock_fault
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.wording import length_text
from loadplanner.rules.violation import Violation


def remarks(job: Job, plan: Plan) -> list[Violation]:
    """Goods that stand above an open top, and stock pallets whose figures do not fit their deck."""
    found = []
    for row, (load, name) in enumerate(zip(plan.loads, plan.load_names, strict=True)):
        vehicle = job.vehicle_by_id.get(load.vehicle)
        if vehicle and (excess := over_height(vehicle, load)):
            message = tr(
                "The goods stand {amount} above the top. Book it as over-height.", amount=length_text(excess, job.units)
            )
            tall = tuple(index for index, piece in enumerate(load.pieces) if piece.end[2] > vehicle.height)
            found.append(Violation("over-height", message, name, load=row, pieces=tall))
    # A line that does not fill a stock pallet loses nothing by its figures.
    filling = (item for item in job.items if (count := stock_count(item)) and item.quantity >= count)
    faults = dict.fromkeys(stock_fault(job, item) for item in filling)
    return found + [Violation("stock figures", fault) for fault in faults if fault]


def over_height(vehicle: Vehicle, load: Load) -> int:
    """How far the goods stand above an open top's own height."""
    if vehicle.open_top is None:
        return 0
    return max(0, max((piece.end[2] for piece in load.pieces), default=0) - vehicle.height)
