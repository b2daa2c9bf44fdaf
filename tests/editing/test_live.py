"""The check during a drag misses no rule, whatever its scope."""

from random import Random

import pytest

from loadplanner.editing import live
from loadplanner.editing.hand import Hand
from loadplanner.editing.live import LiveCheck
from loadplanner.editing.space import shifted
from loadplanner.files.practice import with_practice
from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Load
from loadplanner.rules.loads import LOAD_RULES, check_load
from loadplanner.rules.scope import LoadRule
from tests.builders import cm, customer, item, job, load, piece, vehicle

ON_THE_ORDER = {"order", "reach"}


def special_job(random):
    def sometimes(**settings):
        return {name: value for name, value in settings.items() if random.random() < 0.2}

    traits = {"fragile": True, "stack_code": "a", "shape": "cylinder", "set": "s"}
    lines = [
        item(
            name,
            (40, 40, random.choice((40, 39.6, 80))),
            20,
            weight=random.choice((10, 30, 90)),
            customer=random.choice("XY"),
            **sometimes(classes=[name], **traits),
        )
        for name in "ABC"
    ]
    axles = {"front_x": 0, "rear_x": 150, "front_max": 250, "rear_max": 400}
    fittings = sometimes(side_door=True, line_load=200, axles=axles, door={"width": 120, "height": 100})
    customers = customer("X", **sometimes(route="R")), customer("Y", 2, route="R")
    return with_practice(job(*lines, *customers, vehicle("T", (280, 120, 200), **fittings), apart=[["A", "B"]]))


@pytest.mark.parametrize("seed", range(25))
def test_a_sound_load_stays_sound_exactly_when_the_live_check_says_so(seed):
    random = Random(seed)
    made = special_job(random)
    catalogue, sound = Catalogue(made), Load("T")
    for _ in range(40):
        if sound.pieces and random.random() < 0.4:
            hand = Hand.lifting(catalogue, sound, [random.randrange(len(sound.pieces))])
        else:
            hand = Hand.bringing(catalogue, sound, [piece(random.choice(made.items))])
        x, y, _ = hand.pieces[0].at
        placed = hand.landed((cm(random.randrange(7) * 40) - x, cm(random.randrange(3) * 40) - y, 0))
        check, after = LiveCheck(hand), hand.preview(placed)
        full = {each.message for each in check_load(catalogue, after) if each.rule not in ON_THE_ORDER}
        assert {each.message for each in check.faults(placed)} == full
        assert check.may_stand(placed) == (not check.placement_faults(placed))
        sound = after if check.may_stand(placed) else sound


def test_a_new_rule_on_the_whole_load_is_checked_with_no_change_to_the_drag(monkeypatch):
    def not_far_apart(stow, _):
        if stow.low[:, 0].max() - stow.low[0, 0] > cm(300):
            yield stow.violation("spread", "The first piece is left alone.", [0])

    monkeypatch.setattr(live, "LOAD_RULES", (*LOAD_RULES, LoadRule("load", not_far_apart)))
    box = item(quantity=2)
    made = job(box, vehicle())
    hand = Hand.lifting(Catalogue(made), load("T", piece(box), piece(box, (100, 0, 0))), [1])
    found = [LiveCheck(hand).faults(shifted(hand.pieces, cm(step, 0, 0))) for step in (200, 201)]
    assert [[each.rule for each in faults] for faults in found] == [[], ["spread"]]
