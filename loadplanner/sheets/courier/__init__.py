"""Packing slips and labels for courier cartons."""
