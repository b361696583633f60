with heads as (
    select
        base.*,
        headship.rates,
        headship.first_rates,
        least(greatest(headship.fixed_from - base.year, 0) / {{ var('household_trend_years') }}, 1)
            as change_to_come
    from {{ ref('int_projection__district_people') }} as base
    inner join {{ ref('int_housing__headship') }} as headship using (area_code)
    where base.component = 'population'
)

select * from {{ ref('int_projection__district_people') }}
union all by name
select
    base_variant,
    'households' as component,
    area_code,
    year,
    country_code,
    list_transform(
        people,
        {{ numbered('amount') }} amount
        * (rates[nth] + change_to_come * (first_rates[nth] - rates[nth]))
    ) as people
from heads
