"""JSON with exact decimals, one record to a line."""

import json
from decimal import Decimal
from typing import Any

from loadplanner.model.errors import InputError

_LINE = 110
_LARGEST_EXPONENT = 400


def parse(text: str, source: str) -> Any:
    def no_constant(name: str) -> None:
        raise InputError(f"{source}: {name} is not a number. Replace it with the real value.")

    def decimal(digits: str) -> Decimal:
        exponent = digits.lower().partition("e")[2]
        if len(digits) > _LARGEST_EXPONENT or abs(int(exponent or 0)) > _LARGEST_EXPONENT:
            no_constant(digits[:30])
        return Decimal(digits)

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        entries = dict(pairs)
        if len(entries) < len(pairs):
            key = next(key for key, _ in pairs if entries.pop(key, pairs) is pairs)
            raise InputError(f'{source}: the key "{key}" stands twice in one entry. Keep the right one.')
        return entries

    try:
        return json.loads(text, parse_float=decimal, parse_constant=no_constant, object_pairs_hook=without_repeats)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InputError(f"{source}, {place}: {error.msg}. The file is cut off or is not a job file.") from None
    except InputError:
        raise
    except (RecursionError, ValueError):
        raise InputError(f"{source}: is nested too deeply or holds an endless number; it is not a job file.") from None


class Verbatim(str):
    """JSON text that is written as it stands."""


def write(value: Any, indent: str = "") -> str:
    if isinstance(value, Verbatim):
        return value
    if isinstance(value, Decimal):
        return format(value, "f")
    inner = indent + " "
    if isinstance(value, dict):
        parts, ends = [f"{write(key)}: {write(entry, inner)}" for key, entry in value.items()], "{}"
        spread = any("\n" in part for part in parts)
    elif isinstance(value, list):
        parts, ends = [write(entry, inner) for entry in value], "[]"
        spread = sum(map(len, parts)) > _LINE
    else:
        return json.dumps(value, ensure_ascii=False)
    if spread or not indent:
        return f"{ends[0]}\n{inner}" + f",\n{inner}".join(parts) + f"\n{indent}{ends[1]}"
    return f"{ends[0]}{', '.join(parts)}{ends[1]}"
