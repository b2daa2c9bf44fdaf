"""Plans for goods that stand one high or in piles."""
