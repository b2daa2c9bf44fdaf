"""The Balance dialog."""
