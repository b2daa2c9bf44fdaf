"""The figures beside the plan."""
