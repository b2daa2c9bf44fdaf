"""The site in the window: the guide that sets it up, and its file."""
