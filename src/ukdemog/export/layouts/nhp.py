"""The demographic inputs of the New Hospital Programme's model, before its version 3.0."""

import json
from collections.abc import Iterator, Sequence

from ukdemog.errors import UkdemogError, listing
from ukdemog.export import sql
from ukdemog.export.contents import Content, Document, Table
from ukdemog.export.folder_names import folder_names
from ukdemog.source import Source

_KEPT_VARIANTS = """
    select variant, life_table_variant from variants
    where not (
        origin = 'derived'
        and npp_variant <> 'ppp'
        and npp_variant in (select npp_variant from variants where origin = 'published')
    ) and not (
        base_variant = 'updated'
        and variant in (select 'updated_' || variant from variants where base_variant <> variant)
    )
    order by origin <> 'published', variant
"""
_SPLIT_NORMAL_PARAMETERS = """
    select
        life_table_variant as var,
        case sex when 'female' then 'f' when 'male' then 'm' end as sex,
        year,
        mode,
        sd_left as sd1,
        sd_right as sd2
    from health_status_parameters
    order by all
"""


def contents(source: Source, providers: Sequence[str], cap_age_90: bool) -> Iterator[Content]:
    require_catchments(source, "nhp")
    folders = provider_folders(source, providers)
    source.mention_weighted_means("nhp")
    years = source.years("catchment_population")
    age = "least(age, 90)" if cap_age_90 else "age"
    population = f"{age} as age, {sql.SEX_CODE} as sex, {sql.year_columns('population', years)}"
    yield from _factors("demographic_factors", "catchment_population", population, folders)

    if source.has_rows("catchment_births"):
        births = sql.year_columns("births", source.years("catchment_births"))
        mothers = f"mother_age as age, 2 as sex, {births}"
        yield from _factors("birth_factors", "catchment_births", mothers, folders)
    else:
        source.notify("nhp has no birth_factors: they need a build with SNPP births in snpp/.")

    lookup = dict(source.connection.execute(_KEPT_VARIANTS).fetchall())
    yield Document("variant_lookup.json", json.dumps(lookup, indent=2) + "\n")
    yield from _health_tables(source, years)

    if any(code != folder for code, folder in folders.items()):
        source.notify("some provider codes cannot be folder names: see nhp's provider_folders.")
        rows = ", ".join(f"({sql.literal(code)}, {sql.literal(folders[code])})" for code in folders)
        yield Table("provider_folders", f"from (values {rows}) as folders(provider_code, folder)")


def require_catchments(source: Source, layout: str) -> None:
    source.require(
        "catchment_population",
        "catchment_shares",
        "variants",
        layout=layout,
        folders="geography/, snpp/, npp/ and catchments/",
    )


def provider_folders(source: Source, wanted: Sequence[str]) -> dict[str, str]:
    # Naming them all keeps a provider's folder the same whichever others are picked.
    folders = folder_names(source.distinct("provider_code", "catchment_shares"))
    if unknown := [code for code in wanted if code not in folders]:
        raise UkdemogError(
            f"There is no provider {listing(unknown)}. The table catchment_shares has "
            f"{listing(folders)}."
        )
    return {code: folders[code] for code in wanted or folders}


def _factors(name: str, mart: str, columns: str, folders: dict[str, str]) -> Iterator[Table]:
    for code, folder in folders.items():
        query = f"""
            select variant, {columns}
            from {mart}
            where provider_code = {sql.literal(code)}
                and variant in (select variant from ({_KEPT_VARIANTS}))
            group by 1, 2, 3
            order by 1, 2, 3
        """
        yield Table(f"{folder}/{name}", query)


def _health_tables(source: Source, years: Sequence[int]) -> Iterator[Table]:
    needed = ("life_expectancy", "health_status_age", "health_status_parameters")
    if not all(map(source.has_rows, needed)):
        source.notify(
            "nhp has no life_expectancy or hsa_split_normal_params: they need a build with "
            "the two long-run series in health/."
        )
        return
    # Of the editions and ages in the life tables, those that the parameters were made for.
    edition = """
        life_expectancy
        where base_year = (select min(life_table_base_year) from health_status_parameters)
    """
    years = sorted({*years} & {*source.years(edition)})
    life_expectancy = f"""
        select
            life_table_variant as var, {sql.SEX_CODE} as sex, age, {sql.year_columns("ex", years)}
        from {edition} and age in (select age from health_status_age)
        group by 1, 2, 3
        order by 1, 2, 3
    """
    yield Table("life_expectancy", life_expectancy)
    yield Table("hsa_split_normal_params", _SPLIT_NORMAL_PARAMETERS)
