"""What the label of each pallet and loose piece says."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.wording import size_text, weight_text
from loadplanner.sheets.book import Book, Label
from loadplanner.sheets.goods import address_of, customer_name, goods_name
from loadplanner.sheets.marked_load import MarkedLoad
from loadplanner.sheets.signs import signs_of


def label_load(book: Book, load: MarkedLoad, row: int, warning: str) -> None:
    for index, count in _wanted(book, load.cargo, book.options.wants_load(row)):
        cargo = load.cargo[index]
        stop = [(tr("Stop"), str(cargo.stop))] if len(load.stops) > 1 else []
        fields = [(tr("Vehicle"), load.name), *stop, (tr("No."), str(index + 1)), *count]
        mark = "" if load.numbered or load.mark(cargo) in (cargo.item, cargo.pallet) else f"[{load.mark(cargo)}] "
        book.label(_label(load.job, cargo, fields, f"L{row + 1}-{index + 1}", warning, mark))


def label_consignment(book: Book, job: Job, units: Sequence[Cargo], carrier: str) -> None:
    """`units` has an entry for each piece that one customer hands to that carrier."""
    only = book.options.only
    for index, count in _wanted(book, units, only is None or only.ltl):
        label = _label(job, units[index], [(tr("Goes by"), carrier), *count], f"LTL-{index + 1}")
        book.label(replace(label, signs=signs_of(job, units[index], by_carrier=True)))


def _wanted(book: Book, units: Sequence[Cargo], loose: bool) -> list[tuple[int, list[tuple[str, str]]]]:
    """Those to label, each with its "1 of 3". A receiver counts its own pallets, and its own loose pieces."""
    options, wanted = book.options, []
    totals = Counter((cargo.customer, cargo.pallet is None) for cargo in units)
    seen: Counter[tuple[str | None, bool]] = Counter()
    for index, cargo in enumerate(units if options.labels != "none" else ()):
        kind = cargo.customer, cargo.pallet is None
        seen[kind] += 1
        if (loose and options.labels == "pieces") if cargo.pallet is None else options.wants_pallet(cargo.pallet):
            count = tr("{number} of {count}", number=seen[kind], count=totals[kind])
            pallet = [] if cargo.pallet is None else [(tr("Pallet"), cargo.pallet)]
            wanted.append((index, [*pallet, (tr("Piece"), count)]))
    return wanted


def _label(
    job: Job, cargo: Cargo, fields: Sequence[tuple[str, str]], spare_code: str, warning: str = "", mark: str = ""
) -> Label:
    name, customer = mark + goods_name(job, cargo), customer_name(job, cargo.customer)
    figures = [size_text(pose, job.units) for pose in cargo.poses[:1]]
    if cargo.weight:
        figures.append(weight_text(cargo.weight, job.units))
    if cargo.classes:
        figures.append(tr("Class {value}.", value=", ".join(sorted(cargo.classes))))
    return Label(
        customer or name,
        fields,
        [name if customer else "", " · ".join(figures)],
        small=cargo.pallet is None,
        warning=warning,
        address=address_of(job, cargo.customer),
        codes=(cargo.pallet or job.item_by_id[cargo.item or ""].article, spare_code),
        signs=signs_of(job, cargo),
    )
