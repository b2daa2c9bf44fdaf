import csv
import dataclasses
import itertools
import typing
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Literal

import openpyxl
import pytest

import loadplanner
from loadplanner.bundled import resource
from loadplanner.files.presets import presets
from loadplanner.files.workbook.schema import SECTIONS
from loadplanner.model.customers import Customer
from loadplanner.model.job import Balance, Job, Rules
from loadplanner.model.ltl import LtlTariff
from loadplanner.model.quantities import IMPERIAL, KG, METRIC, MM, Measure, Units
from loadplanner.model.record import fields_of, quantity_of
from loadplanner.model.validation import job_flaws
from tests.builders import item, job, load, piece, plan, vehicle

SUFFIXES = (".xlsx", ".csv")
EXAMPLES = [each for each in resource("examples").iterdir() if each.is_file()]
ODD_NAMES = ["=1+1", "<b>x</b>", "+49", "-3", "@a", "'=x", "'", "007", "1.200", "TOTAL", "Item", "N/A", "#REF!", '"']
ODD_NAMES += [" a ", "a\nb", "a\r\nb", "a;b,c", "ditto", "台灯", "_x0041_", "a\x01b", "[Rules]", "-", "none", "\tq"]


def back(tmp_path, suffix, original, planned=None):
    warnings = []
    loadplanner.save(tmp_path / f"job{suffix}", original, planned)
    again, _ = loadplanner.read(tmp_path / f"job{suffix}", on_message=warnings.append)
    assert warnings == []
    return again


def unusual(hint, default, numbers):
    """A value other than the default for any field that the model has or will have. Later numbers are larger."""
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    if quantity := quantity_of(hint):
        number = next(numbers)
        whole = {Measure.LENGTH: 1001 * MM // 10, Measure.WEIGHT: 1001 * KG // 1000, Measure.VOLUME: 10**22 + 1}
        whole[Measure.LINE_LOAD] = KG
        if quantity.measure in (*whole, Measure.COUNT):
            return number * whole.get(quantity.measure, 1)
        return Fraction(number, 1000) * METRIC.scale(quantity.measure)
    if hint in (str, bool):
        return "x" if hint is str else not default
    if origin is Literal:
        return next(option for option in arguments if option != default)
    if origin is Mapping:
        return {"x": unusual(arguments[1], None, numbers)}
    if origin is tuple:
        count = len(arguments) if arguments[-1] is not ... else 2 if dataclasses.is_dataclass(arguments[0]) else 1
        return tuple(unusual(arguments[0], "height", numbers) for _ in range(count))
    return hint(**{field.name: unusual(field.hint, field.default, numbers) for field in fields_of(hint)})


@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.parametrize("units", [METRIC, IMPERIAL, Units("m", "t", "l")])
def test_every_field_of_the_model_comes_back(tmp_path, suffix, units):
    full = unusual(Job, None, itertools.count(2))
    full = replace(full, units=units, **{section: getattr(full, section)[:1] for section in SECTIONS})
    line, truck = full.items[0], full.vehicles[0]
    axles = replace(truck.axles, rear_x=truck.axles.slider.first_x)
    full = replace(
        full,
        items=(replace(line, width=line.length, nesting_height=line.length),),
        vehicles=(replace(truck, length=10**11, width=10**11, height=10**11, axles=axles),),
    )
    assert job_flaws(full) == []
    assert back(tmp_path, suffix, full) == full


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_parts_with_no_values_and_lines_with_no_pieces_come_back(tmp_path, suffix):
    bare = replace(
        job(item("A", (60, 40, 30), quantity=0)),
        customers=(Customer("a", ltl=LtlTariff()), Customer("b")),
        rules=Rules(balance=Balance()),
    )
    assert back(tmp_path, suffix, bare) == bare


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_the_presets_come_back(tmp_path, suffix):
    original = replace(presets(), items=job(item("A", (60, 40, 30))).items)
    assert back(tmp_path, suffix, original) == original


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.name)
def test_an_example_comes_back(tmp_path, example):
    original, planned = loadplanner.read(example)
    assert back(tmp_path, ".csv", original, planned) == original


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_any_text_comes_back_as_it_is(tmp_path, suffix):
    items = tuple(replace(item("A", (60, 40, 30)), id=name, name=name, customer=name, group=name) for name in ODD_NAMES)
    original = Job(name="=A1", items=items, customers=tuple(Customer(name) for name in ODD_NAMES))
    assert back(tmp_path, suffix, original) == original


def loaded(name):
    original = job(item(name, (60, 40, 30), quantity=2, weight=5), vehicle("T", (600, 240, 240), cost=90))
    return original, plan(
        original, load("T", piece(name, (0, 0, 0), (60, 40, 30)), piece(name, (60, 0, 0), (40, 60, 30)))
    )


def test_the_workbook_lists_the_plan_and_holds_no_formula(tmp_path):
    original, planned = loaded("=1+1")
    assert back(tmp_path, ".xlsx", original, planned) == original
    workbook = openpyxl.load_workbook(tmp_path / "job.xlsx")
    assert list(workbook["Summary"].values)[1] == ("T #1", 2, 10, 0.144, 90)
    assert list(workbook["Loading list"].values)[2] == ("T #1", 2, "=1+1", None, None, 1, 60, 0, 0, 40, 60, 30, 5)
    assert {cell.data_type for sheet in workbook for row in sheet for cell in row} == {"s", "n"}


def test_the_workbook_of_a_broken_plan_says_so(tmp_path):
    original, _ = loaded("A")
    loadplanner.save(
        tmp_path / "job.xlsx", original, plan(original, load("T", *[piece("A", (0, 0, 0), (60, 40, 30))] * 2))
    )
    assert list(openpyxl.load_workbook(tmp_path / "job.xlsx")["Broken rules"].values)[1][0] == "T #1"


def test_a_spreadsheet_finds_no_formula_in_the_csv(tmp_path):
    loadplanner.save(tmp_path / "job.csv", *loaded("=1+1"))
    cells = [cell for row in csv.reader((tmp_path / "job.csv").read_text("utf-8-sig").splitlines()) for cell in row]
    assert "'=1+1" in cells
    assert not any(cell.startswith("=") for cell in cells)


def test_a_totals_row_drawn_under_an_export_is_no_goods(tmp_path):
    original = job(item("A", (60, 40, 30), quantity=2), item("B", (50, 40, 30), quantity=3))
    loadplanner.save(tmp_path / "job.xlsx", original)
    workbook = openpyxl.load_workbook(tmp_path / "job.xlsx")
    workbook["Orders"].append(["Total", 5, 110, 80, 60, 0])
    workbook.save(tmp_path / "job.xlsx")
    assert loadplanner.read(tmp_path / "job.xlsx")[0] == original
