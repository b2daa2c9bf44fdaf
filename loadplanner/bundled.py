"""Finds what ships with the app: presets, vocabulary, examples, icons, translations and the manual."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
# The wheel and the frozen app hold resources/ inside the package, and docs/ inside that.
_INSTALLED = (_PACKAGE / "resources" / "docs").is_dir()


def resource(*parts: str) -> Path:
    """A file or folder of resources/. The manual is `resource("docs")`."""
    if _INSTALLED:
        return _PACKAGE.joinpath("resources", *parts)
    root = _PACKAGE.parent if parts[:1] == ("docs",) else _PACKAGE.parent / "resources"
    return root.joinpath(*parts)
