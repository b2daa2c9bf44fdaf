"""JSON with exact decimals, one record to a line."""

import functools
import json
import re
from decimal import Decimal
from json.encoder import encode_basestring
from typing import Any

from loadplanner.model.errors import InputError
from loadplanner.model.language import tr
from loadplanner.model.wording import count_text

# A plan of a million pieces holds ten million values.
MAX_VALUES = 15_000_000
_LINE = 110
_MOST_ZEROS = 40
_LARGEST_EXPONENT = 400


def parse(text: str, source: str) -> Any:
    def no_constant(name: str) -> None:
        found = re.search(rf"[:,\[]\s*{re.escape(name)}", text)
        words = {"file": source, "line": text.count("\n", 0, found.end() if found else 0) + 1, "value": name}
        raise InputError(tr("{file}, line {line}: {value} is not a number. Replace it with the real value.", **words))

    @functools.lru_cache(maxsize=100_000)
    def decimal(digits: str) -> Decimal:
        exponent = digits.lower().partition("e")[2]
        if len(digits) > _LARGEST_EXPONENT or abs(int(exponent or 0)) > _LARGEST_EXPONENT:
            no_constant(digits[:30])
        return Decimal(digits)

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        entries = dict(pairs)
        if len(entries) < len(pairs):
            key = next(key for key, _ in pairs if entries.pop(key, pairs) is pairs)
            message = tr('{file}: the key "{key}" stands twice in one entry. Keep the right one.', file=source, key=key)
            raise InputError(message)
        return entries

    if not text.strip():
        raise InputError(tr("{file} is empty.", file=source))
    if sum(map(text.count, ",[{")) > MAX_VALUES:
        most = count_text(MAX_VALUES)
        raise InputError(tr("{file} holds more than {most} values. Split the job.", file=source, most=most))
    try:
        return json.loads(text, parse_float=decimal, parse_constant=no_constant, object_pairs_hook=without_repeats)
    except json.JSONDecodeError as error:
        message = tr(
            "{file}, line {line}, column {column}: {fault}. The file is cut off or is not a job file.",
            file=source,
            line=error.lineno,
            column=error.colno,
            fault=error.msg.removesuffix(" at").removesuffix(" starting"),
        )
        raise InputError(message) from None
    except InputError:
        raise
    except (RecursionError, ValueError):
        message = tr("{file} is nested too deeply or holds an endless number; it is not a job file.", file=source)
        raise InputError(message) from None


class Verbatim(str):
    """JSON text that is written as it stands."""


def write(value: Any, indent: str = "") -> str:
    if isinstance(value, Verbatim):
        return value
    if isinstance(value, str):
        return encode_basestring(value)
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, Decimal):
        return format(value, "f") if abs(value.adjusted()) < _MOST_ZEROS else str(value)
    inner = indent + " "
    if isinstance(value, dict):
        parts, ends = [f"{encode_basestring(key)}: {write(entry, inner)}" for key, entry in value.items()], "{}"
        spread = "\n" in "".join(parts)
    elif isinstance(value, list):
        parts, ends = [write(entry, inner) for entry in value], "[]"
        spread = sum(map(len, parts)) > _LINE
    else:
        return json.dumps(value, ensure_ascii=False)
    if spread or not indent:
        return f"{ends[0]}\n{inner}" + f",\n{inner}".join(parts) + f"\n{indent}{ends[1]}"
    return f"{ends[0]}{', '.join(parts)}{ends[1]}"
