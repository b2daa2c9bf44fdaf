"""Fills holders: vehicles, floors, pallets and cartons."""
