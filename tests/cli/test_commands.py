import json
import subprocess
import sys
import types

import openpyxl
import pytest

import loadplanner
from loadplanner.cli import main
from loadplanner.files.equipment import keep_equipment
from tests.builders import item, job, load, piece, plan, vehicle
from tests.files.order_files import HEADER, SAMPLES, TWO_LINES, as_csv, lines_of

BARE = "A-1|10|60|40|30|125\nB-2|2|120|80|95|620"
COLUMNS = [f"--column={flag}" for flag in ("A=id", "B=quantity", "C=length", "D=width", "E=height", "F=line-weight:kg")]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def orders(folder):
    def write(table, name="orders.csv"):
        (folder / name).write_text(as_csv(table), "utf-8", newline="")
        return name

    return write


def imported():
    return lines_of(loadplanner.read("job.loadplan")[0])


def test_a_workbook_is_planned_checked_and_printed(folder, capsys, qapp):
    vehicles = ["--vehicle", "20GP", "--vehicle", "40HC"]
    search = ["--steps", "30", "--threads", "1", "--seed", "1"]
    assert main(["plan", str(SAMPLES / "plain.xlsx"), *vehicles, *search, "--out", "p.loadplan"]) == 0
    assert len(loadplanner.read("p.loadplan")[1].loads) == 1
    assert main(["check", "p.loadplan"]) == 0
    assert main(["print", "p.loadplan", "--out", "p.pdf", "--paper", "Letter"]) == 0
    assert (folder / "p.pdf").read_bytes().startswith(b"%PDF")
    assert main(["print", "p.loadplan", "--out", "p.xlsx"]) == 0
    assert openpyxl.load_workbook("p.xlsx")["Loading list"].max_row == 1 + 666
    assert capsys.readouterr().out == ""


@pytest.mark.parametrize(("goal", "status"), [("cost", 1), ("fill", 0)])
def test_goods_left_over_are_a_result_with_a_status(capsys, goal, status):
    goods = item("Long", (900, 40, 30)), item("Box", (60, 40, 30))
    loadplanner.save("job.loadplan", job(*goods, vehicle("T", (600, 240, 240), available=1), goal=goal))
    assert main(["plan", "job.loadplan", "--steps", "5", "--out", "job.loadplan"]) == status
    assert [lot.item for lot in loadplanner.read("job.loadplan")[1].left] == ["Long"]
    assert "Left: 1 × Long" in capsys.readouterr().err


def test_check_lists_each_broken_rule_on_a_line(capsys):
    two = job(item("A\nB", (60, 40, 30), quantity=2), vehicle("T", (600, 240, 240)))
    broken = plan(two, load("T", piece("A\nB", (0, 0, 0), (60, 40, 30)), piece("A\nB", (580, 0, 99), (60, 40, 30))))
    loadplanner.save("p.loadplan", two, broken)
    assert main(["check", "p.loadplan"]) == 1
    assert len(capsys.readouterr().out.splitlines()) == len(loadplanner.check(two, broken)) >= 2


def test_import_writes_no_plan_and_reports_columns_rows_and_totals(folder, capsys):
    assert main(["import", str(SAMPLES / "export-packing-list.xlsx"), "--out", "job.loadplan"]) == 0
    assert "plan" not in json.loads((folder / "job.loadplan").read_text("utf-8"))
    report = capsys.readouterr().err
    for line in ('H "G.W. (KGS)": Weight of the line, kg', "Row 11 is skipped: A total", "666 (the file says 666)"):
        assert line in report


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("import missing.csv", "cannot be opened"),
        ("import .", "cannot be opened"),
        ("import bare.csv", "--length-unit"),
        ("import orders.csv --sheet Nope", 'no sheet "Nope"'),
        ("import orders.csv --encoding klingon", "klingon"),
        ("import orders.csv --encoding hex", "hex"),
        ("import orders.csv --separator ;;", "one character"),
        ("import orders.csv --column B=girth", "COLUMN=MEANING"),
        ("import orders.csv --column B=length:kg", '"kg" is not a unit'),
        ("import orders.csv --column Z=length", 'no column "Z"'),
        ("import orders.csv --header-row 99", "headings"),
        ("plan orders.csv", "--vehicle"),
        ("plan orders.csv --vehicle 41HC", "40HC"),
        ("plan orders.csv --vehicle 40HC --method magic", "magic"),
        ("print orders.csv", "holds no plan"),
    ],
)
def test_bad_input_has_status_2_and_leaves_the_output_alone(orders, folder, capsys, arguments, words):
    orders(f"{HEADER}\nA|60|40|30|5|1")
    orders("Item|L|W|H\nA|60|40|30", "bare.csv")
    target = folder / ("out.pdf" if arguments.startswith("print") else "out.loadplan")
    target.write_text("old")
    assert main([*arguments.split(), "--out", target.name]) == 2
    assert words in capsys.readouterr().err
    assert target.read_text() == "old"


@pytest.mark.parametrize("flag", ["--time=nan", "--time=-1", "--threads=0", "--seed=x", "--length-unit=yard"])
def test_a_bad_flag_has_status_2(flag):
    with pytest.raises(SystemExit) as stop:
        main(["plan", "orders.csv", "--out", "p.loadplan", flag])
    assert stop.value.code == 2


def test_the_order_file_is_never_overwritten(orders, folder):
    name = orders(f"{HEADER}\nA|60|40|30|5|1")
    before = (folder / name).read_bytes()
    assert main(["import", name, "--out", f"./{name}"]) == 2
    assert (folder / name).read_bytes() == before


def test_corrections_are_remembered_only_when_asked(orders):
    command = ["import", orders(BARE), "--out", "job.loadplan"]
    corrections = [*COLUMNS, "--length-unit", "cm"]
    assert [main(command + more) for more in ([], corrections, [])] == [2, 0, 2]
    assert [main(command + more) for more in ([*corrections, "--remember"], [], ["--fresh"])] == [0, 0, 2]
    assert imported() == TWO_LINES


def test_a_column_is_named_by_its_heading_and_a_row_left_out(orders):
    name = orders("Item|Aantal|Size (cm)|Kg each\nA-1|10|60x40x30|12.5\nX|?|?\nB-2|2|120x80x95|310")
    assert main(["import", name, "--out", "job.loadplan", "--column", "aantal=quantity", "--skip-row", "3"]) == 0
    assert imported() == TWO_LINES


@pytest.mark.parametrize("master", ["master.csv", str(SAMPLES / "item-master-1.loadplan")])
def test_an_item_master_is_taken_from_a_file(orders, master):
    orders("SKU|Size (cm)|Weight (kg)\nA-1|60x40x30|12.5\nB-2|120x80x95|310", "master.csv")
    assert main(["import", orders("SKU|Qty\nA-1|10\nB-2|2"), "--master", master, "--out", "job.loadplan"]) == 0
    assert imported() == TWO_LINES


def test_the_users_own_vehicles_are_found(orders):
    keep_equipment(job(vehicle("Van", (400, 180, 190))), "vehicles", ["Van"])
    assert main(["import", orders(f"{HEADER}\nA|60|40|30|5|1"), "--vehicle", "van", "--out", "job.loadplan"]) == 0
    assert [each.id for each in loadplanner.read("job.loadplan")[0].vehicles] == ["Van"]


@pytest.mark.parametrize("arguments", [[], ["orders.xlsx"]])
def test_no_command_opens_the_window(monkeypatch, arguments):
    opened = []
    monkeypatch.setitem(sys.modules, "loadplanner.ui.app", types.SimpleNamespace(run=opened.append))
    assert main(arguments) == 0
    assert opened == (arguments or [None])


def test_an_import_loads_neither_qt_nor_the_solver(request, folder):
    arguments = ["import", str(SAMPLES / "zhuangxiangdan.xlsx"), "--out", str(folder / "job.loadplan")]
    command = [sys.executable, "-X", "importtime", "-m", "loadplanner", *arguments]
    done = subprocess.run(command, cwd=request.config.rootpath, capture_output=True, check=True)
    loaded = {line.split(b"|")[-1].strip() for line in done.stderr.splitlines()}
    assert b"python_calamine" in loaded
    assert not loaded & {b"PySide6", b"numba", b"mip", b"numpy", b"openpyxl"}
