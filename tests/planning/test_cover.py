import pytest

from loadplanner.packing.budget import Budget
from loadplanner.planning.cover import Column, Cover


def budget():
    return Budget.of_seconds(60)


def triangle(**settings):
    """Three rows, and a column for each pair of them: halves of all three are cheapest."""
    cover = Cover([1, 1, 1], **settings)
    for row in range(3):
        cover.add(Column(2, {row: 1, (row + 1) % 3: 1}, f"pair {row}", {"truck": 1}))
        cover.add(Column(1.5, {row: 1}, f"single {row}"))
    return cover


def cost(chosen):
    return sum(column.cost * times for column, times in chosen.items())


def test_the_relaxation_prices_each_row():
    relaxation = triangle().relax(budget())
    assert (relaxation.cost, relaxation.prices) == (pytest.approx(3), pytest.approx([1, 1, 1]))
    assert relaxation.reduced_cost(Column(2.5, {0: 1, 1: 1, 2: 1}, "all")) == pytest.approx(-0.5)


def test_whole_columns_cost_more_than_fractions():
    chosen, finished = triangle().choose(budget())
    assert (cost(chosen), finished) == (3.5, True)


def test_nothing_is_chosen_that_is_not_below_the_cutoff():
    assert triangle().choose(budget(), below=3.4) == (None, True)


def test_scarce_equipment_earns_a_limit_dual():
    cover = triangle(limits={"truck": 1})
    assert cover.relax(budget()).limit_duals == {"truck": pytest.approx(1)}
    cover.limit("truck", 0)
    assert cover.relax(budget()).cost == pytest.approx(4.5)
    assert cost(cover.choose(budget())[0]) == 4.5


def test_only_a_cheaper_twin_is_added():
    cover = triangle()
    assert not cover.add(Column(1.5, {0: 1}, "same"))
    assert cover.add(Column(1, {0: 1}, "cheaper"))
    assert len(cover.columns) == 6


def test_an_exact_cover_ships_no_surplus():
    for exact, expected in ((False, 1), (True, 3)):
        cover = Cover([1], exact=exact)
        cover.add(Column(1, {0: 2}, "two"))
        cover.add(Column(3, {0: 1}, "one"))
        assert cost(cover.choose(budget())[0]) == expected


def test_a_row_without_columns_has_no_cover():
    cover = Cover([1, 1])
    cover.add(Column(1, {0: 1}, "first"))
    assert cover.relax(budget()) is None
    assert cover.choose(budget()) == (None, True)


def test_demands_change_between_relaxations():
    cover = triangle()
    cover.relax(budget())
    cover.demand(0, 0)
    assert cover.relax(budget()).cost == pytest.approx(2)
    cover.demand(0, 4)
    assert cover.relax(budget()).cost == pytest.approx(7)


def test_dropped_columns_are_forgotten_and_may_come_back():
    cover = triangle()
    cover.relax(budget())
    pairs = [column for column in cover.columns if column.uses]
    cover.drop(pairs)
    assert {column.content for column in cover.relax(budget()).amounts} == {"single 0", "single 1", "single 2"}
    assert cover.add(pairs[0])
    assert cover.relax(budget()).cost == pytest.approx(3.5)
