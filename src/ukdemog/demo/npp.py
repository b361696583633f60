"""ONS's national projections: each variant's assumptions, and the population they lead to."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ukdemog.demo import demography
from ukdemog.demo.demography import AGES, BASE_YEAR, SHARE_OF_BIRTHS, Floats, age_labels, hump
from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.tables import Columns, by_year, grid
from ukdemog.demo.workbook import Sheet
from ukdemog.demo.world import World
from ukdemog.methods import cohort
from ukdemog.methods.cohort import FEMALE, Assumptions, close_at

YEARS = range(BASE_YEAR, 2044)
DECIMALS = 3
"""ONS rounds to whole people, which would distort the oldest ages of a small country."""

# The letters stand for fertility, life expectancy and migration.
_CODES = (
    *("ppp", "hpp", "lpp", "php", "plp", "pph", "ppl", "hhh", "lll"),
    *("lhl", "hlh", "ppz", "pnp", "cnp", "cpp", "rpp", "ppr", "ppq"),
)
_BASE_CHILDREN_PER_WOMAN = 1.7
_CHILDREN_PER_WOMAN = {"p": 1.78, "h": 1.97, "l": 1.58, "c": _BASE_CHILDREN_PER_WOMAN, "r": 2.07}
_YEARS_TO_REACH_FERTILITY = 8
# Immigration and emigration relative to the principal's. Less EU migration cuts both.
_MIGRATION_SCALES = {
    "p": (1.0, 1.0),
    "h": (1.15, 1.0),
    "l": (0.85, 1.0),
    "z": (0.0, 0.0),
    "r": (0.85, 0.88),
    "q": (0.7, 0.76),
}
_MOTHERS = range(15, 47)
_FIRST_BAND, _LAST_BAND = 105, 110
# ONS lists men first, as 1, so sheets reverse the sex axis.
_SEX_CODES = {"Sex": [1, 2]}


@dataclass(frozen=True)
class Projection:
    """As published, by year, sex and age."""

    years: range
    population: Floats
    """To 104, then the two bands."""
    births: Floats
    """By mother's age, from 15, with no sex axis."""
    assumptions: Assumptions
    immigration: Floats
    emigration: Floats


def project_variants(world: World) -> dict[str, Projection]:
    return {code: _project(code, world.population(BASE_YEAR), YEARS) for code in _CODES}


def write(folder: DemoFolder, variants: Mapping[str, Projection]) -> None:
    for code, projection in variants.items():
        folder.write_workbook(f"npp/en_{code}_opendata{BASE_YEAR}.xlsx", _sheets(projection))


def write_later_edition(folder: DemoFolder, nation: str, base_year: int, people: Floats) -> None:
    """The principal alone, from a population by sex and age to 90+."""
    oldest = demography.age_structure(base_year)[:, people.shape[-1] - 1 :]
    by_age = np.hstack([people[:, :-1], people[:, -1:] * oldest / oldest.sum(1, keepdims=True)])
    projection = _project("ppp", by_age, range(base_year, base_year + len(YEARS)))
    path = f"npp/{base_year}/{nation}_ppp_machine_readable.xlsx"
    folder.write_workbook(path, _sheets(projection))


def _project(code: str, people: Floats, years: range) -> Projection:
    # A workbook gives only the bands' totals, which a projection puts at their lowest ages.
    base = np.zeros((2, len(AGES)))
    base[:, [*range(_FIRST_BAND + 1), _LAST_BAND]] = _in_bands(people)
    immigration, emigration = _migration(code[2], base, years)
    net = immigration - emigration
    assumptions = Assumptions(_fertility(code[0], years), _mortality(code[1], years), net)
    aged = net if years[0] == BASE_YEAR else cohort.by_age_at_year_end(net)
    result = cohort.project_by_components(
        base, replace(assumptions, net_migration=aged), share_of_boys=SHARE_OF_BIRTHS[1]
    )
    return Projection(
        years=years,
        population=_in_bands(np.concatenate([[base], result.population])),
        births=result.births_to_mothers[:, FEMALE, _MOTHERS].round(DECIMALS),
        assumptions=assumptions,
        immigration=immigration,
        emigration=emigration,
    )


def _fertility(letter: str, years: range) -> Floats:
    children = np.interp(
        years[1:],
        [BASE_YEAR, BASE_YEAR + _YEARS_TO_REACH_FERTILITY],
        [_BASE_CHILDREN_PER_WOMAN, _CHILDREN_PER_WOMAN[letter]],
    )
    return np.stack([demography.fertility_rates(total) for total in children]).round(7)


def _mortality(letter: str, years: range) -> Floats:
    """The first entry is for babies born during the year, who bear most infant deaths."""
    improvement = demography.IMPROVEMENT_BY_VARIANT[letter]
    qx = np.stack([demography.death_probabilities(year, improvement) for year in years[1:]])
    # Someone aged 70 at mid-year spends half of the next year aged 71.
    mid_year = (qx[..., :-1] + qx[..., 1:]) / 2
    mid_year[..., 0] = 0.15 * qx[..., 0] + qx[..., 1] / 2
    newborn, oldest = 0.85 * qx[..., :1], np.ones_like(qx[..., :1])
    return np.concatenate([newborn, mid_year, oldest], axis=-1).round(8)


def _migration(letter: str, base: Floats, years: range) -> tuple[Floats, Floats]:
    movers = base * demography.mobility()
    # The recent high inflow settles to its long-run level.
    settling = np.interp(years[1:], [BASE_YEAR, BASE_YEAR + 7], [1.1, 1])[:, None, None]
    in_scale, out_scale = _MIGRATION_SCALES[letter]
    immigration = in_scale * settling * movers * (0.032 + 0.012 * hump(21, 5))
    emigration = out_scale * np.ones_like(settling) * movers * 0.024
    return immigration.round(DECIMALS), emigration.round(DECIMALS)


def _in_bands(people: Floats) -> Floats:
    bands = np.add.reduceat(people, [*range(_FIRST_BAND + 1), _LAST_BAND], axis=-1)
    return bands.round(DECIMALS)


def _sheets(projection: Projection) -> dict[str, Sheet]:
    def sheet(rows: Columns, values: Floats) -> Sheet:
        periods = (f"{year - 1} - {year}" for year in projection.years[1:])
        return Sheet({**rows, **by_year(periods, values)})

    assumed = projection.assumptions
    ages = [*map(str, range(_FIRST_BAND)), "105 - 109", "110 and over"]
    mothers = grid({"Sex": [2]}, {"Age": _MOTHERS})
    flows = np.stack([projection.immigration, projection.emigration, assumed.net_migration], axis=1)
    return {
        "Population": Sheet(
            grid(_SEX_CODES, {"Age": ages})
            | by_year(projection.years, projection.population[:, ::-1])
        ),
        "Fertility_assumptions": sheet(mothers, (1_000 * assumed.fertility[:, _MOTHERS]).round(4)),
        "Mortality_assumptions": sheet(
            grid(_SEX_CODES, {"Age": ["Birth", *map(str, range(len(AGES)))]}),
            (100_000 * assumed.qx[:, ::-1]).round(3),
        ),
        "Births": sheet(mothers, projection.births),
        "Total_migration": sheet(
            grid(_SEX_CODES, {"Age": age_labels(_FIRST_BAND)}, {"Flow": ["In", "Out", "Net"]}),
            np.moveaxis(close_at(flows[:, :, ::-1], _FIRST_BAND), 1, -1).round(DECIMALS),
        ),
    }
