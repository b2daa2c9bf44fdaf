from collections import Counter

from loadplanner.editing.repair import repaired
from loadplanner.model.plan import Lot
from tests.builders import assert_valid, built, cm, customer, item, job, load, pallet, piece, plan, vehicle

CUBE = item("CUBE", (100, 100, 100), 4, weight=100)
TRUCK = vehicle("T", (600, 100, 100))
JOB = job(CUBE, TRUCK)


def row_of(*places, **more):
    return [piece(CUBE, (x, 0, 0), **more) for x in places]


def mend(of_job, *loads, **more):
    """The repaired plan, the number of pieces that it moved, and the number that it took out."""
    before = plan(of_job, *loads, **more)
    after = repaired(of_job, before)
    assert_valid(of_job, after)
    was, now = (Counter(each for one in state.loads for each in one.pieces) for state in (before, after))
    return after, (now - was).total(), was.total() - now.total()


def test_an_overlap_is_mended_by_one_short_move():
    after, moved, out = mend(JOB, load(TRUCK, *row_of(0, 100, 190)))
    assert (moved, out, after.loads[0].pieces[-1].at) == (1, 0, cm(200, 0, 0))


def test_the_one_piece_that_overlaps_two_is_the_one_moved():
    assert mend(JOB, load(TRUCK, *row_of(50, 0, 100)))[1:] == (1, 0)


def test_the_unlocked_piece_gives_way():
    after, _, _ = mend(JOB, load(TRUCK, *row_of(100), *row_of(150, locked=True)))
    assert {each.at[0] for each in after.loads[0].pieces} == set(cm(50, 150))


def test_a_piece_with_nowhere_to_go_is_put_on_the_dock():
    short = vehicle("T", (250, 100, 100))
    after, moved, out = mend(job(CUBE, short), load(short, *row_of(0, 100, 150)))
    assert (moved, out, after.left[0].quantity) == (0, 1, 2)


def test_a_piece_in_the_air_comes_down():
    high = vehicle("T")
    after, _, _ = mend(job(CUBE, high), load(high, piece(CUBE, (230, 70, 50))))
    assert after.loads[0].pieces[0].at == cm(230, 70, 0)


def test_a_crushed_piece_is_relieved_of_what_is_on_it():
    glass, high = item("GLASS", max_load=50), vehicle("T")
    after, moved, out = mend(job(CUBE, glass, high), load(high, piece(glass), piece(CUBE, (0, 0, 100))))
    assert (moved, out, after.loads[0].pieces[0]) == (1, 0, piece(glass))


def test_an_overloaded_vehicle_loses_one_heavy_piece_rather_than_two_light_ones():
    light, limited = item("LIGHT", quantity=2, weight=40), vehicle("T", payload=120)
    pieces = piece(CUBE), piece(light, (100, 0, 0)), piece(light, (200, 0, 0))
    assert mend(job(CUBE, light, limited), load(limited, *pieces))[1:] == (0, 1)


def test_balance_is_restored_by_moving_one_piece():
    assert mend(job(CUBE, TRUCK, balance={"length": 0.05}), load(TRUCK, *row_of(0, 100, 200, 300)))[1:] == (1, 0)


def test_a_load_that_no_single_moves_can_balance_is_slid():
    plank, high = item("PLANK", (400, 100, 20)), vehicle("T", (600, 100, 120))
    pieces = *row_of(0, 100, 200, 300), piece(plank, (0, 0, 100))
    assert mend(job(CUBE, plank, high, balance={"length": 0.05}), load(high, *pieces))[2] == 0


def test_pieces_that_do_not_upset_the_balance_are_not_taken_out_to_spare_a_locked_one():
    foam = item("FOAM")
    pieces = *row_of(0, locked=True), piece(foam, (100, 0, 0))
    assert mend(job(CUBE, foam, TRUCK, balance={"length": 0.2}), load(TRUCK, *pieces))[1:] == (1, 0)


def test_a_vehicle_too_many_is_given_up():
    scarce = vehicle("T", available=1)
    after, _, out = mend(job(CUBE, scarce), load(scarce, *row_of(0)), load(scarce, *row_of(0, 100)))
    assert (len(after.loads), out) == (1, 1)


def test_a_badly_built_pallet_is_restacked_under_its_number():
    box, deck = item("BOX", (60, 40, 40), 2, pallet="EUR"), pallet()
    bad, high = built("P1", deck, piece(box), piece(box, (30, 0, 0))), vehicle("T")
    after, _, _ = mend(job(box, deck, high), load(high, piece(bad, size=(120, 80, 55))), pallets=[bad])
    assert ([(each.id, len(each.pieces)) for each in after.pallets], after.left) == ([("P1", 2)], ())


def test_a_pallet_that_is_loaded_twice_is_broken_up():
    box, deck, high = item("BOX", (60, 40, 40), pallet="EUR"), pallet(), vehicle("T")
    twice = built("P1", deck, piece(box))
    pieces = (piece(twice, (x, 0, 0), (120, 80, 55)) for x in (0, 200))
    after, _, _ = mend(job(box, deck, high), load(high, *pieces), pallets=[twice])
    assert [(lot.item, lot.quantity) for lot in after.left] == [("BOX", 1)]


def test_a_customer_who_must_go_one_way_keeps_the_vehicle():
    goods = item("A", quantity=2, customer="C")
    one_way = job(goods, customer("C", ltl={"minimum": 50}), TRUCK, one_mode=True)
    after, _, out = mend(one_way, load(TRUCK, piece(goods)), ltl=[Lot("A")])
    assert (after.ltl, out) == ((), 0)
