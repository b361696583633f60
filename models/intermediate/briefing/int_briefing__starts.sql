with estimated as (
    select
        shares.place_type,
        shares.place_code,
        min(districts.jump_off) as year
    from {{ ref('int_places__shares') }} as shares
    inner join {{ ref('int_updated__districts') }} as districts
        on shares.area_code = districts.area_code
    group by all
),

counted as (
    select
        unnest(['provider', 'served']) as place_type,
        provider_code as place_code,
        max(base_year) as year
    from {{ ref('int_hospital__bases') }}
    group by provider_code
)

select
    place_type,
    place_code,
    case
        when counted.year < estimated.year - 2 then estimated.year
        else coalesce(counted.year, estimated.year)
    end as start_year
from estimated
full join counted using (place_type, place_code)
