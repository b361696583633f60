{% set level = var('population_interval_level') %}

with errors as (
    select * from {{ ref('int_intervals__errors') }}
    where measure in (select bands.age_band from {{ ref('age_bands') }} as bands where bands.is_main)
),

origins as (
    select distinct origin from errors
),

places as (
    select
        *,
        known_by as origin
    from {{ ref('int_intervals__places') }}
),

plain as (
    select
        vantages.origin,
        errors.place_type,
        errors.horizon,
        quantile_cont(abs(errors.error), {{ level }}) as plain_width
    from errors
    inner join origins as vantages on errors.origin + errors.horizon <= vantages.origin
    group by all
),

-- The estimates that these are scored on have been rebased, so no drift is added.
trials as (
    select
        place_type,
        measure,
        horizon,
        errors.error,
        plain.plain_width,
        {{ half_width('places.usual_error * tested.multiple', 'measure', 'horizon') }} as own_width
    from errors
    inner join places using (place_type, place_code, is_demand, measure, origin)
    inner join {{ ref('int_intervals__multiples') }} as tested
        using (known_by, place_type, is_demand, measure, size_class, horizon)
    inner join plain using (origin, place_type, horizon)
)

select
    place_type,
    measure as age_band,
    horizon as horizon_years,
    avg(cast(abs(error) <= own_width as integer)) as coverage,
    {% for width, name in [('own_width', 'interval_score'), ('plain_width', 'baseline_score')] %}
        100 * avg(
            exp({{ width }}) - exp(-{{ width }}) + 2 / (1 - {{ level }})
            * greatest(exp(-{{ width }}) - exp(error), exp(error) - exp({{ width }}), 0)
        ) as {{ name }},
    {% endfor %}
    count(*) as forecasts
from trials
group by all
order by all
