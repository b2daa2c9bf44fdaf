"""Widening a selection."""

from collections.abc import Collection

from loadplanner.editing.stacks import above, below, reached
from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Load
from loadplanner.model.steps import is_numbered, walls_of
from loadplanner.rules.stow import Stow


def whole_stack(catalogue: Catalogue, load: Load, chosen: Collection[int]) -> set[int]:
    """The chosen pieces, all that they stand on and all that stands on them."""
    stow = Stow(catalogue, load.pieces)
    return reached(chosen, above(stow)) | reached(chosen, below(stow))


def whole_wall(catalogue: Catalogue, load: Load, chosen: Collection[int]) -> set[int]:
    """The walls of the load sheets. Where those show none, all that has its middle beside a chosen piece."""
    found: set[int] = set()
    steps = [] if is_numbered(load.pieces) else [step for step in walls_of(load.pieces) if step.wall]
    for index in chosen:
        if step := next((step for step in steps if step.start <= index < step.end), None):
            found.update(range(step.start, step.end))
        else:
            start, end = load.pieces[index].at[0], load.pieces[index].end[0]
            found.update(row for row, p in enumerate(load.pieces) if start <= p.at[0] + p.size[0] // 2 < end)
    return found


def whole_line(catalogue: Catalogue, load: Load, chosen: Collection[int]) -> set[int]:
    """Every piece of the chosen order lines. A pallet counts for each line on it."""
    lines = [
        {box.item for box in catalogue.built[piece.pallet].pieces} if piece.pallet else {piece.item}
        for piece in load.pieces
    ]
    wanted = set().union(*(lines[index] for index in chosen))
    return {index for index, own in enumerate(lines) if own & wanted}


def whole_customer(catalogue: Catalogue, load: Load, chosen: Collection[int]) -> set[int]:
    customers = [catalogue.of(piece).customer for piece in load.pieces]
    wanted = {customers[index] for index in chosen}
    return {index for index, customer in enumerate(customers) if customer in wanted}
