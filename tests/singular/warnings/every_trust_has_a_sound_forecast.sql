with bases as (
    select * from {{ ref('int_capacity__bases') }}
),

span as (
    select
        max(first_year) filter (where measure = 'population') as first_year,
        min(last_year) as last_year
    from {{ ref('int_projection__extents') }}
    where country_code = {{ england() }}
),

doubtful as (
    select
        provider_code,
        {{ listing('follows', 2) }} as measures
    from bases
    where caveat is not null
    group by provider_code
)

select
    'hospitals/: ' || count(*) || ' trust(s) have beds and no catchment, so no forecast: '
    || {{ listing('provider_code') }} || '. For an acute trust, '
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
cross join span
anti join {{ ref('int_capacity__lead_ins') }} as lead_ins
    on
        bases.provider_code = lead_ins.provider_code and bases.measure = lead_ins.measure
        and span.first_year = lead_ins.year and bases.base_year = lead_ins.first_year
where bases.base_year not between span.first_year and span.last_year
having count(*) > 0
union all
select
    'hospitals/: these forecasts start from a doubtful year: '
    || {{ listing("provider_code || ' (' || measures || ')'") }}
    || '. hospital_bases says why. Give the trust''s own counts in health/.' as message
from doubtful
having count(*) > 0
