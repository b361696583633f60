-- A count settles the nation's doubt up to its year, and a provider's own count the place's too.
with ahead as (
    select
        series.*,
        cast(years.year as integer) as year,
        greatest(years.year - greatest(series.origin, series.counts_year), 0) as national_horizon,
        case
            when series.provider_code is null then years.year - series.origin
            else national_horizon
        end as horizon,
        -- A place beyond the reach of one shock to births has several, which partly cancel.
        {{ var('interval_local_births_shock') }}
        * sqrt(least({{ var('interval_local_births_reach') }} / series.population, 1))
            as births_shock
    from {{ ref('int_intervals__series') }} as series
    cross join generate_series(series.origin + 1, series.last_year) as years (year)
),

parts as (
    select
        ahead.*,
        ahead.horizon > tested.horizon as is_extrapolated,
        ahead.usual_error * tested.multiple * ahead.horizon / tested.horizon as past_width,
        pow({{ var('interval_local_shock') }} * ahead.horizon, 2)
        + pow(ahead.moving_shock * ahead.horizon, 2)
        + {{ births_variance('ahead', 'ahead.horizon', 'ahead.births_shock') }}
        + pow(ahead.drift, 2) as other_variance
    from ahead
    inner join {{ ref('int_intervals__multiples') }} as tested
        on
            ahead.pool = tested.pool
            and least(greatest(ahead.horizon, 1), tested.longest_horizon) = tested.horizon
)

select
    * exclude (past_width, other_variance),
    case
        when is_nation then 0
        else sqrt(
            pow({{ var('interval_local_margin') }} * past_width, 2)
            + pow({{ level_deviations() }}, 2) * other_variance
        )
    end as local_width
from parts
