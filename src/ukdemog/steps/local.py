"""Local scenarios: the cohort projection on a district's own births, deaths and migration."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ukdemog.errors import InputError
from ukdemog.methods import cohort
from ukdemog.methods.cohort import Assumptions, Floats, quotient
from ukdemog.steps import grids

SCHEMA = pa.schema(
    {
        "variant": pa.string(),
        "area_code": pa.string(),
        "year": pa.int32(),
        "factors": pa.list_(pa.float64()),
        "births_factor": pa.float64(),
        "deaths": pa.list_(pa.float64()),
        "net_migration": pa.float64(),
        "unmet_emigration": pa.float64(),
    }
)
_KEY = ["variant", "area_code", "year"]


def project_local(accounts: pa.Table, *, boys_per_100_girls: float) -> pa.Table:
    """`accounts` is int_local__accounts: each year of `updated`, and what a scenario does to it."""
    rows = accounts.sort_by([(name, "ascending") for name in _KEY])
    series = rows.group_by(_KEY[:2], use_threads=False).aggregate([([], "count_all")])
    lengths = series["count_all"].to_numpy()
    share_of_boys = boys_per_100_girls / (100 + boys_per_100_girls)
    # Districts that run for as many years are projected together.
    runs = [
        _run(rows.filter(np.repeat(lengths, lengths) == years), years, share_of_boys)
        for years in np.unique(lengths)
    ]
    return pa.concat_tables([SCHEMA.empty_table(), *runs])


def _run(rows: pa.Table, years: int, share_of_boys: float) -> pa.Table:
    def by_year(name: str, sexes: int = len(grids.SEXES)) -> Floats:
        """By year, series, sex and age. A plain number has one of each of the last two."""
        if pa.types.is_list(rows[name].type):
            values = pc.list_flatten(rows[name]).to_numpy()
        else:
            values, sexes = rows[name].to_numpy(), 1
        return np.asarray(values.reshape(len(rows) // years, years, sexes, -1).swapaxes(0, 1))

    if rows["migrant_shares"].null_count:
        raise InputError(
            "cohort/local_scenarios: nothing gives the ages of migrants, as the principal "
            "projection in npp/ has none arriving. Add table MYEB2 to mye/."
        )
    start, end = by_year("start_people"), by_year("end_people")
    births = by_year("births", sexes=1)[:, :, 0]
    births = np.pad(births, [(0, 0), (0, 0), (0, end.shape[-1] - births.shape[-1])])
    usual = cohort.implied_assumptions(
        start, end, births, by_year("deaths"), share_of_boys=share_of_boys
    )
    changed = Assumptions(
        fertility=usual.fertility * by_year("fertility_scale")[..., 0],
        qx=np.minimum(usual.qx * by_year("mortality_scale"), 1),
        net_migration=usual.net_migration * by_year("migration_scale")
        + by_year("extra_migrants") * by_year("migrant_shares"),
    )
    run = cohort.project_by_components(start[0], changed, share_of_boys=share_of_boys)

    def total(people: Floats) -> Floats:
        return np.asarray(people.sum(axis=(-2, -1)))

    # No factor can fill a cell that `updated` has empty, so its people go to the other cells.
    factors = quotient(run.population, end, 1)
    factors *= quotient(total(run.population), total(factors * end), 1)[..., None, None]
    figures = {
        "factors": factors,
        "births_factor": quotient(total(run.births), births.sum(axis=-1), 1),
        "deaths": run.deaths,
        "net_migration": total(run.net_migration),
        "unmet_emigration": total(run.unmet_emigration),
    }
    columns = {name: _to_column(values) for name, values in figures.items()}
    return pa.table({name: rows[name] for name in _KEY} | columns).cast(SCHEMA)


def _to_column(by_year: Floats) -> pa.Array:
    values = pa.array(by_year.swapaxes(0, 1).ravel())
    if by_year.ndim == 2:
        return values
    return pa.FixedSizeListArray.from_arrays(values, by_year[0, 0].size)
