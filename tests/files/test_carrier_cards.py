from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest

from loadplanner.files.carrier_cards.postcodes import read_postcodes, with_postcodes
from loadplanner.files.carrier_cards.reading import pasted_book, read_cards, read_zone_list
from loadplanner.files.cells.cell import CellError
from loadplanner.files.tables.book import Book, Sheet
from loadplanner.files.tables.loading import load_book
from loadplanner.model.carriers import Carrier, Rate
from loadplanner.model.errors import InputError
from loadplanner.model.quantities import KG, METRIC, POUND
from tests.builders import cm, kg

SAMPLES = Path(__file__).parent / "samples" / "rates"


def cards(text):
    """Cells are parted by | and rows by //."""
    return read_cards(pasted_book(text.replace("|", "\t").replace("//", "\n")), METRIC)


def zones(card):
    return [
        (postcodes, list(rate.pallets) or {band.up_to // KG: band.price for band in rate.weights})
        for postcodes, rate in zip(card.postcodes, card.carrier.rates, strict=True)
    ]


def test_a_pallet_card_is_read_with_its_name_and_its_small_print():
    (card,) = read_cards(load_book(SAMPLES / "rates-by-pallet.xlsx"), METRIC)
    carrier = card.carrier
    assert zones(card)[3] == ("NR, CF, BN, G", [64, 122, 177, 228, 275, 318])
    assert (carrier.id, len(carrier.rates)) == ("Northern Pallet Network", 5)
    assert (carrier.surcharge, carrier.fee) == (Fraction("0.095"), 8)
    assert (carrier.pallet_weight, carrier.pallet_height) == (kg(1200), cm(220))
    assert not card.unused


def test_zones_with_no_postcodes_get_none_made_up():
    (card,) = read_cards(load_book(SAMPLES / "rates-by-weight.xlsx"), METRIC)
    assert card.postcodes == ("", "", "")
    assert zones(card)[2][1] == {100: 49, 250: 68, 500: 95, 1000: 150, 2000: 255}
    names = [rate.name for rate in card.carrier.rates]
    assert read_zone_list(pasted_book("A\tLS, BD\nC\tG"), names) == ["LS, BD", "", "G"]


@pytest.mark.parametrize(
    "text",
    [
        "Zone|Postcodes|1 plt|2 plts//1|LS, BD|40|70//2|M|50|90",
        "Postcodes|1 pallet|2 pallets//LS, BD|£40.00|£70.00//M|£50.00|£90.00",
        "|1 pallet|2 pallets//LS, BD|40|70//M|50|90",
        "||Number of pallets|//Zone|Postcodes|1|2//1|LS, BD|40|70//2|M|50|90",
        "Zone|Postcodes|Pallets|//||1|2//1|LS, BD|40|70//2|M|50|90",
        "Zone|1|2//Postcodes|LS, BD|M//1 pallet|40|50//2 pallets|70|90",
        "Pallets|Zone 1 (LS, BD)|Zone 2 (M)//1|40|50//2|70|90",
        "Pallets|Zone 1|Zone 2//1|40|50//2|70|90////Zone|Postcodes//1|LS, BD//2|M",
        "Pallets|Zone 1|Zone 2||Postcode|Zone//1|40|50||LS|1//2|70|90||BD|1//||||M|2",
        "Pallets|Zone 1|Zone 2//1|40|50//2|70|90//Zone 1: LS, BD//Zone 2: M",
        "Pallets|A|B//1|40|50//2|70|90//Postcodes|LS, BD|M",
        "Zone|1 pallet|2 pallets|Postcodes//1|40|70|LS, BD//2|50|90|M",
        "Zone|1 pallet|2 pallets//A|40|70//B|50|90////Zone A|Zone B//LS|M//BD|",
        "Zone|Postcodes|1 pallet|2 pallets//1|LS|40|70//|BD||//2|M|50|90",
        "Zone|Postcodes|Days|1 pallet|2 pallets|3 pallets//1|LS, BD|1|40|70|POA//2|M|2|50|90|0",
        "Zone|Postcodes|Pallets|Price//1|LS, BD|1|40//1|LS, BD|2|70//2|M|1|50//2|M|2|90",
        "GBP per pallet//Zone|Postcodes|1 pallet|2 pallets//1|LS, BD|40|35//2|M|50|45",
        "Zone|Postcodes|Quarter pallet|Half pallet|Full pallet|2 pallets//1|LS, BD|25|30|40|70//2|M|30|35|50|90",
        "Postcodes|1 pallet (max 1 t)|2 pallets (max 2 t)//LS, BD|40|70//M|50|90",
        "Price per pallet//Postcodes|1 pallet|2 pallets//LS, BD|40|35//M|50|45",
        "Zone|PLZ|1 Palette|2 Paletten//1|LS, BD|40,00 €|70,00 €//2|M|50,00 €|90,00 €",
    ],
)
def test_layouts_by_pallet(text):
    (card,) = cards(text)
    assert zones(card) == [("LS, BD", [40, 70]), ("M", [50, 90])]


@pytest.mark.parametrize(
    "text",
    [
        "Zone|PLZ|bis 100 kg|bis 1.000 kg//1|01-09|28|88//2|20-24|34|105",
        "Postcodes|01-09|20-24//0-100 kg|28|34//101-1,000 kg|88|105",
        "From (kg)|To (kg)|Zone 1|Zone 2//0|100|28|34//101|1000|88|105//Zone|Postcodes//1|01-09//2|20-24",
        "Weight from|to|Zone 1|Zone 2//0|100|28|34//101|1000|88|105//Zone|Postcodes//1|01-09//2|20-24",
        "Weight (kg)|1|2//100|28|34//1000|88|105//Zone|Postcodes//1|01-09//2|20-24",
        "Postcodes|Weight up to|Rate//01-09|100|28//|1000|88//20-24|100|34//|1000|105",
        "PLZ|up to 100|up to 1000//-|kg|kg//01-09|28|88//20-24|34|105//Total|62|193",
        "PLZ von|PLZ bis|bis 100 kg|bis 1000 kg//01|09|28|88//20|24|34|105",
        "Postcodes|Min charge|up to 100 kg|up to 1000 kg//01-09|20|28|88//20-24|20|34|105",
        "PLZ|100 kg|1 t|over 1 t//01-09|28|88|120//20-24|34|105|150",
    ],
)
def test_layouts_by_weight(text):
    (card,) = cards(text)
    assert zones(card) == [("01-09", {100: 28, 1000: 88}), ("20-24", {100: 34, 1000: 105})]


def test_one_column_of_prices_serves_all_in_the_unit_of_its_heading():
    (card,) = cards("Weight up to (lb)|Price//500|60//1000|95")
    (rate,) = card.carrier.rates
    assert (card.postcodes, rate.weights[1].up_to) == (("*",), 1000 * POUND)


def test_ranges_of_pallets_are_spelled_out_and_the_reading_is_said():
    (card,) = cards("Postcodes|1 pallet|2-3 pallets|4+ pallets//LS|40|35|30")
    assert card.carrier.rates[0].pallets[:5] == (40, 70, 105, 120, 150)
    assert "per pallet" in card.notes[0]
    assert "up to 26 pallets" in card.notes[1]


@pytest.mark.parametrize(
    "text",
    [
        "Economy//Postcodes|1 pallet|2 pallets//LS|40|70////Next day//Postcodes|1 pallet|2 pallets//LS|55|99",
        "|Economy||Next day|//Postcodes|1 pallet|2 pallets|1 pallet|2 pallets//LS|40|70|55|99",
        "Economy//Pallets|LS, BD//1|40//2|70////Next day//Pallets|LS, BD//1|55//2|99",
    ],
)
def test_each_table_of_a_sheet_is_a_card(text):
    found = [(card.title, card.carrier.rates[0].pallets) for card in cards(text)]
    assert found == [("Economy", (40, 70)), ("Next day", (55, 99))]


@pytest.mark.parametrize(
    "text",
    ["Area|1st pallet|Each additional pallet//LS|40|30", "Standard pallets//Postcodes|1|2|3//LS|40|70|100"],
)
def test_further_pallets(text):
    ((postcodes, prices),) = zones(*cards(text))
    assert (postcodes, prices[:3]) == ("LS", [40, 70, 100])


def test_a_second_charge_or_limit_of_the_same_kind_is_listed_and_not_taken():
    (card,) = cards("Postcodes|1 pallet//LS|40//Fuel Jan 9%//Fuel Feb 10%//Half pallet max 500 kg//Max 1000 kg")
    assert (card.carrier.surcharge, card.carrier.pallet_weight) == (Fraction("0.09"), kg(1000))
    assert card.unused == ('"Fuel Feb 10%"', '"Half pallet max 500 kg"')


def test_postcodes_that_were_stored_as_numbers_get_their_zero_back():
    rows = [["PLZ von", "PLZ bis", "1 Palette"], [1000.0, 9999.0, 40.0], [10000.0, 19999.0, 50.0]]
    (card,) = read_cards(Book("card.xlsx", [Sheet("", rows)]), METRIC)
    assert card.postcodes == ("01000-09999", "10000-19999")


def test_zones_and_terms_may_have_sheets_of_their_own(tmp_path):
    book = openpyxl.Workbook()
    sheets = {
        "Rates": [["kg", "Zone A", "Zone B"], [100, 28.5, 34], [250, 39, 47]],
        "Zones": [["Postcode area", "Zone"], ["LS", "A"], ["M", "B"], ["BD", "A"]],
        "Terms": [["Fuel surcharge", 0.12], ["Booking fee", 2.5], ["Max height (cm)", 180], ["Minimum charge", 30]],
    }
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "Swift.xlsx")
    (card,) = read_cards(load_book(tmp_path / "Swift.xlsx"), METRIC)
    assert zones(card) == [("LS, BD", {100: 30, 250: 39}), ("M", {100: 34, 250: 47})]
    terms = card.carrier.id, card.carrier.surcharge, card.carrier.fee, card.carrier.pallet_height
    assert terms == ("Swift", Fraction("0.12"), Fraction("2.5"), cm(180))


def test_what_is_not_priced_in_is_listed():
    (card,) = cards(
        "Postcodes|Half pallet|1 pallet//LS|30|40//Saturday delivery 45.00 per consignment//"
        "Tail lift 5.00 per pallet//Prices include 5% fuel surcharge//Highlands surcharge 20%"
    )
    assert (card.carrier.fee, card.carrier.surcharge, len(card.unused)) == (0, 0, 5)
    assert card.unused[0] == '"Half pallet"'


def test_prices_past_a_mistyped_step_are_listed():
    (card,) = cards("Weight (kg)|Zone A//100|28//25O|39//500|55")
    assert card.unused == ('"25O"', '"500"')


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Postcodes|1 pallet|2 pallets|3 pallets//LS|40||99", "cell C2: The price is missing"),
        ("Postcodes|1 pallet|2 pallets//LS|40|7O", 'cell C2: "7O" is not a number'),
        ("Postcodes|1 pallet|2 pallets//LS|40|70//M|4O|7O", 'cell B3: "4O" is not a number'),
        ("Postcodes|2 pallets|1 pallet//LS|70|40", "Sort the steps"),
        ("Rates per 100 kg//Weight up to (kg)|Zone 1//100|20//500|18", "prices per weight"),
        ("Weight up to (kg)|Zone A//|28//250|39", "cell B2: This price has no weight"),
        ("From kg|Zone 1//0|20//500|48", "where each band starts"),
        ("Pallets|1|2//1|40|50//2|70|90", "which numbers are the zones"),
        ("Item|Length|Width//A|10|20", "no rate card was found"),
        ("", "no rate card was found"),
    ],
)
def test_what_cannot_be_read_safely_is_refused_with_its_place(text, said):
    with pytest.raises(InputError, match=said):
        cards(text)


@pytest.mark.parametrize(
    ("text", "starts"),
    [
        ("ls; BD / m & L", ("LS", "BD", "M", "L")),
        ("AB10-12, 21 – 22, G", ("AB10", "AB11", "AB12", "AB21", "AB22", "G")),
        ("08-10", ("08", "09", "10")),
        ("20000-21499, 3xxxx", ("20", "210", "211", "212", "213", "214", "3")),
        ("Rest of UK", None),
    ],
)
def test_postcodes_as_carriers_write_them(text, starts):
    assert read_postcodes(text).starts == starts


@pytest.mark.parametrize("text", ["Highlands", "BD (not BD23)", "24-20", "LS10 1AB"])
def test_words_are_no_postcodes(text):
    with pytest.raises(CellError):
        read_postcodes(text)


def test_a_range_of_districts_takes_in_no_others():
    blank = Carrier("C", tuple(Rate(pallets=(price,)) for price in (1, 2)))
    carrier = with_postcodes(blank, [read_postcodes("PH1-2, PA1-2"), read_postcodes("PH20, PA")])
    prices = {code: carrier.rate_for(f"{code} 1AA").pallets for code in ("PH2", "PH20", "PH21", "PA2", "PA21")}
    assert prices == {"PH2": (1,), "PH20": (2,), "PH21": (), "PA2": (1,), "PA21": (2,)}
