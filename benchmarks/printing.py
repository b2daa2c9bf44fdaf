"""Times the sheets of a day of 300 customers, and of one container with 100,000 pieces.

python -m benchmarks.printing [PLAN]...    times saved plans instead

The plans are laid out here and not by the planner, so that the figures are those of printing alone.
"""

import random
import sys
import tempfile
import time
from itertools import product
from pathlib import Path

from loadplanner.files.opening import read
from loadplanner.model.customers import Customer
from loadplanner.model.items import Item
from loadplanner.model.job import Job, Rules
from loadplanner.model.pallets import Pallet
from loadplanner.model.plan import BuiltPallet, Load, Piece, Plan
from loadplanner.model.quantities import CM, KG, Triple
from loadplanner.model.vehicles import Vehicle
from loadplanner.sheets.contents import compose
from loadplanner.sheets.options import Options
from loadplanner.sheets.printing import save_pdf, start_qt

_CASES = ((40, 40, 25), (30, 40, 20), (40, 20, 22), (30, 20, 18), (60, 40, 28))


def day(customers: int = 300) -> tuple[Job, Plan]:
    """Two mixed pallets of three lines for each customer, and fifteen customers a truck."""
    chance, items, pallets = random.Random(0), list[Item](), list[BuiltPallet]()
    shops = [
        Customer(f"C{row}", 15 - row % 15, f"Customer {row}", address=f"{row} Mill Lane") for row in range(customers)
    ]
    for shop, _ in product(shops, range(2)):
        cases, top = list[Piece](), 0
        for length, width, height in chance.sample(_CASES, 3):
            line, layers = f"{len(items):06}", chance.randint(1, 2)
            places = list(product(range(layers), range(0, 120, length), range(0, 80, width)))
            size = _cm(length, width, height)
            items.append(Item(line, *size, 8 * KG, len(places), "Groceries", shop.id, pallet="EUR"))
            cases += [Piece(_cm(x, y, top + layer * height), size, line) for layer, x, y in places]
            top += layers * height
        pallets.append(BuiltPallet(f"P{len(pallets) + 1}", "EUR", tuple(cases)))
    placed = [
        Piece(
            _cm(row % 30 // 3 * 120, row % 3 * 80, 0),
            (*_cm(120, 80, 0)[:2], built.pieces[-1].end[2] + 15 * CM),
            None,
            built.id,
        )
        for row, built in enumerate(pallets)
    ]
    loads = [Load("Truck", tuple(placed[first : first + 30])) for first in range(0, len(placed), 30)]
    job = Job(
        customers=tuple(shops),
        items=tuple(items),
        vehicles=(Vehicle("Truck", *_cm(1360, 245, 270)),),
        pallets=(Pallet("EUR", *_cm(120, 80, 15), 25 * KG),),
        rules=Rules(mixed_pallets=True),
    )
    return job, Plan(tuple(pallets), tuple(loads))


def container() -> tuple[Job, Plan]:
    """Ten lines of small boxes, each in ten walls."""
    size = _cm(12, 9, 6)
    items = [Item(f"Line {row}", *size, KG // 5, 10_000) for row in range(10)]
    places = product(range(100), range(40), range(25))
    pieces = tuple(Piece(_cm(12 * x, 9 * y, 6 * z), size, items[x // 10].id) for x, z, y in places)
    box = Vehicle("40HC", *_cm(1203, 235, 269), kind="container")
    return Job(items=tuple(items), vehicles=(box,)), Plan(loads=(Load("40HC", pieces),))


def measure(name: str, job: Job, plan: Plan) -> None:
    with tempfile.TemporaryDirectory() as folder:
        start, cpu = time.perf_counter(), time.process_time()
        book = compose(job, plan, Options("A4"))
        laid_out = time.perf_counter() - start
        save_pdf(Path(folder, "sheets.pdf"), book)
        seconds, cpu = time.perf_counter() - start, time.process_time() - cpu
    print(
        f"{name}: {len(book.pages)} pages in {seconds:.1f} s ({laid_out:.1f} s to check and lay out; CPU {cpu:.1f} s)"
    )


def _cm(x: int, y: int, z: int) -> Triple:
    return x * CM, y * CM, z * CM


if __name__ == "__main__":
    start_qt()
    for path in sys.argv[1:]:
        job, plan = read(path)
        measure(path, job, plan or Plan())
    if not sys.argv[1:]:
        measure("300 customers", *day())
        measure("100,000 pieces", *container())
