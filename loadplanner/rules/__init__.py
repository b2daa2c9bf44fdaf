"""Judges a plan, whoever made it. Shares no code with the packers."""
