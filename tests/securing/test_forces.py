import pytest

from loadplanner.securing.forces import (
    Acceleration,
    accelerations,
    blocking_force,
    direct_lashings,
    front_wall_strength,
    tips,
    top_over_straps,
    us_tie_downs,
)
from tests.builders import vehicle

[BRAKING] = accelerations("road", "forward")


def straps(mass, pretension):
    return top_over_straps(blocking_force(mass, 0.45, BRAKING), 0.45, 55, pretension, "forward")


def test_a_tonne_on_plywood_needs_two_straps_of_400_dan_at_55_degrees():
    assert straps(1000, 400) == 2


def test_two_straps_of_500_dan_at_55_degrees_hold_1_72_tonnes():
    assert (straps(1715, 500), straps(1725, 500)) == (2, 3)


def test_blocking_takes_981_dan_of_two_tonnes_at_friction_0_3():
    assert blocking_force(2000, 0.3, BRAKING) == pytest.approx(981)


def test_a_rubber_mat_alone_holds_sideways_on_the_road():
    assert blocking_force(2000, 0.6, *accelerations("road", "sideways")) == 0


def test_a_piece_of_80_by_200_cm_tips_at_0_4_g():
    assert [tips(0.8, 2.0, Acceleration(g)) for g in (0.39, 0.41)] == [False, True]


def test_direct_lashings_count_three_quarters_of_the_friction():
    # Each holds 2000 × (cos 45° cos 30° + 0.225 sin 45°) = 1543 daN, and a tonne pulls with 564 daN.
    assert [direct_lashings(mass, 0.3, BRAKING, 2000, 45, 30) for mass in (5460, 5480)] == [2, 3]


@pytest.mark.parametrize(
    ("pounds", "feet", "count"),
    [(1100, 5, 1), (1101, 5, 2), (500, 5.1, 2), (500, 10, 2), (500, 10.1, 3), (27_000, 4, 4)],
)
def test_us_tie_downs_go_by_length_and_by_half_the_weight(pounds, feet, count):
    assert us_tie_downs(pounds * 0.45359237, feet * 0.3048, 2000) == count


def test_a_standard_trucks_front_wall_takes_at_most_5000_dan_and_a_containers_two_fifths_of_its_payload():
    walls = [front_wall_strength(vehicle(payload=25_000, kind=kind)) for kind in ("truck", "container")]
    assert walls == pytest.approx([5000, 9810])
