import pytest

from loadplanner.editing import moves, selecting
from loadplanner.editing.edit import RefusedError
from loadplanner.editing.hand import Hand
from loadplanner.model.cargo import Catalogue
from tests.builders import ANY_SIDE, assert_valid, broken_rules, cm, customer, item, job, load, piece, plan, vehicle

CUBE = item("CUBE", (100, 100, 100), 9)
PLANK = item("PLANK", (200, 100, 20), 4, up=ANY_SIDE)
TALL = item("TALL", (100, 100, 180), 4)
TRUCK = vehicle("T", (600, 240, 240))
JOB = job(CUBE, PLANK, TALL, TRUCK)


def planned(*pieces, of=JOB):
    return plan(of, load(of.vehicles[0], *pieces))


def corners(edit):
    return sorted((each.item, each.at) for each in edit.plan.loads[0].pieces)


def aimed(start, chosen, shift, reach=0, of=JOB, settle=False):
    hand = moves.lift(of, start, 0, chosen, settle=settle)
    return moves.drop(start, 0, hand, hand.aimed(cm(*shift), cm(reach)))


def moved(edit):
    (index,) = edit.pieces
    return edit.plan.loads[0].pieces[index]


@pytest.mark.parametrize(
    ("shift", "rests_at"),
    [
        ((-194, 3, 0), (100, 0, 0)),
        ((193, 134, 0), (500, 140, 0)),
        ((-297, 4, 0), (0, 0, 100)),
        ((50.3, 50.6, 0), (350, 51, 0)),
        ((900, -900, 0), (500, 0, 0)),
    ],
    ids=["beside a neighbour", "into a corner", "on top", "to round centimetres", "inside the walls"],
)
def test_a_dragged_piece_snaps_and_lands(shift, rests_at):
    start = planned(piece(CUBE), piece(CUBE, (300, 0, 0)))
    assert moved(aimed(start, [1], shift, reach=10)).at == cm(*rests_at)


def test_snapping_keeps_the_clearances():
    roomy = job(CUBE, TRUCK, clearance={"pieces": 4, "walls": 3})
    start = planned(piece(CUBE, (3, 3, 0)), piece(CUBE, (300, 50, 0)), of=roomy)
    edit = aimed(start, [1], (-191, -49, 0), reach=10, of=roomy)
    assert moved(edit).at == cm(107, 3, 0)


def test_a_piece_with_no_room_on_top_stays_in_the_way_and_is_flagged():
    edit = aimed(planned(piece(TALL), piece(TALL, (300, 0, 0))), [1], (-250, 0, 0))
    assert moved(edit).at == cm(50, 0, 0)
    assert "overlap" in broken_rules(JOB, edit.plan)


def test_a_piece_slides_under_an_overhang():
    start = planned(piece(CUBE), piece(PLANK, (0, 0, 100)), piece(CUBE, (400, 0, 0)))
    assert moved(aimed(start, [2], (-300, 0, 0))).at == cm(100, 0, 0)


def test_what_rests_on_a_piece_comes_along():
    edit = aimed(planned(piece(CUBE), piece(CUBE, (0, 0, 100))), [0], (300, 0, 0))
    assert corners(edit) == [("CUBE", cm(300, 0, 0)), ("CUBE", cm(300, 0, 100))]


def test_what_rests_on_a_piece_can_settle_instead():
    edit = aimed(planned(piece(CUBE), piece(PLANK, (0, 0, 100))), [0], (300, 0, 0), settle=True)
    assert corners(edit) == [("CUBE", cm(300, 0, 0)), ("PLANK", cm(0, 0, 0))]


def test_a_piece_that_others_still_carry_stays():
    start = planned(piece(CUBE), piece(CUBE, (100, 0, 0)), piece(CUBE, (10, 0, 100)))
    assert Hand.lifting(Catalogue(JOB), start.loads[0], [1]).numbers == [1]


def test_a_piece_set_on_a_later_one_is_loaded_after_it():
    edit = aimed(planned(piece(CUBE), piece(PLANK, (300, 0, 0))), [0], (300, 0, 0))
    assert [each.item for each in edit.plan.loads[0].pieces] == ["PLANK", "CUBE"]
    assert edit.pieces == {1}
    assert_valid(JOB, edit.plan)


def test_a_piece_moved_deeper_is_loaded_before_those_that_would_bar_its_way():
    edit = aimed(planned(piece(TALL, (200, 0, 0)), piece(CUBE, (400, 0, 0))), [1], (-400, 0, 0))
    assert [each.item for each in edit.plan.loads[0].pieces] == ["CUBE", "TALL"]


def test_pieces_go_from_fixed_place_to_fixed_place():
    fixed = job(CUBE, vehicle("T", (700, 240, 240), places={"strips": 2, "per_strip": 6}))
    start = planned(piece(CUBE), piece(CUBE, (590, 130, 0)), of=fixed)
    dragged = aimed(start, [0], (260, 90, 0), reach=5, of=fixed)
    stacked = aimed(start, [0], (570, 100, 0), reach=5, of=fixed)
    nudged = moves.nudge(fixed, start, 0, [0], 0, 1)
    pushed = moves.push(fixed, start, 0, [0, 1], 1, 1)
    behind = moves.push(fixed, pushed.plan, 0, [1], 0, -1)
    for edit in (dragged, stacked, nudged, pushed, behind):
        assert_valid(fixed, edit.plan)
    assert moved(dragged).at[1] == cm(130)
    assert moved(stacked).at == cm(590, 130, 100)
    assert cm(116) < moved(nudged).at[0] < cm(134)
    assert cm(116) < moved(behind).at[0] < cm(117)


def test_turning_takes_the_stack_round_and_turning_again_brings_it_back():
    start = planned(piece(PLANK), piece(CUBE, (100, 0, 20)))
    once = moves.turn(JOB, start, 0, [0])
    assert moved(once).size == cm(100, 200, 20)
    assert_valid(JOB, once.plan)
    assert moved(moves.turn(JOB, once.plan, 0, [0])) == piece(PLANK)


def test_a_turn_swings_away_from_a_neighbour():
    start = planned(piece(TALL, (0, 100, 0)), piece(PLANK))
    assert moved(moves.turn(JOB, start, 0, [1])).at == cm(100, 0, 0)


def test_a_piece_that_must_keep_its_length_along_the_vehicle_is_not_turned():
    fixed = item("F", (200, 100, 50), turn=False)
    with pytest.raises(RefusedError, match="F must keep its length"):
        moves.turn(job(fixed, TRUCK), planned(piece(fixed), of=job(fixed, TRUCK)), 0, [0])


def test_tipping_goes_through_the_allowed_sides_only():
    state, heights = planned(piece(PLANK)), []
    for _ in range(3):
        state = moves.tip(JOB, state, 0, [0]).plan
        heights.append(state.loads[0].pieces[0].size[2])
    assert heights == list(cm(100, 200, 20))
    with pytest.raises(RefusedError, match="may not stand on another side"):
        moves.tip(JOB, planned(piece(TALL)), 0, [0])


def test_what_rests_on_a_tipped_piece_rides_on_its_new_top():
    assert ("CUBE", cm(0, 0, 100)) in corners(moves.tip(JOB, planned(piece(PLANK), piece(CUBE, (0, 0, 20))), 0, [0]))


def test_a_nudge_stops_at_a_neighbour():
    start = planned(piece(CUBE), piece(CUBE, (104, 0, 0)))
    edit = moves.nudge(JOB, start, 0, [1], 0, cm(-10))
    assert moved(edit).at == cm(100, 0, 0)
    with pytest.raises(RefusedError, match="no room"):
        moves.nudge(JOB, edit.plan, 0, [1], 0, cm(-10))


def test_a_push_closes_the_gaps_between_stacks_and_stops_at_an_obstacle():
    arched = job(CUBE, vehicle("T", (600, 240, 240), obstacles=[{"at": (0, 0, 0), "size": (30, 20, 20)}]))
    start = planned(piece(CUBE, (400, 0, 0)), piece(CUBE, (150, 0, 0)), piece(CUBE, (150, 0, 100)), of=arched)
    edit = moves.push(arched, start, 0, [0, 1], 0, -1)
    assert [at for _, at in corners(edit)] == [cm(30, 0, 0), cm(30, 0, 100), cm(130, 0, 0)]


def test_a_typed_height_is_kept_and_flagged():
    edit = moves.move_to(JOB, planned(piece(CUBE)), 0, [0], cm(12.5, 0, 30), land=False)
    assert moved(edit).at == cm(12.5, 0, 30)
    assert broken_rules(JOB, edit.plan) == {"support"}


def test_locked_pieces_stay_put():
    start = moves.lock(planned(piece(CUBE), piece(CUBE, (0, 0, 100))), 0, [1], True).plan
    with pytest.raises(RefusedError, match="locked"):
        moves.lift(JOB, start, 0, [1])
    assert ("CUBE", cm(0, 0, 100)) in corners(aimed(start, [0], (300, 0, 0)))


def test_a_selection_widens_to_the_stack_the_line_or_the_customer():
    a, b, c = (item(name, quantity=2, customer=owner) for name, owner in ("AX", "BX", "CY"))
    catalogue = Catalogue(job(a, b, c, customer("X"), customer("Y"), TRUCK))
    mixed = load(TRUCK, piece(a), piece(c, (0, 0, 100)), piece(a, (100, 0, 0)), piece(b, (200, 0, 0)))
    assert selecting.whole_stack(catalogue, mixed, [1]) == {0, 1}
    assert selecting.whole_line(catalogue, mixed, [0]) == {0, 2}
    assert selecting.whole_customer(catalogue, mixed, [0]) == {0, 2, 3}
