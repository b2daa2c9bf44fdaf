"""What good practice costs: a denser plan with some of its rules off, and what that plan gives up."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from loadplanner.model.job import Job, Rules
from loadplanner.model.language import tr, translatable
from loadplanner.model.plan import Plan
from loadplanner.model.practice import EASE, SAFETY
from loadplanner.model.ranking import rank_of
from loadplanner.model.wording import count_text, money_text, volume_text
from loadplanner.rules.check import check
from loadplanner.rules.picking import open_lines

# An overloaded axle is against the law and nobody's to choose, so that rule stays on.
TRADED = (*EASE, *(name for name in SAFETY if name != "axles_each_stop"))
# A smaller gain than this share is no reason to give anything up, unless it is a whole vehicle.
_LEAST_GAIN = Fraction(1, 50)
_GIVEN_UP = {
    "open_lines": translatable("lines open at the door: {count}"),
    "reach": translatable("pieces out of reach: {count}"),
    "header": translatable("pieces with no room under the door header: {count}"),
    "no_heavy_on_light": translatable("heavy pieces on light ones: {count}"),
    "assumed_strength": translatable("pieces that may be crushed: {count}"),
    "pallet_balance": translatable("pallets off centre: {count}"),
}


@dataclass(frozen=True)
class Offer:
    """`job` has just those rules off that `plan` does not keep. `given_up` counts the cases for each of them."""

    job: Job
    plan: Plan
    gain: str
    given_up: dict[str, int]

    @property
    def less_safe(self) -> list[str]:
        return self._cases(SAFETY)

    @property
    def harder(self) -> list[str]:
        return self._cases(EASE)

    @property
    def price(self) -> str:
        """What it gives up, in a sentence for safety and one for ease."""
        sentences = [tr("Less safe ({what}).", what="; ".join(self.less_safe))] if self.less_safe else []
        sentences += [tr("Harder to load ({what}).", what="; ".join(self.harder))] if self.harder else []
        return " ".join(sentences)

    def _cases(self, names: tuple[str, ...]) -> list[str]:
        return [tr(_GIVEN_UP[name], count=count_text(count)) for name, count in self.given_up.items() if name in names]


def may_be_denser(job: Job, plan: Plan) -> bool:
    """Whether there is a rule to give up, and the plan's bound leaves anything worth having."""
    if not plan.loads or _without(job, TRADED) == job:
        return False
    return not _is_hopeless(job, plan, plan.bound)


def offers(job: Job, plan: Plan, tries: Iterable[tuple[str, ...]] = (EASE, TRADED), **search: Any) -> Iterator[Offer]:
    """Plans again with the rules of each try off, and yields each plan that beats all before it."""
    best, tried = plan, [job]
    for names in tries:
        relaxed = _without(job, names)
        if relaxed in tried:
            continue
        tried.append(relaxed)
        denser = _try_to_beat(relaxed, best, search)
        if _gain(job, best, denser):
            best = denser
            given_up = {name: count for name in names if (count := _cases(job, relaxed, denser, name))}
            yield Offer(_without(job, given_up), denser, _gain(job, plan, denser), given_up)


def _try_to_beat(job: Job, plan: Plan, search: dict[str, Any]) -> Plan:
    """The search ends as soon as its own bound shows that it cannot."""
    from loadplanner.planning.solve import solve

    hopeless = False

    def note(found: Plan) -> None:
        nonlocal hopeless
        hopeless = _is_hopeless(job, plan, found.bound)

    return solve(job, on_plan=note, stop=lambda: hopeless, **search)


def _without(job: Job, names: Iterable[str]) -> Job:
    return replace(job, rules=replace(job.rules, **{name: getattr(Rules, name) for name in names}))


def _cases(job: Job, relaxed: Job, plan: Plan, name: str) -> int:
    """How often the plan would break that one rule of the job."""
    value = getattr(job.rules, name)
    if name == "open_lines":
        most = max(map(open_lines, plan.loads), default=0)
        return most if value and most > value else 0
    if value == getattr(Rules, name):
        return 0
    broken = check(replace(relaxed, rules=replace(relaxed.rules, **{name: value})), plan)
    return len({(each.load, each.pallet, each.carton, each.pieces[:1]) for each in broken})


def _least_saving(job: Job, plan: Plan) -> Fraction:
    prices = (job.vehicle_by_id[load.vehicle].cost for load in plan.loads)
    return min([_LEAST_GAIN * (plan.cost or 0), *filter(None, prices)])


def _is_hopeless(job: Job, plan: Plan, bound: Fraction | None) -> bool:
    if job.goal == "fill":
        return not plan.left or (bound is not None and bound < plan.loaded_volume * (1 + _LEAST_GAIN))
    if plan.left:
        # Only a shortage of vehicles can be eased by packing tighter.
        return all(vehicle.available is None for vehicle in job.vehicles) and _saves_little(job, plan, bound)
    return _saves_little(job, plan, bound)


def _saves_little(job: Job, plan: Plan, cost: Fraction | None) -> bool:
    saving = (plan.cost or 0) - (cost or 0)
    return saving <= 0 or saving < _least_saving(job, plan)


def _gain(job: Job, plan: Plan, denser: Plan) -> str:
    """What the denser plan wins, or nothing if that is not worth a word."""
    left, left_by_denser = rank_of(job, plan)[0], rank_of(job, denser)[0]
    if left_by_denser < left:
        if not left_by_denser:
            return tr("Nothing left behind")
        more = sum(dict(left).values()) - sum(dict(left_by_denser).values())
        if more >= _LEAST_GAIN * plan.loaded_volume:
            return tr("{volume} more loaded", volume=volume_text(more, job.units))
    if job.goal == "fill" or left_by_denser > left or _saves_little(job, plan, denser.cost):
        return ""
    fewer, saving = len(plan.loads) - len(denser.loads), money_text((plan.cost or 0) - (denser.cost or 0))
    if fewer > 1:
        return tr("{count} vehicles fewer, saving {money}", count=count_text(fewer), money=saving)
    return tr("One vehicle fewer, saving {money}", money=saving) if fewer == 1 else tr("Saving {money}", money=saving)
