"""What the window asks of a worker. The imports are inside, so that the window never loads numba or CBC."""

import os
from collections.abc import Iterator

from loadplanner.advice.denser import Offer, offers
from loadplanner.advice.fit.question import Answer, Question
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan


def count_fits(question: Question) -> Iterator[Answer]:
    from loadplanner.advice.fit.counting import loose, on_pallets

    yield from loose(question)
    yield from on_pallets(question)


def find_denser(job: Job, plan: Plan, seconds: float) -> Iterator[Offer]:
    """It gives way to the window and to the next plan, so it needs a process of its own."""
    if hasattr(os, "nice"):
        os.nice(10)
    return offers(job, plan, seconds=seconds)
