with summed as (
    select
        members.area_code,
        districts.date,
        sum(districts.annual_births) as births
    from {{ ref('births_nowcast') }} as districts
    inner join {{ ref('int_births__members') }} as members
        on districts.area_code = members.district_code
    group by all
)

select
    nowcast.*,
    summed.births as in_districts
from {{ ref('births_nowcast') }} as nowcast
inner join summed on nowcast.area_code = summed.area_code and nowcast.date = summed.date
where
    exists (
        select 1 from {{ ref('births_ratios') }} as ratios
        where ratios.method = 'pooled'
    )
    and {{ differs('nowcast.annual_births', 'summed.births') }}
