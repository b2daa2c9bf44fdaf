"""Reading one cell as people type it: numbers, units, sizes, yes and no."""
