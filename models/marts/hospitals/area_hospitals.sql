with beds as (
    select * from {{ ref('int_hospital__history') }}
    where measure = 'beds_occupied'
    qualify year = max(year) filter (where source = 'published') over ()
),

-- Mental health trusts and independent hospitals have admissions, but no such beds or catchment.
trusts as (
    select
        provider_code,
        beds.value as beds_occupied
    from beds
    full join (select distinct provider_code from {{ ref('int_catchment__activity') }})
        as served
        using (provider_code)
    where beds.value > 0 or served.provider_code is not null
)

select
    members.area_code,
    provider_code,
    coalesce(listed.provider_name, provider_code) as provider_name,
    case
        when provider_code in (
            select bases.provider_code from {{ ref('int_hospital__bases') }} as bases
        ) then null
        when listed.closed_on is not null then 'closed'
        when trusts.beds_occupied is null then 'no figures'
        else 'no catchment'
    end as why_left_out,
    trusts.beds_occupied
from trusts
inner join {{ ref('int_hospital__members') }} as members using (provider_code)
left join {{ ref('int_catchment__providers') }} as listed using (provider_code)
order by all
