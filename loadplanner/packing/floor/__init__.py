"""Lays out goods that stand side by side on a floor, and proves when they cannot."""
