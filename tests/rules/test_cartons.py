import pytest

from loadplanner.model.cargo import Catalogue
from loadplanner.rules.cartons import check_carton
from tests.builders import customer, item, job, piece
from tests.parcels import carton, packed, rigid, soft

CUBE = rigid("R", (20, 20, 20), 3, customer="C")
ORDER = job(
    *(customer("C", zone="1"), customer("D", zone="2")),
    *(soft("A", 50, 50, 9, customer="C"), soft("B", 1, 1, customer="D"), CUBE, item("X", (9, 9, 9), customer="C")),
    *(carton(), carton("zoned", zone="1"), carton("tared", tare=2), carton("sized", size=(40, 20, 50))),
    carton("airy", volumetric_divisor=500),
)


def messages(each):
    return [violation.message for violation in check_carton(Catalogue(ORDER), each)]


@pytest.mark.parametrize(
    "sound",
    [
        packed(A=3),
        packed("zoned", A=1),
        packed(R=3),
        packed("sized", [piece(CUBE), piece(CUBE, (20, 0, 0)), piece(CUBE, (0, 0, 20))], R=3),
    ],
)
def test_a_carton_may_be_full_to_its_limits(sound):
    assert messages(sound) == []


@pytest.mark.parametrize(
    ("broken", "words"),
    [
        (packed(), "empty"),
        (packed(A=0), "holds none"),
        (packed(A=1, B=1), "2 customers"),
        (packed(X=1), "may not go by courier"),
        (packed("zoned", B=1), "not the zone of D"),
        (packed(A=3, R=1), "more than its"),
        (packed("sized", A=1), "more than its"),
        (packed("tared", A=3), "2 kg over its 150 kg limit"),
        (packed("airy", A=1), "volumetric weight is 150 kg over"),
        (packed("sized", [piece(CUBE)], R=2), "no place for 1 of R"),
        (packed("sized", [piece(CUBE), piece(CUBE, (20, 0, 0))], R=1), "more of R than it lists"),
        (packed("sized", [piece(CUBE, (25, 0, 0))], R=1), "stick out by 5 cm"),
        (packed("sized", [piece(CUBE), piece(CUBE, (10, 0, 0))], R=2), "overlaps"),
        (packed("sized", [piece(CUBE, (0, 0, 9))], R=1), "rests on nothing"),
        (packed("sized", [piece(CUBE, size=(10, 20, 20))], R=1), "placed as"),
    ],
)
def test_each_fault_is_named(broken, words):
    assert any(words in message for message in messages(broken))
