import pytest

from tests.builders import kg
from tests.parcels import carton, rigid


@pytest.mark.parametrize(("weight", "price"), [(0, 5), (10, 5), (35, 10), (70, 17), (140, 52), (150.001, None)])
def test_the_first_band_that_holds_the_weight_gives_the_price(weight, price):
    assert carton().price(kg(weight)) == price


def test_the_larger_of_gross_and_volumetric_weight_is_billed():
    box = carton(litres=90, size=(60, 40, 40), tare=1, volumetric_divisor=5000)
    assert [box.billed_weight(kg(weight)) for weight in (2, 30)] == [kg(19.2), kg(31)]


def test_the_imperial_divisor_counts_cubic_inches_to_the_pound():
    box = carton(size=(2.54, 2.54, 139 * 2.54), volumetric_divisor=139, divisor_unit="in3/lb")
    assert box.volumetric_weight == kg(0.45359237)


@pytest.mark.parametrize("extras", [{}, {"tare": 12}, {"tare": 10}, {"tare": 1, "volumetric_divisor": 5000}])
def test_the_tariff_by_goods_weight_agrees_with_the_price(extras):
    box = carton(**extras)
    for weight in map(kg, range(152)):
        band = next((band for band in box.goods_tariff if weight <= band.up_to), None)
        assert (band and band.price(weight)) == box.price(weight)


def test_a_piece_must_fit_on_a_side_that_it_may_stand_on():
    flat = carton(size=(50, 50, 10))
    assert not flat.admits(rigid("A", (5, 5, 40)))
    assert flat.admits(rigid("A", (5, 5, 40), up=("height", "width")))
