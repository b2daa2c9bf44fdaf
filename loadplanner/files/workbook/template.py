"""An empty job workbook with notes and drop-down lists."""

import os
import typing
from typing import Any, Literal

from openpyxl.comments import Comment
from openpyxl.worksheet.datavalidation import DataValidation

from loadplanner.files.practice import with_practice
from loadplanner.files.presets import presets
from loadplanner.files.tables.book import column_letter
from loadplanner.files.workbook.job_pages import in_order
from loadplanner.files.workbook.leaf_cells import Written, written
from loadplanner.files.workbook.schema import SECTIONS, Leaf, rows_of, sheet_name
from loadplanner.files.workbook.styling import body_cell, heading_cell, new_sheet
from loadplanner.files.workbook.writing import new_workbook
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.labels import describe
from loadplanner.model.language import tr, translatable
from loadplanner.model.quantities import METRIC, Units

_LAST_ROW = 5000
_SIDE_CHOICES = ("height", "height + width", "height + length", "all")
# Where filling in a sheet differs from typing into the window's tables, this takes the place of the field's help.
ON_THE_FORM = {
    "Item id": translatable("The article number. It may stand on several lines."),
    "Item customer": translatable("A name from the sheet Customers. Leave it empty if there is only one."),
    "Item length": translatable(
        "Of one piece, with its packaging. Leave the sizes empty for an article of the item master."
    ),
    "Customer id": translatable("If you fill in this sheet, list every customer that the orders name."),
    "Customer ltl weight_breaks from_weight": translatable("For each further break, add a row with the same customer."),
    "Vehicle id": translatable("Choose a preset and leave its sizes empty, or type a name and the inside sizes."),
    "Vehicle cost": translatable(
        'For one vehicle. For a lane, add a column such as "Cost 40HC" to the sheet Customers.'
    ),
    "Pallet id": translatable("Choose a preset and leave its sizes empty, or describe the empty pallet."),
    "Carton id": translatable("A courier carton. Give it one row for each band of its tariff."),
}


def write_template(path: str | os.PathLike[str], units: Units = METRIC) -> None:
    with new_workbook(path) as workbook:
        for section, kind in SECTIONS.items():
            _section(workbook, section, [leaf for leaf in in_order(kind) if _is_offered(leaf)], units)
        _rules(workbook, units)
        _help(workbook)


def _is_offered(leaf: Leaf) -> bool:
    return (leaf.form == "value" or leaf.is_names) and leaf.path[0] not in ("example_cost", "units")


def _section(workbook: Any, section: str, columns: list[Leaf], units: Units) -> None:
    headings = [_heading(leaf, units) for leaf in columns]
    sheet = new_sheet(workbook, sheet_name(section), headings, [])
    cells = [heading_cell(sheet, heading) for heading in headings]
    for index, (leaf, cell) in enumerate(zip(columns, cells, strict=True)):
        letter = column_letter(index)
        if note := _note(leaf):
            cell.comment = Comment(note, "LoadPlanner", height=110, width=300)
        if leaf.path in (("id",), ("name",), ("customer",)):
            # As text, an article number keeps its leading zeros and never turns into a date.
            sheet.column_dimensions[letter].number_format = "@"
            sheet.column_dimensions[letter].width = 30 if leaf.path == ("name",) else 16
        _offer_choices(sheet, leaf, f"{letter}2:{letter}{_LAST_ROW}")
    sheet.append(cells)


def _heading(leaf: Leaf, units: Units) -> str:
    if leaf.kind is Item and leaf.path[0] in ("weight", "volume"):
        return leaf.heading(units).replace(" (", " each (")
    return leaf.heading(units)


def _rules(workbook: Any, units: Units) -> None:
    settings = [leaf for leaf in in_order(Job) if _is_offered(leaf)]
    (usual,) = rows_of(with_practice(Job(units=units)))
    values = ("" if usual.get(leaf.path, ()) == () else written(leaf, usual[leaf.path], units) for leaf in settings)
    rows: list[list[Written]] = [
        [leaf.heading(units), value, _note(leaf)] for leaf, value in zip(settings, values, strict=True)
    ]
    headings = ("Rule", "Value", "Notes")
    sheet = new_sheet(workbook, "Rules", headings, rows)
    sheet.column_dimensions["C"].width = 100
    sheet.append([heading_cell(sheet, heading) for heading in headings])
    for number, (leaf, row) in enumerate(zip(settings, rows, strict=True), 2):
        _offer_choices(sheet, leaf, f"B{number}")
        sheet.append([body_cell(sheet, value) for value in row])


def _help(workbook: Any) -> None:
    lines = [
        tr("Fill in the sheet Orders: one row for each article, with its sizes and the weight of one piece."),
        tr("The other sheets may stay empty. Vehicles can also be chosen in LoadPlanner."),
        tr("Point at a heading to see its note. Columns that you do not need may be deleted."),
        tr("To use another unit, change it in the heading: mm, cm, m, in or ft, and g, kg, t or lb."),
        tr("You need not use this form. LoadPlanner reads most packing lists as they are."),
    ]
    sheet = new_sheet(workbook, tr("Help"), [""], [])
    sheet.column_dimensions["A"].width = 110
    sheet.append([heading_cell(sheet, tr("How to fill in this workbook"))])
    for line in lines:
        sheet.append([body_cell(sheet, line)])


def _note(leaf: Leaf) -> str:
    note = ON_THE_FORM.get(" ".join((leaf.kind.__name__, *leaf.path)))
    return tr(note) if note else describe(leaf.kind, leaf.path)[1]


def _offer_choices(sheet: Any, leaf: Leaf, cells: str) -> None:
    """A list of names is only a help, and takes others too."""
    choices, closed = _choices(leaf)
    if leaf.kind is Item and leaf.path == ("customer",):
        formula = f"{sheet_name('customers')}!$A$2:$A${_LAST_ROW}"
    elif choices:
        formula = f'"{",".join(choices)}"'
    else:
        return
    validation = DataValidation(type="list", formula1=formula, allow_blank=True, showErrorMessage=closed)
    validation.add(cells)
    sheet.data_validations.append(validation)


def _choices(leaf: Leaf) -> tuple[tuple[str, ...], bool]:
    if leaf.hint is bool:
        return ("yes", "no"), True
    if typing.get_origin(leaf.hint) is Literal:
        return typing.get_args(leaf.hint), True
    if leaf.path == ("up",):
        return _SIDE_CHOICES, False
    section = (
        "pallets"
        if leaf.path == ("pallet",)
        else next((name for name, kind in SECTIONS.items() if kind is leaf.kind), "")
    )
    named = leaf.path in (("id",), ("pallet",))
    return tuple(each.id for each in getattr(presets(), section, ()) if named), False
