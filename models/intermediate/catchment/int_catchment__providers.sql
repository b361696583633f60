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
),

-- An ICB of an earlier lookup lives on in the one that has all of its LSOAs.
todays as (
    select
        earlier.icb_code,
        {{ sole('latest.icb_code') }} as current_code
    from {{ ref('stg_lsoas') }} as earlier
    inner join {{ ref('int_geography__lsoas') }} as latest on earlier.lsoa_code = latest.lsoa_code
    group by earlier.icb_code
),

coded as (
    select
        listed.*,
        coalesce(icbs.icb_code, listed.icb_code) as given_icb
    from listed
    left join icbs on listed.icb_code = icbs.icb_nhs_code
)

select
    coalesce(active.provider_code, coded.provider_code) as provider_code,
    coalesce(coded.provider_name, active.provider_code) as provider_name,
    case
        when
            coded.given_icb in (
                select lsoas.icb_code from {{ ref('int_geography__lsoas') }} as lsoas
            )
            or not (
                exists (select 1 from {{ ref('int_geography__lsoas') }})
                and exists (select 1 from icbs)
            )
            then coded.given_icb
        else todays.current_code
    end as icb_code,
    coded.closed_on,
    active.provider_code is not null as has_activity,
    coded.given_icb
from active
full join coded on upper(active.provider_code) = coded.provider_code
left join todays on coded.given_icb = todays.icb_code
order by all
