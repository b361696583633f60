with latest as (
    select
        provider_code,
        coalesce(max(year) filter (where measure = 'episodes' and value > 0), max(year)) as year
    from {{ ref('int_hospital__history') }}
    group by provider_code
)

select
    latest.provider_code,
    sums.people
from {{ ref('int_places__sums') }} as sums
inner join latest on sums.place_code = latest.provider_code
where sums.place_type = 'served' and sums.component in ('estimates', 'population')
-- Of a catchment that spans nations, the larger part.
qualify row_number() over (
    partition by latest.provider_code
    order by
        abs(sums.year - latest.year), sums.year, sums.base_variant nulls first,
        list_sum(sums.people) desc
) = 1
