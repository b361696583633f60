with shares as (
    select * from {{ ref('catchment_shares') }}
    where method = 'district_share'
),

{% for side, place in [('district', 'area_code'), ('catchment', 'provider_code')] %}
    {{ side }}_totals as (
        select
            variant,
            sex,
            age,
            year,
            sum(population) as people
        from {{ ref(side ~ '_population') }}
        where {{ place }} in (select shares.{{ place }} from shares)
        group by all
        having count(*) = (select count(distinct shares.{{ place }}) from shares)
        union all
        select
            variant,
            'births' as sex,
            mother_age as age,
            year,
            sum(births) as people
        from {{ ref(side ~ '_births') }}
        where {{ place }} in (select shares.{{ place }} from shares)
        group by all
        having count(*) = (select count(distinct shares.{{ place }}) from shares)
    ){{ ',' if not loop.last }}
{% endfor %}

select
    variant,
    sex,
    age,
    year,
    district_totals.people as in_districts,
    catchment_totals.people as in_catchments
from district_totals
full join catchment_totals using (variant, sex, age, year)
where {{ differs('catchment_totals.people', 'district_totals.people') }}
