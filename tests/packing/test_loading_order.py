import random

from loadplanner.packing.loading_order import in_loading_order
from tests.builders import piece


def ordered(*pieces):
    shuffled = random.Random(0).sample(pieces, len(pieces))
    return "".join(each.item for each in in_loading_order(shuffled))


def test_a_wall_is_finished_before_the_next():
    cells = {"A": (0, 0, 0), "B": (0, 1, 0), "C": (0, 0, 1), "D": (1, 0, 0)}
    assert ordered(*(piece(name, at, (1, 1, 1)) for name, at in cells.items())) == "ABCD"


def test_a_plank_waits_for_both_supports_and_goes_in_before_what_would_bar_it():
    supports = piece("A", (0, 0, 0), (1, 1, 1)), piece("B", (2, 0, 0), (1, 1, 1))
    assert ordered(*supports, piece("C", (0, 0, 1), (3, 1, 1)), piece("D", (3, 0, 0), (1, 1, 3))) == "ABCD"


def test_support_wins_where_no_order_keeps_the_way_free():
    # D lies behind E, which lies behind B; yet D rests on C, which rests on B.
    pieces = (
        piece("A", (0, 0, 0), (4, 1, 1)),
        piece("B", (3, 0, 1), (1, 2, 1)),
        piece("C", (0, 1, 2), (4, 1, 1)),
        piece("D", (0, 0, 3), (1, 2, 1)),
        piece("E", (1, 0, 1), (1, 1, 3)),
    )
    order = ordered(*pieces)
    assert order.index("A") < order.index("B") < order.index("C") < order.index("D")
