"""How many of one thing fit in each vehicle."""
