with actuals as (
    select * from {{ ref('stg_births') }}
    where actual_births is not null
),

expected as (
    select
        area_code,
        date,
        actual_births
    from actuals
    union all
    select
        members.area_code,
        actuals.date,
        sum(actuals.actual_births) as actual_births
    from actuals
    inner join {{ ref('int_births__members') }} as members
        on actuals.area_code = members.district_code
    group by members.area_code, actuals.date
    having count(*) = (
        select count(*) from {{ ref('int_births__members') }} as everyone
        where everyone.area_code = members.area_code
    )
)

select
    area_code,
    date,
    expected.actual_births,
    nowcast.annual_births
from expected
full join (
    select * from {{ ref('births_nowcast') }}
    where type = 'actual'
) as nowcast using (area_code, date)
where {{ differs('nowcast.annual_births', 'expected.actual_births') }}
