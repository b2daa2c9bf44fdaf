import json

import pytest

from loadplanner.cli import main
from loadplanner.files.orders import row_checks
from loadplanner.model.validation import LONG_LIST

HEADER = "Item,Length (cm),Width (cm),Height (cm),Quantity\n"
BOX = {"length": 60, "width": 40, "height": 30}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "orders.csv").write_text(f"{HEADER}A,60,40,30,2")
    (tmp_path / "master.csv").write_text(f"{HEADER}A,60,40,30,1")
    (tmp_path / "job.loadplan").write_text(job_text([BOX | {"id": "A"}]))
    (tmp_path / "plans").mkdir()
    return tmp_path


def job_text(items):
    return json.dumps({"format": "loadplanner", "version": 1, "units": {"length": "cm"}, "items": items})


def refusal(folder, capsys, arguments):
    before = {path: path.read_bytes() for path in folder.glob("*.*")}
    assert main(arguments.split()) == 2
    assert {path: path.read_bytes() for path in folder.glob("*.*")} == before
    return capsys.readouterr().err


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("plan orders.csv --vehicle 40HC --out plans", "not an ordinary file"),
        ("plan orders.csv --vehicle 40HC --out plan.pdf", "ends in .loadplan"),
        ("plan orders.csv --vehicle 40HC --out gone/plan.loadplan", "folder does not exist"),
        ("import orders.csv --master master.csv --out master.csv", "another name"),
        ("import job.loadplan --out job.loadplan", "another name"),
    ],
)
def test_a_bad_output_is_refused_before_the_search(folder, capsys, monkeypatch, arguments, words):
    monkeypatch.setattr("loadplanner.cli.search.Search.run", lambda *_, **__: pytest.fail("It searched first."))
    assert words in refusal(folder, capsys, arguments)


@pytest.mark.parametrize("name", ["job.loadplan", "orders.csv"])
def test_a_long_list_with_too_many_pieces_is_refused_before_its_sizes_are_read(folder, capsys, name):
    items = [BOX | {"id": f"A{row}", "height": -1, "quantity": 101} for row in range(LONG_LIST)]
    (folder / "job.loadplan").write_text(job_text(items))
    (folder / "orders.csv").write_text(HEADER + "".join(f"A{row},60,40,-1,101\n" for row in range(LONG_LIST)))
    (message,) = refusal(folder, capsys, f"plan {name} --vehicle 40HC --out plan.loadplan").splitlines()
    assert "1,010,000 pieces" in message


def test_empty_rows_do_not_count_towards_the_limit_of_order_lines(folder, capsys, monkeypatch):
    monkeypatch.setattr(row_checks, "MAX_ORDER_ROWS", 2)
    (folder / "orders.csv").write_text(HEADER + "A,60,40,30,2\n,,,,\n" * 2)
    assert main(["import", "orders.csv", "--out", "job.loadplan"]) == 0
    (folder / "orders.csv").write_text(HEADER + "A,60,40,30,2\n" * 3)
    assert "limit of 2 order lines" in refusal(folder, capsys, "import orders.csv --out job.loadplan")
