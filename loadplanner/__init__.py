"""Load planning for containers, trucks, pallets and courier cartons.

    job, _ = loadplanner.read("orders.xlsx", vehicles=["20GP", "40HC"])
    plan = loadplanner.solve(job, seconds=10)
    violations = loadplanner.check(job, plan)
    loadplanner.save("orders.loadplan", job, plan)

The names in `__all__` are the whole Python interface; the modules below this one may change at any time.
"""

import importlib
from typing import TYPE_CHECKING

__all__ = ["InputError", "Job", "Plan", "Violation", "check", "read", "save", "solve"]

if TYPE_CHECKING:
    from loadplanner.files.opening import read, save
    from loadplanner.model.errors import InputError
    from loadplanner.model.job import Job
    from loadplanner.model.plan import Plan
    from loadplanner.planning.solve import solve
    from loadplanner.rules.check import check
    from loadplanner.rules.violation import Violation
else:
    # Imported on first use: the solver takes a second to load, and most commands never need it.
    _HOMES = {
        "InputError": "model.errors",
        "Job": "model.job",
        "Plan": "model.plan",
        "Violation": "rules.violation",
        "check": "rules.check",
        "read": "files.opening",
        "save": "files.opening",
        "solve": "planning.solve",
    }

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
