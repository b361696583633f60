with listed as (
    select
        provider_code,
        first(provider_name order by is_users desc) as provider_name,
        any_value(icb_code order by is_users desc) as icb_code,
        any_value(closed_on order by is_users desc) as closed_on
    from {{ ref('stg_providers') }}
    group by provider_code
),

active as (
    select distinct provider_code from {{ ref('int_catchment__placed') }}
),

icbs as (
    select
        icb_nhs_code,
        arg_max(icb_code, edition) as icb_code
    from {{ ref('stg_icbs') }}
    group by icb_nhs_code
)

select
    coalesce(active.provider_code, listed.provider_code) as provider_code,
    coalesce(listed.provider_name, active.provider_code) as provider_name,
    coalesce(icbs.icb_code, listed.icb_code) as icb_code,
    listed.closed_on,
    active.provider_code is not null as has_activity
from active
full join listed on upper(active.provider_code) = listed.provider_code
left join icbs on listed.icb_code = icbs.icb_nhs_code
order by all
