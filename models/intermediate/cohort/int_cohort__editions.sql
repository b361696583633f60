with editions as (
    select
        country_code,
        base_year,
        max(year) as last_year,
        list_sort(list(distinct npp_variant)) as npp_variants,
        base_year in (
            select snpp.first_year from {{ ref('int_snpp__coverage') }} as snpp
            where snpp.measure = 'population'
        ) as is_paired
    from {{ ref('stg_npp') }}
    group by country_code, base_year
),

ranked as (
    select
        *,
        row_number() over (partition by country_code order by is_paired desc, base_year desc) = 1
            as is_default
    from editions
)

select
    ranked.*,
    countries.nation,
    countries.is_single,
    case when countries.nation = 'en' then '' else countries.nation || '_' end as prefix,
    case when ranked.is_default then '' else '_' || ranked.base_year end as suffix
from ranked
left join {{ ref('countries') }} as countries on ranked.country_code = countries.country_code
