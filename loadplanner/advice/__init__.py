"""Answers to questions beside the plan: how many fit, and what good practice costs."""
