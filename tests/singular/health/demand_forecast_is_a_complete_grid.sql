with forecasts as (
    select
        variants.variant,
        providers.provider_code
    from {{ ref('variants') }} as variants
    cross join (select distinct provider_code from {{ ref('catchment_shares') }}) as providers
),

cells as (
    select
        rates.activity_type,
        years.year
    from (select distinct activity_type from {{ ref('raw_activity_rates') }}) as rates
    cross join (select distinct year from {{ ref('int_projection__multipliers') }}) as years
)

{{ grid_faults(
    ref('demand_forecast'), 'forecasts', ['variant', 'provider_code'], 'cells', ['activity_type', 'year']
) }}
