"""What good practice would object to in a plan whose job has it off. A caution breaks no rule of the job."""

from collections.abc import Iterator
from dataclasses import replace

from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.validation import plan_flaws
from loadplanner.model.wording import count_text
from loadplanner.rules.check import Checker
from loadplanner.rules.picking import open_lines
from loadplanner.rules.violation import Violation

_OF_EASE = ("reach", "header", "open lines")


def is_about_safety(caution: Violation) -> bool:
    """The others make a plan hard to load, and put no goods or people at risk."""
    return caution.rule not in _OF_EASE


class Cautions:
    """`practised` is the job with good practice on. As with `Checker`, only the loads that changed are judged again."""

    def __init__(self, job: Job, practised: Job) -> None:
        self.job = job
        self._checkers = None if practised == job else (Checker(job), Checker(practised))
        self._most_lines = practised.rules.open_lines if job.rules.open_lines is None else None

    def of(self, plan: Plan) -> list[Violation]:
        """One for each rule and each load, pallet or carton, with all the pieces at fault. Safety comes first."""
        if self._checkers is None or plan_flaws(self.job, plan):
            return []
        own, strict = self._checkers
        objections = strict.check_holders(plan)
        broken = {(_place(each), each.pieces[:1]) for each in (own.check_holders(plan) if objections else ())}
        alike: dict[tuple[object, ...], list[Violation]] = {}
        for each in objections:
            if (_place(each), each.pieces[:1]) not in broken:
                alike.setdefault(_place(each), []).append(each)
        found = [*map(_as_one, alike.values()), *self._open_lines(plan)]
        return sorted(found, key=lambda caution: not is_about_safety(caution))

    def _open_lines(self, plan: Plan) -> Iterator[Violation]:
        for row, (load, name) in enumerate(zip(plan.loads, plan.load_names, strict=True)):
            if self._most_lines and (count := open_lines(load)) > self._most_lines:
                message = tr("Up to {count} order lines stand open at the door at once.", count=count_text(count))
                yield Violation("open lines", message, name, load=row)


def _place(violation: Violation) -> tuple[object, ...]:
    return violation.rule, violation.load, violation.pallet, violation.carton


def _as_one(alike: list[Violation]) -> Violation:
    if len(alike) == 1:
        return alike[0]
    message = f"{alike[0].message} {tr('More like this: {count}.', count=count_text(len(alike) - 1))}"
    return replace(alike[0], message=message, pieces=tuple(dict.fromkeys(i for each in alike for i in each.pieces[:1])))
