with years as (
    select distinct
        provider_code,
        year
    from {{ ref('int_health__bands') }}
),

baseline as (
    select variant from {{ ref('int_snpp__baseline') }}
),

-- A folder may hold only some districts, and their people did not make England's counts.
districts as (
    select
        base.*,
        if(base.component = 'estimates', 1, 2) as preference
    from {{ ref('int_projection__district_base') }} as base
    semi join years on base.year = years.year and years.provider_code is null
    semi join {{ ref('int_cohort__whole_nations') }} as whole
        on
            base.country_code = whole.country_code and whole.is_whole
            and whole.source
            = if(coalesce(base.base_variant, 'updated') = 'updated', 'estimates', 'snpp')
            and (base.component <> 'estimates' or base.year = whole.year)
    where
        base.country_code = {{ england() }}
        and (
            base.component = 'estimates'
            or base.component = 'population'
            and base.base_variant = (select baseline.variant from baseline)
        )
    qualify count(*) over (partition by base.component, base.year) >= (
        select count(distinct lookups.area_code) from {{ ref('stg_geography') }} as lookups
        where {{ is_english_district('lookups.area_code') }}
    )
),

england as (
    select
        districts.preference,
        districts.year,
        cells.sex,
        cells.age,
        sum(districts.people[cells.cell]) as population
    from districts
    cross join {{ sexes_and_ages() }} as cells
    group by all
    union all
    select
        3 as preference,
        principal.year,
        principal.sex,
        principal.age,
        principal.people as population
    from {{ ref('int_cohort__principal') }} as principal
    semi join years on principal.year = years.year and years.provider_code is null
    where principal.country_code = {{ england() }} and principal.measure = 'population'
)

select
    cast(null as varchar) as provider_code,
    * exclude (preference),
    ['estimates', 'baseline', 'npp'][preference] as population_source
from england
qualify preference = min(preference) over (partition by year)
union all
-- The baseline is its own base. Reading that keeps the rates, and their ranges, clear of scenarios.
select
    people.place_code as provider_code,
    people.year,
    cells.sex,
    cells.age,
    sum(people.people[cells.cell]) as population,
    'catchment' as population_source
from {{ ref('int_places__sums') }} as people
semi join years on people.place_code = years.provider_code and people.year = years.year
cross join {{ sexes_and_ages() }} as cells
where
    people.place_type = 'provider' and people.component = 'population'
    and people.base_variant = (select baseline.variant from baseline)
group by all
