"""Automatic changes of a plan: the offer before them, and the account after them."""
