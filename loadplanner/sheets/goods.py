"""How the pages speak of goods and customers."""

from collections.abc import Iterable

from loadplanner.model.cargo import Cargo
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.labels import handling_notes
from loadplanner.model.language import tr
from loadplanner.model.quantities import KG, METRE
from loadplanner.model.wording import count_text

# Half of the 333 kg a cubic metre at which road freight is billed.
_FREIGHT_DENSITY = 167 * KG


def line_name(item: Item) -> str:
    return f"{item.article} · {item.description}" if item.description else item.article


def goods_name(job: Job, cargo: Cargo) -> str:
    """An order line's article and name, or a pallet's id and what is on it."""
    if cargo.item is not None:
        return line_name(job.item_by_id[cargo.item])
    return tr("Pallet {pallet}: {contents}", pallet=cargo.pallet, contents=pallet_contents(job, cargo))


def pallet_contents(job: Job, pallet: Cargo) -> str:
    """A mixed pallet's lines are on its build sheet."""
    cases = count_text(sum(count for _, count in pallet.contents))
    if len(pallet.contents) == 1:
        return f"{cases} × {line_name(job.item_by_id[pallet.contents[0][0]])}"
    return tr("{cases} cases of {lines} lines", cases=cases, lines=count_text(len(pallet.contents)))


def customer_name(job: Job, customer: str | None) -> str:
    return job.customer(customer).name or customer or ""


def customer_names(job: Job, cargo: Iterable[Cargo]) -> str:
    return ", ".join(customer_name(job, name) for name in dict.fromkeys(each.customer for each in cargo) if name)


def address_of(job: Job, customer: str | None) -> str:
    """On one line, with the postcode unless the address has it."""
    record = job.customer(customer)
    parts = [line.strip() for line in record.address.splitlines()]
    return ", ".join(filter(None, [*parts, "" if record.postcode in record.address else record.postcode]))


def keeps_upright(job: Job, cargo: Cargo) -> bool:
    return cargo.item is None or job.item_by_id[cargo.item].up == ("height",)


def takes_freight_on_top(cargo: Cargo) -> bool:
    """Whether a carrier may stack on it. It must bear its like and, if a pallet, an ordinary one of its size."""
    if not cargo.stackable or cargo.fragile or cargo.stack_code is not None or cargo.max_layers == 1:
        return False
    ordinary = cargo.billed_volume * _FREIGHT_DENSITY // METRE**3 if cargo.pallet else 1
    return cargo.max_load is None or cargo.max_load >= max(cargo.weight, ordinary)


def handling(job: Job, cargo: Cargo) -> str:
    """What a crew must keep to if it has to depart from the plan, and the order's own remark."""
    notes = handling_notes(job, cargo)
    if cargo.item is None:
        return " ".join(notes)
    upright = [tr("This way up.")] if keeps_upright(job, cargo) else []
    return " ".join([*upright, *notes, job.item_by_id[cargo.item].remark]).strip()


def numbers_text(indices: Iterable[int]) -> str:
    """Sequence numbers as runs, such as "1–24, 31"."""
    runs: list[list[int]] = []
    for number in sorted(index + 1 for index in indices):
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return ", ".join(str(first) if first == last else f"{first}–{last}" for first, last in runs)
