"""The import preview and the item master."""
