import dataclasses

import pytest

from loadplanner.model.cargo import Catalogue
from loadplanner.model.customers import Customer
from loadplanner.model.items import Item
from loadplanner.model.job import Job, Rules
from loadplanner.model.labels import choice_text, describe, handling_notes, order_label
from loadplanner.model.pallets import Pallet
from loadplanner.model.plan import Lot
from loadplanner.model.record import fields_of
from loadplanner.model.vehicles import Vehicle
from tests.builders import built, item, job, pallet, piece


def unlabelled(kind):
    for field in fields_of(kind):
        if dataclasses.is_dataclass(field.hint):
            yield from unlabelled(field.hint)
        elif field.about is None and field.name != "vehicle_costs":
            yield field.name


@pytest.mark.parametrize("kind", [Item, Customer, Vehicle, Pallet, Rules])
def test_every_field_that_a_user_sets_has_a_label(kind):
    assert list(unlabelled(kind)) == []


def test_a_label_is_found_by_its_path():
    paths = [(Vehicle, ("door", "width")), (Vehicle, ("obstacles", "at", 1)), (Item, ("up", "height"))]
    assert [describe(*each)[0] for each in paths] == ["Door width", "From left", "Upright"]
    assert describe(Job, ("rules", "max_customers")) == ("Most customers per vehicle", "Empty means no limit.")
    assert (order_label("weight"), order_label("fragile")) == ("Weight of a piece", "Fragile")
    assert (choice_text("zones"), choice_text("cylinder"), choice_text("m3")) == ("In zones", "Cylinder", "m³")


def test_handling_notes_name_what_differs_from_a_plain_box():
    glass, plain = item("G", weight=9, fragile=True, max_load=20, classes=["food", "3"]), item("P", weight=9)
    made = job(glass, plain, pallet(size=(100, 100, 15)), assumed_strength=400)
    catalogue = Catalogue(made, [built("P1", "EUR", piece(glass))])
    notes = [handling_notes(made, catalogue.of(lot)) for lot in (Lot("G"), Lot("P"), Lot(pallet="P1"))]
    assert notes == [["At most 20 kg on top.", "Fragile.", "Class 3, food."], [], ["Nothing on top.", "Class 3, food."]]


@pytest.mark.parametrize(
    ("id", "name", "parts"),
    [("A (2)", "A Lamp", ("A", "Lamp")), ("A (2)", "Lamp", ("A (2)", "Lamp")), ("A", "Apple", ("A", "Apple"))],
)
def test_a_repeated_article_is_told_from_its_description(id, name, parts):
    assert (Item(id, name=name).article, Item(id, name=name).description) == parts
