with places as (
    select distinct
        place_type,
        place_code
    from {{ ref('int_intervals__sums') }}
),

-- A provider's own rates come before those for all.
chosen as (
    select
        places.*,
        measures.measure,
        measures.is_scored,
        measures.weights
    from places
    inner join {{ ref('int_intervals__measures') }} as measures
        on
            measures.provider_code is null
            or (
                places.place_type in ('provider', 'served')
                and places.place_code = measures.provider_code
            )
    qualify row_number() over (
        partition by places.place_type, places.place_code, measures.measure, measures.is_scored
        order by measures.provider_code nulls last
    ) = 1
),

totals as (
    select
        place_type,
        place_code,
        chosen.measure,
        chosen.is_scored,
        sums.origin,
        sums.year - sums.origin as horizon,
        list_dot_product(sums.forecasts, chosen.weights) as forecast,
        list_dot_product(sums.given_nation, chosen.weights) as given_nation,
        list_dot_product(sums.actuals, chosen.weights) as actual
    from {{ ref('int_intervals__sums') }} as sums
    inner join chosen using (place_type, place_code)
)

select
    * exclude (forecast, given_nation, actual),
    actual as size,
    ln(actual / forecast) as error,
    ln(actual / given_nation) as local_error
from totals
where given_nation > 0 and actual > 0
