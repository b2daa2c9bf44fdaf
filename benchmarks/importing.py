"""Times the import of a long order list, as a workbook and as CSV. Run: python -m benchmarks.importing"""

import argparse
import csv
import random
import statistics
import subprocess
import sys
import tempfile
import time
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


def day_of_orders(count: int, seed: int = 0) -> tuple[Rows, Rows, int]:
    """Orders with routes and remarks but no sizes, their item master, and their pieces."""
    choose = random.Random(seed)
    master: Rows = [["Item", "Size (cm)", "Weight each (kg)", "Cases per layer", "Layers per pallet", "Pallet type"]]
    master += [[f"{number:08}", "40 x 30 x 25", 5 + number % 9, 8, 5, "EUR"] for number in range(2000)]
    rows: Rows = [["Order", "Customer", "Postcode", "Route", "Drop", "Delivery date", "Item", "Cases", "Remarks"]]
    for number in range(count):
        shop = number // 100
        consignee: list[str | int | float] = [f"Shop {shop}", f"LS{shop % 20} 1AB", f"R{shop // 10}", shop % 10 + 1]
        goods: list[str | int | float] = [f"{choose.randrange(2000):08}", choose.randint(1, 15)]
        rows.append([f"SO{number // 10}", *consignee, "28/12/2026", *goods, choose.choice(["", "", "", "Fragile"])])
    return rows, master, sum(int(row[-2]) for row in rows[1:])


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


def _seconds_to_import(orders: Path, saved: Path, master: Path) -> float:
    """The whole command: starting, reading and saving."""
    command = [sys.executable, "-m", "loadplanner", "import", str(orders), "--fresh", "--out", str(saved)]
    command += ["--master", str(master)] * (orders.stem == "day")
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def main() -> int:
    parser = argparse.ArgumentParser("python -m benchmarks.importing", description=__doc__)
    parser.add_argument("--rows", type=int, default=50_000)
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    rows, pieces = order_list(options.rows)
    day, articles, cases = day_of_orders(options.rows)
    files = {"list.xlsx": (rows, pieces), "list.csv": (rows, pieces), "day.csv": (day, cases)}
    print("| File | Rows | Median, s | Slowest, s |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        saved = Path(folder) / "list.loadplan"
        _write_csv(master := Path(folder) / "master.csv", articles)
        for name, (cells, expected) in files.items():
            (_write_workbook if name.endswith(".xlsx") else _write_csv)(path := Path(folder) / name, cells)
            seconds = [_seconds_to_import(path, saved, master) for _ in range(options.runs)]
            job, _plan = read(saved)
            if (len(job.items), sum(item.quantity for item in job.items)) != (options.rows, expected):
                print(f"{name} was misread.")
                return 1
            print(f"| {name} | {options.rows:,} | {statistics.median(seconds):.2f} | {max(seconds):.2f} |")
    return 0


if __name__ == "__main__":
    raise SystemExit(main())
