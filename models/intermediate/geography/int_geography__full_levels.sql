with districts as (
    select
        area_code,
        {{ country_of('area_code') }} as country_code
    from {{ ref('int_geography__areas') }}
    where area_level = 'district'
),

levels as (
    select distinct
        area_level,
        area_code,
        {{ country_of('area_code') }} as country_code
    from {{ ref('int_geography__members') }}
    where not is_users and area_level in ('country', 'region', 'county', 'icb', 'nhs_region')
),

expected as (
    select distinct
        area_level,
        country_code
    from levels
)

select
    expected.area_level,
    expected.country_code,
    coalesce(list(districts.area_code) filter (where levels.area_code is null), []) as lacking
from expected
inner join districts on expected.country_code = districts.country_code
left join levels
    on expected.area_level = levels.area_level and districts.area_code = levels.area_code
group by all
