"""The choice between vehicles, LTL and courier."""
