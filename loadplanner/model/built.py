"""Figures of a built pallet."""

from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction

import numpy as np

from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.plan import BuiltPallet, Piece


def boxes_height(built: BuiltPallet) -> int:
    return max((piece.end[2] for piece in built.pieces), default=0)


def pallet_fill(job: Job, built: BuiltPallet) -> Fraction:
    """The boxes' volume over the deck's area times their height above it."""
    deck = job.pallet_by_id[built.type]
    return Fraction(sum(piece.volume for piece in built.pieces), deck.length * deck.width * boxes_height(built) or 1)


def footprint(job: Job, built: BuiltPallet) -> tuple[int, int]:
    """The length and the width that cover the deck and the boxes that overhang it."""
    deck = job.pallet_by_id[built.type]
    if not deck.overhang:
        return deck.length, deck.width
    length, width = (
        max([side, *(piece.end[axis] for piece in built.pieces)])
        - min([0, *(piece.at[axis] for piece in built.pieces)])
        for axis, side in enumerate((deck.length, deck.width))
    )
    return length, width


def top_share(job: Job, built: BuiltPallet) -> Fraction:
    """The share of the deck that stackable boxes cover at the pallet's full height."""
    deck = job.pallet_by_id[built.type]
    flat = (piece for piece, item in _top_boxes(job, built) if item.stackable)
    return Fraction(sum(piece.size[0] * piece.size[1] for piece in flat), deck.length * deck.width)


def carries_others(job: Job, built: BuiltPallet) -> bool:
    """Whether anything may rest on the pallet: its top is flat enough, and none of its goods object."""
    if not all(job.item_by_id[line or ""].double_stack for line in {piece.item for piece in built.pieces}):
        return False
    for piece, item in _top_boxes(job, built):
        lying = item.diameter is not None and piece.size[:2] != (item.diameter, item.diameter)
        if item.fragile or item.stack_code is not None or lying:
            return False
    return top_share(job, built) >= job.rules.pallet_top


def _top_boxes(job: Job, built: BuiltPallet) -> list[tuple[Piece, Item]]:
    top = boxes_height(built)
    return [(piece, job.item_by_id[piece.item or ""]) for piece in built.pieces if piece.end[2] == top]


def equal_pallets(pallets: Iterable[BuiltPallet]) -> list[list[BuiltPallet]]:
    """Those that are built alike, together."""
    alike: dict[tuple[str, frozenset[Piece]], list[BuiltPallet]] = defaultdict(list)
    for built in pallets:
        alike[built.type, frozenset(built.pieces)].append(built)
    return list(alike.values())


def bearing_limit(job: Job, built: BuiltPallet) -> int | None:
    """The weight that may stand on the pallet before a box is crushed. It spreads over the top boxes by area."""
    items = [job.item_by_id[piece.item or ""] for piece in built.pieces]
    strengths = [item.bears(job.rules.assumed_strength) for item in items]
    if all(strength is None for strength in strengths):
        return None
    low = np.array([piece.at for piece in built.pieces], dtype=np.float64)
    high = np.array([piece.end for piece in built.pieces], dtype=np.float64)
    weights, borne = np.array([item.weight for item in items], dtype=np.float64), np.zeros(len(items))
    shares = np.where(high[:, 2] == high[:, 2].max(), (high - low)[:, :2].prod(axis=1), 0.0)
    shares /= shares.sum()
    for level in sorted(set(low[:, 2]), reverse=True):
        upper, lower = low[:, 2] == level, (high[:, 2] <= level) & (high[:, 2] >= level - job.rules.level)
        overlap = np.minimum(high[upper, None, :2], high[lower, :2]) - np.maximum(low[upper, None, :2], low[lower, :2])
        contact = overlap.clip(min=0).prod(axis=2)
        passed = contact / np.maximum(contact.sum(axis=1, keepdims=True), 1)
        borne[lower] += (borne + weights)[upper] @ passed
        shares[lower] += shares[upper] @ passed
    limits = [
        (strength - own) / share
        for strength, own, share in zip(strengths, borne.tolist(), shares.tolist(), strict=True)
        if strength is not None and share > 0
    ]
    # The margin undoes floating point, so that a load exactly at the limit passes.
    return max(0, round(min(limits) * (1 + 1e-12))) if limits else None
