{% set start_year = var('health_start_year', none) %}

with providers as (
    select distinct provider_code from {{ ref('int_catchment__shares') }}
),

merged as (
    {{ follow_mergers(ref('stg_activity_counts')) }}
),

placed as (
    select
        counts.activity_type,
        counts.year,
        counts.sex,
        counts.count,
        counts.place,
        coalesce(counts.age_from, 0) as age_from,
        coalesce(counts.age_to, 100) as age_to,
        coalesce(providers.provider_code, counts.provider_code) as provider_code,
        counts.provider_code is null or providers.provider_code is not null as is_placed
    from merged as counts
    left join providers on upper(counts.provider_code) = upper(providers.provider_code)
)

-- Of several years, the start year is used, or else the latest.
select
    *,
    year = coalesce(
        max(year) filter (where year = {{ start_year or 0 }}) over by_curve,
        max(year) over by_curve
    ) as is_used
from placed
window by_curve as (partition by activity_type, provider_code)
