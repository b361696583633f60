with places as (
    select
        place_type,
        place_code,
        bool_and({{ country_of('area_code') }} = {{ england() }}) as is_english
    from {{ ref('int_places__shares') }}
    group by all
),

-- A hospital near a border belongs to the nation that most of its patients come from.
providers as (
    select
        provider_code,
        2 * sum(if({{ country_of('area_code') }} = {{ england() }}, activity, 0)) > sum(activity)
            as is_english
    from {{ ref('int_catchment__activity') }}
    group by all
)

select
    places.place_type,
    places.place_code,
    coalesce(areas.area_name, places.place_code) as place_name,
    case
        when places.place_type = 'district' then 'district'
        when areas.area_level = 'district' then 'county'
        else areas.area_level
    end as level,
    places.is_english,
    places.place_type = 'area' and coalesce(areas.area_level = 'district', false) as is_duplicate,
    false as is_index
from places
left join {{ ref('int_geography__areas') }} as areas on places.place_code = areas.area_code
where places.place_type not in ('provider', 'served')
union all
select
    types.place_type,
    providers.provider_code as place_code,
    coalesce(listed.provider_name, providers.provider_code) as place_name,
    'provider' as level,
    providers.is_english,
    false as is_duplicate,
    -- A weighted mean of districts is no head count.
    '{{ var("catchment_method") }}' = 'provider_share' and types.place_type = 'provider' as is_index
from providers
cross join unnest(['provider', 'served']) as types (place_type)
left join {{ ref('int_catchment__providers') }} as listed
    on providers.provider_code = listed.provider_code
union all by name
select
    'small_area' as place_type,
    own.area_code as place_code,
    small.area_name as place_name,
    own.level,
    {{ country_of('own.district_code') }} = {{ england() }} as is_english,
    false as is_duplicate,
    false as is_index,
    own.district_code,
    own.year as estimate_year,
    own.source = 'best_fit' as is_best_fit
from {{ ref('int_small_areas__estimates') }} as own
inner join {{ ref('int_geography__small_areas') }} as small on own.area_code = small.area_code
semi join places on own.district_code = places.place_code and places.place_type = 'district'
where own.is_base
