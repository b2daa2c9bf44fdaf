"""A modest plan from plain Python, to show while the kernels compile on the first start."""
