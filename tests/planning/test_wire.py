from dataclasses import replace

from loadplanner.planning.wire import packed, unpacked
from tests.builders import item, job, load, piece, plan, vehicle

BOX = item("A", quantity=2)
PLAN = plan(job(BOX, vehicle("T")), load("T", replace(piece(BOX), locked=True)), load("T", piece(BOX, (200, 0, 0))))


def test_a_load_that_did_not_change_arrives_as_the_same_object():
    changed = replace(PLAN, loads=(PLAN.loads[0], replace(PLAN.loads[1], locked=True)))
    first, second = unpacked(packed(PLAN)), unpacked(packed(changed))
    assert (first, second) == (PLAN, changed)
    assert second.loads[0] is first.loads[0]


def test_unknown_keys_of_loads_and_pieces_survive():
    marked = load("T", replace(piece(BOX), extra={"seal": 7})), replace(PLAN.loads[1], extra={"bay": 2})
    first, second = unpacked(packed(marked))
    assert (first.pieces[0].extra, second.extra) == ({"seal": 7}, {"bay": 2})
