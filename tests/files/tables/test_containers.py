import datetime
import re
import zipfile

import pytest

import loadplanner
from loadplanner.files.orders.importer import read_orders
from loadplanner.files.tables import loading
from loadplanner.files.tables.loading import load_book
from loadplanner.model.errors import InputError
from tests.files.order_files import (
    HEADER,
    LAYOUTS,
    SAMPLES,
    TWO_LINES,
    as_csv,
    lines,
    read_text,
    rows,
    said,
    save_workbook,
)

TABLE = f"{HEADER}\nA-1|60|40|30|12.5|10\nB-2|120|80|95|310|2"
ODS = """<?xml version="1.0"?><office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
xmlns:calcext="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"><office:body><office:spreadsheet>
<table:table table:name="List">{rows}</table:table></office:spreadsheet></office:body></office:document-content>"""


def opened(path, **options):
    return read_orders(load_book(path, **options))


def save_ods(path, more=""):
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    body = "".join(f"<table:table-row>{''.join(map(cell.format, row))}</table:table-row>" for row in rows(TABLE))
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", ODS.format(rows=body + more))
    return path


def rewrite(path, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, change(content))
    return path


@pytest.mark.parametrize(
    ("layout", "encoding"),
    [
        *(("German, compounds", name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        *(("German, compounds", name) for name in ("cp1252", "cp850", "mac_roman")),
        ("Portuguese, volumes are a count", "cp1252"),
        ("French, the small l", "cp1252"),
        ("Spanish, largo is the length", "mac_roman"),
        ("Chinese, two rows", "gbk"),
        ("Chinese, two rows", "utf-16-le"),
        ("Chinese, traditional, with full-width figures", "big5"),
    ],
)
def test_an_encoding_is_found(tmp_path, layout, encoding):
    text = as_csv(LAYOUTS[layout], ";")
    (tmp_path / "list.csv").write_bytes(text.encode(encoding))
    reading = opened(tmp_path / "list.csv")
    assert lines(reading) == TWO_LINES
    assert reading.job == read_text(text).job


@pytest.mark.parametrize(
    ("name", "encoding"), [("Größe", "cp1252"), ("Ação", "cp1252"), ("台灯", "gbk"), ("Настольная лампа", "cp1251")]
)
def test_an_encoding_that_no_heading_confirms_is_named(tmp_path, name, encoding):
    (tmp_path / "list.csv").write_bytes(as_csv(TABLE.replace("A-1", f"{name}-x")).encode(encoding))
    reading = opened(tmp_path / "list.csv")
    assert lines(reading)[0][0] == f"{name}-x"
    assert reading.book.encoding_guessed == ("--encoding" in said(reading, "warning")) == (name != "Größe")
    assert said(opened(tmp_path / "list.csv", encoding=encoding), "warning") == ""


@pytest.mark.parametrize("separator", [",", ";", "\t", "|", ", ", " ; ", "   ", "，", ":", "~"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_any_separator_and_line_end(separator, line_end):
    assert lines(read_text(line_end.join(map(separator.join, rows(TABLE))))) == TWO_LINES


def test_excels_separator_line_and_bare_inch_marks():
    assert lines(read_text("sep=;\n" + as_csv(TABLE, ";"))) == TWO_LINES
    assert lines(read_text('Item;L;W;H;Qty\nA;48";40";50";1\nB;";";";2'))[1][1:4] == (121.92, 101.6, 127)


@pytest.mark.parametrize("name", ["list.xlsx", "list.xlsm", "named-wrongly.csv", "named-wrongly.xls"])
def test_a_workbook_is_known_by_its_content(tmp_path, name):
    assert lines(opened(save_workbook(tmp_path / name, TABLE))) == TWO_LINES


def test_ods_with_its_vast_empty_tail_and_its_errors(tmp_path):
    tail = '<table:table-row table:number-rows-repeated="1048000">'
    tail += '<table:table-cell table:number-columns-repeated="1024"/></table:table-row>'
    assert lines(opened(save_ods(tmp_path / "list.ods", tail))) == TWO_LINES
    error = '<table:table-cell table:formula="of:=1/0" office:value-type="string" '
    error += 'office:string-value="" calcext:value-type="error"/>'
    row = f'<table:table-row><table:table-cell table:number-columns-repeated="4"/>{error}</table:table-row>'
    assert 'sheet "List", cell E4: The cell holds the error' in said(opened(save_ods(tmp_path / "list.ods", row)))


def test_xls_with_a_merged_header_and_an_error_cell():
    book = load_book(SAMPLES / "old-excel.xls")
    assert 'sheet "PL", cell F5: The cell holds the error "#DIV/0!"' in said(reading := read_orders(book))
    assert [item.id for item in reading.job.items] == ["A-1", "B-2"]


def test_errors_formulas_and_dates_are_named_with_sheet_and_cell(tmp_path):
    def spoil(sheet):
        sheet["E2"], sheet["E3"], sheet["B3"] = "#REF!", "=E2*2", datetime.datetime(2026, 5, 1)

    problems = opened(save_workbook(tmp_path / "list.xlsx", TABLE, spoil)).messages("problem")
    assert [re.search(r'"Sheet", cell (\w+): .*?(error|date|no stored value)', each).groups() for each in problems] == [
        ("E2", "error"),
        ("B3", "date"),
        ("E3", "no stored value"),
    ]


@pytest.mark.parametrize(("stored", "problem"), [(b"310", False), (b"0", True)])
def test_a_formula_counts_with_its_stored_value_but_not_with_a_placeholder(tmp_path, stored, problem):
    path = save_workbook(tmp_path / "list.xlsx", TABLE.replace("310", "=300+10"))
    rewrite(path, lambda xml: re.sub(rb"</f><v\s*(/>|></v>)", b"</f><v>" + stored + b"</v>", xml))
    assert "no stored value" in said(opened(path)) if problem else lines(opened(path)) == TWO_LINES


def test_hidden_rows_are_read_aloud(tmp_path):
    reading = opened(
        save_workbook(tmp_path / "list.xlsx", TABLE, lambda sheet: sheet.row_dimensions.group(3, hidden=True))
    )
    assert lines(reading) == TWO_LINES
    assert "row 3: Rows that are hidden" in said(reading, "warning")


def test_a_stray_cell_far_out_is_refused_before_it_takes_memory(tmp_path):
    path = save_workbook(tmp_path / "list.xlsx", TABLE, lambda sheet: sheet.cell(9, 9, 1))
    rewrite(path, lambda xml: xml.replace(b'r="I9"', b'r="XFD1048576"'))
    with pytest.raises(InputError, match="XFD1048576"):
        load_book(path)
    cell = '<table:table-cell table:number-columns-repeated="999" office:value-type="float" office:value="1"/>'
    with pytest.raises(InputError, match="over the limit"):
        load_book(
            save_ods(
                tmp_path / "list.ods", f'<table:table-row table:number-rows-repeated="999999">{cell}</table:table-row>'
            )
        )


@pytest.mark.parametrize(
    ("limit", "words"), [("MAX_BYTES", "limit for an order file"), ("MAX_UNPACKED_BYTES", "unpacks")]
)
def test_a_file_over_a_limit_is_refused(tmp_path, monkeypatch, limit, words):
    monkeypatch.setattr(loading, limit, 1000)
    with pytest.raises(InputError, match=words):
        load_book(save_workbook(tmp_path / "list.xlsx", TABLE))


@pytest.mark.parametrize("sample", ["plain.xlsx", "old-excel.xls"])
@pytest.mark.parametrize("share", [0, 0.001, 0.3, 0.6])
def test_a_cut_off_workbook_is_refused(tmp_path, sample, share):
    content = (SAMPLES / sample).read_bytes()
    (tmp_path / sample).write_bytes(content[: int(len(content) * share)])
    with pytest.raises(InputError, match=sample):
        loadplanner.read(tmp_path / sample)


@pytest.mark.parametrize(
    "content",
    [
        b"%PDF-1.4",
        b"<html><table>",
        bytes(range(256)),
        as_csv(TABLE).encode()[:-8],
        as_csv(TABLE).encode() + b'"C-3,6',
        "Item".encode("utf-16")[:-1],
    ],
    ids=["pdf", "html", "binary", "cut in a row", "cut in quotes", "cut in a character"],
)
def test_what_is_no_whole_table_is_refused(tmp_path, content):
    (tmp_path / "list.csv").write_bytes(content)
    with pytest.raises(InputError, match=r"list\.csv"):
        loadplanner.read(tmp_path / "list.csv")


@pytest.mark.parametrize(("byte", "words"), [(b"\xff", "is not utf-8"), (b"\0", "NUL")])
def test_a_stray_byte_is_named_with_its_line(tmp_path, byte, words):
    (tmp_path / "list.csv").write_bytes(as_csv(TABLE.replace("A-1", "Größe")).encode().replace(b"B-2", b"B" + byte))
    with pytest.raises(InputError, match=f"line 3: .*{words}"):
        load_book(tmp_path / "list.csv")


def test_many_lines_of_prose_do_not_make_the_space_the_separator():
    assert len(lines(read_text("Item,L (cm),W (cm),H (cm)\nA,60,40,30\n" + "Handle with care\n" * 90))) == 1


def test_ods_gives_the_codes_and_units_that_its_cells_show(tmp_path):
    cell = '<table:table-cell office:value-type="float" office:value="{}"><text:p>{}</text:p></table:table-cell>'
    cells = cell.format(123, "00123") + cell.format(50.5, "51<text:s/>lb") + cell.format(0.5, "0,50")
    book = load_book(save_ods(tmp_path / "list.ods", f"<table:table-row>{cells}</table:table-row>"))
    assert book.sheets[0].rows[-1][:3] == ["00123", "50.5 lb", 0.5]
