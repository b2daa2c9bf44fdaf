"""Ocloo's two models of one container (2019), for cases small enough to solve outright."""
