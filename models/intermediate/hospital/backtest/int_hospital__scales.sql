with years as (
    select
        history.provider_code,
        history.measure,
        history.year,
        -- One ward opening or closing matters more to a small trust.
        least(pow(figures.usual_size / greatest(history.value, 1), 0.25), 3) as for_size,
        case
            when
                lag(history.year) over by_year = history.year - 1
                and not {{ is_pandemic('history.year') }}
                and not {{ is_pandemic('history.year - 1') }}
                then abs(ln(nullif(history.value, 0) / nullif(lag(history.value) over by_year, 0)))
        end / for_size as movement
    from {{ ref('int_hospital__history') }} as history
    inner join {{ ref('hospital_figures') }} as figures
        on history.measure = figures.measure and history.measure = figures.follows
    semi join {{ ref('int_catchment__activity') }} as served
        on history.provider_code = served.provider_code
    window by_year as (partition by history.provider_code, history.measure order by history.year)
),

records as (
    select
        *,
        count(movement) over so_far as years_seen,
        avg(movement) over so_far as own_movement
    from years
    window so_far as (partition by provider_code, measure order by year)
)

select
    provider_code,
    measure,
    year,
    -- A rough past counts for more as it lengthens, and for only its root, as some of it is luck.
    for_size * sqrt(
        (
            years_seen * coalesce(
                own_movement / nullif(avg(own_movement) over (partition by measure, year), 0), 1
            ) + {{ var('interval_own_years') }}
        ) / (years_seen + {{ var('interval_own_years') }})
    ) as scale
from records
