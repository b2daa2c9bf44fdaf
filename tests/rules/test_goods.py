"""The rules of goods that are no plain boxes."""

import pytest

from loadplanner.model.cartons import Carton
from loadplanner.model.plan import Lot, PackedCarton
from loadplanner.rules.check import check
from tests.builders import broken_rules, built, item, job, load, pallet, piece, plan, record, vehicle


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


def test_classes_that_are_kept_apart_share_no_vehicle():
    toxic, sugar = item("X", classes=["6.1"]), item("S", quantity=2, classes=["food"])
    made = job(toxic, sugar, vehicle(), apart=[["6.1", "food"], ["6.1", "3"]])
    bags = piece(sugar), piece(sugar, (100, 0, 0))
    assert not check(made, plan(made, load("T", *bags), load("T", piece(toxic))))
    (fault,) = check(made, plan(made, load("T", *bags, piece(toxic, (400, 0, 0)))))
    assert (fault.message, fault.pieces) == ("It holds X (6.1) and S (food), which must be kept apart.", (2, 0, 1))


def test_classes_that_are_kept_apart_share_no_pallet_and_no_carton():
    def made(*more, **way):
        goods = (item(name, (40, 40, 40), classes=[name], **way) for name in "ab")
        return job(*goods, *more, apart=[["a", "b"]], mixed_pallets=True)

    palletised = made(pallet(), pallet="EUR")
    mixed = built("P1", "EUR", piece(palletised.items[0]), piece(palletised.items[1], (40, 0, 0)))
    assert broken_rules(palletised, plan(palletised, pallets=[mixed])) == {"apart"}
    posted = made(record(Carton, id="K", volume=1, tariff=[{"up_to": 9}]), parcel=True)
    assert broken_rules(posted, plan(posted, cartons=[PackedCarton("K", (Lot("a"), Lot("b")))])) == {"apart"}
