import sys
from fractions import Fraction

import pytest

from benchmarks import one_way
from loadplanner.model.plan import Lot, Plan

FEW_CUSTOMERS = "31"


def test_a_way_that_leaves_goods_is_no_rival():
    singles = [Plan(cost=Fraction(100)), Plan(cost=Fraction(120)), Plan(left=(Lot("A"),), cost=Fraction(5))]
    assert one_way.excess(Plan(cost=Fraction(110)), singles) == Fraction(1, 10)


@pytest.mark.parametrize("verdict", [0, 1])
def test_a_day_is_compared_and_the_external_checker_is_heard(verdict, monkeypatch, capsys):
    solve = one_way.solve
    monkeypatch.setattr(one_way, "solve", lambda day, seconds: solve(day, steps=5))
    checker = f'"{sys.executable}" -c "exit({verdict})"'
    assert one_way.main(["--days", "1", "--seed", FEW_CUSTOMERS, "--checker", checker]) == verdict
    assert "1 days against the best single way" in capsys.readouterr().out
