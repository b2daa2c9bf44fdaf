"""What holds for any run of edits, on seeded jobs under every rule."""

import copy
from contextlib import suppress
from dataclasses import replace
from random import Random

import pytest

from loadplanner.editing import moves
from loadplanner.editing.access import out_of_reach
from loadplanner.editing.edit import RefusedError
from loadplanner.editing.live import LiveCheck
from loadplanner.editing.reconcile import reconciled
from loadplanner.editing.repair import repaired
from loadplanner.model.prices import priced
from loadplanner.rules.loads import check_load
from tests.builders import assert_valid, broken_rules, cm
from tests.editing.trials import first_plan, random_edit, random_job, random_shift

SEEDS = range(18)
ON_THE_ORDER = ("order", "reach")


def edited(seed, count=12):
    """The job, and its plan before and after each edit."""
    random = Random(seed)
    job = random_job(random)
    plans = [first_plan(job)]
    for _ in range(count):
        with suppress(RefusedError):
            plans.append(priced(job, random_edit(random, job, plans[-1]).plan))
    return random, job, plans


@pytest.mark.parametrize("seed", SEEDS)
def test_edits_lose_no_piece_and_undoing_them_restores_the_plan(seed):
    random, job, history = edited(seed, 0)
    copies = copy.deepcopy(history)
    for _ in range(20):
        with suppress(RefusedError):
            history.append(priced(job, random_edit(random, job, history[-1]).plan))
            copies.append(copy.deepcopy(history[-1]))
            assert not broken_rules(job, history[-1]) & {"count", "order", "pose", "unknown"}
    assert len(history) > 1
    # An undo puts back the plan before, so no later edit may have reached into it.
    assert history == copies


@pytest.mark.parametrize("seed", SEEDS)
def test_the_live_check_agrees_with_the_full_one(seed):
    random, job, plans = edited(seed, 4)
    for plan in (plan for plan in plans if plan.loads and plan.loads[0].pieces):
        with suppress(RefusedError):
            chosen = [random.randrange(len(plan.loads[0].pieces))]
            hand = moves.lift(job, plan, 0, chosen, settle=random.random() < 0.3)
            live, before = LiveCheck(hand), named(check_load(hand.catalogue, plan.loads[0]))
            for _ in range(6):
                placed = hand.aimed(random_shift(random), cm(10))
                found, full = live.faults(placed), check_load(hand.catalogue, hand.preview(placed))
                assert named(found) <= named(full)
                assert named(full) - before <= named(found)
                if not check_load(hand.catalogue, plan.loads[0]):
                    assert {fault.message for fault in found} == {
                        each.message for each in full if each.rule not in ON_THE_ORDER
                    }
                    assert bool(found or out_of_reach(hand, placed)) == bool(
                        check_load(hand.catalogue, hand.dropped(placed)[0])
                    )


def named(violations):
    """Zones and places name different witnesses when they are shown different pieces."""
    return {
        (each.rule, () if each.rule in ("zones", "place") else each.pieces[:1])
        for each in violations
        if each.rule not in ON_THE_ORDER
    }


@pytest.mark.parametrize("seed", SEEDS)
def test_any_plan_can_be_repaired_and_a_sound_one_is_left_alone(seed):
    _, job, plans = edited(seed)
    sound = repaired(job, plans[-1])
    assert_valid(job, sound)
    assert repaired(job, sound) == sound


@pytest.mark.parametrize("seed", SEEDS)
def test_a_reconciled_plan_accounts_for_the_changed_order(seed):
    random, job, plans = edited(seed, 3)
    first, second, third, _ = random.sample(job.items, 4)
    items = replace(first, quantity=random.randint(0, 9)), replace(second, height=cm(55)), replace(third, id="NEW")
    changed = replace(job, items=items, vehicles=job.vehicles[: random.randint(1, 2)])
    assert not broken_rules(changed, reconciled(job, changed, plans[-1])) & {"count", "unknown", "pose", "cost"}
