from loadplanner.model.cargo import Catalogue
from loadplanner.packing.budget import Budget
from loadplanner.planning.balance.repack import repacked
from tests.builders import ANY_SIDE, assert_valid, cm, item, job, load, piece, vehicle


def test_tall_pieces_are_laid_down_under_a_lower_roof():
    post = item(size=(40, 40, 200), quantity=12, weight=30, up=ANY_SIDE)
    made = job(post, vehicle())
    standing = load("T", *(piece(post, (40 * row, 0, 0)) for row in range(12)))
    loads = list(repacked(Catalogue(made), standing, Budget.of_steps(200)))
    for each in loads:
        assert_valid(made, each)
    assert {len(each.pieces) for each in loads} == {12}
    assert min(max(each.end[2] for each in fresh.pieces) for fresh in loads) == cm(40)
