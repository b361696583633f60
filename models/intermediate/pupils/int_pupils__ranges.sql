with series as (
    select
        variant,
        area_code,
        cast(year_group as varchar) as series,
        {{ phase_of('year_group') }} as phase,
        year,
        pupils
    from {{ ref('int_pupils__variants') }}
    union all
    select
        variant,
        area_code,
        {{ phase_of('year_group') }} as series,
        {{ phase_of('year_group') }} as phase,
        year,
        sum(pupils) as pupils
    from {{ ref('int_pupils__variants') }}
    group by all
    having count(*) = {{ year_groups_in('phase') }}
),

widened as (
    select
        series.*,
        case
            when series.year = bases.base_year then 0
            else sqrt(pow(widths.half_width, 2) + coalesce(pow(small.width, 2), 0))
        end as half_width,
        series.year > bases.base_year
        and (widths.is_extrapolated or bases.level = 'planning_area') as is_extrapolated,
        bases.basis
    from series
    inner join {{ ref('int_pupils__bases') }} as bases on series.area_code = bases.area_code
    left join {{ ref('int_pupils__widths') }} as widths
        on
            series.series = widths.series and series.year - bases.base_year = widths.horizon
            and widths.is_authority = (bases.level in ('authority', 'planning_area'))
            and widths.is_today
    -- No planning area's rolls are public, so it adds the error in an MSOA's children.
    left join {{ ref('int_intervals__small_areas') }} as small
        on
            bases.level = 'planning_area' and small.level = 'msoa'
            and small.measure = case series.phase when 'primary' then '4-10' else '11-15' end
            and series.year - bases.base_year = small.horizon
)

select
    * exclude (half_width),
    pupils * exp(-half_width) as interval_lower,
    pupils * exp(half_width) as interval_upper
from widened
