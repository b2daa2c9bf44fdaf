"""Divides a rectangle into two blocks, or into a pinwheel of five (Morabito and Morales, 1998).

Sides are marks on a `Ruler`. `score[i, j]` is the worth of the best filling known for that rectangle, and
`how` records a division as its kind and up to four marks.
"""

from collections.abc import Sequence

from loadplanner.packing.kernel import kernel
from loadplanner.packing.layers.ruler import Floats, Ints, Ruler

WHOLE, CUT_X, CUT_Y, PINWHEEL = range(4)


@kernel
def cut_in_two(score: Floats, less_x: Ints, less_y: Ints, i: int, j: int, gain: float, how: Ints) -> None:
    """Takes the best straight cut that adds at least `gain`."""
    best = score[i, j]
    for x in range(1, i):
        if less_x[i, x] < x:
            break
        worth = score[x, j] + score[less_x[i, x], j]
        if worth >= best + gain:
            best, how[0], how[1] = worth, CUT_X, x
    for y in range(1, j):
        if less_y[j, y] < y:
            break
        worth = score[i, y] + score[i, less_y[j, y]]
        if worth >= best + gain:
            best, how[0], how[1] = worth, CUT_Y, y
    score[i, j] = best


@kernel
def cut_in_five(
    score: Floats, xs: Floats, ys: Floats, less_x: Ints, less_y: Ints, i: int, j: int, gain: float, how: Ints
) -> int:
    """Takes the best pinwheel that adds at least `gain`, and returns the work done.

    `xs` and `ys` are scaled so that no filling is worth more than its area. A pinwheel is dropped as soon as its
    first blocks waste more than a better filling could.
    """
    work = i * j
    spare = xs[i] * ys[j] - score[i, j] - gain + 1e-7
    for x1 in range(1, i):
        right = less_x[i, x1]
        for y2 in range(2, j):
            first_waste = xs[x1] * ys[y2] - score[x1, y2]
            top = less_y[j, y2]
            if first_waste > spare or right == 0 or top == 0:
                continue
            work += y2
            for y1 in range(1, y2):
                if first_waste + (xs[i] - xs[x1]) * ys[y1] - score[right, y1] > spare:
                    continue
                work += i - x1
                two, upper, middle = score[x1, y2] + score[right, y1], less_y[j, y1], less_y[y2, y1]
                for x2 in range(x1 + 1, i):
                    worth = two + score[less_x[i, x2], upper] + score[x2, top] + score[less_x[x2, x1], middle]
                    if worth >= score[i, j] + gain:
                        score[i, j] = worth
                        how[0], how[1], how[2], how[3], how[4] = PINWHEEL, x1, x2, y1, y2
                        spare = xs[i] * ys[j] - worth - gain + 1e-7
    return work


def parts(xs: Ruler, ys: Ruler, i: int, j: int, how: Sequence[int]) -> list[tuple[int, int, int, int]]:
    """The blocks of a division: the offset of each along x and y, and the marks of its sides."""
    kind, x1, x2, y1, y2 = how
    if kind == CUT_X:
        spans = [(0, x1, 0, j), (x1, i, 0, j)]
    elif kind == CUT_Y:
        spans = [(0, i, 0, x1), (0, i, x1, j)]
    else:
        spans = [(0, x1, 0, y2), (x1, i, 0, y1), (x2, i, y1, j), (0, x2, y2, j), (x1, x2, y1, y2)]
    return [
        (xs.marks[left], ys.marks[near], int(xs.less[right, left]), int(ys.less[far, near]))
        for left, right, near, far in spans
    ]
