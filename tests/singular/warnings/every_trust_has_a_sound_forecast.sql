with bases as (
    select * from {{ ref('int_hospital__bases') }}
),

span as (
    select
        max(first_year) filter (where measure = 'population') as first_year,
        min(last_year) as last_year
    from {{ ref('int_projection__extents') }}
    where country_code = {{ england() }}
),

quarters as (
    select
        year,
        list_sort(list(distinct quarter)) as given,
        list_filter([1, 2, 3, 4], lambda nth: not list_contains(given, nth)) as missing
    from {{ ref('stg_beds') }}
    group by year
)

select
    'hospitals/: ' || count(*) || ' trust(s) have beds and no catchment, so no forecast: '
    || {{ listing('provider_code', 5) }} || '. For an acute trust, '
    || 'add its activity, or its mergers, to catchments/.' as message
from {{ ref('hospital_history') }}
where
    measure = 'beds_open' and value > 0
    and year
    = (
        select max(beds.year) from {{ ref('int_hospital__published') }} as beds
        where beds.measure = 'beds_open'
    )
    and provider_code not in (
        select shares.provider_code from {{ ref('catchment_shares') }} as shares
    )
having count(*) > 0
union all
select
    'hospitals/: no forecast starts from the figures of '
    || {{ listing('bases.provider_code', 10) }}
    || ' for ' || {{ listing('bases.base_year') }} || ', as neither the projection nor the '
    || 'estimates have those years. Add later figures, or estimates/ from then on.' as message
from bases
anti join {{ ref('int_hospital__growth') }} as growth
    on bases.provider_code = growth.provider_code and bases.follows = growth.measure
cross join span
where bases.base_year not between span.first_year and span.last_year
having count(*) > 0
union all
-- A year that is only begun is no surprise, unless there is no other.
select
    'hospitals/: the beds of ' || {{ financial_year('year') }} || ' are left out, as no file has '
    || 'its quarter ' || array_to_string(missing, ' or ') || '. Add NHS England''s workbook for it.'
        as message
from quarters
qualify missing[1] < given[-1] or min(len(missing)) over () > 0
