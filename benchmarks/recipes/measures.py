"""Centimetres and kilograms, given or drawn, as the model's exact quantities."""

from random import Random

from loadplanner.model.quantities import CM, METRE, MM, WEIGHT_UNITS, Triple

Span = tuple[int, int]


def cm(length: float, width: float, height: float) -> Triple:
    return round(10 * length) * MM, round(10 * width) * MM, round(10 * height) * MM


def kg(weight: float) -> int:
    """Rounded to 100 g."""
    return round(10 * weight) * 100 * WEIGHT_UNITS["g"]


def drawn_size(rng: Random, length: Span, width: Span, height: Span) -> Triple:
    return rng.randint(*length) * CM, rng.randint(*width) * CM, rng.randint(*height) * CM


def cubic_metres(size: Triple) -> float:
    return size[0] * size[1] * size[2] / METRE**3
