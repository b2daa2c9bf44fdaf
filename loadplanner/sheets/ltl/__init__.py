"""The comparison of ways of shipping, and the LTL hand-over list."""
