"""What is wrong with a plan, and which pages must say so."""

from collections.abc import Sequence
from dataclasses import replace

from loadplanner.files.practice import cautions
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.wording import number_text
from loadplanner.rules.cautions import is_about_safety
from loadplanner.rules.violation import Violation

# The sheets add the cost up anew, so a wrong figure in the file harms no load.
_CLAIMS = ("cost", "bound")


class Verdicts:
    """Each method takes the index of a load, or None for the whole plan.

    Raises InputError for a plan that names what its job does not have.
    """

    def __init__(self, job: Job, plan: Plan, violations: Sequence[Violation]) -> None:
        if unknown := [violation.message for violation in violations if violation.rule == "unknown"]:
            raise InputError(*unknown)
        self._plan = plan
        self._broken = [violation for violation in violations if violation.rule not in _CLAIMS]
        self._cautions = cautions(job, plan)

    def broken(self, load: int | None = None) -> list[Violation]:
        return self._concerning(self._broken, load)

    def cautions(self, load: int | None = None) -> list[Violation]:
        """What good practice objects to, where the job has it off."""
        return self._concerning(self._cautions, load)

    def banner(self, load: int | None = None) -> str:
        """What heads every page: the first broken rule, or else the first caution that is about safety."""
        broken = self.broken(load)
        if len(broken) == 1:
            return tr("DO NOT LOAD AS SHOWN. A rule is broken. {problem}", problem=broken[0])
        if broken:
            return tr(
                "DO NOT LOAD AS SHOWN. There are {count} problems. The first: {problem}",
                count=number_text(len(broken)),
                problem=broken[0],
            )
        unsafe = next(filter(is_about_safety, self.cautions(load)), None)
        return tr("CAUTION. This is not safe by good practice. {problem}", problem=unsafe) if unsafe else ""

    def _concerning(self, violations: list[Violation], load: int | None) -> list[Violation]:
        """What is wrong with this load, with a pallet in it, or with the plan as a whole."""
        if load is None or not violations:
            return violations
        aboard = {piece.pallet for piece in self._plan.loads[load].pieces}
        return [
            replace(violation, where="") if violation.load == load else violation
            for violation in violations
            if violation.load == load
            or (violation.pallet is not None and self._plan.pallets[violation.pallet].id in aboard)
            or (violation.load, violation.pallet, violation.carton) == (None, None, None)
        ]
