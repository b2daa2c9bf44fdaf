"""How a customer's goods may be spread over vehicles, LTL and courier."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from loadplanner.model.cargo import Catalogue
from loadplanner.model.consignments import consignments, goods_of, refusal
from loadplanner.model.customers import Mode
from loadplanner.model.language import tr, translatable
from loadplanner.model.modes import lines_of, pin_of
from loadplanner.model.plan import Lot, Plan
from loadplanner.rules.violation import Violation

_PINNED: dict[Mode, str] = {
    "vehicle": translatable("{line} is pinned to a vehicle, but goes another way."),
    "ltl": translatable("{line} is pinned to LTL, but goes another way."),
    "courier": translatable("{line} is pinned to the courier, but goes another way."),
}


def modes(catalogue: Catalogue, plan: Plan) -> Iterator[Violation]:
    job = catalogue.job
    in_loads = [[Lot(item, 1, pallet) for item, pallet, _ in load.tally] for load in plan.loads]
    goods: dict[Mode, list[Lot]] = {
        "vehicle": [lot for lots in in_loads for lot in lots],
        "ltl": _distinct(plan.ltl),
        "courier": _distinct(lot for packed in plan.cartons for lot in packed.contents),
    }
    customers = {mode: {catalogue.of(lot).customer for lot in lots} for mode, lots in goods.items()}
    for name in sorted(set().union(*customers.values()), key=str):
        who = name or tr("The order")
        if job.rules.one_mode and (ways := sum(name in each for each in customers.values())) > 1:
            message = tr("{customer} must go one way, but goes {count} different ways.", customer=who, count=ways)
            yield Violation("one mode", message)
    yield from _carriers(catalogue, plan)
    for lot in goods["ltl"]:
        if lot.item is not None and (pallet := job.item_by_id[lot.item].pallet) is not None:
            message = tr("{line} goes loose by LTL, but belongs on a {pallet} pallet.", line=lot.item, pallet=pallet)
            yield Violation("loose", message)
    yield from _pins(catalogue, goods)
    if job.rules.share_only_whole:
        yield from _sharing(catalogue, plan, [{catalogue.of(lot).customer for lot in lots} for lots in in_loads])


def _carriers(catalogue: Catalogue, plan: Plan) -> Iterator[Violation]:
    job = catalogue.job
    for (name, carrier), lots in consignments(catalogue, plan.ltl).items():
        who = name or tr("The order")
        if carrier is not None:
            if reason := refusal(job, name, job.carrier_by_id[carrier], goods_of(catalogue, lots)):
                yield Violation("carrier", f"{who}: {reason}")
        elif job.customer(name).ltl is None:
            yield Violation("ltl", tr("{customer} has no LTL rate, but some of its goods go by LTL.", customer=who))


def _distinct(entries: Iterable[Lot]) -> list[Lot]:
    return [Lot(item, 1, pallet) for item, pallet in dict.fromkeys((each.item, each.pallet) for each in entries)]


def _pins(catalogue: Catalogue, goods: dict[Mode, list[Lot]]) -> Iterator[Violation]:
    job = catalogue.job
    if any(record.mode for record in job.items) or any(record.mode for record in job.customers):
        going = ((line, mode) for mode, lots in goods.items() for lot in lots for line in lines_of(catalogue, lot))
        pins = ((line, pin) for line, mode in going if (pin := pin_of(job, job.item_by_id[line])) and pin != mode)
        for line, pin in dict.fromkeys(pins):
            yield Violation("pin", tr(_PINNED[pin], line=line))


def _sharing(catalogue: Catalogue, plan: Plan, aboard: list[set[str | None]]) -> Iterator[Violation]:
    rides: dict[str | None, list[int]] = defaultdict(list)
    for row, names in enumerate(aboard):
        for name in sorted(names, key=str):
            rides[name].append(row)
    for name, rows in rides.items():
        shared = next((row for row in rows if len(aboard[row]) > 1), None)
        if shared is not None and len(rows) > 1:
            message = tr(
                "{customer} shares this vehicle but is split over {count} vehicles.",
                customer=name or tr("The order"),
                count=len(rows),
            )
            pieces = plan.loads[shared].pieces
            own = tuple(index for index, piece in enumerate(pieces) if catalogue.of(piece).customer == name)
            yield Violation("sharing", message, plan.load_names[shared], load=shared, pieces=own)
