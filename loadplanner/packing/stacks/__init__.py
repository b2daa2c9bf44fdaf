"""Stacks of pallets on the fixed places of trucks (Moura and Bortfeldt, 2017)."""
