with published as (
    select * from {{ ref('stg_households') }}
),

span as (
    select
        min(year) as first_year,
        max(year) as last_year
    from published
),

-- The projection that the households came from. The 2022-based edition has no principal.
projection as (
    select
        max(coverage.variant) as variant,
        -- Since then ONS's rates have no early trend, so the first year's are kept.
        max(span.first_year) < 2022 as has_trend
    from {{ ref('int_snpp__coverage') }} as coverage
    inner join span on coverage.first_year = span.first_year
    where
        coverage.measure = 'population'
        and coverage.variant in ('principal_proj', 'migration_category')
),

estimated as (
    select
        estimates.area_code,
        estimates.age,
        estimates.year,
        estimates.population as people
    from {{ ref('int_estimates__people') }} as estimates
    inner join span on estimates.year = span.first_year
),

projected as (
    select
        snpp.area_code,
        snpp.age,
        snpp.year,
        snpp.people,
        projection.has_trend
    from {{ ref('stg_snpp') }} as snpp
    cross join span
    inner join projection on snpp.variant = projection.variant
    where
        snpp.measure = 'population'
        and (snpp.year = span.first_year or (projection.has_trend and snpp.year = span.last_year))
),

-- A projection's first year is that year's estimates, and stands in where a district has none.
people as (
    select
        * exclude (has_trend),
        case when has_trend then 'projection' else 'estimates' end as source
    from projected
    where has_trend or area_code not in (select estimated.area_code from estimated)
    union all
    select
        *,
        'estimates' as source
    from estimated
),

by_year as (
    select
        published.*,
        people.source,
        coalesce(published.households / nullif(sum(people.people), 0), 0) as rate
    from published
    inner join people
        on
            published.area_code = people.area_code and published.year = people.year
            and people.age between published.age_from and published.age_to
    group by
        published.area_code, published.year, published.age_from, published.age_to,
        published.households, people.source
),

own as (
    select
        area_code,
        source,
        age_from,
        age_to,
        min(year) + {{ var('household_trend_years') }} as fixed_from,
        arg_min(rate, year) as first_rate,
        arg_max(rate, year) as rate
    from by_year
    group by area_code, source, age_from, age_to
    qualify source = max(source) over (partition by area_code)
),

districts as (
    select area_code from {{ ref('int_snpp__coverage') }}
    union
    select area_code from {{ ref('int_updated__districts') }}
),

bands as (
    select * from own
    union all by name
    select
        districts.area_code,
        'england' as source,
        england.*,
        0 as fixed_from,
        england.rate as first_rate
    from districts
    cross join {{ ref('household_rates') }} as england
    anti join own on districts.area_code = own.area_code
    where
        {{ is_english_district('districts.area_code') }}
        and (exists (select 1 from published) or exists (select 1 from {{ ref('stg_dwellings') }}))
),

heads as (
    select distinct
        area_code,
        source,
        fixed_from
    from bands
)

select
    heads.*,
    {{ by_cell('coalesce(bands.first_rate, 0)', 'cells.cell') }} as first_rates,
    {{ by_cell('coalesce(bands.rate, 0)', 'cells.cell') }} as rates
from heads
cross join {{ sexes_and_ages() }} as cells
left join bands
    on heads.area_code = bands.area_code and cells.age between bands.age_from and bands.age_to
group by all
