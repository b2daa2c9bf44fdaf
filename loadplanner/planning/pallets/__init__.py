"""Boxes onto pallets, and pallets into stacks."""
