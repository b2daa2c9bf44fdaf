"""Times the import of a long order list, as a workbook and as CSV. Run: python -m benchmarks.importing"""

import argparse
import csv
import random
import statistics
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


def main() -> int:
    parser = argparse.ArgumentParser("python -m benchmarks.importing", description=__doc__)
    parser.add_argument("--rows", type=int, default=50_000)
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    rows, pieces = order_list(options.rows)
    writers: dict[str, Callable[[Path, Rows], None]] = {"list.xlsx": _write_workbook, "list.csv": _write_csv}
    print("| File | Rows | First run, s | Median, s | Processor time of the first run, s |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for name, write in writers.items():
            write(path := Path(folder) / name, rows)
            seconds, busy = [], []
            for _ in range(options.runs):
                start, busy_start = time.perf_counter(), time.process_time()
                job, _plan = read(path)
                seconds.append(time.perf_counter() - start)
                busy.append(time.process_time() - busy_start)
                if (len(job.items), sum(item.quantity for item in job.items)) != (options.rows, pieces):
                    print(f"{name} was misread.")
                    return 1
            print(
                f"| {name} | {options.rows:,} | {seconds[0]:.2f} | {statistics.median(seconds):.2f} | {busy[0]:.2f} |"
            )
    return 0


if __name__ == "__main__":
    raise SystemExit(main())
