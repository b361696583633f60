with regions as (
    select
        icb_code,
        arg_max(nhs_region_code, edition) as nhs_region_code
    from {{ ref('stg_icbs') }}
    group by icb_code
),

members as (
    select
        trusts.provider_code,
        unnest([listed.icb_code, regions.nhs_region_code, {{ england() }}]) as area_code,
        unnest(['icb', 'nhs_region', 'country']) as pool
    from (select distinct provider_code from {{ ref('int_hospital__history') }}) as trusts
    left join {{ ref('int_catchment__providers') }} as listed
        on trusts.provider_code = listed.provider_code
    left join regions on listed.icb_code = regions.icb_code
)

select * from members
where area_code is not null
