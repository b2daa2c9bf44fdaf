"""Measures the planner on sets of jobs. See README.md in this folder."""
