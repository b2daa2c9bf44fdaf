"""The user's language, for code that may not import Qt. The window plugs Qt's translator in here."""

from collections.abc import Callable

_lookup: Callable[[str], str] = str


def tr(text: str, /, **values: object) -> str:
    """A sentence in the user's language, with its {placeholders} filled. `text` must be a literal to be found."""
    translated = _lookup(text)
    return translated.format(**values) if values else translated


def translatable(text: str) -> str:
    """Marks a literal that stands in a table and goes through `tr` when it is shown."""
    return text


def use_translations(lookup: Callable[[str], str]) -> None:
    global _lookup
    _lookup = lookup
