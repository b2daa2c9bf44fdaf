"""How many order lines stand open at the door. It binds the planner, and is no violation after a hand edit."""

from loadplanner.model.plan import Load


def open_lines(load: Load) -> int:
    """The most order lines that are begun and not finished at one time. A built pallet is a line of its own."""
    lines = [piece.item or (piece.pallet,) for piece in load.pieces]
    last = {line: turn for turn, line in enumerate(lines)}
    begun, most = set(), 0
    for turn, line in enumerate(lines):
        if line not in begun:
            begun.add(line)
            most = max(most, len(begun))
        if last[line] == turn:
            begun.remove(line)
    return most
