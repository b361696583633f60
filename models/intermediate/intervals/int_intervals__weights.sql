with curves as (
    select distinct
        activity_type,
        provider_code
    from {{ ref('activity_rates') }}
),

cells as (
    select
        false as is_demand,
        bands.age_band as measure,
        null as provider_code,
        grid.sex,
        grid.age,
        cast(grid.age between bands.youngest and bands.oldest as double) as weight
    from {{ sexes_and_ages() }} as grid
    cross join {{ age_bands() }}
    union all
    select
        true as is_demand,
        curves.activity_type as measure,
        curves.provider_code,
        grid.sex,
        grid.age,
        -- A type that has rates for one sex has no activity in the other.
        coalesce(rates.rate, 0) as weight
    from curves
    cross join {{ sexes_and_ages() }} as grid
    left join {{ ref('activity_rates') }} as rates
        on
            curves.activity_type = rates.activity_type
            and grid.sex = rates.sex
            and grid.age = rates.age
            and curves.provider_code is not distinct from rates.provider_code
),

groups as (
    select
        * exclude (age, weight),
        {{ backtest_age_group('age') }} as age_from,
        avg(weight) as weight
    from cells
    -- Few of the oldest group are past 94.
    where age < 95
    group by all
)

select
    is_demand,
    measure,
    cast(provider_code as varchar) as provider_code,
    list(weight order by sex, age_from) as weights
from groups
group by all
