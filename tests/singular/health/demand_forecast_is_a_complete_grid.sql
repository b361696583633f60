with curves as (
    select distinct
        activity_type,
        provider_code
    from {{ ref('activity_rates') }}
),

types as (
    select
        providers.provider_code,
        count(distinct curves.activity_type) as types
    from (select distinct provider_code from {{ ref('catchment_shares') }}) as providers
    inner join curves
        on coalesce(curves.provider_code, providers.provider_code) = providers.provider_code
    group by all
),

expected as (
    select
        years.*,
        types.types
    from ({{ expected_years(ref('catchment_shares'), 'provider_code') }}) as years
    inner join types on years.provider_code = types.provider_code
),

actual as (
    select
        variant,
        provider_code,
        year,
        count(*) as cells
    from {{ ref('demand_forecast') }}
    group by all
)

select
    expected.*,
    actual.*
from expected
full join actual using (variant, provider_code, year)
where actual.cells is distinct from expected.types
