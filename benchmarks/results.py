"""What one run achieved, and how that compares with the job's reference figure."""

from dataclasses import dataclass, field
from itertools import groupby
from math import inf
from statistics import fmean

from loadplanner.model.built import pallet_fill
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.falling import VOID, falling
from loadplanner.packing.placement import corners_of
from loadplanner.rules.picking import open_lines

# The figure that each kind of reference speaks of. Any other kind is a cost.
_FIGURES = {
    **dict.fromkeys(("published_fill", "fill_at_least"), "fill"),
    **dict.fromkeys(("pallets", "pallets_at_most"), "pallets"),
    **dict.fromkeys(("vehicles", "vehicles_at_most", "static_bound_trucks", "bound_by_weight"), "loads"),
    "mean_vehicles_of_the_ten": "loads",
    "pieces_at_least": "pieces",
    "left_at_most": "left",
}
_MORE_IS_BETTER = ("fill", "pieces")
# References are rounded to two places.
_ROUNDING = 0.005001


@dataclass
class Result:
    """`figures` is empty when the run gave no plan; `refused` says why, if the method does not take such a job."""

    group: str
    job: str
    method: str
    goal: str
    reference: dict[str, float]
    figures: dict[str, float] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)
    refused: str = ""

    @property
    def compared(self) -> tuple[str, float] | None:
        """The figure that the job's first reference speaks of, and that reference."""
        return next(((_FIGURES.get(kind, "cost"), value) for kind, value in self.reference.items()), None)

    @property
    def complete(self) -> bool:
        allowed = self.reference.get("left_at_most", inf if self.goal == "fill" else 0)
        return bool(self.figures) and self.figures["left"] <= allowed

    @property
    def difference(self) -> float | None:
        """The figure less its reference: in percent of the reference for a cost, and plainly for the others."""
        if self.compared is None or not self.complete:
            return None
        name, reference = self.compared
        difference = self.figures.get(name, 0.0) - reference
        return 100 * difference / reference if name == "cost" and reference else difference

    @property
    def meets_reference(self) -> bool:
        if self.compared is None or self.faults or not self.complete:
            return False
        name, reference = self.compared
        lead = self.figures.get(name, 0.0) - reference
        return (lead if name in _MORE_IS_BETTER else -lead) >= -_ROUNDING


def plan_figures(job: Job, plan: Plan) -> dict[str, float]:
    """Fills and gaps are in percent, and so is the bound of a job with the goal fill."""
    room = sum(job.vehicle_by_id[load.vehicle].volume for load in plan.loads)
    cost, loaded = float(plan.cost or 0), plan.loaded_volume
    figures = {
        "cost": cost,
        "loads": len(plan.loads),
        "pieces": sum(len(load.pieces) for load in plan.loads),
        "left": sum(lot.quantity for lot in plan.left),
        "proven": plan.optimal,
    }
    if room or job.goal == "fill":
        figures["fill"] = 100 * loaded / room if room else 0.0
    if plan.cartons:
        figures["cartons"] = len(plan.cartons)
    if plan.pallets:
        fills = [pallet_fill(job, built) for built in plan.pallets]
        figures |= {"pallets": len(fills), "pallet_fill": 100 * fmean(fills)}
    if plan.bound and job.goal == "fill" and room:
        figures |= {"bound": float(100 * plan.bound / room), "gap": float(100 * (1 - loaded / plan.bound))}
    elif plan.bound and job.goal == "cost" and not plan.left:
        figures |= {"bound": float(plan.bound), "gap": 100 * (cost / float(plan.bound) - 1)}
    return figures | (crew_figures(job, plan) if job.rules.reach is not None else {})


def crew_figures(job: Job, plan: Plan) -> dict[str, float]:
    """How the loads look to those who build them. The rules have judged whether they are safe."""
    if not (loads := [load for load in plan.loads if load.pieces]):
        return {}
    loose = [[piece.item for piece in load.pieces if piece.item] for load in loads]
    vehicles = (compiled(job.vehicle_by_id[load.vehicle], job.rules) for load in loads)
    return {
        "open_lines": max(map(open_lines, loads)),
        "runs": max(len(list(groupby(lines))) / max(1, len(set(lines))) for lines in loose),
        "off_the_wall": sum(load.front_gap > VOID for load in loads),
        "can_fall": sum(falling(each, corners_of(load.pieces)) for each, load in zip(vehicles, loads, strict=True)),
    }
