"""The published methods, each of which `plan --method` runs alone."""

from loadplanner.planning.planner import Planner
from loadplanner.planning.trucks.paper import plan_by_paper_model

METHODS: dict[str, Planner] = {"zhou-model": plan_by_paper_model}
