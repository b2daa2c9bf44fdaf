"""From bytes to text."""

import codecs
import re

from loadplanner.files.vocabulary import table, words_of
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr

# The likeliest first.
CODE_PAGES = ("cp1252", "gb18030", "big5", "cp850", "mac_roman", "cp1250", "cp1251", "cp932")
_MARKS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SAMPLE = 16384
_WESTERN = re.compile("[\0-\x7fàáâãäçèéêëíîïñóôõöùúûüßÀÁÂÃÄÇÉÊÍÑÓÔÕÖÚÜØøåæœ\xa0°ºª²³×½¼¾€£–—’“”®™]*")


def decode(content: bytes, source: str, encoding: str | None = None) -> tuple[str, str, bool]:
    """The text, its encoding, and whether that is a guess which nothing in the file confirms."""
    guessed = False
    encoding = encoding or _unicode_form(content)
    if encoding is None:
        encoding, guessed = _code_page(content)
    try:
        return content.decode(encoding).lstrip("\ufeff"), encoding, guessed
    except LookupError:
        choices = ", ".join(("utf-8", "utf-16", *CODE_PAGES))
        raise InputError(
            tr('There is no encoding "{name}". Choose from {list}.', name=encoding, list=choices)
        ) from None
    except UnicodeError as error:
        raise InputError(
            tr(
                "{file}, line {line}: is not {encoding} text, or is cut off. "
                "Choose the right encoding, or save the file as UTF-8.",
                file=source,
                line=content.count(b"\n", 0, getattr(error, "start", 0)) + 1,
                encoding=encoding,
            )
        ) from None


def _unicode_form(content: bytes) -> str | None:
    if marked := next((name for mark, name in _MARKS.items() if content.startswith(mark)), None):
        return marked
    even, odd = content[:_SAMPLE:2].count(0), content[1:_SAMPLE:2].count(0)
    if max(even, odd) > max(4 * min(even, odd), len(content[:_SAMPLE]) // 10):
        return "utf-16-be" if even > odd else "utf-16-le"
    # UTF-8 with a few bad bytes is damaged. Read as a code page, all its accents would be garbled.
    text = content.decode("utf-8", "replace")
    bad = text.count("\ufffd")
    good = len(text) - len(content.decode("ascii", "ignore")) - bad
    return "utf-8" if good >= 2 * bad or _decodes(content, "utf-8") else None


def _code_page(content: bytes) -> tuple[str, bool]:
    """Known words such as "Länge" and "货号" tell best; short files give statistics too little to go on."""
    sample = b"\n".join([line for line in content.splitlines() if not line.isascii()][:200])[:_SAMPLE]
    texts = {name: sample.decode(name, "ignore") for name in CODE_PAGES if _decodes(content, name)}
    known = {name: _known_words(text) for name, text in texts.items()}
    best = [name for name in texts if known[name] == max(known.values())]
    if max(known.values()) > 0:
        return best[0], False
    if "cp1252" in texts and _WESTERN.fullmatch(texts["cp1252"]) and not re.search(rb"[\x80-\xff]{4}", sample):
        return "cp1252", True
    if "gb18030" in texts and _decodes(content, "gb2312"):
        return "gb18030", True

    from charset_normalizer import from_bytes

    match = from_bytes(sample, cp_isolation=best).best()
    return (match.encoding if match and _decodes(content, match.encoding) else best[0]), True


def _known_words(text: str) -> int:
    """How many of the words with letters beyond ASCII are in the vocabulary."""
    words = {words_of(word) for word in re.findall(r"[^\W\d_]{2,}", text) if not word.isascii()}
    spellings = table("headings").keys() | table("cells").keys()
    return sum(word in spellings or (len(word) > 2 and word[-2:] in spellings) for word in words)


def _decodes(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeError:
        return False
    return True
