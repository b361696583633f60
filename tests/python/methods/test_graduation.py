"""Rates from counts in bands, and demand from rates."""

import numpy as np
import pyarrow as pa
import pytest

from ukdemog.methods.graduation import graduate
from ukdemog.steps.demand import project_demand
from ukdemog.steps.graduation import rates_from_counts
from ukdemog.steps.people import People

AGES = np.arange(101)
PEOPLE = 3e5 * np.exp(-((AGES / 85) ** 8))
FIVE_YEARS = np.minimum(AGES // 5, 18)
SEXES = ("female", "male")


def banded(rates, people=PEOPLE, bands=FIVE_YEARS):
    return np.bincount(bands, rates * people)


@pytest.mark.parametrize("seed", range(20))
def test_any_counts_come_back_and_no_rate_is_negative(seed):
    rng = np.random.default_rng(seed)
    bands = np.cumsum(np.r_[0, rng.random(100) < 0.25])
    people = PEOPLE * rng.uniform(0.2, 3, 101) * (rng.random(101) > 0.1)
    counts = 10 ** rng.uniform(-2, 7, bands[-1] + 1) * (rng.random(bands[-1] + 1) > 0.2)
    counts *= np.bincount(bands, people) > 0
    rates = graduate(people, bands, counts)
    assert rates.min() >= 0
    np.testing.assert_allclose(banded(rates, people, bands), counts, rtol=1e-9)


def test_a_smooth_curve_is_recovered_with_no_steps():
    truth = 0.02 * np.exp(0.04 * AGES)
    rates = graduate(PEOPLE, FIVE_YEARS, banded(truth))
    np.testing.assert_allclose(rates[:90], truth[:90], rtol=0.02)
    assert (np.diff(rates) > 0).all()


def test_one_band_is_flat():
    rates = graduate(PEOPLE, np.zeros(101, int), np.array([PEOPLE.sum() / 4]))
    np.testing.assert_allclose(rates, 0.25)


def test_ages_outside_the_bands_and_a_sex_without_any_have_no_activity():
    key = {"provider_code": None, "year": 2023}
    bands = [
        {**key, "activity_type": "t", "sex": "female", "age_from": a, "age_to": b, "count": 50.0}
        for a, b in [(30, 39), (15, 19)]
    ]
    exposure = [{**key, "sex": s, "age": int(a), "population": 10.0} for s in SEXES for a in AGES]
    rates = rates_from_counts(*map(pa.Table.from_pylist, (bands, exposure))).to_pandas()
    assert rates.groupby("sex")["age"].min().to_dict() == {"female": 15, "male": 0}
    active = rates[rates["rate"] > 0]
    assert set(active["sex"]) == {"female"}
    assert list(active["age"]) == [*range(15, 20), *range(30, 40)]


def demand(curves, shifted, age):
    """Of one man of this age. `shifted` is his age at low, median and high h."""
    people = People("v", ["H"], [2030], np.eye(202)[None, [101 + age]])
    key = {"activity_type": "beds", "provider_code": None, "year": None, "count": None}
    points = [{**key, "sex": sex, "age": a, "rate": r} for sex in SEXES for a, r in curves.items()]
    ages = {"life_table_variant": "ppp", "sex": "male", "age": age, "year": 2030}
    ages |= dict(zip(("age_at_low_h", "age_at_median_h", "age_at_high_h"), shifted, strict=True))
    variants = [{"variant": "v", "life_table_variant": "ppp"}]
    tables = map(pa.Table.from_pylist, (variants, points, [ages]))
    [row] = project_demand([people], *tables).to_pylist()
    return [row[name] for name in ("unadjusted", "adjusted_low", "adjusted", "adjusted_high")]


@pytest.mark.parametrize(
    ("curve", "age", "expected"),
    [
        ({0: 0.25, 100: 0.25}, 65, [0.25] * 4),
        ({60: 1.0, 68: 9.0}, 65, [6, 1, 3.5, 9]),
        ({60: 1.0, 68: 9.0}, 59, [0] * 4),
        ({50: 1.0, 62: 7.0, 63: 7.0, 70: 0.0}, 65, [5, 0, 7, 7]),
    ],
    ids=["flat", "held at the ends", "none below the first age", "a peak at the median"],
)
def test_demand_takes_the_rate_at_the_health_status_age(curve, age, expected):
    assert demand(curve, (70, 62.5, 50), age) == pytest.approx(expected)
