import random

import pytest

from loadplanner.editing.cartons import CartonEditor, with_zones
from loadplanner.editing.edit import RefusedError
from loadplanner.model.plan import Lot
from loadplanner.model.prices import plan_cost
from loadplanner.planning.courier.arranging import Arranger
from tests.builders import assert_valid, customer, job, plan
from tests.parcels import carton, packed, planned, random_job, rigid, soft

ORDER = job(
    *(customer("C"), customer("D"), soft("A", 70, 40, 3, customer="C"), soft("B", 5, 5, 2, customer="C")),
    *(soft("E", 1, 1, customer="D"), carton(), carton("small", 20, [(10, 3)])),
)
START = plan(ORDER, cartons=[packed(A=1, B=1), packed(A=1), packed("small", E=1)])


def editor(order=ORDER, start=START):
    return CartonEditor(order, start, Arranger(order))


def test_the_price_follows_and_an_emptied_carton_goes():
    edited = editor().moved(1, [Lot("A")], 0)
    assert edited.cartons == (packed(A=2, B=1), packed("small", E=1))
    assert plan_cost(ORDER, edited) == 54.5 + 3


def test_a_new_carton_is_of_the_cheapest_type():
    assert editor().moved(0, [Lot("B")], None).cartons[-1] == packed("small", B=1)


def test_a_carton_that_gets_lighter_becomes_a_cheaper_type():
    edited = editor().taken_out(0, [Lot("A")])
    assert edited.cartons[0] == packed("small", B=1)
    assert_valid(ORDER, edited)


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (lambda: editor().moved(2, [Lot("E")], 0), "2 customers"),
        (lambda: editor(start=editor().moved(1, [Lot("A")], 0)).moved(None, [Lot("A")], 0), "65 kg over"),
        (lambda: editor().retyped(0, "small"), "small cannot take this"),
    ],
)
def test_an_impossible_move_is_refused_with_the_reason(edit, words):
    with pytest.raises(RefusedError, match=words):
        edit()


def test_goods_from_the_dock_go_where_they_add_least():
    edited = editor().packed_from_dock(START.left)
    assert not edited.left
    assert plan_cost(ORDER, edited) == START.cost + 17 + 2.5


def test_rigid_goods_must_find_a_place():
    order = job(rigid("R", (21, 21, 21), 2), carton(litres=64, size=(40, 40, 40)))
    with pytest.raises(RefusedError, match="no place for 1 of R"):
        editor(order, planned(order)).moved(0, [Lot("R")], 1)


@pytest.mark.parametrize("seed", range(6))
def test_random_moves_keep_the_plan_valid(seed):
    order, chance = random_job(seed, lines=8, most=4, shapes=True), random.Random(seed)
    current, made = planned(order, steps=0), 0
    for _ in range(25):
        source, target = chance.randrange(len(current.cartons)), chance.choice([None, *range(len(current.cartons))])
        try:
            current = editor(order, current).moved(source, [Lot(current.cartons[source].contents[0].item)], target)
        except RefusedError:
            continue
        made += 1
        assert_valid(order, current)
    assert made


def test_a_rate_card_makes_a_carton_for_each_zone_and_updates_them_later():
    near, far = carton(tariff=[(5, 4)]).tariff, carton(tariff=[(5, 9)]).tariff
    order = with_zones(job(carton("M")), carton("M"), {"1": near, "2": far})
    assert [(each.id, each.zone, each.tariff) for each in order.cartons] == [("M", "1", near), ("M 2", "2", far)]
    again = with_zones(order, order.cartons[1], {"1": far, "2": near})
    assert [(each.id, each.tariff) for each in again.cartons] == [("M", far), ("M 2", near)]
