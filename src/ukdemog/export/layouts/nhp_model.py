"""The files that the New Hospital Programme's model reads, as of nhp_model 5.2."""

from collections.abc import Iterator, Sequence

from ukdemog.errors import UkdemogError, listing
from ukdemog.export import sql
from ukdemog.export.contents import Table
from ukdemog.export.layouts import nhp
from ukdemog.export.request import NHP_START_YEARS
from ukdemog.source import Source

_EDITION = 2022
_ITS_VARIANTS = (
    "migration_category",
    *(f"var_proj_{name}_migration" for name in ("5_year", "10_year", "high_intl", "low_intl")),
    "var_proj_zero_net_migration",
)
_PUBLISHED = "variant in (select variant from variants where origin = 'published')"
_PEOPLE = f"""
    select
        provider_code, variant, least(age, 90) as age, {sql.SEX_CODE} as sex, year,
        population as people
    from catchment_population where {_PUBLISHED}
"""
_BIRTHS = f"""
    select provider_code, variant, mother_age as age, 2 as sex, year, births as people
    from catchment_births where {_PUBLISHED}
"""


def contents(
    source: Source, providers: Sequence[str], start_years: Sequence[int]
) -> Iterator[Table]:
    start_years = sorted(set(start_years or NHP_START_YEARS))
    if others := [year for year in start_years if year not in NHP_START_YEARS]:
        raise _refusal(f"it starts only from {listing(NHP_START_YEARS)}, not {listing(others)}.")
    nhp.require_catchments(source, "nhp-model")
    years = source.years(f"({_PEOPLE})")
    if years[:1] != [_EDITION]:
        found = f"are {years[0]}-based" if years else "are missing"
        raise _refusal(
            f"it takes every variant for one of ONS's {_EDITION}-based subnational projections, "
            f"and this warehouse's {found}. Build with that edition in snpp/ and npp/, or export "
            "the layout nhp."
        )
    folders = nhp.provider_folders(source, providers)
    if awkward := [code for code, folder in folders.items() if code != folder]:
        raise _refusal(
            f"it reads a provider's code from a folder's name, and {listing(awkward)} cannot be "
            "one. Use NHS codes, or pick other providers with --provider."
        )

    factors = {"demographic_factors": _PEOPLE}
    variants = source.distinct("variant", "variants where origin = 'published'")
    if source.has_rows("catchment_births"):
        factors["birth_factors"] = _BIRTHS
        variants = _with_births(source, variants)
    else:
        source.notify(
            "nhp-model has no birth_factors, which that model needs: build with SNPP births in "
            "snpp/."
        )
    _explain(source, years, variants)
    columns = sql.year_columns("people", [year for year in years if year > _EDITION])
    for name, every_variant in factors.items():
        rows = f"{every_variant} and variant in ({', '.join(map(sql.literal, variants))})"
        _refuse_empty_starts(source, name, rows, list(folders), start_years)
        for code in folders:
            query = f"""
                select variant, age::integer as age, sex::integer as sex, {columns}
                from ({rows}) where provider_code = {sql.literal(code)}
                group by 1, 2, 3
                order by 1, 2, 3
            """
            for year in start_years:
                yield Table(f"{name}/fyear={year}/dataset={code}/0", query)


def _with_births(source: Source, variants: list[str]) -> list[str]:
    """That model looks up each variant in the births too, and stops if it is not there."""
    with_births = source.distinct("variant", f"({_BIRTHS})")
    if without := [variant for variant in variants if variant not in with_births]:
        if not with_births:
            raise _refusal("no published variant has births. Add ONS's SNPP births to snpp/.")
        source.notify(
            f"nhp-model leaves out {listing(without)}, for want of births: add ONS's SNPP births "
            "to its folder in snpp/."
        )
    return with_births


def _refuse_empty_starts(
    source: Source, name: str, rows: str, providers: list[str], start_years: list[int]
) -> None:
    cells = source.connection.execute(
        f"""
        select provider_code, variant, age, sex, year from ({rows})
        where year in (select unnest($years)) and provider_code in (select unnest($providers))
        group by all having not coalesce(sum(people) > 0, false)
        order by all
        """,
        {"years": start_years, "providers": providers},
    ).fetchall()
    if cells:
        provider, variant, age, sex, year = cells[0]
        raise _refusal(
            f"it divides by the start year, and {name} has {len(cells)} zero(s) there, for "
            f"{listing(dict.fromkeys(cell[0] for cell in cells))}. The first is {provider}, "
            f"{variant}, age {age}, sex {sex}, in {year}. Give catchments/ activity in wider age "
            "bands or with no ages, or pick other providers with --provider."
        )


def _explain(source: Source, years: list[int], variants: list[str]) -> None:
    if missing := [variant for variant in _ITS_VARIANTS if variant not in variants]:
        source.notify(
            f"nhp-model lacks {listing(missing)}, of that model's six variants. Give them no "
            "weight in its parameters."
        )
    if source.distinct("method", "catchment_shares") != ["district_share"]:
        source.notify(
            "nhp-model's factors are an index, from catchment_method provider_share. That model "
            "uses only their growth, but its own catchments are those of district_share."
        )
    if left_out := source.distinct("variant", "variants where origin <> 'published'"):
        source.notify(
            f"nhp-model has only ONS's published variants, to {years[-1]}. That model does not "
            f"accept {listing(left_out, 3)}."
        )


def _refusal(reason: str) -> UkdemogError:
    return UkdemogError(f"Cannot export nhp-model, as that model would misread it: {reason}")
