from fractions import Fraction

from loadplanner.model import wording
from loadplanner.model.language import tr, use_translations
from loadplanner.model.quantities import IMPERIAL, METRIC
from tests.builders import cm, kg


def test_amounts_come_in_the_jobs_units_without_trailing_zeros():
    assert wording.weight_text(kg(11_500), METRIC) == "11,500 kg"
    assert wording.size_text(cm(121.92, 101.6, 13.97), IMPERIAL) == "48 × 40 × 5.5 in"
    assert wording.volume_text(cm(100) ** 3 * 3 // 2, METRIC) == "1.5 m³"
    assert (wording.money_text(Fraction(73616, 10)), wording.percent_text(0.8)) == ("7,361.60", "80%")


def test_a_tiny_excess_does_not_read_as_nought():
    assert wording.length_text(cm(0.001), METRIC) == "0.001 cm"


def test_numbers_follow_the_locales_marks():
    wording.use_number_marks(",", ".")
    try:
        texts = wording.money_text(1234.5), wording.count_text(10**6), wording.weight_text(kg(1000.5), METRIC)
    finally:
        wording.use_number_marks()
    assert texts == ("1.234,50", "1.000.000", "1.000,5 kg")


def test_a_sentence_is_translated_whole_and_a_users_braces_stay_text():
    use_translations({"Pallet {name}": "Palette {name}"}.__getitem__)
    try:
        assert tr("Pallet {name}", name="{0}") == "Palette {0}"
    finally:
        use_translations(str)
