import random

import pytest

from loadplanner.model.cargo import Catalogue
from loadplanner.securing.forces import Assumptions
from loadplanner.securing.lashing import legs_of
from loadplanner.securing.marks import Survey
from tests.builders import cm, customer, item, job, load, piece, vehicle

CRATE = item("A", (100, 100, 100), 99, weight=1000)
ROAD = Assumptions()


def survey(room, places, goods=CRATE, assumptions=ROAD, **more):
    orders = job(goods, vehicle(size=room, **more))
    return Survey(Catalogue(orders), load("T", *(piece(goods, at) for at in places)), assumptions)


def marked(surveyed, kind):
    return [(mark.at, mark.size) for mark in surveyed.marks() if mark.kind == kind]


def test_a_tight_load_needs_nothing():
    tight = survey((215, 200, 250), [(x, y, 0) for x in (0, 100) for y in (0, 100)])
    assert tight.marks() == []
    assert legs_of(tight.bodies, ROAD)[0].rows == ()


def test_a_void_over_15_cm_is_marked_once_with_its_place_and_size():
    lane = survey((200, 216, 250), [(x, y, 0) for x in (0, 100) for y in (0, 116)])
    assert marked(lane, "void") == [(cm(0, 100, 0), cm(200, 16, 100))]
    assert lane.marks()[0].text == "Fill the void of 200 × 16 × 100 cm"


def test_small_gaps_add_up():
    loose = survey((324, 100, 250), [(x, 0, 0) for x in (0, 112, 224)])
    assert (loose.marks(), loose.small_gaps(0)) == ([], cm(24))
    assert [row.ways for row in legs_of(loose.bodies, ROAD)[0].rows] == [("rearward",), ("forward",)]


def test_the_end_of_a_part_load_is_one_face_to_block():
    assert marked(survey((600, 200, 250), [(0, 0, 0), (0, 100, 0)]), "face") == [(cm(100, 0, 0), cm(3, 200, 100))]


def test_a_piece_on_top_falls_only_where_there_is_nothing_below_it():
    assert survey((200, 100, 250), [(0, 0, 0), (100, 0, 0), (0, 0, 100)]).falling == ()
    assert survey((200, 100, 250), [(0, 0, 0), (0, 0, 100)]).falling == (1,)


def test_a_stack_tips_where_one_of_its_pieces_would_not():
    assert survey((100, 300, 250), [(0, 0, 0)]).tipping == ()
    assert survey((100, 300, 250), [(0, 0, 0), (0, 0, 100)]).tipping == (0,)


def test_at_sea_a_cube_tips_lengthwise_and_on_the_road_it_does_not():
    assert [survey((300, 100, 250), [(0, 0, 0)], kind=kind).tipping for kind in ("container", "truck")] == [(0,), ()]


def test_a_lying_pipe_gets_a_chock_on_the_side_to_which_it_can_roll():
    pipe = item("A", (60, 60, 300), weight=400, shape="cylinder", up=["length"])
    lying = Survey(Catalogue(job(pipe, vehicle())), load("T", piece(pipe, size=(300, 60, 60))), ROAD)
    assert marked(lying, "chock") == [(cm(0, 48, 0), cm(300, 12, 12))]


def test_a_concentrated_load_gets_bearers_as_long_as_the_line_load_asks():
    coil = item("A", (130, 130, 110), weight=9000)
    assert marked(survey((600, 240, 240), [(200, 50, 0)], coil, line_load=3000), "bearer") == [
        (cm(115, 50, 0), cm(300, 130, 3))
    ]


def test_straps_follow_the_friction_the_strap_and_the_sea():
    def straps(**assumed):
        assumptions = Assumptions(**assumed)
        return legs_of(survey((400, 100, 250), [(150, 0, 0)]).bodies, assumptions)[0].straps

    # Forward: (0.8 − 0.3) × 981 × 1.25 / (2 × 0.3 × 400) = 2.6. At sea on a mat: (0.4 − 0.12) × 981 × 1.25 / 240.
    assert (straps(), straps(pretension=750), straps(friction=0.6)) == (3, 2, 1)
    assert (straps(friction=0.6, pretension=250), straps(friction=0.6, pretension=250, transport="sea-c")) == (1, 2)


def test_a_curtain_blocks_nothing():
    [leg] = legs_of(survey((100, 100, 250), [(0, 0, 0)], side_door=True).bodies, ROAD)
    assert [row.ways for row in leg.rows] == [("sideways",)]


def test_what_a_stop_uncovers_is_lashed_on_the_next_leg():
    deep, near = (item(name, (100, 100, 100), weight=1000, customer=name) for name in ("deep", "near"))
    orders = job(deep, near, customer("deep", 2), customer("near", 1), vehicle(size=(200, 100, 250)))
    bodies = Survey(Catalogue(orders), load("T", piece(deep), piece(near, (100, 0, 0))), ROAD).bodies
    first, second = legs_of(bodies, ROAD)
    assert (first.straps, second.straps, second.face) == (0, 1, cm(100))
    assert second.forces == pytest.approx({"rearward": 196.2})


@pytest.mark.parametrize("seed", range(10))
def test_every_piece_with_room_before_it_has_a_mark(seed):
    chance = random.Random(seed)
    places = {(x, y) for x in range(8) for y in range(4) if chance.random() < 0.7}
    carton, order = item("A", (50, 50, 50), 99, weight=10), sorted(places)
    marks = survey((400, 200, 250), [(50 * x, 50 * y, 0) for x, y in order], carton).marks()
    around = [{(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)} for x, y in order]
    holes = {(x, y) for x in range(8) for y in range(4)} - places
    exposed = {index for index, beside in enumerate(around) if beside & holes}
    assert {index for mark in marks if mark.kind in ("void", "face") for index in mark.pieces} == exposed
