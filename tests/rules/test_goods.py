"""The rules of goods that are no plain boxes."""

import pytest

from tests.builders import broken_rules, built, item, job, load, pallet, piece, plan, vehicle


def stacked(lower, upper, **rules):
    made = job(lower, upper, vehicle(), **rules)
    return broken_rules(made, plan(made, load("T", piece(lower), piece(upper, (0, 0, 100)))))


@pytest.mark.parametrize(
    ("lower", "upper", "broken"), [(True, False, {"fragile"}), (True, True, set()), (False, True, set())]
)
def test_only_fragile_pieces_rest_on_a_fragile_one(lower, upper, broken):
    assert stacked(item("L", fragile=lower), item("U", fragile=upper)) == broken


@pytest.mark.parametrize("setting", [{"fragile": True}, {"stack_code": "a"}, {"double_stack": False}])
def test_nothing_rests_on_a_pallet_whose_top_boxes_object(setting):
    case, crate = item("C", (120, 80, 40), 2, pallet="EUR", **setting), item("K", (120, 80, 40))
    made = job(case, crate, pallet(), vehicle())
    full = built("P1", "EUR", piece(case), piece(case, (0, 0, 40)))
    loaded = load("T", piece(full, size=(120, 80, 95)), piece(crate, (0, 0, 95)))
    assert broken_rules(made, plan(made, loaded, pallets=[full])) == {"not stackable"}
