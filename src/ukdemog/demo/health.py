"""Life expectancy, the long-run series at 65, and rates of use of care."""

import numpy as np

from ukdemog.demo.demography import (
    AGES,
    BASE_YEAR,
    IMPROVEMENT_BY_VARIANT,
    SEXES,
    Floats,
    death_probabilities,
    hump,
    life_expectancy,
    ramp,
)
from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.tables import by_year, grid
from ukdemog.demo.workbook import Sheet
from ukdemog.demo.world import World

_AGES = range(101)
_FIRST_YEAR = 1981
_YEARS_PROJECTED = 50
_DISABILITY_FREE_SHARE = np.array([0.48, 0.53])


def write(folder: DemoFolder, world: World) -> None:
    for variant, letter in (("ppp", "p"), ("hle", "h"), ("lle", "l")):
        _write_life_table(folder, variant, BASE_YEAR, IMPROVEMENT_BY_VARIANT[letter])
    _write_life_table(folder, "ppp", 2020, 0.8 * IMPROVEMENT_BY_VARIANT["p"])
    _write_long_life_table(folder)
    _write_series_at_65(folder, world.random("health"))
    rates = activity_rates()
    folder.write_csv(
        "health/activity_rates.csv",
        grid({"activity_type": list(rates)}, {"sex": SEXES}, {"age": _AGES})
        | {"rate": np.stack(list(rates.values()))[..., _AGES].round(4).ravel()},
    )


def activity_rates() -> dict[str, Floats]:
    """Contacts for each person a year, by type, sex and age."""
    infancy = np.exp(-AGES / 2)
    maternity = np.outer([1, 0], hump(30, 6))
    old_age = np.outer([0.9, 1.1], ramp(75, 9))
    return {
        "inpatient": 0.09 + 0.35 * infancy + 0.17 * maternity + old_age,
        "outpatient": 0.7 + 0.5 * infancy + 1.1 * maternity + 3.4 * old_age,
        "emergency": 0.24 + 0.45 * infancy + 0.12 * hump(22, 6) + 0.55 * old_age,
    }


def _write_life_table(folder: DemoFolder, variant: str, base_year: int, improvement: float) -> None:
    years = range(_FIRST_YEAR, base_year + _YEARS_PROJECTED + 1)
    ex = np.stack([life_expectancy(death_probabilities(year, improvement)) for year in years])
    if variant == "lle":
        # As in ONS's low variant, a year without gain, in which health status is undefined.
        ex[years.index(base_year + 1)] = ex[years.index(base_year)]
    sheets = {
        f"{sex.title()}s period ex": Sheet(
            {"Attained age (years)": _AGES, **by_year(years, ex[:, index, _AGES].round(1))},
            [
                f"ENGLAND, {sex.upper()}S",
                f"Fictional period expectations of life, {base_year}-based",
            ],
        )
        for index, sex in enumerate(SEXES)
    }
    folder.write_workbook(f"life_tables/eng{variant}{base_year % 100}ex.xlsx", sheets)


def _write_long_life_table(folder: DemoFolder) -> None:
    years = range(BASE_YEAR, BASE_YEAR + _YEARS_PROJECTED + 1)
    ex = np.stack([life_expectancy(death_probabilities(year)) for year in years])
    folder.write_csv(
        "life_tables/life_expectancy.csv",
        grid({"year": years}, {"sex": [1, 2]}, {"age": _AGES})
        | {"ex": ex[:, ::-1, _AGES].round(1).ravel()},
    )


def _write_series_at_65(folder: DemoFolder, random: np.random.Generator) -> None:
    years = range(_FIRST_YEAR, BASE_YEAR + 1)
    starts = np.array(years)
    total = np.stack([life_expectancy(death_probabilities(year))[:, 65] for year in years])
    share = _DISABILITY_FREE_SHARE + 0.001 * (BASE_YEAR - starts)[:, None]
    disability_free = total * random.normal(share, 0.003)
    for measure, expectancy in (("le", total), ("dfle", disability_free)):
        female, male = expectancy.round(2).T
        folder.write_csv(
            f"health/longrun_ts_{measure}_65.csv",
            grid({"start": starts, "end": starts + 2}, {"source": ["fictional"]})
            | {"m": male, "f": female},
        )
