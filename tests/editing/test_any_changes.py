"""What holds over any run of changes to a planned day: whatever a change does not concern stays as it was."""

from contextlib import suppress
from dataclasses import replace
from random import Random

import pytest

from loadplanner.editing import fleet
from loadplanner.editing.account import Day, account_of
from loadplanner.editing.dock import aboard
from loadplanner.editing.edit import RefusedError
from loadplanner.editing.order_lines import added, replaced
from loadplanner.editing.reconcile import reconciled
from loadplanner.editing.reprints import reprints
from loadplanner.editing.revising import placing, sending
from loadplanner.files.practice import with_practice
from loadplanner.model.prices import priced
from loadplanner.planning.solve import solve
from loadplanner.rules.check import check
from tests.builders import assert_valid, customer, item, job, pallet, vehicle
from tests.editing.days import changed, last, pallets_by_customer

NAMES = "UVWXYZ"
SIZES = {"A": (60, 40, 40), "B": (40, 40, 50), "C": (120, 80, 30), "LOOSE": (100, 80, 90)}


def solver(of_job, keep, share):
    return solve(of_job, steps=10, threads=1, keep=keep)


def line(random, name):
    article = random.choice(list(SIZES))
    more = {} if article == "LOOSE" else {"pallet": "EUR"}
    count = random.randint(1, 14 if more else 3)
    return item(article, SIZES[article], count, weight=10, customer=name, order=str(random.randrange(10**6)), **more)


def random_day(random):
    rate = random.choice((None, {"per_volume": 90}))
    return job(
        *added((), [line(random, name) for name in NAMES for _ in range(random.randint(1, 2))]),
        *(customer(name, random.randint(1, 4), ltl=rate) for name in NAMES),
        pallet(max_height=120),
        vehicle("T", (400, 245, 230), cost=100, available=random.choice((None, 4))),
        mixed_pallets=random.random() < 0.5,
        one_mode=random.random() < 0.3,
    )


def random_change(random, day, plan):
    """The job and the plan just after it, and the customers whose order it changes."""
    kind, one = (
        random.choice(("fewer", "more", "cancel", "late", "stop", "remove", "out", "send")),
        random.choice(day.items),
    )
    row = random.randrange(len(plan.loads)) if plan.loads else None
    if kind in ("remove", "out", "send") and row is not None:
        if kind == "send":
            with suppress(RefusedError):
                return day, last(sending(day, plan, {one.customer}, row, solver)).plan, set()
        later, emptied = (
            fleet.out_today(day, plan, row) if kind == "out" else (day, fleet.remove_vehicle(plan, row).plan)
        )
        return later, priced(later, emptied), set()
    if kind == "stop":
        later = changed(day, "customers", one.customer, stop=random.randint(1, 5))
        return later, reconciled(day, later, plan), set()
    # The order comes anew as a file, in which the suffixes of the repeated articles are dealt afresh.
    quantity = {"fewer": max(1, one.quantity - 2), "more": one.quantity + 3}.get(kind, one.quantity)
    rows = [
        replace(each, quantity=quantity) if each is one else each
        for each in day.items
        if each is not one or kind != "cancel"
    ]
    rows += [line(random, one.customer)] if kind == "late" else []
    random.shuffle(rows)
    later = replace(
        day, items=replaced(day.items, added((), [replace(each, id=each.article, name="") for each in rows]))
    )
    return later, reconciled(day, later, plan, renames=False), {one.customer}


@pytest.mark.parametrize("seed", range(8))
def test_a_change_leaves_alone_what_it_does_not_concern_and_tells_of_the_rest(seed):
    random = Random(seed)
    day = with_practice(random_day(random)) if seed % 2 else random_day(random)
    plan = solve(day, steps=10, threads=1)
    retired = set()
    for _ in range(5):
        later, between, concerned = random_change(random, day, plan)
        proposal = last(placing(later, between, solver))
        choices = [each for each in (proposal.plan, proposal.alternative, proposal.waiting) if each]
        for after in choices:
            assert_valid(later, after)
            assert_pallets_and_lines_stay(Day(day, plan), Day(later, after), concerned)
            assert retired.isdisjoint(each.id for each in after.pallets)
            assert_all_is_told(Day(day, plan), Day(later, after))
        # The least change takes nothing out of a sound vehicle, and adds none without the question.
        broken = {each.load for each in check(later, between)}
        now = Day(later, proposal.plan).loads
        for row, (name, load) in enumerate(Day(later, between).loads.items()):
            if broken.isdisjoint((row, None)):
                assert set(load.pieces) <= set(now[name].pieces)
        assert set((proposal.waiting or proposal.plan).load_names) <= set(between.load_names)
        after = random.choice(choices)
        retired |= {each.id for each in plan.pallets} - {each.id for each in after.pallets}
        day, plan = later, after


def assert_pallets_and_lines_stay(before, after, concerned):
    old, new = (pallets_by_customer(each.job, each.plan) for each in (before, after))
    for name, pallets in old.items():
        assert name in concerned or pallets <= new[name]
        strangers = {built.id for other, theirs in new.items() if other != name for built in theirs}
        assert strangers.isdisjoint(built.id for built in pallets)
    for line in before.job.items:
        if line.customer not in concerned:
            now = after.job.item_by_id[line.id]
            assert (now.order, now.customer, now.article, now.quantity) == (
                line.order,
                line.customer,
                line.article,
                line.quantity,
            )


def assert_all_is_told(before, after):
    account, due = account_of(before, after), reprints(before, after)
    named = {place for move in account.moves for place in (move.source, move.target)}
    for name, load in after.loads.items():
        was = before.loads.get(name)
        if was is None or was.pieces != load.pieces:
            assert name in due.loads
        if was is None or aboard(was) != aboard(load):
            assert name in named
    assert account.cost == after.plan.cost - before.plan.cost
