with shares as (
    select
        *,
        people
        / nullif(sum(people) over (partition by country_code, base_year, npp_variant, sex, year), 0)
            as share
    from {{ ref('stg_npp') }}
    where measure = 'population' and age >= 90
)

select
    country_code,
    base_year,
    npp_variant,
    year,
    npp_variant = 'ppp'
    and base_year = max(base_year) over (partition by country_code, npp_variant, year)
        as is_principal,
    {{ by_cell('share') }} as shares
from shares
group by country_code, base_year, npp_variant, year
