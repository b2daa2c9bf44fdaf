"""Advice on how to keep a load in place: what to fill, block and lash. It certifies nothing."""
