"""The published methods, each of which `plan --method` runs alone."""

from loadplanner.planning.planner import Planner

METHODS: dict[str, Planner] = {}
