"""Frozen values: quantities, the job, the plan and their prices. No I/O."""
