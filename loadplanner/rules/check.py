"""All the rules, over a whole plan."""

from dataclasses import replace

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Plan
from loadplanner.model.validation import plan_flaws
from loadplanner.rules.accounts import accounts, groups
from loadplanner.rules.cartons import check_carton
from loadplanner.rules.claims import claims
from loadplanner.rules.loads import check_load
from loadplanner.rules.modes import modes
from loadplanner.rules.pallets import check_pallet
from loadplanner.rules.scope import PlanRule
from loadplanner.rules.stock import stock_pallets
from loadplanner.rules.violation import Violation

PLAN_RULES = (
    PlanRule(modes),
    PlanRule(stock_pallets, "totals"),
    PlanRule(lambda catalogue, plan: accounts(catalogue.job, plan), "totals"),
    PlanRule(lambda catalogue, plan: groups(catalogue.job, plan), "totals"),
    PlanRule(lambda catalogue, plan: claims(catalogue.job, plan), "totals"),
)


def check(job: Job, plan: Plan) -> list[Violation]:
    """Every rule that the plan breaks; an empty list means that it can be loaded."""
    return Checker(job).check(plan)


class Checker:
    """Checks one plan after another for the same job, and judges again only the loads that changed."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self._last = Plan()
        self._of_pallets: list[Violation] = []
        self._of_loads: dict[int, tuple[Load, list[Violation]]] = {}

    def check(self, plan: Plan) -> list[Violation]:
        job = self.job
        if flaws := plan_flaws(job, plan):
            return [Violation("unknown", flaw.sentence()) for flaw in flaws]
        catalogue = Catalogue(job, plan.pallets)
        found = self.check_holders(plan, catalogue)
        return [*found, *(violation for rule in PLAN_RULES for violation in rule.judge(catalogue, plan))]

    def check_holders(self, plan: Plan, catalogue: Catalogue | None = None) -> list[Violation]:
        """The rules of each pallet, load and carton, for a plan that names nothing unknown."""
        catalogue = catalogue or Catalogue(self.job, plan.pallets)
        if plan.pallets is not self._last.pallets:
            self._of_loads = {}
            self._of_pallets = _check_pallets(catalogue, plan)
        # Keyed by identity; the load is kept beside its verdict so that its id cannot be reused.
        known, self._of_loads, self._last = self._of_loads, {}, plan
        found = list(self._of_pallets)
        for row, (load, name) in enumerate(zip(plan.loads, plan.load_names, strict=True)):
            verdict = known.get(id(load)) or self._of_loads.get(id(load)) or (load, check_load(catalogue, load))
            self._of_loads[id(load)] = verdict
            found += [replace(violation, where=name, load=row) for violation in verdict[1]]
        for row, packed in enumerate(plan.cartons):
            for violation in check_carton(catalogue, packed):
                found.append(replace(violation, where=tr("Carton {number}", number=row + 1), carton=row))
        return found


def _check_pallets(catalogue: Catalogue, plan: Plan) -> list[Violation]:
    """Pallets that are built alike share one tuple of pieces, which is judged once."""
    patterns = {(built.type, id(built.pieces)): built for built in plan.pallets}
    verdicts = {pattern: list(check_pallet(catalogue, built)) for pattern, built in patterns.items()}
    return [
        replace(violation, where=tr("Pallet {name}", name=built.id), pallet=row)
        for row, built in enumerate(plan.pallets)
        for violation in verdicts[built.type, id(built.pieces)]
    ]
