with pairs as (
    select
        cohorts.*,
        rolls.pupils as actual,
        rolls.share_of is null and at_origin.share_of is null as is_counted
    from {{ ref('int_pupils__cohorts') }} as cohorts
    inner join {{ ref('int_pupils__rolls') }} as rolls
        on
            cohorts.area_code = rolls.area_code and cohorts.year = rolls.year
            and cohorts.year_group = rolls.year_group
    inner join {{ ref('int_pupils__rolls') }} as at_origin
        on
            cohorts.area_code = at_origin.area_code and cohorts.origin = at_origin.year
            and cohorts.year_group = at_origin.year_group
    where not cohorts.is_today and cohorts.year > cohorts.origin
),

series as (
    select
        sums.*,
        unnest([cast(sums.year_group as varchar), {{ phase_of('sums.year_group') }}]) as series
    from ({{ with_larger_areas('pairs', ['origin', 'year'], ['pupils', 'actual']) }}) as sums
    anti join (
        select * from pairs
        where not is_counted
    ) as uncounted using (area_code, origin, year)
    where not list_contains({{ text_list(var('backtest_excludes')) }}, area_code)
)

select
    area_code,
    areas.level = 'authority' as is_authority,
    series.series,
    series.origin,
    series.year - series.origin as horizon,
    ln(sum(series.actual) / sum(series.pupils)) as error
from series
inner join {{ ref('int_pupils__areas') }} as areas using (area_code)
group by all
having
    sum(series.actual) > 0 and sum(series.pupils) > 0
    and count(*) = if(series.series like '%ary', {{ year_groups_in('series.series') }}, 1)
