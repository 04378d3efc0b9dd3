"""The wrapper around HiGHS."""

from fractions import Fraction

import pytest

from ftgs.run import Run, Stopped
from ftgs.subroutines.linear import Program


def triangle_cover(cost, whole):
    program = Program()
    columns = [program.variable(cost, whole=whole) for _ in range(3)]
    for column in columns:
        program.require([(column, 1), ((column + 1) % 3, 1)], low=1)
    return program


@pytest.mark.parametrize("cost", [2, 2 * 10**30, 2 * 10**400], ids=["small", "huge", "beyond floats"])
def test_the_objective_comes_back_in_the_units_of_the_costs(cost):
    assert triangle_cover(cost, False).solve(Run()).objective / cost == pytest.approx(1.5)
    assert triangle_cover(cost, True).solve(Run()).objective / cost == pytest.approx(2)


@pytest.mark.parametrize(
    "cost", [1, 7, 2**55 + 1, 10**400 + 1], ids=["one", "small", "huge", "beyond floats"]
)
def test_the_proven_bound_is_never_above_the_optimum_and_hardly_below(cost):
    share = triangle_cover(cost, False).proven_bound(Run()) / Fraction(3 * cost, 2)
    assert 1 - 1e-12 < share <= 1


def test_an_infeasible_program_has_no_solution():
    program = triangle_cover(1, False)
    program.require([(0, 1), (1, 1), (2, 1)], high=1)
    assert program.solve(Run()) is None


def test_only_slack_cuts_are_dropped():
    program = Program()
    x, y = program.variable(1), program.variable(2)
    program.cut([(y, 1), (x, 1)], 0.125)
    program.require([(x, 1)], low=0.5)
    program.cut([(y, 1)], 0.25)
    assert program.solve(Run()).values == [0.5, 0.25]
    program.drop_slack_cuts()
    program.cut([(x, 1)], 0.75)
    assert program.solve(Run()).values == [0.75, 0.25]
    program.drop_slack_cuts()
    assert program._model._highs.getNumRow() == 3


def test_a_cancelled_run_solves_nothing():
    with pytest.raises(Stopped):
        triangle_cover(1, True).solve(Run(cancelled=lambda: True))
