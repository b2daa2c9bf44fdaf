from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loadplanner.advice.fit import judging, stowing
from loadplanner.advice.fit.blank import blank_job
from loadplanner.advice.fit.counting import loose, on_pallets
from loadplanner.advice.fit.question import Question
from loadplanner.advice.fit.sets import stow_sets
from loadplanner.cli import main
from loadplanner.files.presets import presets
from loadplanner.model.job import Job
from loadplanner.model.quantities import METRIC
from tests.builders import ANY_SIDE, assert_valid, item, pallet

CARTON = item("A", (52, 36, 25), weight=5.8)
EURO = pallet("EUR", (120, 80, 14.4), weight=25, max_height=180, payload=1000)


def asked(vehicle, *items, deck=None, two_high=False):
    question = Question(replace(blank_job(METRIC, Job(), [vehicle]), items=items), deck, two_high)
    (answer,) = on_pallets(question) if deck else loose(question)
    return answer


def sound(answer):
    assert_valid(answer.job, answer.plan)
    return answer.count


@pytest.mark.parametrize(
    ("vehicle", "goods", "count"),
    [
        ("20GP", CARTON, 639),
        ("20GP", item("A", (120, 80, 150)), 11),
        ("40GP", item("A", (120, 80, 150)), 25),
        ("20GP", item("A", (120, 100, 150)), 10),
        ("20GP", item("A", (60, 60, 90), weight=190, shape="cylinder"), 72),
        ("20GP", item("A", (125, 125, 210), weight=1900, shape="cylinder"), 8),
        ("20GP", item("A", (25, 25, 280), shape="cylinder", up=("length",)), 179),
        ("20GP", item("A", (100, 100, 230)), 0),
    ],
    ids=[
        "cartons",
        "euro",
        "euro in 40",
        "pinwheel",
        "staggered drums",
        "zigzag rolls",
        "nested pipes",
        "taller than the door",
    ],
)
def test_known_counts_are_reached_by_loads_that_meet_the_rules(vehicle, goods, count):
    assert sound(asked(vehicle, goods)) == count


def test_tipping_a_carton_fits_more():
    assert sound(asked("20GP", replace(CARTON, up=ANY_SIDE))) > 670


def test_a_set_goes_whole():
    table = item("TABLE", (168, 98, 14), weight=42, set="dining", up=ANY_SIDE)
    answer = asked("40HC", table, item("CHAIR", (55, 48, 46), weight=6, set="dining", per_set=4))
    assert sound(answer) >= 85
    assert len(answer.layout) == 5 * answer.count


def test_only_a_piece_that_is_taller_by_itself_stands_above_an_open_top():
    low, tall = (asked("20OT", item("A", (100, 100, height))) for height in (100, 290))
    assert (sound(low), sound(tall)) == (20, 10)


def test_heavy_goods_stop_at_the_payload_and_lie_low():
    answer = asked("40HC", item("A", (40, 30, 20), weight=25))
    assert (sound(answer), answer.by_weight) == (26460 // 25, True)
    assert max(piece.end[2] for piece in answer.plan.loads[0].pieces) < answer.vehicle.height // 2


def test_pallets_stand_two_high_only_when_asked():
    flat = item("A", (40, 40, 25), weight=5)
    one, two = (asked("40HC", flat, deck=EURO, two_high=two_high) for two_high in (False, True))
    assert (sound(one), len(one.plan.pallets), sound(two), len(two.plan.pallets)) == (25 * 36, 25, 50 * 24, 50)


def test_specks_are_counted_without_being_laid_out():
    answer = asked("20GP", item("A", (1, 1, 1)))
    assert (answer.count // 10**6, len(answer.layout)) == (33, 0)


@settings(max_examples=25)
@given(
    st.sampled_from([each.id for each in presets().vehicles]),
    st.tuples(*[st.integers(30, 160)] * 3),
    st.sampled_from([0, 20, 150, 900]),
    st.sampled_from([{}, {"up": ANY_SIDE}, {"stackable": False}]),
    st.booleans(),
)
def test_any_answer_is_a_plan_that_ships_all_and_breaks_no_rule(vehicle, size, density, handling, palletised):
    goods = item("A", size, weight=size[0] * size[1] * size[2] * density // 10**6, **handling)
    sound(asked(vehicle, goods, deck=EURO if palletised else None, two_high=True))


@settings(max_examples=15)
@given(
    st.sampled_from(["20GP", "40HC", "53ft", "12t"]),
    st.lists(
        st.tuples(st.tuples(*[st.integers(25, 70)] * 3), st.integers(0, 60), st.integers(1, 3)), min_size=2, max_size=3
    ),
)
def test_any_set_is_counted_by_a_sound_load(vehicle, parts):
    items = [item(f"P{row}", size, weight=kg, per_set=many, set="S") for row, (size, kg, many) in enumerate(parts)]
    order = replace(blank_job(METRIC, Job(), [vehicle]), items=tuple(items))
    assert sound(stow_sets(order, order.vehicles[0]))


@settings(max_examples=25)
@given(st.sampled_from(["20GP", "40HC", "7.5t"]), st.tuples(*[st.integers(25, 60)] * 3), st.sampled_from([50, 900]))
def test_loads_too_large_to_judge_piece_by_piece_are_sound_all_the_same(vehicle, size, density):
    goods = item("A", size, weight=size[0] * size[1] * size[2] * density // 10**6, up=ANY_SIDE)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(judging, "MOST_JUDGED", 0)
        patch.setattr(stowing, "MOST_JUDGED", 0)
        order = replace(blank_job(METRIC, Job(), [vehicle]), items=(goods,))
        assert sound(stowing.stow(order, order.vehicles[0]))


def test_the_command_prints_one_line_a_vehicle(capsys):
    carton = ["--size", "52x36x25cm", "--weight", "5.8kg", "--upright"]
    assert main(["fit", *carton, "--vehicle", "20GP", "--vehicle", "40hc"]) == 0
    assert capsys.readouterr().out == "20GP 639\n40HC 1480\n"


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("--size 52x36x25", "with its unit"),
        ("--size 52x36cm", "52x36x25cm"),
        ("--size 52x36x25cm --weight 5", "5.8kg"),
        ("--size 52x36x0cm", "more than 0"),
        ("--size 52x36x25cm --size 1x1x1m --weight 5kg", "once for each"),
        ("--size 52x36x25cm --pallet none", "EUR1"),
    ],
)
def test_the_command_refuses_what_it_would_have_to_guess(capsys, arguments, said):
    assert main(["fit", *arguments.split()]) == 2
    assert said in capsys.readouterr().err
