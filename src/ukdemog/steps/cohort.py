"""The national cohort projections, from Arrow tables to Arrow tables."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from ukdemog.errors import InputError, listing
from ukdemog.methods import cohort
from ukdemog.methods.cohort import Assumptions, Floats, Projection
from ukdemog.steps import grids
from ukdemog.steps.mortality import SOURCE as MORTALITY_SOURCE
from ukdemog.steps.npp_assumptions import Variants, to_variants

TOP_AGE = 100
SIMPLE = "simple"
PRINCIPAL = "ppp"

SCHEMA = pa.schema(
    {
        "scenario": pa.string(),
        "sex": pa.string(),
        "age": pa.int32(),
        "year": pa.int32(),
        "population": pa.float64(),
        "deaths": pa.float64(),
        "net_migration": pa.float64(),
        "births": pa.float64(),
        "births_to_mothers": pa.float64(),
        "unmet_emigration": pa.float64(),
        "is_qx_bounded": pa.bool_(),
    }
)
_EDITION = pa.schema({"nation": pa.string(), "base_year": pa.int32()})
_AGES = range(TOP_AGE + 1)
_SCALES = ("fertility_scale", "mortality_scale", "migration_scale")
_BASE_SOURCE = "cohort/ (base population)"


@dataclass(frozen=True)
class _Run:
    """One scenario: the variant that it starts from, and how it scales that one's assumptions."""

    scenario: str
    npp_variant: str
    from_year: int = 0
    fertility_scale: float = 1
    mortality_scale: float = 1
    migration_scale: float = 1


def project_simple(
    base_population: pa.Table,
    mortality: pa.Table,
    crude_rates: pa.Table,
    *,
    base_year: int,
    last_year: int,
    oldest_migrant_age: int,
    share_of_boys: float,
) -> pa.Table:
    """The scenario `simple`. `mortality` is the table that `forecast_mortality` gives."""
    _check_simple_settings(base_year, last_year, oldest_migrant_age, share_of_boys)
    if base_population.num_rows == 0:
        return SCHEMA.empty_table()
    years = range(base_year, last_year + 1)
    base = _simple_base(base_population, base_year)

    _require_years(mortality, years[:-1], MORTALITY_SOURCE)
    axes: grids.Axes = {"year": years[:-1], "sex": grids.SEXES, "age": _AGES}
    qx = grids.to_grid(mortality, "qx", axes, MORTALITY_SOURCE)
    grids.require_values(qx, axes, MORTALITY_SOURCE, 0, 1)
    is_bounded = grids.to_grid(mortality, "is_bounded", axes, MORTALITY_SOURCE) > 0
    is_bounded_from_birth = np.insert(is_bounded, 0, False, axis=-1)

    projection = cohort.project_by_crude_rates(
        base[None],
        qx[:, None],
        _crude_rates(crude_rates, "birth", years[1:], least=0),
        _crude_rates(crude_rates, "migration", years[1:], least=-1),
        oldest_migrant_age=oldest_migrant_age,
        share_of_boys=share_of_boys,
    )
    return _to_table([SIMPLE], years, base[None], projection, is_bounded_from_birth[:, None])


def project_editions(
    npp: pa.Table, scenarios: pa.Table, *, boys_per_100_girls: float, migrants_age_from: int
) -> pa.Table:
    """`project_variants` for each nation and base year."""
    keys = npp.select(_EDITION.names).cast(_EDITION)
    editions = keys.group_by(_EDITION.names, use_threads=False).aggregate([]).to_pylist()
    tables = []
    for edition in editions or [dict.fromkeys(_EDITION.names)]:
        is_own = pc.and_(*(pc.equal(keys[f.name], _scalar(edition, f)) for f in _EDITION))
        own = npp.filter(is_own)
        # An edition with no principal takes no scenarios, so long as another does.
        takes_scenarios = _has_principal(own) or not _has_principal(npp)
        runs = project_variants(
            own,
            scenarios if takes_scenarios else scenarios.slice(0, 0),
            boys_per_100_girls=boys_per_100_girls,
            migrants_age=(edition["base_year"] or 0) >= migrants_age_from,
        )
        tables.append(_with_edition(runs, edition))
    return pa.concat_tables(tables)


def project_levels(
    principals: pa.Table, levels: pa.Table, *, boys_per_100_girls: float, migrants_age_from: int
) -> pa.Table:
    """A run for each row of `levels`: nation, base_year, npp_variant and jump_off."""
    tables = [_with_edition(SCHEMA.empty_table(), dict.fromkeys(_EDITION.names))]
    for level in levels.to_pylist():
        own = grids.rows_where(principals, "nation", level["nation"])
        principal = to_variants(own.filter(pc.equal(own["base_year"], level["base_year"])))
        first = max(level["jump_off"] - level["base_year"], 0)
        assumptions = cohort.at_level(principal.assumptions, level["npp_variant"], first)
        migrants_age = level["base_year"] >= migrants_age_from
        projection = _project(principal.base, assumptions, boys_per_100_girls, migrants_age)
        run = _to_table(
            [level["npp_variant"]], principal.years, principal.base, projection, assumptions.qx > 1
        )
        tables.append(_with_edition(run, level))
    return pa.concat_tables(tables)


def _project(
    base: Floats, assumptions: Assumptions, boys_per_100_girls: float, migrants_age: bool
) -> Projection:
    if migrants_age:
        migration = cohort.by_age_at_year_end(assumptions.net_migration)
        assumptions = replace(assumptions, net_migration=migration)
    share_of_boys = boys_per_100_girls / (100 + boys_per_100_girls)
    return cohort.project_by_components(base, assumptions, share_of_boys=share_of_boys)


def _with_edition(runs: pa.Table, edition: dict[str, object]) -> pa.Table:
    for field in _EDITION:
        runs = runs.append_column(field, pa.repeat(_scalar(edition, field), len(runs)))
    return runs


def _has_principal(npp: pa.Table) -> bool:
    return PRINCIPAL in pc.unique(npp["npp_variant"]).to_pylist()


def _scalar(row: dict[str, object], field: pa.Field) -> pa.Scalar:
    return pa.scalar(row[field.name], field.type)


def project_variants(
    npp: pa.Table, scenarios: pa.Table, *, boys_per_100_girls: float, migrants_age: bool = False
) -> pa.Table:
    """Every NPP variant, named by its code, and every user's scaling of the principal one."""
    if not 0 < boys_per_100_girls < np.inf:
        raise InputError(f"The var boys_per_100_girls must be above 0, not {boys_per_100_girls}.")
    if npp.num_rows == 0 and scenarios.num_rows == 0:
        return SCHEMA.empty_table()
    if npp.num_rows == 0:
        raise InputError("cohort/scenarios.csv: scenarios need the principal projection in npp/.")
    variants = to_variants(npp)
    runs = [_Run(code, code) for code in variants.codes] + _user_runs(scenarios, variants)
    starts = [variants.codes.index(run.npp_variant) for run in runs]

    def scale(name: str) -> Floats:
        applies = np.array(variants.years[1:])[:, None] >= [run.from_year for run in runs]
        return np.where(applies, [float(getattr(run, name)) for run in runs], 1.0)[..., None]

    published = variants.assumptions
    qx = published.qx[:, starts] * scale("mortality_scale")[..., None]
    assumptions = Assumptions(
        fertility=published.fertility[:, starts] * scale("fertility_scale"),
        qx=np.minimum(qx, 1),
        net_migration=published.net_migration[:, starts] * scale("migration_scale")[..., None],
    )
    base = variants.base[starts]
    projection = _project(base, assumptions, boys_per_100_girls, migrants_age)
    return _to_table([run.scenario for run in runs], variants.years, base, projection, qx > 1)


def _check_simple_settings(
    base_year: int, last_year: int, oldest_migrant_age: int, share_of_boys: float
) -> None:
    if last_year <= base_year:
        raise InputError(
            f"The var simple_last_year, {last_year}, must be after simple_base_year, {base_year}."
        )
    if oldest_migrant_age not in _AGES:
        raise InputError(
            f"The var simple_oldest_migrant_age must be a whole number from 0 to {TOP_AGE}, "
            f"not {oldest_migrant_age}."
        )
    if not 0 <= share_of_boys <= 1:
        raise InputError(f"The var simple_share_of_boys must be from 0 to 1, not {share_of_boys}.")


def _simple_base(base_population: pa.Table, base_year: int) -> Floats:
    for named_year in grids.distinct(base_population, "named_year"):
        if named_year != base_year:
            raise InputError(
                f"{_BASE_SOURCE}: the file's name says {named_year}, but the var simple_base_year "
                f"is {base_year}. Set the var to {named_year}, or correct the name."
            )
    open_age = grids.distinct(base_population, "age")[-1]
    axes: grids.Axes = {"sex": grids.SEXES, "age": range(open_age + 1)}
    base = grids.to_grid(base_population, "population", axes, _BASE_SOURCE)
    return cohort.spread_open_age(grids.require_values(base, axes, _BASE_SOURCE, 0), TOP_AGE)


def _crude_rates(crude_rates: pa.Table, measure: str, years: range, least: float) -> Floats:
    source = f"cohort/ ({measure} rates)"
    rates = grids.rows_where(crude_rates, "measure", measure)
    _require_years(rates, years, source)
    axes = {"year": years}
    return grids.require_values(grids.to_grid(rates, "value", axes, source), axes, source, least)


def _require_years(table: pa.Table, years: range, source: str) -> None:
    present = grids.distinct(table, "year")
    missing = [year for year in years if year not in present]
    if not missing:
        return
    remedy = "Add them"
    if present and missing[0] < present[0]:
        remedy += ", or use a later base population and simple_base_year"
    elif missing[0] > years[0]:
        remedy += ", or set the var simple_last_year earlier"
    raise InputError(
        f"{source}: no values for {listing(missing)}, which the projection from simple_base_year "
        f"to simple_last_year needs. {remedy}."
    )


def _user_runs(scenarios: pa.Table, variants: Variants) -> list[_Run]:
    runs = []
    taken = {SIMPLE, *variants.codes}
    for row in sorted(scenarios.to_pylist(), key=lambda row: row["scenario"]):
        name = row["scenario"]
        place = row.get("place") or "cohort/scenarios.csv"
        where = f"{place}, row {row['row']}" if row.get("row") else place
        if PRINCIPAL not in variants.codes:
            raise InputError(f"{place}: scenarios need the principal projection in npp/.")
        if name.lower() in taken:
            raise InputError(f"{where}: '{name}' already names a projection. Choose another name.")
        taken.add(name.lower())
        for scale in _SCALES:
            if row[scale] is None or not 0 <= row[scale] < np.inf:
                raise InputError(f"{where}: {scale} must be 0 or more, not {row[scale]}.")
        if row["from_year"] > variants.years[-1]:
            raise InputError(
                f"{where}: from_year {row['from_year']} is after the projection's last year, "
                f"{variants.years[-1]}, so '{name}' would change nothing."
            )
        runs.append(_Run(name, PRINCIPAL, row["from_year"], **{s: row[s] for s in _SCALES}))
    return runs


def _to_table(
    scenarios: Sequence[str],
    years: range,
    base: Floats,
    projection: Projection,
    is_qx_bounded: NDArray[np.bool_],
) -> pa.Table:
    def column(projected: Floats, in_base_year: Floats | float = np.nan) -> Floats:
        closed = cohort.close_at(projected, TOP_AGE)
        first = np.broadcast_to(in_base_year, (1, *closed.shape[1:]))
        # Adding zero turns -0.0, which an emptied cell can hold, into 0.0.
        return np.concatenate([first, closed]).ravel() + 0.0

    def nullable(projected: Floats) -> pa.Array:
        values = column(projected)
        return pa.array(values, mask=np.isnan(values))

    axes: grids.Axes = {"year": years, "scenario": scenarios, "sex": grids.SEXES, "age": _AGES}
    columns = {
        **grids.key_columns(axes),
        "population": column(projection.population, cohort.close_at(base, TOP_AGE)),
        "deaths": nullable(projection.deaths),
        "net_migration": nullable(projection.net_migration),
        "births": nullable(projection.births),
        "births_to_mothers": nullable(projection.births_to_mothers),
        "unmet_emigration": column(projection.unmet_emigration, 0),
        "is_qx_bounded": column(is_qx_bounded.astype(float), 0) > 0,
    }
    return pa.table(columns).select(SCHEMA.names).cast(SCHEMA)
