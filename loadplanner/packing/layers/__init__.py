"""Equal boxes on one deck: layer patterns, and whole pallets made of them."""
