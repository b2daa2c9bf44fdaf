from loadplanner.model.segregation import SEA, with_segregation
from tests.builders import item, job


def apart(*lines, **rules):
    made = job(*(item(f"I{row}", classes=classes) for row, classes in enumerate(lines)), **rules)
    return with_segregation(made).rules.apart


def test_only_the_pairs_that_the_goods_have_are_added():
    assert apart(["6.1"], ["food"], ["3"], ["5.1"], ["9"]) == (("3", "5.1"), ("5.1", "6.1"), ("6.1", "food"))
    assert apart(["3"], ["8"], []) == ()


def test_the_jobs_own_pairs_stay_and_are_not_repeated():
    assert apart(["6.1"], ["food"], apart=[["food", "6.1"], ["a", "b"]]) == (("food", "6.1"), ("a", "b"))


def test_a_class_is_known_without_its_division_and_with_its_group():
    assert apart(["5"], ["3"]) == (("3", "5"),)
    assert apart(["1.4S"], ["8"]) == (("1.4S", "8"),)


def test_a_substance_with_two_hazards_is_not_kept_from_itself():
    assert apart(["5.1", "8"], ["9"]) == ()


def test_the_sea_table_lists_each_pair_once():
    assert len({frozenset(pair) for pair in SEA.pairs}) == len(SEA.pairs)
