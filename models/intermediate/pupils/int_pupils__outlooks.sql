with latest as (
    select
        area_code,
        max(year) as origin
    from {{ ref('int_pupils__rolls') }}
    group by area_code
)

select
    area_code,
    latest.origin,
    true as is_today,
    children.year,
    children.year_group,
    children.children
from latest
inner join {{ ref('int_pupils__children') }} as children using (area_code)
where children.year between latest.origin and latest.origin + 10
union all
-- The backtest of people has children of reception age on their own, and no other single age.
select
    areas.area_code,
    sums.origin,
    false as is_today,
    sums.year,
    0 as year_group,
    list_inner_product(sums.forecasts, weights.aged_4) as children
from {{ ref('int_intervals__sums') }} as sums
inner join {{ ref('int_pupils__areas') }} as areas
    on sums.place_type = areas.place_type and sums.place_code = areas.area_code
inner join latest on areas.area_code = latest.area_code and sums.year <= latest.origin
cross join (
    select {{ by_backtest_group('aged_4', is_fine=true) }} as aged_4
    from (select {{ by_cell('cast(age = 4 as double)') }} as aged_4 from {{ sexes_and_ages() }})
) as weights
where areas.level = 'authority' and sums.year <= sums.origin + 10
