import pytest

from loadplanner.editing import moves, swapping
from loadplanner.editing.edit import RefusedError
from loadplanner.editing.transfer import from_dock
from loadplanner.model.quantities import CM
from tests.builders import assert_valid, item, job, load, piece, plan, vehicle

LOW, HIGH, LID = item("LOW", (100, 100, 50), 4), item("HIGH", (100, 100, 80), 4), item("LID", (100, 100, 20), 2)
THIN, LONG = item("THIN", (40, 100, 100), 4, turn=False), item("LONG", (120, 80, 50), 2)
TRUCK = vehicle("T", (600, 200, 200))
JOB = job(LOW, HIGH, LID, THIN, LONG, TRUCK)


def places(edit):
    assert_valid(JOB, edit.plan)
    return [(each.item, *(side // CM for side in each.at)) for each in edit.plan.loads[0].pieces]


def swapped(what, chosen, *pieces):
    return places(swapping.swap(JOB, plan(JOB, load(TRUCK, *pieces)), 0, chosen, what))


def test_what_stands_on_a_swapped_piece_stays_over_its_place_at_the_new_height():
    found = swapped(swapping.pieces, {0, 2}, piece(LOW), piece(LID, (0, 0, 50)), piece(HIGH, (100, 0, 0)))
    assert found == [("HIGH", 0, 0, 0), ("LID", 0, 0, 80), ("LOW", 100, 0, 0)]


def test_two_pieces_of_one_stack_change_places():
    assert swapped(swapping.pieces, {0, 1}, piece(LOW), piece(HIGH, (0, 0, 50))) == [
        ("HIGH", 0, 0, 0),
        ("LOW", 0, 0, 80),
    ]


def test_neighbours_of_unlike_length_keep_the_outer_edges_of_the_pair():
    found = swapped(swapping.pieces, {0, 1}, piece(THIN), piece(LOW, (40, 0, 0)), piece(HIGH, (140, 0, 0)))
    assert found == [("LOW", 0, 0, 0), ("THIN", 100, 0, 0), ("HIGH", 140, 0, 0)]


def test_stacks_change_places_whole():
    found = swapped(swapping.stacks, {1, 2}, piece(LOW), piece(LID, (0, 0, 50)), piece(HIGH, (100, 0, 0)))
    assert found == [("HIGH", 0, 0, 0), ("LOW", 100, 0, 0), ("LID", 100, 0, 50)]


WALLS = (
    piece(THIN),
    piece(THIN, (0, 100, 0)),
    piece(LID, (40, 0, 0)),
    piece(HIGH, (140, 0, 0)),
    piece(LOW, (140, 100, 0)),
)


def test_what_lies_between_two_walls_shifts_by_the_difference_in_their_depth():
    found = swapped(swapping.walls, {0, 3}, *WALLS)
    assert found == [
        ("HIGH", 0, 0, 0),
        ("LOW", 0, 100, 0),
        ("LID", 100, 0, 0),
        ("THIN", 200, 0, 0),
        ("THIN", 200, 100, 0),
    ]


def test_a_wall_moves_past_the_next_and_stays_selected():
    edit = swapping.move_wall(JOB, plan(JOB, load(TRUCK, *WALLS)), 0, {1}, 1)
    assert (places(edit)[:3], edit.pieces) == ([("LID", 0, 0, 0), ("THIN", 100, 0, 0), ("THIN", 100, 100, 0)], {1, 2})
    with pytest.raises(RefusedError, match="no further wall"):
        swapping.move_wall(JOB, plan(JOB, load(TRUCK, *WALLS)), 0, {0}, -1)


def test_the_later_of_two_lines_goes_in_first():
    pieces = piece(LOW), piece(LOW, (0, 100, 0)), piece(LOW, (100, 0, 0)), piece(HIGH, (100, 100, 0))
    found = swapped(swapping.lines, {0, 3}, *pieces)
    assert found[0] == ("HIGH", 0, 0, 0)


def test_a_locked_piece_is_not_swapped_or_shifted():
    with pytest.raises(RefusedError, match="locked"):
        swapped(swapping.walls, {0, 2}, piece(THIN), piece(LID, (40, 0, 0), locked=True), piece(HIGH, (140, 0, 0)))


def test_nothing_is_put_behind_or_before_what_is_loaded_already():
    start = moves.loaded_up_to(plan(JOB, load(TRUCK, piece(HIGH, (100, 0, 0)), piece(HIGH, (100, 100, 0)))), 0, 2).plan
    found = places(from_dock(JOB, start, 0, [lot for lot in start.left if lot.item == "HIGH"]))
    assert found[:2] == [("HIGH", 100, 0, 0), ("HIGH", 100, 100, 0)]
    assert (len(found), min(x for _, x, _, _ in found)) == (4, 100)


@pytest.mark.parametrize(("length", "left"), [(600, 0), (150, 1)])
def test_walls_that_reach_into_each_other_take_more_length_and_what_has_no_room_goes_to_the_dock(length, left):
    truck = vehicle("T", (length, 200, 100))
    of_job = job(LOW, HIGH, THIN, truck)
    ragged = piece(THIN), piece(LOW, (0, 100, 0)), piece(HIGH, (40, 0, 0)), piece(THIN, (100, 100, 0))
    start = plan(of_job, load(truck, *ragged))
    after = swapping.swap(of_job, start, 0, {1, 3}, swapping.walls).plan
    assert_valid(of_job, after)
    assert after.loads[0].pieces[0] == piece(THIN, (0, 100, 0))
    assert sum(lot.quantity for lot in after.left) - sum(lot.quantity for lot in start.left) == left
