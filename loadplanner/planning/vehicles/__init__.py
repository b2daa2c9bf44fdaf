"""Goods into vehicles: the cheapest fleet, or the fullest one."""
