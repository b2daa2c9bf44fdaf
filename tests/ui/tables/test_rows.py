import dataclasses
import typing

import pytest
from hypothesis import given
from hypothesis import strategies as st

from loadplanner.files.jobfile import job_text, parse_job
from loadplanner.model.cartons import Carton
from loadplanner.model.errors import InputError
from loadplanner.model.quantities import IMPERIAL, INCH
from loadplanner.model.record import fields_of
from loadplanner.model.wording import use_number_marks
from loadplanner.ui.tables.cells import entry_columns, exact_text, parse
from loadplanner.ui.tables.columns import LISTS, columns_of
from loadplanner.ui.tables.references import job_following, with_named_customers, without_rows
from loadplanner.ui.tables.rows import KINDS, Row, TableEdit, records_of
from loadplanner.ui.welcome import examples
from tests.builders import cm, customer, item, job, pallet, record, vehicle

ORDER = job(
    item("A", customer="C", pallet="EUR"),
    item("B", classes=("6.1", "food"), columns={"Batch": "7"}),
    customer("C", vehicle_costs={"T": 90}, ltl={"minimum": 5}),
    vehicle("T", door={"width": 230, "height": 220}, obstacles=[{"at": (0, 0, 0), "size": (10, 10, 10)}]),
    pallet("EUR"),
    record(Carton, id="Z", volume=0.1, tariff=[{"up_to": 20, "base": 4, "per_weight": 0.35}]),
    apart=(("6.1", "food"),),
)


def typed(section, index, texts, into=ORDER, draft=None):
    edit = TableEdit(into, section, [draft] if draft else [])
    edit.type_in(Row(index, draft), {tuple(path.split(".")): text for path, text in texts.items()})
    return edit


def field_names(hint):
    for part in (hint, *typing.get_args(hint)):
        if dataclasses.is_dataclass(part) and isinstance(part, type):
            for field in fields_of(part):
                yield field.name
                yield from () if field.name in LISTS else field_names(field.hint)


@pytest.mark.parametrize("section", KINDS)
def test_every_field_of_the_model_has_a_column(section):
    columns = list(columns_of(KINDS[section], ORDER))
    columns += [part for column in columns if column.kind == "list" for part in entry_columns(column)]
    assert set(field_names(KINDS[section])) - set(LISTS) <= {step for column in columns for step in column.path}


@pytest.mark.parametrize("units", [ORDER.units, IMPERIAL])
@pytest.mark.parametrize("marks", [(".", ","), (",", ".")])
def test_the_text_of_any_cell_reads_back_as_its_value(units, marks):
    use_number_marks(*marks)
    try:
        for sample in (dataclasses.replace(each, units=units) for each in (ORDER, *examples().values())):
            for section, kind in KINDS.items():
                for column in columns_of(kind, sample):
                    for value in (column.value(each) for each in records_of(sample, section)[:3]):
                        text = exact_text(column, value)
                        assert exact_text(column, parse(column, text)) == text
    finally:
        use_number_marks()


@pytest.mark.parametrize(
    ("text", "length"), [("1,200", cm(1200)), ("12,5", cm(12.5)), ("1.2 m", cm(120)), ('48"', 48 * INCH)]
)
def test_a_number_may_bring_its_own_unit(text, length):
    assert typed("items", 1, {"length": text}).job.items[1].length == length


def test_shares_are_typed_as_percentages():
    assert typed("rules", 0, {"rules.support": "75"}).job.rules.support == 0.75


def test_a_bad_cell_waits_with_its_reason_and_its_neighbours_are_taken():
    edit = typed("items", 1, {"length": "-4", "quantity": "7"})
    assert (edit.job.items[1].length, edit.job.items[1].quantity) == (cm(100), 7)
    assert edit.drafts[0].texts == {("length",): "-4"}
    assert "more than 0" in edit.drafts[0].faults["length",]
    assert not typed("items", 1, {"length": "4"}, edit.job, edit.drafts[0]).drafts


def test_a_new_line_joins_the_order_once_it_is_complete_and_sound():
    begun = typed("items", None, {"length": "60", "width": "40", "quantity": "many"})
    assert begun.job == ORDER
    assert set(begun.drafts[0].faults) == {("height",), ("quantity",)}
    done = typed("items", None, {"height": "30", "quantity": "9"}, draft=begun.drafts[0])
    assert (done.job.items[2], done.drafts) == (item("3", (60, 40, 30), 9), ())


def test_a_nested_record_needs_all_its_parts_and_goes_when_all_are_emptied():
    half = typed("vehicles", 0, {"places.strips": "2"})
    assert (half.job, list(half.drafts[0].faults)) == (ORDER, [("places", "per_strip")])
    assert typed("vehicles", 0, {"places.per_strip": "10"}, draft=half.drafts[0]).job.vehicles[0].places.strips == 2
    assert typed("vehicles", 0, {"door.width": "", "door.height": ""}).job.vehicles[0].door is None
    assert typed("customers", 0, {"ltl.minimum": ""}).job.customers[0].ltl is None
    assert typed("customers", 0, {"ltl.minimum": "0"}).job.customers[0].ltl.minimum == 0


@pytest.mark.parametrize(
    "texts",
    [{"id": "A"}, {"id": ""}, {"pallet": "none such"}, {"up.height": "no"}, {"quantity": "1000000"}, {"width": ""}],
)
def test_what_would_spoil_the_job_is_marked_where_it_was_typed(texts):
    edit = typed("items", 1, texts)
    assert edit.job == ORDER
    assert tuple(next(iter(texts)).split(".")) in edit.drafts[0].faults


def test_a_carton_takes_its_volume_from_its_sizes():
    assert (
        typed("cartons", 0, {"length": "50", "width": "40", "height": "30"}).job.cartons[0].volume
        == cm(1) ** 3 * 60_000
    )


def test_references_follow_a_new_name_and_hold_back_a_removal():
    assert job_following(ORDER, "customers", {"C": "D"}).items[0].customer == "D"
    assert job_following(ORDER, "vehicles", {"T": "U"}).customers[0].vehicle_costs == {"U": 90}
    assert without_rows(ORDER, "vehicles", {"T"}).customers[0].vehicle_costs == {}
    with pytest.raises(InputError, match="Order line A still names EUR"):
        without_rows(ORDER, "pallets", {"EUR"})


TEXTS = st.sampled_from(["", "0", "1", "-1", "2.5", "80", "yes", "no", "A", "T", "EUR", "1e40", "[[]]", "in", "fill"])


@given(
    st.lists(
        st.tuples(st.sampled_from(list(KINDS)), st.booleans(), st.dictionaries(st.integers(0, 40), TEXTS)), max_size=6
    )
)
def test_whatever_is_typed_the_job_can_be_saved_and_opened(steps):
    current = ORDER
    for section, new, cells in steps:
        columns, edit = columns_of(KINDS[section], current), TableEdit(current, section, ())
        row = Row(None if new and section != "rules" else 0)
        edit.type_in(row, {columns[place % len(columns)].path: text for place, text in cells.items()})
        current = with_named_customers(job_following(edit.job, section, edit.renamed))
        assert all(draft.faults for draft in edit.drafts)
    assert len(parse_job(job_text(current), "typed")[0].items) == len(current.items)
