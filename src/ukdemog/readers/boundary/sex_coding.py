"""Telling from the data whether code 1 means male, as it does in all but one ONS file."""

import math

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ukdemog.errors import InputError
from ukdemog.readers.boundary.folder import InputFolder
from ukdemog.readers.boundary.labels import MALE, parse_sex
from ukdemog.readers.boundary.table import Table

_DECISIVE_STANDARD_ERRORS = 3


def has_sex_codes(table: Table) -> bool:
    starts = {text.strip()[:1] for text in table.column("sex").distinct()[0]} - {""}
    return bool(starts) and all(map(str.isdigit, starts))


def unchecked_sexes(folder: InputFolder, table: Table, *, required: bool = True) -> pd.Categorical:
    """For tables that cannot show which way round their codes are."""
    sexes = table.labels("sex", parse_sex, required=required)
    if has_sex_codes(table):
        folder.warn(f"{table.place}: took sex 1 = male, 2 = female. Use words to be sure.")
    return sexes


def checked_sexes(
    folder: InputFolder,
    place: str,
    sexes: pd.Categorical,
    oldest: NDArray[np.float64],
    births: NDArray[np.float64] | None = None,
) -> pd.Categorical:
    """Coded sexes, swapped if the data shows that they should be."""
    return swapped(sexes) if is_one_female(folder, place, sexes, oldest, births) else sexes


def is_one_female(
    folder: InputFolder,
    place: str,
    sexes: pd.Categorical,
    oldest: NDArray[np.float64],
    births: NDArray[np.float64] | None = None,
) -> bool:
    """Women far outnumber men at 90+, and boys outnumber girls at birth.

    `sexes` was read with 1 as male. `oldest` holds each row's count aged 90 or more.
    """
    is_one = np.asarray(sexes == MALE)
    evidence = [-_excess(oldest, is_one), 0 if births is None else _excess(births, is_one)]
    verdicts = {score < 0 for score in evidence if abs(score) > _DECISIVE_STANDARD_ERRORS}
    if len(verdicts) > 1:
        raise InputError(
            f"{place}, column 'sex': births and the oldest ages disagree on whether 1 means male. "
            "Replace the codes with female and male."
        )
    if not verdicts:
        folder.warn(f"{place}: too few people to confirm the sex codes; took 1 = male, 2 = female.")
        return False
    if verdicts == {True}:
        folder.warn(f"{place}: the data shows that sex 1 = female, 2 = male.")
    return verdicts.pop()


def swapped(sexes: pd.Categorical) -> pd.Categorical:
    return sexes.rename_categories({"male": "female", "female": "male"})


def _excess(counts: NDArray[np.float64], is_one: NDArray[np.bool_]) -> float:
    ones, twos = float(counts[is_one].sum()), float(counts[~is_one].sum())
    return (ones - twos) / math.sqrt(ones + twos) if min(ones, twos) > 0 else 0
