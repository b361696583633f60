{% set level = var('population_interval_level') %}

with errors as materialized (
    select
        *,
        place_code in (
            select countries.country_code from {{ ref('countries') }} as countries
        ) as is_nation
    from {{ ref('int_intervals__errors') }}
    where is_main
),

-- The estimates that these are scored on have been rebased, so no drift is added.
local_parts as materialized (
    select
        errors.*,
        {{ national_floor('measures', 'horizon') }} as national_floor,
        if(
            errors.is_nation,
            0,
            {{ local_width('places.usual_error * tested.multiple', 'measures', 'horizon') }}
        )
            as local_width
    from errors
    inner join {{ ref('int_intervals__places') }} as places using (place_type, place_code, measure)
    inner join {{ ref('int_intervals__multiples') }} as tested using (pool, horizon)
    inner join {{ ref('int_intervals__measures') }} as measures using (measure)
    where errors.origin = places.known_by
),

vantages as (
    select distinct
        origin,
        horizon
    from local_parts
),

plain as (
    select
        vantages.*,
        errors.place_type,
        quantile_cont(abs(errors.error), {{ level }}) as plain_width,
        quantile_cont(abs(errors.local_error), {{ level }}) as plain_local_width
    from errors
    inner join vantages
        on errors.horizon = vantages.horizon and errors.origin + errors.horizon <= vantages.origin
    group by all
),

-- Before ONS's editions a forecast had the trend alone, and ONS's record does not speak for it.
yearly_drifts as (
    select
        vantages.origin,
        errors.measure,
        sqrt(avg(pow(errors.error - errors.local_error, 2))) as deviation
    from errors
    inner join vantages on errors.origin < vantages.origin
    where errors.horizon = 1 and vantages.horizon = 1 and errors.place_type = 'district'
    group by all
),

trials as (
    select
        local_parts.*,
        plain.plain_width,
        plain.plain_local_width,
        sqrt(pow(local_parts.local_width, 2) + pow({{ level_deviations() }} * coalesce(
            case
                when
                    local_parts.origin
                    >= (
                        select min(editions.base_year)
                        from {{ ref('int_cohort__editions') }} as editions
                    )
                    then record.deviation
            end,
            greatest(
                (yearly_drifts.deviation * local_parts.horizon + local_parts.national_floor) / 2,
                local_parts.national_floor
            )
        ), 2)) as own_width
    from local_parts
    inner join plain using (origin, horizon, place_type)
    left join yearly_drifts using (origin, measure)
    asof left join {{ ref('int_intervals__national') }} as record
        on
            local_parts.measure = record.measure and local_parts.horizon = record.horizon
            and local_parts.origin >= record.known_by
)

select
    place_type,
    measure as age_band,
    horizon as horizon_years,
    avg(cast(abs(error) <= own_width as integer)) as coverage,
    100 * avg({{ interval_score('own_width', 'error') }}) as interval_score,
    100 * avg({{ interval_score('plain_width', 'error') }}) as baseline_score,
    count(*) as forecasts,
    avg(cast(abs(local_error) <= local_width as integer)) filter (where not is_nation)
        as local_coverage,
    100
    * avg(
        {{ interval_score('local_width', 'local_error') }}
    ) filter (where not is_nation) as local_score,
    100 * avg({{ interval_score('plain_local_width', 'local_error') }}) filter (where not is_nation)
        as local_baseline_score
from trials
group by all
order by all
