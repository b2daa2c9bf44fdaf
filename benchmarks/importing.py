"""Times the import of a long order list, as a workbook and as CSV. Run: python -m benchmarks.importing"""

import argparse
import csv
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from openpyxl import Workbook

from loadplanner.files.opening import read

Rows = list[list[str | int | float]]

_HEADER = "Item No.,Description,Customer,QTY (PCS),CTNS,L (cm),W (cm),H (cm),N.W. (kg),G.W. (kg),CBM,Stackable"


def order_list(count: int, seed: int = 0) -> tuple[Rows, int]:
    """A packing list in which only the totals row shows that the weights are the lines', and its pieces."""
    choose = random.Random(seed)
    rows: Rows = [["PACKING LIST"], [], list(_HEADER.split(","))]
    pieces, total = 0, 0.0
    for number in range(count):
        cartons, sides = choose.randint(1, 20), [choose.randint(200, 1200) / 10 for _ in range(3)]
        volume = cartons * sides[0] * sides[1] * sides[2] / 10**6
        weight = round(volume * choose.uniform(80, 400), 2)
        names = [f"A-{number:06}", f"Article {number}", f"Customer {choose.randrange(200)}"]
        figures = [12 * cartons, cartons, *sides, round(0.9 * weight, 2), weight, round(volume, 3)]
        rows.append([*names, *figures, choose.choice(["yes", "no"])])
        pieces, total = pieces + cartons, total + weight
    return [*rows, ["TOTAL", "", "", "", pieces, "", "", "", "", round(total, 2)]], pieces


def _write_workbook(path: Path, rows: Rows) -> None:
    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet("PL")
    for row in rows:
        sheet.append(row)
    workbook.save(path)


def _write_csv(path: Path, rows: Rows) -> None:
    """As a German spreadsheet does."""
    with path.open("w", newline="", encoding="cp1252") as file:
        cells = ([f"{cell:.4f}".replace(".", ",") if isinstance(cell, float) else cell for cell in row] for row in rows)
        csv.writer(file, delimiter=";").writerows(cells)


def _seconds_to_import(orders: Path, saved: Path) -> float:
    """The whole command: starting, reading and saving."""
    command = [sys.executable, "-m", "loadplanner", "import", str(orders), "--fresh", "--out", str(saved)]
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def main() -> int:
    parser = argparse.ArgumentParser("python -m benchmarks.importing", description=__doc__)
    parser.add_argument("--rows", type=int, default=50_000)
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    rows, pieces = order_list(options.rows)
    writers: dict[str, Callable[[Path, Rows], None]] = {"list.xlsx": _write_workbook, "list.csv": _write_csv}
    print("| File | Rows | Median, s | Slowest, s |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        saved = Path(folder) / "list.loadplan"
        for name, write in writers.items():
            write(path := Path(folder) / name, rows)
            seconds = [_seconds_to_import(path, saved) for _ in range(options.runs)]
            job, _plan = read(saved)
            if (len(job.items), sum(item.quantity for item in job.items)) != (options.rows, pieces):
                print(f"{name} was misread.")
                return 1
            print(f"| {name} | {options.rows:,} | {statistics.median(seconds):.2f} | {max(seconds):.2f} |")
    return 0


if __name__ == "__main__":
    raise SystemExit(main())
