"""Two pieces, stacks, walls or order lines change places. As with any edit, the rules flag what that breaks."""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from loadplanner.editing.dock import aboard, as_lots, lots_of, onto_dock
from loadplanner.editing.edit import Edit, RefusedError, with_load
from loadplanner.editing.hand import Hand, Pieces, in_order, require_unlocked
from loadplanner.editing.live import LiveCheck
from loadplanner.editing.replan import only
from loadplanner.editing.selecting import whole_line, whole_stack, whole_wall
from loadplanner.editing.snapping import within
from loadplanner.editing.space import FLOOR_AXES, Boxes, shifted
from loadplanner.editing.stacks import above, carried, reached, relevelled
from loadplanner.editing.stowing import filled
from loadplanner.editing.walls import exchanged, refitted
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Piece, Plan
from loadplanner.model.quantities import CM
from loadplanner.rules.loads import check_load
from loadplanner.rules.stow import Stow

# One way of doing a swap: the pieces of the load in a likely order, and where those are that changed places.
Way = tuple[Sequence[Piece], Collection[int]]
Swap = Callable[[Catalogue, Load, frozenset[int]], Iterator[Way]]
Widen = Callable[[Catalogue, Load, Collection[int]], set[int]]

_HALF_PALLET = 80 * CM * 60 * CM
# A piece is aimed at its like once they share this much of their footprint.
_SQUARELY = 0.6


def swap(job: Job, plan: Plan, row: int, chosen: Collection[int], what: Swap) -> Edit:
    """`what` is one of `pieces`, `stacks`, `walls` and `lines`. The chosen pieces must lie in two of those."""
    catalogue = Catalogue(job, plan.pallets)
    return _best(catalogue, plan, row, what(catalogue, plan.loads[row], frozenset(chosen)))


def move_wall(job: Job, plan: Plan, row: int, chosen: Collection[int], way: int) -> Edit:
    """The wall of the chosen pieces changes places with the next one towards the front (`way` -1) or the door (1)."""
    catalogue, load = Catalogue(job, plan.pallets), plan.loads[row]
    wall = whole_wall(catalogue, load, chosen)
    middles = [way * (piece.at[0] + piece.end[0]) for piece in load.pieces]
    edge = max((middles[index] for index in wall), default=0)
    beyond = [index for index, middle in enumerate(middles) if middle > edge and index not in wall]
    if not (wall and beyond):
        raise RefusedError(tr("There is no further wall that way."))
    neighbour = whole_wall(catalogue, load, [min(beyond, key=middles.__getitem__)]) - wall
    return _best(catalogue, plan, row, _walls(catalogue, load, wall, neighbour, follow=True))


def pieces(catalogue: Catalogue, load: Load, chosen: frozenset[int]) -> Iterator[Way]:
    """What stood on either stays over its place, at the new height."""
    if len(chosen) != 2:
        raise RefusedError(tr("Select two pieces first: hold Ctrl and click the second."))
    first, second = sorted(chosen)
    yield from _blocks(catalogue, load, {first}, {second})


def stacks(catalogue: Catalogue, load: Load, chosen: frozenset[int]) -> Iterator[Way]:
    yield from _blocks(catalogue, load, *_two(catalogue, load, chosen, whole_stack))


def walls(catalogue: Catalogue, load: Load, chosen: frozenset[int]) -> Iterator[Way]:
    yield from _walls(catalogue, load, *_two(catalogue, load, chosen, whole_wall))


def lines(catalogue: Catalogue, load: Load, chosen: frozenset[int]) -> Iterator[Way]:
    """The line that went in later goes in first: in the other's very places, as a block, or else stowed anew."""
    first, second = _two(catalogue, load, chosen, whole_line)
    places, goods = sorted(first | second), [load.pieces[index] for index in (*sorted(second), *sorted(first))]
    if all(load.pieces[place].size in catalogue.of(piece).poses for place, piece in zip(places, goods, strict=True)):
        relabelled = list(load.pieces)
        for place, piece in zip(places, goods, strict=True):
            relabelled[place] = replace(relabelled[place], item=piece.item, pallet=piece.pallet)
        yield relabelled, places
        return
    if arranged := exchanged(catalogue, load, first, second):
        yield _in_each_others_turn(arranged, first, second)
    out = carried(Stow(catalogue, load.pieces), places, even_locked=True)
    anew = only(load, set(range(len(load.pieces))) - out)
    for group in (second, first, out - first - second):
        anew = filled(catalogue, anew, lots_of(load.pieces[index] for index in sorted(group)))
    if len(anew.pieces) == len(load.pieces):
        yield anew.pieces, range(len(load.pieces) - len(out), len(load.pieces))
    elif not arranged:
        raise RefusedError(tr("No way was found to stow these two lines the other way round."))


def like_under(hand: Hand, placed: Pieces) -> int | None:
    """Other goods of the same footprint that one held piece is aimed at; of a stack, the nearest in height."""
    if len(hand.chosen) != 1:
        return None
    (number,) = hand.chosen
    piece, home = placed[hand.numbers.index(number)], hand.load.pieces[number]
    mine, rest = Boxes.of([piece]), hand.rest
    shared = (np.minimum(mine.high, rest.high) - np.maximum(mine.low, rest.low))[:, :2].clip(min=0).astype(float)
    under = hand.staying[shared.prod(axis=1) >= _SQUARELY * piece.size[0] * piece.size[1]].tolist()
    likes = [
        index
        for index in under
        if sorted((other := hand.load.pieces[index]).size[:2]) == sorted(piece.size[:2])
        and not Boxes.of([home]).meets(Boxes.of([other]), FLOOR_AXES).any()
    ]
    like = min(likes, key=lambda index: abs(hand.load.pieces[index].at[2] - home.at[2]), default=None)
    other_goods = like is not None and hand.catalogue.of(hand.load.pieces[like]) != hand.catalogue.of(home)
    return like if other_goods else None


def is_pallet_sized(hand: Hand) -> bool:
    piece = hand.load.pieces[min(hand.chosen)]
    return piece.pallet is not None or piece.size[0] * piece.size[1] >= _HALF_PALLET


def stacks_on(check: LiveCheck, placed: Pieces) -> bool:
    """Whether the pieces can stand there, or could if they were set down squarely."""
    return all(fault.rule == "support" for fault in check.placement_faults(placed))


def swap_held(job: Job, plan: Plan, row: int, hand: Hand, other: int) -> Edit:
    """The pieces in the hand change places with that piece and what it carries."""
    catalogue, load = hand.catalogue, plan.loads[row]
    mine = set(hand.numbers)
    return _best(
        catalogue, plan, row, _blocks(catalogue, load, mine, carried(Stow(catalogue, load.pieces), [other]) - mine)
    )


def _two(catalogue: Catalogue, load: Load, chosen: frozenset[int], widen: Widen) -> tuple[set[int], set[int]]:
    """The two groups that the chosen pieces lie in, in loading order."""
    first = widen(catalogue, load, [min(chosen)]) if chosen else set()
    second = widen(catalogue, load, [min(chosen - first)]) - first if chosen - first else set()
    if not second or chosen - first - second:
        raise RefusedError(tr("Select a piece in each of the two first: hold Ctrl and click the second."))
    return (first, second) if min(first) < min(second) else (second, first)


def _best(catalogue: Catalogue, plan: Plan, row: int, ways: Iterator[Way]) -> Edit:
    """The first way that breaks no rule, or else the one that breaks the fewest."""
    load, found = plan.loads[row], []
    require_unlocked(load)
    locked = {piece for piece in load.pieces if piece.locked}
    for arranged, swapped in ways:
        if {(p.at, p.item, p.pallet) for p in locked} <= {(p.at, p.item, p.pallet) for p in arranged if p.locked}:
            result, selection = in_order(catalogue, replace(load, pieces=tuple(arranged)), swapped, swapped)
            found.append((len(check_load(catalogue, result)), result, selection))
            if not found[-1][0]:
                break
    if not found:
        raise RefusedError(tr("That would move locked pieces. Unlock them first."))
    _, result, selection = min(found, key=lambda each: each[0])
    out = as_lots(aboard(load) - aboard(result))
    return Edit(onto_dock(with_load(plan, row, result), out, tr("found no room after the swap")), row, selection)


def _blocks(catalogue: Catalogue, load: Load, first: set[int], second: set[int]) -> Iterator[Way]:
    """Each block on the other's corner, turned to lie as the other did if it may. Any of four corners will do."""
    riders = reached(first | second, above(Stow(catalogue, load.pieces))) - first - second
    hands = [Hand(catalogue, load, group) for group in (first, second)]
    homes = [Boxes.of(hand.pieces).hull() for hand in hands]
    (length, width, _), (other_length, other_width, _) = ((home.high - home.low)[0].tolist() for home in homes)
    if (length - width) * (other_length - other_width) < 0:
        for hand in hands:
            with suppress(RefusedError):
                hand.turn()
    seen = []
    # Neighbours of unlike size keep the outer edges of the pair, so the one flag differs between the two.
    for far in (
        (0, 0, 0, 0),
        (1, 0, 0, 0),
        (0, 0, 1, 0),
        (0, 1, 0, 0),
        (0, 0, 0, 1),
        (1, 0, 1, 0),
        (0, 1, 0, 1),
        (1, 1, 1, 1),
    ):
        arranged = list(load.pieces)
        for hand, home, ends in zip(hands, homes[::-1], (far[:2], far[2:]), strict=True):
            hull = Boxes.of(hand.pieces).hull()
            shift = np.where([*ends, 0], home.high - hull.high, home.low - hull.low)[0]
            for number, piece in zip(hand.numbers, shifted(hand.pieces, within(hull, shift, hand.room)), strict=True):
                arranged[number] = piece
        if arranged not in seen:
            seen.append(arranged)
            yield _in_each_others_turn(relevelled(catalogue, arranged, first | second | riders), first, second)


def _walls(catalogue: Catalogue, load: Load, first: set[int], second: set[int], follow: bool = False) -> Iterator[Way]:
    """With `follow`, only the first stays selected."""
    if arranged := exchanged(catalogue, load, first, second):
        yield _in_each_others_turn(arranged, first, second, first if follow else None)
        return
    refit, moved = refitted(catalogue, load, first, second)
    if set(refit) == set(load.pieces):
        raise RefusedError(tr("One of these walls stands on the other, so they cannot change places."))
    yield refit, [turn for turn, piece in enumerate(refit) if piece in moved]


def _in_each_others_turn(
    arranged: Sequence[Piece], first: set[int], second: set[int], follow: set[int] | None = None
) -> Way:
    turns = dict.fromkeys(first, min(second)) | dict.fromkeys(second, min(first))
    order = sorted(range(len(arranged)), key=lambda index: (turns.get(index, index), index))
    return [arranged[index] for index in order], [
        turn for turn, index in enumerate(order) if index in (follow or turns)
    ]
