"""NHS England's tables of beds and of admissions by provider, and a user's practice scenario."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ukdemog.demo.catchments import market_shares, provider_code
from ukdemog.demo.demography import DISTRICT_TOP_AGE, Floats, ramp
from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.formats import rows_bytes
from ukdemog.demo.health import activity_rates
from ukdemog.demo.places import CLOSED_PROVIDER, provider_names
from ukdemog.demo.world import World

YEARS = range(2012, 2023)
_MERGER_YEAR, _MERGED_SHARE = 2017, 0.2
_PANDEMIC = {2020: 0.78, 2021: 0.93}
_AGES = slice(DISTRICT_TOP_AGE + 1)
_BAND_STARTS = [0, 1, 5, 10, 15, 16, 17, 18, 19, *range(20, DISTRICT_TOP_AGE + 1, 5)]
_QUARTERS = {"June": 0.98, "September": 0.97, "December": 1.01, "March": 1.04}


def write(folder: DemoFolder, world: World) -> None:
    random, count = world.random("hospitals"), world.size.providers
    providers, served, shares = market_shares(len(world.districts), count)
    # Each trust's activity, and then its stays, wander from what demography alone would give.
    drift = np.exp(random.normal(0, 0.02, (len(YEARS), 2, count)).cumsum(axis=0))
    beds, admissions = {}, {}
    for year, (busyness, stays) in zip(YEARS, drift, strict=True):
        people = np.zeros((count, 2, DISTRICT_TOP_AGE + 1))
        np.add.at(
            people, providers, shares[:, None, None] * world.districts.population(year)[served]
        )
        level = busyness * 1.008 ** (year - YEARS[-1]) * _PANDEMIC.get(year, 1)
        episodes = level[:, None] * (people * activity_rates()["inpatient"][:, _AGES]).sum(axis=1)
        bed_days = stays * 0.985 ** (year - YEARS[-1]) * (episodes @ (1 + 2 * ramp(75, 8)[_AGES]))
        cots = stays * people[:, :, 0].sum(axis=1) * 2.4 / 365
        trusts = [[provider_code(i), name] for i, name in enumerate(provider_names(world))]
        figures = np.column_stack([bed_days, cots, np.add.reduceat(episodes, _BAND_STARTS, axis=1)])
        if year < _MERGER_YEAR:
            trusts.append([CLOSED_PROVIDER, "OLD COTTAGE HOSPITALS NHS TRUST"])
            figures = np.vstack([figures, _MERGED_SHARE * figures[0]])
            figures[0] *= 1 - _MERGED_SHARE
        label = f"{year}-{(year + 1) % 100:02}"
        admissions[f"hosp-epis-stat-admi-prov-{label}.csv"] = _admissions(
            label, trusts, figures[:, 0], figures[:, 2:]
        )
        for number, (month, season) in enumerate(_QUARTERS.items(), 1):
            beds[f"Beds-Open-Overnight-Q{number}-{label}.csv"] = _beds(
                [label, month], trusts, figures[:, :2] / [365, 1], season
            )
    folder.write_zip("hospitals/beds.zip", beds)
    folder.write_zip("hospitals/admissions.zip", admissions)
    folder.write_csv(
        "hospitals/practice.csv",
        {
            "scenario": ["shorter_stays"] * 2,
            "measure": ["beds_occupied", "outpatient"],
            "yearly_change": ["-1%", "2.5%"],
            "to_year": ["2035", ""],
        },
    )


def _beds(period: list[str], trusts: Sequence[list[str]], usual: Floats, season: float) -> bytes:
    figures = np.column_stack([usual / [0.9, 0.6], usual * season]).round(2)
    named = zip([["", "England"], *trusts], [figures.sum(axis=0), *figures], strict=True)
    return rows_bytes(
        [
            ["Title:", "Average daily number of available and occupied beds open overnight"],
            ["", "", "", "", "Available", "", "Occupied", ""],
            ["Year", "Period End", "Org Code", "Org Name", *["General & Acute", "Maternity"] * 2],
            *([*period, *trust, *row.round(2)] for trust, row in named),
        ]
    )


def _admissions(year: str, trusts: Sequence[list[str]], bed_days: Floats, by_age: Floats) -> bytes:
    by_age = 5 * np.rint(by_age / 5)
    totals = np.outer(by_age.sum(axis=1), [1, 0.82, 0.31, 0.3, 0.12, 0.35])
    figures = np.rint(np.column_stack([totals, bed_days, by_age])).astype(int)
    bands = [f"{a}-{b - 1}" if b > a + 1 else str(a) for a, b in pairwise(_BAND_STARTS)]
    named = zip([["", "Total"], *trusts], [figures.sum(axis=0), *figures], strict=True)
    return rows_bytes(
        [
            [f"Admitted Patient Care statistics, {year}"],
            [
                *("Hospital provider code and description", "", "Finished consultant episodes"),
                *("Admissions", "Emergency", "Waiting list", "Planned", "Day case", "FCE bed days"),
                *(f"Age {band}" for band in (*bands, f"{DISTRICT_TOP_AGE}+")),
            ],
            *([*trust, *row] for trust, row in named),
        ]
    )
