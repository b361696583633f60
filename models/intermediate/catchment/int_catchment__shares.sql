-- depends_on: {{ ref('int_catchment__checks') }}
with both_methods as (
    select
        provider_code,
        area_code,
        cast(null as varchar) as sex,
        cast(null as integer) as age,
        share,
        'provider_share' as method
    from {{ ref('int_catchment__provider_shares') }}
    union all
    select
        provider_code,
        area_code,
        sex,
        age,
        share,
        'district_share' as method
    from {{ ref('int_catchment__district_shares') }}
)

select * from both_methods
where method = '{{ var("catchment_method") }}'
order by provider_code, area_code, sex, age
