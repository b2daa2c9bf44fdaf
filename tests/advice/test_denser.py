from dataclasses import replace
from fractions import Fraction

from loadplanner.advice.denser import may_be_denser, offers
from loadplanner.cli import main
from loadplanner.files.opening import read, save
from loadplanner.model.prices import priced
from tests.builders import assert_valid, item, job, load, piece, plan, vehicle

SEARCH = {"steps": 200, "threads": 1}
# Each cube passes the door, but in one vehicle the upper one would stand right under the header.
CUBE = item("CUBE", quantity=2)
LOW_DOOR = vehicle("T", (100, 100, 200), cost=500, door={"width": 100, "height": 150})
UNDER_HEADER = job(CUBE, LOW_DOOR, header=True, reach=100, no_heavy_on_light=True)
APART = plan(UNDER_HEADER, load("T", piece(CUBE)), load("T", piece(CUBE)))
ANVIL, SHADE = item("ANVIL", weight=900, stackable=False), item("SHADE", weight=3)
HEAVY_ON_LIGHT = job(ANVIL, SHADE, vehicle("T", (100, 100, 200), cost=500), header=True, no_heavy_on_light=True)


def test_a_vehicle_that_ease_costs_is_offered_with_only_that_rule_off():
    (offer,) = offers(UNDER_HEADER, APART, **SEARCH)
    assert (offer.gain, offer.less_safe) == ("One vehicle fewer, saving 500.00", [])
    assert offer.price == "Harder to load (pieces with no room under the door header: 1)."
    assert offer.job == replace(UNDER_HEADER, rules=replace(UNDER_HEADER.rules, header=False))
    assert_valid(offer.job, offer.plan)


def test_a_vehicle_that_safety_costs_is_told_apart():
    careful = plan(HEAVY_ON_LIGHT, load("T", piece(ANVIL)), load("T", piece(SHADE)))
    (offer,) = offers(HEAVY_ON_LIGHT, careful, **SEARCH)
    assert (offer.harder, offer.price) == ([], "Less safe (heavy pieces on light ones: 1).")
    assert (offer.job.rules.header, len(offer.plan.loads)) == (True, 1)


def test_nothing_is_offered_where_the_rules_cost_nothing():
    order = job(CUBE, vehicle("T", (100, 100, 150), cost=500), header=True, no_heavy_on_light=True)
    assert list(offers(order, APART, **SEARCH)) == []


def test_more_goods_in_the_vehicles_at_hand_are_offered_too():
    order = replace(UNDER_HEADER, vehicles=(replace(LOW_DOOR, available=1),))
    (offer,) = offers(order, plan(order, load("T", piece(CUBE))), **SEARCH)
    assert offer.gain == "Nothing left behind"


def test_the_search_is_skipped_where_the_bound_leaves_nothing_or_no_rule_is_on():
    def bounded(bound):
        return priced(UNDER_HEADER, replace(APART, bound=Fraction(bound)))

    assert [may_be_denser(UNDER_HEADER, bounded(bound)) for bound in (500, 995, 1000)] == [True, False, False]
    assert not may_be_denser(job(CUBE, LOW_DOOR), bounded(500))


def test_the_command_line_says_what_good_practice_costs(tmp_path, capsys):
    save(tmp_path / "job.loadplan", UNDER_HEADER)
    assert main(["plan", str(tmp_path / "job.loadplan"), "--out", str(tmp_path / "plan.loadplan"), "--time", "1"]) == 0
    assert "One vehicle fewer, saving 500.00, with --practice off. Harder to load" in capsys.readouterr().err
    assert len(read(tmp_path / "plan.loadplan")[1].loads) == 2
