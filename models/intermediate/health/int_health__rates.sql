with curves as (
    select
        activity_type,
        sex,
        rate,
        cast(age as double) as age,
        -- Past the last age there is no slope, so the rate is held.
        coalesce((lead(rate) over by_age - rate) / (lead(age) over by_age - age), 0) as slope
    from {{ ref('raw_activity_rates') }}
    window by_age as (partition by activity_type, sex order by age)
),

starts as (
    select
        activity_type,
        sex,
        min(age) as first_age
    from curves
    group by all
),

shifted as (
    select * from {{ ref('int_health__shifted_ages') }}
),

tables as (
    select distinct
        life_table_variant,
        year
    from shifted
),

cells as (
    select
        tables.life_table_variant,
        tables.year,
        grid.sex,
        grid.age,
        unnest(['actual', 'low', 'median', 'high']) as point,
        unnest([null, shifted.age_at_low_h, shifted.age_at_median_h, shifted.age_at_high_h])
            as shifted_age
    from tables
    cross join {{ sexes_and_ages() }} as grid
    left join shifted
        on
            tables.life_table_variant = shifted.life_table_variant and tables.year = shifted.year
            and grid.sex = shifted.sex and grid.age = shifted.age
),

lookups as (
    select
        cells.*,
        starts.activity_type,
        greatest(coalesce(cells.shifted_age, cells.age), starts.first_age) as curve_age
    from cells
    inner join starts on cells.sex = starts.sex
),

rates as (
    select
        lookups.*,
        curves.rate + curves.slope * (lookups.curve_age - curves.age) as rate
    from lookups
    asof join curves
        on
            lookups.activity_type = curves.activity_type and lookups.sex = curves.sex
            and lookups.curve_age >= curves.age
)

select
    life_table_variant,
    activity_type,
    sex,
    age,
    year,
    max(rate) filter (where point = 'actual') as unadjusted,
    max(rate) filter (where point = 'low') as at_low_h,
    max(rate) filter (where point = 'median') as at_median_h,
    max(rate) filter (where point = 'high') as at_high_h
from rates
group by all
