"""What every planner looks like.

A planner yields a whole, valid plan almost at once, even on a spent budget, and then each better plan or
bound. It returns at a proof, or when more search cannot help. A plan's `bound`, where given, is proven
for all that the planner was asked; `solve` adds up the cost and decides what is optimal.
"""

from collections.abc import Callable, Iterator, Sequence

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.packing.budget import Budget

Planner = Callable[[Job, Budget], Iterator[Plan]]

# Puts the given handling units, and not the job's order lines, into the job's vehicles: `loads` and `left` only.
Loader = Callable[[Job, Sequence[Cargo], Budget], Iterator[Plan]]
