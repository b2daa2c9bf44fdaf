from pathlib import Path

import pytest

from loadplanner.files.rate_card import read_rate_book, read_rate_card
from loadplanner.files.tables.loading import load_book
from loadplanner.model.errors import InputError
from loadplanner.model.quantities import METRIC, POUND
from tests.parcels import PAPER_TARIFF, carton


def read(text):
    return {rates.name: rates.tariff for rates in read_rate_card(text.replace("|", "\t"), METRIC)}


def bands(*tariff):
    return carton(tariff=tariff).tariff


@pytest.mark.parametrize(
    "text",
    [
        "0.5|4.5\n2|6",
        "0,5|4,50 €\r\n2|6,00 €\r\n",
        "|500 g|4.5\n\n|2 kg|6\n",
        "up to 0.5 kg|$4.50\nup to 2 kg|$6",
        "0 - 0.5 kg|4.5\n0.5-2 kg|6",
    ],
)
def test_weights_and_prices_are_read_as_they_are_written(text):
    assert read(text) == {"": bands((0.5, 4.5), (2, 6))}


@pytest.mark.parametrize(
    "text",
    [
        "Express rates\nWeight|Zone 1|Zone 2\n1|4|7\n2|5|\nPrices exclude tax",
        "Weight|1|2\nZone 1|4|5\nZone 2|7|-",
    ],
)
def test_each_zone_has_its_tariff_whichever_way_the_weights_run(text):
    assert read(text) == {"Zone 1": bands((1, 4), (2, 5)), "Zone 2": bands((1, 7))}


def test_zones_may_be_bare_numbers():
    assert read("kg|2|3\n1|4|7") == {"2": bands((1, 4)), "3": bands((1, 7))}


def test_the_unit_in_the_heading_counts():
    assert read("Weight (lbs)|Price\n3|4")["Price"][0].up_to == 3 * POUND


def test_a_column_per_weight_belongs_to_the_prices_before_it():
    assert read("Up to|Base|Per kg\n10|5|\n70|3|0.2\n150|-18|0.5") == {"Base": bands(*PAPER_TARIFF)}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "No rate card"),
        ("hello", "No rate card"),
        ("1\n2\n3", "No rate card"),
        ("2|5\n1|4", "Row 2, column 1.*no more than"),
        ("1|4\n2|\n3|6", "Row 2, column 2.*missing"),
        ("1|4\n2|on request", "Row 2, column 2.*not a number"),
        ("1|4\n2|-5", "Row 2, column 2"),
        ("1|4\neach further kg|0.5", "Row 2, column 1.*not a weight"),
        ("1|4\n30+|9", "Row 2, column 1"),
    ],
)
def test_what_cannot_be_read_is_named_by_its_cell(text, words):
    with pytest.raises(InputError, match=words):
        read(text)


def test_a_card_is_read_from_its_workbook():
    mainland, highlands = read_rate_book(
        load_book(Path(__file__).parent / "samples" / "rates" / "rates-courier.xlsx"), METRIC
    )
    assert (mainland.name, float(mainland.tariff[0].base), float(highlands.tariff[-1].base)) == ("Mainland", 5.2, 24)
