"""What every edit gives back, or raises."""

from dataclasses import dataclass, replace

from loadplanner.model.plan import Load, Plan


class RefusedError(Exception):
    """The edit cannot be made. The message tells the supervisor why."""


@dataclass(frozen=True)
class Edit:
    """The new plan, the load to show, and the pieces of that load to select."""

    plan: Plan
    load: int | None = None
    pieces: frozenset[int] = frozenset()


def with_load(plan: Plan, row: int, load: Load) -> Plan:
    return replace(plan, loads=(*plan.loads[:row], load, *plan.loads[row + 1 :]))
