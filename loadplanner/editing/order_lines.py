"""Joins the lines of an order file with those of the open job, whose ids the plan refers to."""

from collections import defaultdict
from collections.abc import Container, Sequence
from dataclasses import dataclass, replace

from loadplanner.editing.account import listed
from loadplanner.model.customers import Customer
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.labels import describe, order_label
from loadplanner.model.language import tr
from loadplanner.model.record import fields_of
from loadplanner.model.wording import count_text


def added(lines: Sequence[Item], more: Sequence[Item]) -> tuple[Item, ...]:
    taken, joined = {item.id for item in lines}, list(lines)
    for item in more:
        joined.append(_under_a_free_id(item, taken))
        taken.add(joined[-1].id)
    return tuple(joined)


def replaced(lines: Sequence[Item], new: Sequence[Item]) -> tuple[Item, ...]:
    """The new lines. One for the same order, customer and article as an old one has its id, its row and its pin.

    No other gets the id of an old line, so that nothing planned for one customer passes to another.
    """
    matches = _matches(lines, new)
    kept = [
        replace(_called(new[matches[row]], old.id), mode=new[matches[row]].mode or old.mode)
        for row, old in enumerate(lines)
        if row in matches
    ]
    matched = set(matches.values())
    return (*kept, *added(lines, [item for row, item in enumerate(new) if row not in matched])[len(lines) :])


def _matches(lines: Sequence[Item], new: Sequence[Item]) -> dict[int, int]:
    """The row in `new` for each old row that has one. Where an article comes twice, equal lines are paired first."""
    # The lines of a file without article numbers are numbered by their rows, which says nothing about the goods.
    by_row = all(item.id == str(row) for row, item in enumerate(new, 1))

    def article(item: Item) -> object:
        unnamed = by_row or item.id == tr("Row {row}", row="".join(filter(str.isdigit, item.id)))
        return (item.name, item.size, item.weight) if unnamed else item.article

    matches: dict[int, int] = {}
    free = dict(enumerate(new))
    for by_order in (True, False):
        for detail in (lambda item: (item.size, item.quantity), lambda item: item.size, lambda _: None):
            offered: dict[object, list[int]] = defaultdict(list)
            for row, item in free.items():
                offered[by_order and item.order, item.customer, article(item), detail(item)].append(row)
            for row, old in enumerate(lines):
                rows = (
                    [] if row in matches else offered[by_order and old.order, old.customer, article(old), detail(old)]
                )
                # Two order numbers that differ are two orders; a line with none may belong to any.
                found = next((each for each in rows if by_order or not (old.order and new[each].order)), None)
                if found is not None:
                    rows.remove(found)
                    matches[row] = found
                    del free[found]
    return matches


def _under_a_free_id(item: Item, taken: Container[str]) -> Item:
    name, copy = item.id, 1
    while name in taken:
        copy += 1
        name = f"{item.article} ({copy})"
    return _called(item, name)


def _called(item: Item, name: str) -> Item:
    """An id with a suffix leaves the article number to the description."""
    if name == item.id or not name.startswith(f"{item.article} ("):
        return replace(item, id=name)
    return replace(item, id=name, name=f"{item.article} {item.description}".strip())


def without_new_habits(old: Job, job: Job) -> Job:
    """The job without routes if the old one had none, and without stock pallets for old lines that had none.

    Neither bears on safety, and either can upset a whole plan that was made without it.
    """
    items = (
        replace(item, per_layer=was.per_layer, layers=None)
        if (was := old.item_by_id.get(item.id)) and not was.layers
        else item
        for item in job.items
    )
    customers = job.customers if old.has_routes else tuple(replace(each, route=None) for each in job.customers)
    return replace(job, items=tuple(items), customers=customers)


@dataclass(frozen=True)
class Difference:
    """Between the order lines of two jobs, in sentences. `same` counts the lines that keep their quantity."""

    cancelled: tuple[str, ...]
    new: tuple[str, ...]
    changed: tuple[str, ...]
    same: int


def difference(old: Job, job: Job) -> Difference:
    pairs = [(old.item_by_id[item.id], item) for item in job.items if item.id in old.item_by_id]
    recounted = [
        f"{_line(job, now)}: "
        + tr("{new} pieces, and {old} before", old=count_text(was.quantity), new=count_text(now.quantity))
        for was, now in pairs
        if was.quantity != now.quantity
    ]
    stops = [
        tr("{customer}: stop {new}, and {old} before", customer=each.name or each.id, old=was.stop, new=each.stop)
        for each in job.customers
        if (was := old.customer_by_id.get(each.id)) and was.stop != each.stop
    ]
    rerouted = [
        each.name or each.id
        for each in job.customers
        if (was := old.customer_by_id.get(each.id)) and was.route != each.route
    ]
    altered: dict[str, list[str]] = defaultdict(list)
    for before, after in pairs:
        for name in _COMPARED if before != after else ():
            if getattr(before, name) != getattr(after, name):
                altered[order_label(name)].append(after.article)
    altered[describe(Customer, ("route",))[0]] = rerouted
    return Difference(
        cancelled=tuple(_counted_line(old, item) for item in old.items if item.id not in job.item_by_id),
        new=tuple(_counted_line(job, item) for item in job.items if item.id not in old.item_by_id),
        changed=(
            *recounted,
            *stops,
            *(f"{label}: {listed(dict.fromkeys(names))}" for label, names in altered.items() if names),
        ),
        same=len(pairs) - len(recounted),
    )


def _line(job: Job, item: Item) -> str:
    customer = job.customer(item.customer).name or item.customer
    return " · ".join(filter(None, (customer, item.order, f"{item.article} {item.description}".strip())))


def _counted_line(job: Job, item: Item) -> str:
    return f"{_line(job, item)}: {count_text(item.quantity)}"


# Words about a line, such as its pick location, make no difference to the plan.
_WORDS = ("id", "name", "quantity", "order", "location", "remark", "columns")
_COMPARED = [field.name for field in fields_of(Item) if field.name not in _WORDS]
