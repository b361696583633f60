-- depends_on: {{ ref('int_small_areas__plan_checks') }}
with areas as (
    select
        areas.*,
        estimates.population,
        regexp_replace(replace(lower(areas.area_name), '&', 'and'), '[^a-z0-9]', '', 'g')
            as plain_name
    from {{ ref('int_geography__small_areas') }} as areas
    left join {{ ref('int_small_areas__estimates') }} as estimates
        on areas.area_code = estimates.area_code and estimates.is_base
    semi join {{ ref('int_housing__plans') }} as plans on areas.district_code = plans.district_code
),

estimated as (
    select * from areas
    where population is not null
),

sites as (
    select
        plans.*,
        areas.level as named_level,
        areas.population is not null as is_estimated
    from {{ ref('int_housing__plans') }} as plans
    inner join areas on plans.area_code = areas.area_code
    where plans.is_used
),

-- Estimates may be on older wards than today's. An older lookup finds them, or failing that a name.
older_wards as (
    select
        lookups.lsoa_code,
        arg_max(lookups.ward_code, lookups.edition) as ward_code
    from {{ ref('stg_lsoas') }} as lookups
    semi join estimated on lookups.ward_code = estimated.area_code
    group by lookups.lsoa_code
),

namesakes as (
    select
        areas.area_code,
        {{ sole('estimated.area_code') }} as ward_code
    from areas
    inner join estimated using (district_code, level, plain_name)
    where areas.level = 'ward'
    group by areas.area_code
),

lsoas as (
    select
        lsoas.district_code,
        lsoas.ward_code as todays_ward,
        greatest(lsoas.population, 1) as population,
        older_wards.ward_code is null as is_by_name,
        [lsoas.area_code, lsoas.msoa_code, coalesce(older_wards.ward_code, namesakes.ward_code)]
            as codes
    from areas as lsoas
    left join older_wards on lsoas.area_code = older_wards.lsoa_code
    left join namesakes on lsoas.ward_code = namesakes.area_code
    where lsoas.level = 'lsoa'
),

-- A site reaches the other levels through its LSOAs, in proportion to their people.
spread as (
    select
        sites.* replace (
            sites.homes * coalesce(
                lsoas.population
                / sum(lsoas.population) over (partition by sites.place, sites."row", sites.year),
                1
            ) as homes
        ),
        lsoas.is_by_name,
        unnest(lsoas.codes) as reached_code,
        unnest(['lsoa', 'msoa', 'ward']) as level
    from sites
    left join lsoas
        on
            sites.district_code = lsoas.district_code
            and list_contains(lsoas.codes || [lsoas.todays_ward], sites.area_code)
),

located as (
    select
        *,
        level = named_level and is_estimated as is_direct,
        if(is_direct, area_code, reached_code) as located_code
    from spread
)

select
    located.variant,
    located.district_code,
    located.level,
    located.area_code as named_code,
    estimated.area_code,
    located.year,
    coalesce(
        located.level = 'ward' and located.is_by_name and not located.is_direct, false
    ) and estimated.area_code is not null as is_by_name,
    sum(located.homes) as homes
from located
left join estimated on located.located_code = estimated.area_code
semi join estimated as levels
    on located.district_code = levels.district_code and located.level = levels.level
group by all
