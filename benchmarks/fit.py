"""Times "How many fit?" against every preset: python -m benchmarks.fit

The first question is asked twice, since its first time includes loading the compiled code.
"""

import time
from dataclasses import replace

from loadplanner.advice.fit.blank import blank_job
from loadplanner.advice.fit.question import Question
from loadplanner.advice.tasks import count_fits
from loadplanner.model.items import SIDES, Item
from loadplanner.model.job import Job
from loadplanner.model.quantities import CM, KG, METRIC


def _item(name: str, size: tuple[int, int, int], weight: float) -> Item:
    return Item(name, size[0] * CM, size[1] * CM, size[2] * CM, round(weight * KG))


_CARTON = _item("carton", (52, 36, 25), 5.8)
_QUESTIONS = {
    "carton, first time": (_CARTON,),
    "carton": (_CARTON,),
    "carton, any side up": (replace(_CARTON, up=SIDES),),
    "small carton": (replace(_item("small", (12, 10, 9), 0.2), up=SIDES),),
    "heavy carton": (_item("heavy", (40, 30, 20), 25),),
    "drum": (replace(_item("drum", (60, 60, 90), 190), shape="cylinder"),),
    "pallet": (replace(_item("pallet", (120, 100, 150), 900), stackable=False),),
    "table and four chairs": (
        replace(_item("table", (168, 98, 14), 42), up=SIDES, set="dining"),
        replace(_item("chair", (55, 48, 46), 6), set="dining", per_set=4),
    ),
}


def main() -> None:
    blank = blank_job(METRIC, Job())
    print("| Question | Answers | Seconds | Loose in a 40HC |\n|---|--:|--:|--:|")
    for name, items in _QUESTIONS.items():
        began = time.perf_counter()
        answers = list(count_fits(Question(replace(blank, items=items), blank.pallets[0])))
        seconds = time.perf_counter() - began
        count = next(answer.count for answer in answers if answer.vehicle.id == "40HC")
        print(f"| {name} | {len(answers)} | {seconds:.2f} | {count:,} |")


if __name__ == "__main__":
    main()
