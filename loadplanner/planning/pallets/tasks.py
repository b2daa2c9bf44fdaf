"""What the window asks of a worker. The planners are imported inside, so that the window never loads them."""

from collections.abc import Iterator

from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.packing.budget import Budget
from loadplanner.planning.pallets.reloading import WhatIf
from loadplanner.planning.worker import expect_end_in

__all__ = ["WhatIf", "what_ifs"]


def what_ifs(job: Job, plan: Plan, seconds: float) -> Iterator[WhatIf]:
    from loadplanner.planning.pallets.postponing import postponement
    from loadplanner.planning.pallets.topping_up import top_up
    from loadplanner.planning.pallets.warm_up import warm_up_stacks

    warm_up_stacks()
    expect_end_in(seconds)
    for ask in (postponement, top_up):
        if answer := ask(job, plan, Budget.of_seconds(seconds / 2)):
            yield answer
