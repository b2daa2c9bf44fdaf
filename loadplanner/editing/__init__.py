"""Edits by hand, as pure functions from plan to plan."""
