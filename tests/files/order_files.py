"""Order files for tests, written as text with | between the cells."""

import csv
import io
import re
import textwrap
from pathlib import Path

import openpyxl

from loadplanner.files.orders.corrections import Corrections
from loadplanner.files.orders.importer import read_orders
from loadplanner.files.tables.book import Book, Sheet
from loadplanner.files.tables.text import text_book
from loadplanner.model.quantities import CM, KG

SAMPLES = Path(__file__).parent / "samples" / "orders"
LAYOUTS = dict(block.split("\n", 1) for block in (SAMPLES / "layouts.txt").read_text("utf-8").split("\n# ")[1:])
HEADER = "Item|Length (cm)|Width (cm)|Height (cm)|Weight each (kg)|Quantity"
TWO_LINES = [("A-1", 60, 40, 30, 12.5, 10), ("B-2", 120, 80, 95, 310, 2)]


def rows(table):
    return [[cell.strip() for cell in line.split("|")] for line in textwrap.dedent(table).strip("\n").splitlines()]


def typed(table):
    """As a spreadsheet holds it: plain numbers are numbers."""
    number = re.compile(r"-?(0|[1-9]\d*)(\.\d{1,2})?")
    return [[float(cell) if number.fullmatch(cell) else cell for cell in row] for row in rows(table)]


def as_csv(table, separator=","):
    text, cells = io.StringIO(), rows(table)
    width = max(map(len, cells))
    csv.writer(text, delimiter=separator).writerows(row + [""] * (width - len(row)) for row in cells)
    return text.getvalue()


def read(table, master=None, merged=(), **corrections):
    """One sheet, or several by name."""
    tables = table if isinstance(table, dict) else {"Sheet1": table}
    sheets = [Sheet(name, typed(text), list(merged)) for name, text in tables.items()]
    return read_orders(Book("orders.xlsx", sheets), Corrections(**corrections), master)


def read_text(text, **corrections):
    return read_orders(text_book(text, "orders.csv"), Corrections(**corrections))


def save_workbook(path, table, change=None):
    workbook = openpyxl.Workbook()
    for row in typed(table):
        workbook.active.append([cell if cell != "" else None for cell in row])
    if change:
        change(workbook.active)
    workbook.save(path)
    return path


def lines_of(job):
    """Id, centimetres, kilograms and pieces."""
    return [(item.id, *(side / CM for side in item.size), item.weight / KG, item.quantity) for item in job.items]


def lines(reading):
    return lines_of(reading.accepted())


def said(reading, level="problem"):
    return "\n".join(reading.messages(level))


def asked(reading):
    """The keys of the questions that stop the import."""
    return [finding.asks for finding in reading.at_level("problem")]


def pieces(reading):
    return [item.quantity for item in reading.accepted().items]
