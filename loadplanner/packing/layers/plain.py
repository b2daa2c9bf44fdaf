"""Layers of one or two grids, which need no compiled code."""

from collections.abc import Iterator

# A rectangle's lowest corner and its extent: x, y, along x, along y.
Spot = tuple[int, int, int, int]
Layer = tuple[Spot, ...]
# A grid's corner, the room that it may take, and the extent of one rectangle.
Grid = tuple[int, int, int, int, int, int]


def grid(x: int, y: int, length: int, width: int, along: int, across: int) -> Layer:
    columns, rows = range(length // along), range(width // across)
    return tuple((x + column * along, y + row * across, along, across) for column in columns for row in rows)


def two_grid_layers(length: int, width: int, one: int, other: int) -> Iterator[Layer]:
    """The fullest layers that one straight cut divides into two grids; single grids come first."""
    pairs = sorted(_grid_pairs(length, width, one, other), key=lambda pair: min(map(_count, pair)) > 0)
    counts = [_count(first) + _count(second) for first, second in pairs]
    most = max(counts)
    return (grid(*first) + grid(*second) for (first, second), n in zip(pairs, counts, strict=True) if n == most)


def plain_layer(length: int, width: int, one: int, other: int) -> Layer:
    return next(two_grid_layers(length, width, one, other))


def fewer_of(layer: Layer, length: int, width: int, count: int, turn: bool) -> Layer:
    """A layer of `count` of these rectangles: one or two whole grids if they make it, else the most central."""
    if count >= len(layer):
        return layer
    one, other = layer[0][2:]
    for shrink in range(0, min(length, width) // 2, max(1, min(one, other) // 4)):
        for room in ((length - shrink, width), (length, width - shrink), (length - shrink, width - shrink)):
            if len(smaller := plain_layer(*room, one, other) if turn else grid(0, 0, *room, one, other)) == count:
                return smaller
    return tuple(sorted(layer, key=lambda s: abs(2 * s[0] + s[2] - length) + abs(2 * s[1] + s[3] - width))[:count])


def _grid_pairs(length: int, width: int, one: int, other: int) -> Iterator[tuple[Grid, Grid]]:
    for along, across in ((one, other), (other, one)):
        for cut in range(0, length + 1, along):
            yield (0, 0, cut, width, along, across), (cut, 0, length - cut, width, across, along)
        for cut in range(0, width + 1, across):
            yield (0, 0, length, cut, along, across), (0, cut, length, width - cut, across, along)


def _count(block: Grid) -> int:
    return (block[2] // block[4]) * (block[3] // block[5])
