"""What no plan can beat: the most that vehicles hold, and the least that a fleet costs."""
