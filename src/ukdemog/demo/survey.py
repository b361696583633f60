"""A household survey, and the population counts that it is weighted to."""

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.demo.demography import BASE_YEAR, SEXES, Floats, ramp
from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.tables import Column, grid
from ukdemog.demo.world import World
from ukdemog.methods.cohort import close_at

_AGES = range(16, 91)
_YEARS = range(2008, 2071)
_SEX_LABELS = [sex.title() for sex in SEXES]
_UNKNOWN_ETHNICITY_SHARE = 0.015
_HIGHEST_ENTRANT_EDUCATION = 2

# Each counted group's label in the survey, and its share of the young. The majority is first.
_ETHNIC_GROUPS = {
    "WBI": ("White", 0.70),
    "WHO": ("White", 0.07),
    "IND": ("Asian", 0.05),
    "OAS": ("Asian", 0.07),
    "BLA": ("Black", 0.035),
    "BLC": ("Black", 0.02),
    "MIX": ("Mixed or other", 0.04),
    "OTH": ("Mixed or other", 0.015),
}
_SURVEY_LABELS = np.array([label for label, _ in _ETHNIC_GROUPS.values()])


def write(folder: DemoFolder, world: World) -> None:
    sex_and_age = {"sex": _SEX_LABELS}, {"age": _AGES}
    counts = np.stack([_adults(world, year) for year in _YEARS])
    ethnic_counts = _adults(world, BASE_YEAR) * _ethnic_shares()[:, None, :]
    folder.write_csv(
        "survey/age_sex_counts.csv",
        grid({"year": _YEARS}, *sex_and_age) | {"count": counts.round().ravel()},
    )
    folder.write_csv(
        "survey/ethnic_counts.csv",
        grid({"ethnicity": list(_ETHNIC_GROUPS)}, *sex_and_age)
        | {"count": ethnic_counts.round(2).ravel()},
    )
    folder.write_csv(
        "survey/ethnic_groups.csv",
        {"count_group": list(_ETHNIC_GROUPS), "survey_group": _SURVEY_LABELS},
    )
    folder.write_csv(
        "survey/entrant_caps.csv",
        {"column": ["education_level"], "maximum": [_HIGHEST_ENTRANT_EDUCATION]},
    )
    folder.write_csv("survey/respondents.csv", _respondents(world, ethnic_counts))


def _adults(world: World, year: int) -> Floats:
    return close_at(world.population(year), _AGES[-1])[:, _AGES]


def _ethnic_shares() -> Floats:
    """By group and age. Minorities are younger than the majority."""
    among_young = [share for _, share in _ETHNIC_GROUPS.values()]
    minorities = np.outer(among_young[1:], 1 - 0.8 * ramp(52, 9)[_AGES])
    return np.vstack([1 - minorities.sum(axis=0), minorities])


def _respondents(world: World, ethnic_counts: Floats) -> dict[str, Column]:
    random = world.random("survey")
    total = world.size.respondents
    labels = np.unique(_SURVEY_LABELS)
    people = np.stack([ethnic_counts[label == _SURVEY_LABELS].sum(axis=0) for label in labels])
    # The young answer less often, which is what reweighting corrects.
    willing = (people * (0.7 + 0.5 * ramp(40, 10)[_AGES])).ravel()
    # One of each group comes first, as in a boost sample, so that no group is empty.
    drawn = random.choice(people.size, total - people.size, p=willing / willing.sum())
    cell = np.concatenate([np.arange(people.size), drawn])
    is_unknown = (random.random(total) < _UNKNOWN_ETHNICITY_SHARE) & (
        np.arange(total) >= people.size
    )
    weight = willing[cell] / np.bincount(cell)[cell] * random.lognormal(0, 0.3, total)

    order = random.permutation(total)
    group, sex, age_index = np.unravel_index(cell[order], people.shape)
    age = age_index + _AGES.start
    return {
        "person_id": range(1, total + 1),
        "age": age,
        "sex": np.take(_SEX_LABELS, sex),
        "ethnicity": pa.array(labels[group], mask=is_unknown[order]),
        "weight": (weight[order] / weight.mean()).round(4).clip(0.0001),
        **_answers(age, random),
    }


def _answers(age: NDArray[np.intp], random: np.random.Generator) -> dict[str, Column]:
    """Columns of mixed types, for the build to pass through."""
    is_studying = random.random(len(age)) > ramp(20, 1.5)[age]
    is_retired = random.random(len(age)) < ramp(65, 2.5)[age]
    is_employed = random.random(len(age)) < 0.82
    status = np.select(
        [is_studying, is_retired, is_employed], ["student", "retired", "employed"], "not working"
    )
    income = random.lognormal(np.where(status == "employed", 7.7, 6.9), 0.5).round(2)
    # Some of the youngest claim more than an entrant may hold, so the cap has work to do.
    highest_level = np.where(age < 21, _HIGHEST_ENTRANT_EDUCATION + 1, 5)
    return {
        "education_level": random.binomial(highest_level, 0.55),
        "labour_status": status,
        "monthly_income": pa.array(income, mask=random.random(len(age)) < 0.05),
        "has_long_term_illness": random.random(len(age)) < 0.12 + 0.55 * ramp(62, 12)[age],
    }
