"""Decides which packers run, and chooses among their loads."""
