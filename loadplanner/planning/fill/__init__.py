"""As much as possible into the vehicles at hand."""
