"""The dialog "How many fit?"."""
