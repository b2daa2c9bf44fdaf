"""LoadPlanner."""
