"""What the window asks of a worker. The planners are imported inside, so that the window never loads them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from loadplanner.model.job import Job
from loadplanner.model.plan import Lot, Plan
from loadplanner.packing.budget import Budget
from loadplanner.planning.worker import expect_end_in


@dataclass(frozen=True)
class WhatIf:
    """`job` and `plan` as they would be. `goods` is what would be postponed, or ordered in addition."""

    kind: Literal["postpone", "top up"]
    goods: tuple[Lot, ...]
    job: Job
    plan: Plan


def what_ifs(job: Job, plan: Plan, seconds: float) -> Iterator[WhatIf]:
    from loadplanner.planning.pallets.postponing import postponement
    from loadplanner.planning.pallets.topping_up import top_up
    from loadplanner.planning.pallets.warm_up import warm_up_stacks

    warm_up_stacks()
    expect_end_in(seconds)
    for ask in (postponement, top_up):
        if answer := ask(job, plan, Budget.of_seconds(seconds / 2)):
            yield answer
