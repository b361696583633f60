"""The GLA's tables of annual births and of young children registered with GPs."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ukdemog.demo.demography import BASE_YEAR, SEXES, SHARE_OF_BIRTHS, Floats
from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.tables import grid
from ukdemog.demo.world import World

_MONTHS = np.arange("2015-01", "2023-11", dtype="datetime64[M]")
_LAST_BIRTHS = np.datetime64("2022-01")
_PATIENT_AGES = range(3)


def write(folder: DemoFolder, world: World, projected: Floats) -> None:
    """Births in the year after the base match those projected, so that they raise no doubt."""
    random = world.random("births")
    children = _children(projected, random)
    areas = {"gss_code": world.districts.codes, "gss_name": world.districts.names}
    dates = _MONTHS.astype("datetime64[D]")

    published = np.flatnonzero(_MONTHS <= _LAST_BIRTHS)[::6]
    folder.write_csv(
        "births/births_lad.csv",
        grid(
            areas,
            {"year_ending_date": dates[published]},
            {"measure": ["annual_births"], "geography": ["LAD23"], "sex": ["persons"]},
        )
        | {"value": children[..., 0].sum(axis=-1)[:, published].ravel()},
    )

    by_sex = (children * _registered_share(world, random)[:, :, None, :]).round()
    patients = np.concatenate([by_sex, by_sex.sum(axis=2, keepdims=True)], axis=2)
    folder.write_csv(
        "births/gp_sya_lad.csv",
        grid(
            areas,
            {"geography": ["LAD23"], "measure": ["gp_count"]},
            {"extract_date": dates},
            {"sex": [*SEXES, "persons"]},
            {"age": _PATIENT_AGES},
        )
        | {"value": patients.ravel()},
    )


def _children(projected: Floats, random: np.random.Generator) -> Floats:
    """By district, month, sex and age: those born there. Age 0 is the past year's births."""
    usual = projected / 12
    months = np.arange(-12 * len(_PATIENT_AGES), len(_MONTHS) - 1)
    season = 0.04 * np.cos(2 * np.pi * (months - 7) / 12)
    trend = np.outer(random.normal(-0.0015, 0.0006, len(usual)), months - 36)
    shocks = random.normal(0, 0.005, len(months)).cumsum()
    path = np.exp(season + trend + shocks)
    matched = (_MONTHS[0] + months).astype("datetime64[Y]") == np.datetime64(str(BASE_YEAR + 1))
    expected = usual[:, None] * path / path[:, matched].mean(axis=1, keepdims=True)
    monthly = random.poisson(expected[..., None] * SHARE_OF_BIRTHS)
    annual = sliding_window_view(monthly, 12, axis=1).sum(axis=-1, dtype=float)
    by_age = [annual[:, : annual.shape[1] - 12 * age][:, -len(_MONTHS) :] for age in _PATIENT_AGES]
    return np.stack(by_age, axis=-1)


def _registered_share(world: World, random: np.random.Generator) -> Floats:
    """By district, month and age. Babies register some weeks late, and families leave cities."""
    districts = world.districts
    level = random.normal(-0.05 * districts.urbanity, 0.02)[:, None]
    shape = len(districts), len(_MONTHS)
    national_drift = random.normal(0, 0.002, len(_MONTHS)).cumsum()
    local_drift = random.normal(0, 0.002, shape).cumsum(axis=1)
    noise = random.normal(0, 4 / np.sqrt(districts.people)[:, None], shape)
    by_age = np.where(np.array(_PATIENT_AGES) == 0, 0.91, 1.01)
    share: Floats = np.exp(level + national_drift + local_drift + noise)[..., None] * by_age
    return share
