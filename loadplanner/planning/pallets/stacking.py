"""Stage two: pallets onto the fixed places of trucks. The cheapest trucks come first, then the lowest highest stack."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.packing.bounds.capacity import fitting_poses, place_size
from loadplanner.packing.bounds.fleet import fleet_bound
from loadplanner.packing.budget import Budget
from loadplanner.packing.stacks.bays import Bay
from loadplanner.packing.stacks.problem import StackProblem, Truck
from loadplanner.planning.pallets.fleet_search import FleetSearch
from loadplanner.planning.vehicles.refusals import refusal

_MOST_PALLETS = 20_000


def suits(job: Job, cargo: Sequence[Cargo]) -> bool:
    """Whether every vehicle has fixed places, and every piece is large enough to take one to itself."""
    bays = [Bay(vehicle, job.rules) for vehicle in job.vehicles if vehicle.available != 0]
    if job.goal != "cost" or not bays or any(bay.vehicle.places is None or bay.vehicle.obstacles for bay in bays):
        return False
    if sum(line.quantity for line in cargo) > _MOST_PALLETS:
        return False
    may_stay = all(bay.vehicle.available for bay in bays) or job.rules.balance or any(bay.vehicle.axles for bay in bays)
    for line in cargo:
        fitting = [bay for bay in bays if fitting_poses(bay.vehicle, job.rules, line)]
        if line.group is not None and (may_stay or len(fitting) < len(bays)):
            return False
        for bay in fitting:
            pose, (length, width) = bay.pose(line), place_size(bay.vehicle)
            if pose is None or 3 * pose[0] * pose[1] < length * width:
                return False
    return True


def load_stacks(job: Job, cargo: Sequence[Cargo], budget: Budget) -> Iterator[Plan]:
    """A `Loader` for what `suits`."""
    problem = StackProblem(job, cargo)
    if not problem.pallets:
        yield plan_of(problem, [])
        return
    search = FleetSearch(problem, budget.seed)
    yield plan_of(problem, search.trucks, search.bound)
    if any(customer.vehicle_costs for customer in job.customers) and not budget.over:
        # The search's own bound prices every truck at its cheapest lane.
        yield plan_of(problem, search.trucks, fleet_bound(job, cargo, budget.part(0.1)))
    for _ in search.cheaper(budget.part(0.9)):
        yield plan_of(problem, search.trucks, search.bound)
    for _ in search.lower(budget):
        yield plan_of(problem, search.trucks, search.bound)


def plan_of(problem: StackProblem, trucks: Sequence[Truck], bound: Fraction | None = None) -> Plan:
    spare = problem.spare_bays([truck.bay for truck in trucks])
    waiting = Counter(
        (problem.pallets[each], any(problem.sizes[bay][each] for bay in spare)) for each in problem.left_by(trucks)
    )
    off_balance, no_room = tr("no place for it keeps the axles and the balance right"), tr("no vehicle is left for it")
    left = [line.lot(line.quantity, refusal(problem.job, line) or no_room) for line in problem.unfit]
    left += [line.lot(count, off_balance if has_truck else no_room) for (line, has_truck), count in waiting.items()]
    return Plan(loads=tuple(problem.load(truck) for truck in trucks), left=tuple(left), bound=None if left else bound)
