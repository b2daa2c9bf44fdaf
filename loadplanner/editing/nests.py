"""A piece that sits squarely in its like is placed lower than it is, and has its full height anywhere else."""

from collections.abc import Iterable
from dataclasses import replace

from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Piece


def unnested(catalogue: Catalogue, piece: Piece) -> Piece:
    cargo = catalogue.of(piece)
    if piece.size not in cargo.nested_poses:
        return piece
    return replace(piece, size=(*piece.size[:2], piece.size[2] + cargo.nesting_height))


def nested(catalogue: Catalogue, piece: Piece) -> Piece | None:
    """None for a piece that does not nest, or not as it stands."""
    cargo, full = catalogue.of(piece), unnested(catalogue, piece)
    size = (*full.size[:2], full.size[2] - cargo.nesting_height)
    return replace(piece, size=size) if size in cargo.nested_poses else None


def takes(catalogue: Catalogue, under: Piece, piece: Piece) -> bool:
    """Whether the piece would nest in the other, if it were set squarely on it."""
    return under.size[:2] == piece.size[:2] and catalogue.of(under).stack_code == catalogue.of(piece).stack_code


def seated(catalogue: Catalogue, piece: Piece, others: Iterable[Piece]) -> Piece:
    """The piece with the size that it has where it is."""
    if not catalogue.of(piece).nesting_height:
        return piece
    sits = any((*each.at[:2], each.end[2]) == piece.at and takes(catalogue, each, piece) for each in others)
    return (nested(catalogue, piece) if sits else None) or unnested(catalogue, piece)
