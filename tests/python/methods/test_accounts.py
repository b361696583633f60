"""Assumptions at a level, and those that an account implies."""

import numpy as np
import pytest

from ukdemog.methods.cohort import (
    Assumptions,
    at_level,
    implied_assumptions,
    project_by_components,
)

PRINCIPAL = Assumptions(
    fertility=np.array([[1.0, 1.0], [0.5, 1.0], [0.25, 0.75]]),
    qx=np.array([0.3, 0.2, 0.1]),
    net_migration=np.array([9.0, 8.0, 7.0]),
)


def test_a_level_holds_from_its_first_year_and_changes_nothing_else():
    zero, constant, replacement = (at_level(PRINCIPAL, code, 1) for code in ("ppz", "cnp", "rpp"))
    assert zero.net_migration.tolist() == [9, 0, 0]
    assert zero.qx.tolist() == [0.3, 0.2, 0.1]
    assert constant.fertility.sum(axis=1).tolist() == [2, 1.5, 1.5]
    assert constant.qx.tolist() == [0.3, 0.2, 0.2]
    assert constant.net_migration.tolist() == [9, 8, 7]
    assert replacement.fertility.sum(axis=1) == pytest.approx([2, 2.075, 2.075])
    assert replacement.fertility[2] == pytest.approx([2.075 / 4, 2.075 * 3 / 4])


def test_an_account_implies_the_assumptions_that_give_it_back():
    start, end, deaths = (
        np.array([[each, each]], float) for each in ([100, 80, 40], [12, 110, 90], [1, 10, 20])
    )
    births = np.array([[0, 19.0, 0]])
    found = implied_assumptions(start, end, births, deaths, share_of_boys=0.5)
    # 100 infants became 110 though 10 died, so 20 came. Half of those were at risk.
    assert found.net_migration[0, 0].tolist() == [3.5, 20, -10]
    assert found.qx[0, 0, 1] == pytest.approx(10 / 110)
    assert found.fertility[0, 1] == pytest.approx(19 / 95)
    run = project_by_components(start[0], found, share_of_boys=0.5)
    assert run.population == pytest.approx(end)
    assert run.deaths == pytest.approx(deaths)
