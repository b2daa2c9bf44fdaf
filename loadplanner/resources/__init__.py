"""Presets, header vocabulary, examples and icons that ship with the app."""
