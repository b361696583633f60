{% set parts = 'growth.base + growth.from_size + growth.from_age_structure + growth.from_health' %}

-- Comparing each provider's and year's totals spares a join of millions of rows.
with growth as (
    select
        growth.provider_code,
        growth.year,
        sum({{ parts }}) as parts
    from {{ ref('demand_growth') }} as growth
    group by all
),

demand as (
    select
        provider_code,
        year,
        sum(adjusted) as adjusted
    from {{ ref('demand_forecast') }}
    group by all
)

select
    demand.*,
    growth.parts
from demand
full join growth using (provider_code, year)
where {{ differs('growth.parts', 'demand.adjusted') }}
