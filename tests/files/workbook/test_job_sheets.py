from fractions import Fraction

import openpyxl
import pytest

import loadplanner
from loadplanner.files.practice import practice_rules
from loadplanner.files.presets import presets
from loadplanner.files.workbook.schema import SECTIONS, leaves
from loadplanner.files.workbook.template import ON_THE_FORM, write_template
from loadplanner.model.job import Job, Rules
from loadplanner.model.quantities import CM, IMPERIAL, INCH, KG, METRE, POUND
from tests.files.order_files import HEADER, read, said

ORDERS = f"{HEADER}|Customer|Pallet\nA|60|40|30|5|1|Acme|EUR1"


def workbook(**sheets):
    return read({"Orders": ORDERS} | sheets)


def test_sheets_in_the_users_own_words():
    job = workbook(
        Customers="Our customers\n\nKunde|Stop|LTL per kg|LTL minimum|Cost 40HC|Van\nAcme|2|0,4|35|2100|90",
        Fahrzeuge="Fahrzeug|Länge (m)|Breite (m)|Höhe (m)|Nutzlast (t)|Preis (EUR)|Door width (cm)|Door height (cm)\n"
        "Van|4|2|2|1,2|80|190|180\n40HC|||||2400",
        Cartons="Carton|Zone|Volume (l)|Up to (kg)|Base|Per kg\nZ1|1|60|5|4|\nZ1|1|60|30|2|0.5\n|||40|9|0.5",
        Rules="Support|70%\nGoal|Fill\nBalance length|0.05\nClearance walls (mm)|20\nMixed pallets|oui",
    ).accepted()
    (acme,), (van, box), (carton,) = job.customers, job.vehicles, job.cartons
    assert (acme.stop, acme.ltl.per_weight * KG, acme.ltl.minimum) == (2, Fraction(2, 5), 35)
    assert acme.vehicle_costs == {"40HC": 2100, "Van": 90}
    assert (van.length, van.payload, van.cost, van.door.width) == (4 * METRE, 1200 * KG, 80, 190 * CM)
    assert (box.size, box.cost, box.example_cost) == (presets().vehicle_by_id["40HC"].size, 2400, False)
    assert [(band.up_to // KG, band.base) for band in carton.tariff] == [(5, 4), (30, 2), (40, 9)]
    assert (job.goal, job.rules.support, job.rules.clearance.walls) == ("fill", Fraction(7, 10), 2 * CM)
    assert job.pallets == (presets().pallet_by_id["EUR1"],)


@pytest.mark.parametrize(
    ("sheets", "message"),
    [
        ({"Rules": "Rule|Value\nMax custmers|2"}, 'sheet "Rules", cell A2: "Max custmers" is not a rule'),
        ({"Rules": "Rule|Value\nSupport|80"}, 'sheet "Rules", cell B2'),
        ({"Rules": "Rule|Value\nUnloading|sideways"}, "free, reachable, zones"),
        ({"Customers": "Customer|Stop\nBrown|1"}, 'sheet "Orders", cell G2: "Acme" is not among the customers'),
        ({"Vehicles": "Vehicle|Length|Width|Height\nT|600|240|240"}, 'cell B2: "600" has no unit'),
        ({"Vehicles": "Vehicle|Length (m)|Width (m)\nT|6|2"}, 'row 2: "T" has no "height"'),
        ({"Vehicles": "Vehicle|Cost\n40HC|1\n40HC|2"}, 'sheet "Vehicles", row 3'),
        ({"Job": "Format|LoadPlanner workbook 2"}, "newer LoadPlanner"),
    ],
)
def test_a_fault_on_another_sheet_is_named_with_its_place(sheets, message):
    assert message in said(workbook(**sheets))


def test_sheets_that_only_share_a_name_with_those_of_a_job_do_not_stop_a_packing_list():
    reading = read({"Invoice": "Item|Qty|Price\nA|12|3", "Cartons": ORDERS, "Containers": "Container|Seal\nABCU123|77"})
    assert [item.quantity for item in reading.accepted().items] == [1]
    assert 'sheet "Containers": This sheet is not read' in said(reading, "warning")


def test_a_column_that_is_not_read_is_named():
    assert '"Paylod" is not read' in said(workbook(Vehicles="Vehicle|Paylod\n40HC|900"), "warning")


def test_the_template_has_notes_and_lists_and_imports_once_filled(tmp_path):
    path = tmp_path / "template.xlsx"
    write_template(path, IMPERIAL)
    template = openpyxl.load_workbook(path)
    orders = template["Orders"]
    headings = {cell.value: cell for cell in orders[1]}
    assert "one piece" in headings["Weight each (lb)"].comment.text
    lists = {
        each.formula1
        for each in orders.data_validations.dataValidation
        if headings["Stackable"].offset(1).coordinate in each
    }
    assert lists == {'"yes,no"'}
    typed = {"Item": "A", "Quantity": 3, "Length (in)": 20, "Width (in)": 10, "Height (in)": 8, "Weight each (lb)": 9}
    for heading, value in (
        typed | {"Stackable": "no", "Up": "height + width", "Max load (lb)": 50, "Mode": "ltl"}
    ).items():
        headings[heading].offset(1).value = value
    template["Vehicles"]["A2"] = "53ft"
    template.save(path)
    warnings = []
    job, _ = loadplanner.read(path, on_message=warnings.append)
    (item,) = job.items
    assert (item.length, item.weight, item.quantity, item.max_load) == (20 * INCH, 9 * POUND, 3, 50 * POUND)
    assert (item.stackable, item.up, item.mode) == (False, ("height", "width"), "ltl")
    assert (job.vehicles[0].size, job.units, warnings) == (presets().vehicle_by_id["53ft"].size, IMPERIAL, [])
    assert (job.rules, job.vehicles[0].balance.width) == (practice_rules(Rules(), IMPERIAL), Fraction(1, 20))


def test_every_note_belongs_to_a_column():
    assert ON_THE_FORM.keys() <= {
        " ".join((kind.__name__, *leaf.path)) for kind in (Job, *SECTIONS.values()) for leaf in leaves(kind)
    }


def test_classes_kept_apart_and_a_line_load_are_typed_as_plain_text():
    job = workbook(
        Rules="Apart|6,1 / food; 3/5.1",
        Vehicles="Vehicle|Length (m)|Width (m)|Height (m)|Line load (lb/ft)\nT|6|2|2|3048",
    ).accepted()
    assert (job.rules.apart, job.vehicles[0].line_load) == ((("6.1", "food"), ("3", "5.1")), 10_000 * POUND)
    assert "is not pairs" in said(workbook(Rules="Apart|6.1, food"), "problem")
    assert "has no unit" in said(workbook(Vehicles="Vehicle|Line load\n40HC|3000"), "problem")
