"""The words of order files in six languages, from resources/vocabulary."""

import functools
import re
import tomllib
import unicodedata

from loadplanner.bundled import resource

Words = tuple[str, ...]

_WORD = re.compile(r"[\u3400-\u9fff]|[^\W\d_\u3400-\u9fff]+3?(?!\d)|[^\W\d_\u3400-\u9fff]+|\d+|[/#√☐-☒✅-❌]")
_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z][a-z]|[A-Z]{2})")


@functools.lru_cache(maxsize=8192)
def words_of(text: str) -> Words:
    """The words without case, accents or punctuation. Each Chinese character is a word."""
    plain = unicodedata.normalize("NFKD", _HUMP.sub(" ", text.replace("°", "o")).casefold()).lower()
    return tuple(_WORD.findall("".join(letter for letter in plain if unicodedata.category(letter) not in ("Mn", "Cf"))))


@functools.cache
def table(name: str) -> dict[Words, str]:
    """Each spelling in one table of all the languages, with its meaning."""
    return {
        words_of(spelling): meaning
        for language in _languages()
        for meaning, spellings in language.get(name, {}).items()
        for spelling in spellings.split(",")
    }


def meaning(name: str, text: str) -> str | None:
    """What the whole of `text` means in that table."""
    return table(name).get(words_of(text))


@functools.cache
def _languages() -> list[dict[str, dict[str, str]]]:
    folder = resource("vocabulary")
    files = sorted((file for file in folder.iterdir() if file.name.endswith(".toml")), key=lambda file: file.name)
    return [tomllib.loads(file.read_text("utf-8")) for file in files]
