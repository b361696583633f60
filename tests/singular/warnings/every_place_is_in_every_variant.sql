with places as (
    select distinct
        provider_code as place_code,
        area_code
    from {{ ref('catchment_shares') }}
    union
    select
        place_code,
        area_code
    from {{ ref('int_area__shares') }}
),

bases as (
    select
        base_variant,
        area_code
    from {{ ref('int_projection__extents') }}
    where measure = 'population'
),

-- A place that is wholly outside a variant, as Wales is outside England's, is no surprise.
present as (
    select distinct
        bases.base_variant,
        places.place_code
    from places
    inner join bases on places.area_code = bases.area_code
),

partial as (
    select
        present.base_variant,
        places.place_code,
        places.area_code
    from places
    inner join present on places.place_code = present.place_code
    anti join bases
        on present.base_variant = bases.base_variant and places.area_code = bases.area_code
)

select
    {{ listing('base_variant') }} || ': left out ' || {{ listing('place_code', 10) }}
    || ', as a partial sum would be wrong. Add these districts to snpp/ or estimates/: '
    || {{ listing('area_code', 10) }} || '.' as message
from partial
group by base_variant = 'updated'
union all
select
    'geography/my_areas: no variant has any district of ' || {{ listing('place_code', 10) }}
    || ', so it has no population. Add its districts to snpp/ or estimates/.' as message
from (
    select own.place_code from {{ ref('int_area__shares') }} as own
    left join bases on own.area_code = bases.area_code
    where own.is_users
    group by own.place_code
    having count(bases.area_code) = 0
)
having count(*) > 0
